package modelfile

import "github.com/queuelab/queuelab/solvers/model"

// The keys of a file's sections. A section asks a question of the model, and has no effect on its solution.
const (
	OptimizeKey   = "optimize"
	SweepKey      = "sweep"
	GoalKey       = "goal"
	SimulationKey = "simulation"
	PresentKey    = "present"
	ExerciseKey   = "exercise"
	CompareKey    = "compare"
)

// Sections describes the sections that a file of the given model may have.
func Sections(d model.Description) []model.Field {
	sections := []model.Field{
		section(SweepKey, "Sweep", sweepFields),
		section(GoalKey, "Goal", goalFields),
		section(CompareKey, "Comparison", compareFields),
		section(PresentKey, "Presentation", presentFields),
		section(ExerciseKey, "Exercise", exerciseFields),
		section(SimulationKey, "Simulation", simulationFields),
	}
	if d.Optimizer != nil {
		sections = append(sections, section(OptimizeKey, d.Optimizer.Title, d.Optimizer.Fields))
	}
	return sections
}

func section(key, label string, fields []model.Field) model.Field {
	return model.Field{Key: key, Kind: model.GroupField, Label: label, Optional: true, Fields: fields}
}

// WithoutSections returns the file without its sections, except for the one with the key keep.
func (n *Node) WithoutSections(d model.Description, keep string) *Node {
	for _, section := range Sections(d) {
		if section.Key != keep {
			n = n.With(section.Key, nil)
		}
	}
	return n
}
