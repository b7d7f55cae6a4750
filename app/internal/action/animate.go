package action

// Running the animation.
const (
	PlayOrPause   Name = "play-or-pause"
	StepAnimation Name = "step-animation"
	SetSpeed      Name = "set-speed"
)
