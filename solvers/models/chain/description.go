package chain

import (
	"embed"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

//go:embed examples/*.yaml
var examples embed.FS

// Definition is the model's entry in the catalog.
var Definition = spec.Definition[Model]{
	Description: model.Description{
		Name:      "markov",
		Title:     "Markov chain",
		Topic:     "What does my own Markov chain do?",
		Question:  "Where does a chain spend its time, where does it end, and how long does it take to get there?",
		Source:    "Grassmann, Taksar and Heyman 1985",
		Fields:    fields,
		Methods:   []model.Method{{Name: method, Help: "Removes one state at a time without subtracting, so stiff chains and rare states stay exact."}},
		Metrics:   metrics,
		Examples:  spec.Examples(examples),
		UsesTimes: true,
	},
	Plan:     plan,
	Solve:    result,
	Diagram:  diagram,
	Simulate: simulate,
}

const maxStates, maxTransitions, maxRows = 200_000, 500_000, 5000

var fields = []model.Field{
	{
		Key: "states", Kind: model.NamesField, Label: "States", Item: "state", Optional: true, Absent: "automatic", MaxItems: maxStates,
		Help: "The states' names, in order. Without them, states come in order of first mention, or are numbered from 1.",
	},
	{
		Key: "transitions", Kind: model.ListField, Label: "Transitions", Item: "transition", Optional: true, OneOf: "Chain", MaxItems: maxTransitions,
		Help:    "All with rates, for continuous time, or all with probabilities, for discrete time.",
		Starter: "{from: A, to: B, rate: 1}",
		Fields: []model.Field{
			{Key: "from", Kind: model.TextField, Label: "From", Starter: "A", Help: "The state that the chain leaves."},
			{Key: "to", Kind: model.TextField, Label: "To", Starter: "B", Help: "The state that the chain enters."},
			{
				Key: "rate", Kind: model.NumberField, Label: "Rate", Unit: model.Rate, Range: model.AtLeast(0), Optional: true, OneOf: "Weight", Starter: "1",
				Help: "How often the move is made while the chain is in the first state.",
			},
			{
				Key: "probability", Kind: model.NumberField, Label: "Probability", Unit: model.Probability, Range: model.Between(0, 1), Optional: true, OneOf: "Weight", Starter: "0.5",
				Help: "Chance of the move at each step. What a state's moves leave over is its chance of staying.",
			},
		},
	},
	{
		Key: "generator", Kind: model.MatrixField, Label: "Generator", Symbol: "Q", Unit: model.Rate, Optional: true, OneOf: "Chain", Over: "states", MaxItems: maxRows, Starter: "0",
		Help: "Continuous time: the rate from each row's state to each column's. Rows add up to 0, and a diagonal of 0 is filled in.",
	},
	{
		Key: "transition_matrix", Kind: model.MatrixField, Label: "Transition matrix", Symbol: "P", Unit: model.Probability, Range: model.Between(0, 1),
		Optional: true, OneOf: "Chain", Over: "states", MaxItems: maxRows, SumsToOne: true, Starter: "0",
		Help: "Discrete time: the chance of a step from each row's state to each column's. Rows add up to 1.",
	},
	{Key: "start", Kind: model.TextField, Label: "Start", Optional: true, Absent: "the first state", Help: "The state at time 0."},
	{
		Key: "target", Kind: model.NamesField, Label: "Target", Item: "state", Optional: true, Absent: "the last state", MaxItems: maxStates,
		Help: "One or more states. The results tell how likely they are and how soon they are reached.",
	},
	{
		Key: "initial", Kind: model.VectorField, Label: "Initial distribution", Unit: model.Probability, Range: model.Between(0, 1),
		Optional: true, Advanced: true, Over: "states", SumsToOne: true, MaxItems: maxStates, Starter: "0",
		Help: "Chance of each state at time 0, in place of one start.",
	},
	{
		Key: "rewards", Kind: model.VectorField, Label: "Rewards", Range: model.Between(-1e60, 1e60), Optional: true, Advanced: true, Over: "states", MaxItems: maxStates, Starter: "0",
		Help: "A value for each state, such as its jobs or its cost, to be averaged over the long run.",
	},
}

var byState = []string{"states"}

var metrics = []model.Metric{
	{Name: "target_probability", Label: "Time in the target", Unit: model.Share, Headline: true, Meaning: "Long-run share of the time in the target states."},
	{Name: "target_time", Label: "Time to the target", Unit: model.Time, Headline: true, Meaning: "Mean time from the start until a target state is first entered. Infinite if that may never happen."},
	{Name: "absorption_time", Label: "Time to absorption", Unit: model.Time, Headline: true, Meaning: "Mean time from the start until the chain enters a closed class."},
	{Name: "mean_reward", Label: "Mean reward", Headline: true, Meaning: "Long-run mean of the states' rewards."},
	{Name: "target_hit_probability", Label: "Chance of reaching the target", Unit: model.Probability, Meaning: "Chance that a target state is ever entered, from the start."},
	{Name: "closed_classes", Label: "Closed classes", Unit: model.Count, Meaning: "Number of communicating classes that the chain cannot leave."},
	{Name: "period", Label: "Period", Unit: model.Count, Meaning: "Every return to a state of the closed class takes a multiple of this many steps."},
	{Name: "stationary_distribution", Label: "Long-run probability", Unit: model.Probability, By: byState, Meaning: "Long-run share of the time in the state."},
	{Name: "transient_distribution", Label: "Probability", Unit: model.Probability, By: []string{"times", "states"}, Meaning: "Chance of the state at each of the times."},
	{Name: "return_time", Label: "Return time", Unit: model.Time, By: byState, Meaning: "Mean time between two entries to the state."},
	{Name: "target_time_by_state", Label: "Time to the target", Unit: model.Time, By: byState, Meaning: "Mean time from the state until a target state is first entered."},
	{Name: "target_hit_probability_by_state", Label: "Chance of reaching the target", Unit: model.Probability, By: byState, Meaning: "Chance that a target state is ever entered, from the state."},
	{Name: "first_passage_time", Label: "First-passage time", Unit: model.Time, By: []string{"states", "states"}, Meaning: "Mean time from one state until another is first entered."},
	{Name: "state_class", Label: "Class", Unit: model.Count, By: byState, Meaning: "Number of the state's communicating class, from 1."},
	{Name: "class_period", Label: "Period", Unit: model.Count, By: []string{"class"}, Meaning: "The class's period, or 0 if its state cannot be returned to."},
	{Name: "class_probability", Label: "Chance of ending here", Unit: model.Probability, By: []string{"class"}, Meaning: "Chance of ending in the class, from the start."},
	{Name: "within_class_distribution", Label: "Probability within its class", Unit: model.Probability, By: byState, Meaning: "Long-run share of the time in the state, once the chain is in its closed class."},
	{Name: "absorption_probability", Label: "Absorption probability", Unit: model.Probability, By: []string{"states", "closed class"}, Meaning: "Chance of ending in each closed class, from the state."},
	{Name: "absorption_time_by_state", Label: "Time to absorption", Unit: model.Time, By: byState, Meaning: "Mean time from the state until the chain enters a closed class."},
	{Name: "transient_stay", Label: "Total stay", Unit: model.Time, By: byState, Meaning: "Mean total time in a transient state, from the start."},
}
