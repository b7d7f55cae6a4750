package protocol

import (
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

// ExerciseRequest asks for one seed's variant, and for those of a whole class if it lists any.
type ExerciseRequest struct {
	Seed  string   `json:"seed"`
	Class []string `json:"class,omitempty"`
}

// ExerciseReply has the exercise with its defaults filled in, and what was solved of it.
// The variant's worked steps are in the reply's Result.
type ExerciseReply struct {
	Setup *study.Exercise `json:"setup"`
	Sheet *Sheet          `json:"sheet,omitempty"`
	Class []Sheet         `json:"class,omitempty"`
	Key   *model.Table    `json:"key,omitempty"`
}

// Sheet is a variant with its unshaded diagram.
type Sheet struct {
	study.Variant
	Diagram model.Diagram `json:"diagram"`
}
