package action

// Setting an exercise.
const (
	Randomize       Name = "randomize"
	SetRange        Name = "set-range"
	ToggleAsked     Name = "toggle-asked"
	CopyStudentLink Name = "copy-student-link"
	SetClass        Name = "set-class"
	MakeHandout     Name = "make-handout"
	CloseHandout    Name = "close-handout"
	Print           Name = "print"
)

// Doing an exercise.
const (
	SetSeed      Name = "set-seed"
	TypeAnswer   Name = "type-answer"
	CheckAnswers Name = "check-answers"
	ShowSolution Name = "show-solution"
)
