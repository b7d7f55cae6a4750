package dist

import (
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/model"
)

// Arrivals is a stream of arriving jobs. Only this package can implement it, so it may gain methods.
type Arrivals interface {
	// Rate is the mean number of arrivals in a unit of time, or NaN for a stream that is not valid.
	Rate() float64
	// SCV is that of the time between arrivals, or NaN for a stream that is not valid.
	SCV() float64
	// Validate names the parameter at fault by its key in a model file.
	Validate() error

	stream()
}

type publicArrivals struct{ arrival.Hidden }

func (publicArrivals) stream() {}

// Poisson returns arrivals that come at random, at the given rate.
func Poisson(rate float64) Arrivals { return Renewal(Exponential(1 / rate)) }

// Renewal returns arrivals with independent times between them.
func Renewal(gap Law) Arrivals {
	if gap == nil {
		return publicArrivals{arrival.Hide(arrival.Renewal(nil, model.Errorf(model.Invalid, "", "is missing; give the law of the time between arrivals")))}
	}
	return publicArrivals{arrival.Hide(arrival.Renewal(law.Of(gap), gap.Validate()))}
}

// MAP returns the Markovian arrival process with the rates d0 of moves without an
// arrival and d1 of moves with one. A rate other than 0 scales both to that arrival rate.
func MAP(d0, d1 [][]float64, rate float64) Arrivals {
	return publicArrivals{arrival.Hide(arrival.Markovian(d0, d1, rate))}
}
