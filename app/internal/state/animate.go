package state

type Animation struct{}
