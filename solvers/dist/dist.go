// Package dist has the laws that a duration can follow. The constructors accept
// any arguments and copy their slices; [Law.Validate] says what is wrong with them.
package dist

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
)

// Law is the probability distribution of a duration. Only this package can
// implement it, so it may gain methods.
type Law interface {
	// Name is the value of the key "dist" in a model file.
	Name() string
	// Mean is the expected duration, or NaN for a law that is not valid.
	Mean() float64
	// SCV is the variance over the squared mean, or NaN for a law that is not valid.
	SCV() float64
	// Validate names the parameter at fault by its key in a model file.
	Validate() error

	law.Sealed
}

// Exponential returns the memoryless law.
func Exponential(mean float64) Law { return law.Name("exponential", law.Exponential(mean)) }

// Deterministic returns the law of a constant duration.
func Deterministic(mean float64) Law { return law.Name("deterministic", law.Deterministic(mean)) }

// Erlang returns the law of a sum of equal exponential phases.
func Erlang(mean float64, phases int) Law { return law.Name("erlang", law.Erlang(mean, phases)) }

// Hyperexponential returns the law that is exponential with mean means[i] with chance probabilities[i].
func Hyperexponential(probabilities, means []float64) Law {
	return law.Name("hyperexponential", law.Hyperexponential(slices.Clone(probabilities), slices.Clone(means)))
}

// BalancedHyperexponential returns the hyperexponential law whose two branches
// each give half of the mean. scv must be at least 1.
func BalancedHyperexponential(mean, scv float64) Law {
	return law.Name("hyperexponential", law.BalancedHyperexponential(mean, scv))
}

// PhaseType returns the law of the time until a Markov chain leaves its phases.
// The chain starts in phase i with chance alpha[i], and t is its subgenerator.
func PhaseType(alpha []float64, t [][]float64) Law {
	rows := make([][]float64, len(t))
	for i, row := range t {
		rows[i] = slices.Clone(row)
	}
	return law.Name("phase-type", law.FromSubgenerator(slices.Clone(alpha), rows))
}

// Gamma returns the gamma law of shape 1/scv.
func Gamma(mean, scv float64) Law { return law.Name("gamma", law.Gamma(mean, scv)) }

// Lognormal returns the law of a duration whose logarithm is normal.
func Lognormal(mean, scv float64) Law { return law.Name("lognormal", law.Lognormal(mean, scv)) }

// Uniform returns the law that is spread evenly from low to high.
func Uniform(low, high float64) Law { return law.Name("uniform", law.Uniform(low, high)) }

// Discrete returns the law that takes values[i] with chance probabilities[i].
// Nil probabilities give every value the same weight.
func Discrete(values, probabilities []float64) Law {
	return law.Name("discrete", law.Discrete(slices.Clone(values), slices.Clone(probabilities)))
}
