package state

type Exercise struct{}
