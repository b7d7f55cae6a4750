// Package chain solves the user's own finite Markov chain, in discrete or continuous time:
// its classes and periods, its long-run and transient distributions, and its passage times.
package chain

// Model is a chain, given by exactly one of Transitions, Generator and TransitionMatrix.
// In discrete time a step takes one unit of time.
type Model struct {
	// States names the states. When nil, they are those of Transitions in order of first mention, or are numbered from 1.
	States      []string     `json:"states"`
	Transitions []Transition `json:"transitions"`
	// Generator has the rate from each row's state to each column's. A diagonal of zeros is filled in.
	Generator [][]float64 `json:"generator"`
	// TransitionMatrix has the probability of a step from each row's state to each column's.
	TransitionMatrix [][]float64 `json:"transition_matrix"`
	// Start names the state at time 0, or else Initial has the chance of each. With neither, it is the first state.
	Start   string    `json:"start"`
	Initial []float64 `json:"initial"`
	// Target names the states whose first passage is wanted. It is the last state when nil.
	Target []string `json:"target"`
	// Rewards, if not nil, has a value for each state, to be averaged over the long run.
	Rewards []float64 `json:"rewards"`
	// Times are the points at which the transient distribution is wanted.
	Times []float64 `json:"times"`
}

// Transition is a move between two named states. Either all have a rate or all have a probability.
// A state with no transition to itself keeps the probability that its other transitions leave over.
type Transition struct {
	Name        string   `json:"name"`
	From        string   `json:"from"`
	To          string   `json:"to"`
	Rate        *float64 `json:"rate"`
	Probability *float64 `json:"probability"`
}

// Solution is what a chain does. Its lists run over States. A mean time is infinite if
// the event may never come, or if the time is past the range of float64.
type Solution struct {
	States   []string
	Discrete bool
	// Classes are the communicating classes, in the order of their first states.
	Classes []Class
	// Stationary is the long-run share of time in each state. With several closed classes it depends on the start.
	Stationary []float64
	// Transient has the distribution at each of the model's times.
	Transient [][]float64
	// ReturnTime is the mean time between two entries to a state. A step from a state to itself counts as one.
	ReturnTime []float64
	// TransientStay is the mean total time in each transient state, from the start. It is 0 in the others.
	TransientStay []float64
	// Absorption is the passage into any closed class, and Target that into the model's target.
	Absorption, Target Passage
	// FirstPassage has the mean time from each row's state to each column's. It is nil past 50 states.
	FirstPassage [][]float64
	// MeanReward is the long-run mean of the model's rewards.
	MeanReward float64
	// Warnings tell of input that was mended.
	Warnings []string
}

// Class is a largest set of states that all lead to each other.
type Class struct {
	// States has indexes into the solution's states.
	States []int
	// Closed is set if the chain never leaves the class. Otherwise its states are transient.
	Closed bool
	// Period divides the number of steps of every return. It is 0 in continuous time, and if there is no return.
	Period int
	// Stationary is a closed class's own distribution, over its States.
	Stationary []float64
	// Probability is the chance of ending in the class, from the start.
	Probability float64
	// ProbabilityFrom is that chance from each state. It is nil for a class that is
	// not closed, and when states times closed classes are over 200,000.
	ProbabilityFrom []float64
}

// Passage is the first entry to a set of states. It takes no time from inside the set.
type Passage struct {
	// Probability is the chance that it ever happens, and Time its mean time, from the start.
	Probability, Time float64
	// ProbabilityFrom and TimeFrom are the same from each state.
	ProbabilityFrom, TimeFrom []float64
}
