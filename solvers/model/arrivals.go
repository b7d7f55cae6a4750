package model

// maxArrivalPhases bounds the order of a Markovian arrival process.
const maxArrivalPhases = 200

// MAPForm describes arrivals that are written as a Markovian arrival process, and not as a duration.
func MAPForm() Law {
	return Law{"map", "Markovian (MAP)", []Field{
		{
			Key: "D0", Kind: MatrixField, Label: "D0: rates without an arrival", Unit: Rate, MaxItems: maxArrivalPhases, Starter: mmpp.D0,
			Help: "Each diagonal entry is minus the total rate out of its phase, so the rows of D0 + D1 add up to 0.",
		},
		{Key: "D1", Kind: MatrixField, Label: "D1: rates with an arrival", Unit: Rate, Range: AtLeast(0), MaxItems: maxArrivalPhases, Starter: mmpp.D1},
		{
			Key: "rate", Kind: NumberField, Label: "Rate", Unit: Rate, Range: Above(0), Optional: true, Absent: "as given",
			Help: "Scales both matrices to this arrival rate.",
		},
	}}
}

// MAPPreset is a well-known Markovian arrival process, of rate about 1. Its matrices are in YAML.
type MAPPreset struct{ Label, D0, D1 string }

var mmpp = MAPPreset{"MMPP: bursts and lulls", "[[-4.4, 0.4], [0.1, -0.35]]", "[[4, 0], [0, 0.25]]"}

// MAPPresets lists contrasting processes. The two correlated ones differ only in the sign of their correlation.
func MAPPresets() []MAPPreset {
	const twoSpeeds = "[[-1.00222, 1.00222, 0], [0, -1.00222, 0], [0, 0, -225.75]]"
	return []MAPPreset{
		{"Poisson", "[[-1]]", "[[1]]"},
		{"Erlang, 2 phases", "[[-2, 2], [0, -2]]", "[[0, 0], [2, 0]]"},
		{"Hyperexponential", "[[-1.9, 0], [0, -0.19]]", "[[1.71, 0.19], [0.171, 0.019]]"},
		{"Negatively correlated", twoSpeeds, "[[0, 0, 0], [0.01002, 0, 0.9922], [223.4925, 0, 2.2575]]"},
		{"Positively correlated", twoSpeeds, "[[0, 0, 0], [0.9922, 0, 0.01002], [2.2575, 0, 223.4925]]"},
		mmpp,
	}
}
