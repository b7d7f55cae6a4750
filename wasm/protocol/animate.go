package protocol

type AnimationRequest struct{}

type AnimationReply struct{}
