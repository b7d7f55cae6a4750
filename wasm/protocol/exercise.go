package protocol

type ExerciseRequest struct{}

type ExerciseReply struct{}
