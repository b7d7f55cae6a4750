package model

// Law describes one way to write a duration: a value of "dist" and the keys that go with it.
type Law struct {
	Name   string
	Label  string
	Fields []Field
}

// Laws lists the ways to write a duration. The first is the default, and a
// name that has two forms stands twice.
func Laws() []Law { return laws }

var (
	meanField = Field{Key: "mean", Reciprocal: "rate", Kind: NumberField, Label: "Mean", Unit: Time, Range: Above(0), Starter: "1"}
	scvField  = Field{
		Key: "scv", Kind: NumberField, Label: "SCV", Range: Above(0), Starter: "2",
		Help: "The squared coefficient of variation: the variance over the squared mean.",
	}

	laws = []Law{
		{"exponential", "Exponential", []Field{meanField}},
		{"deterministic", "Constant", []Field{meanField}},
		{"erlang", "Erlang", []Field{meanField, {Key: "phases", Kind: IntegerField, Label: "Phases", Range: AtLeast(1), Starter: "2"}}},
		{"hyperexponential", "Hyperexponential", []Field{meanField, scvField}},
		{"hyperexponential", "Hyperexponential, by branch", []Field{
			{Key: "probabilities", Kind: VectorField, Label: "Probabilities", Unit: Probability, Range: Between(0, 1), SumsToOne: true, Starter: "[0.9, 0.1]"},
			{Key: "means", Reciprocal: "rates", Kind: VectorField, Label: "Means", Unit: Time, Range: Above(0), Starter: "[0.5, 5.5]"},
		}},
		{"gamma", "Gamma", []Field{meanField, scvField}},
		{"lognormal", "Lognormal", []Field{meanField, scvField}},
		{"uniform", "Uniform", []Field{
			{Key: "min", Kind: NumberField, Label: "Min", Unit: Time, Range: AtLeast(0), Starter: "0"},
			{Key: "max", Kind: NumberField, Label: "Max", Unit: Time, Range: Above(0), Starter: "2"},
		}},
		{"discrete", "Measured values", []Field{
			{Key: "values", Kind: VectorField, Label: "Values", Unit: Time, Range: AtLeast(0), Starter: "[0.5, 1, 1.5]"},
			{Key: "probabilities", Kind: VectorField, Label: "Probabilities", Unit: Probability, Range: Between(0, 1), SumsToOne: true, Optional: true, Absent: "equal"},
		}},
		{"phase-type", "Phase-type", []Field{
			{Key: "alpha", Kind: VectorField, Label: "Start α", Unit: Probability, Range: Between(0, 1), SumsToOne: true, Starter: "[1, 0]"},
			{Key: "T", Kind: MatrixField, Label: "Rates T", Unit: Rate, Starter: "[[-2, 2], [0, -2]]"},
		}},
	}
)
