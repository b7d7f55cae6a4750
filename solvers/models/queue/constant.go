package queue

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/dsp/fourier"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// In M/D/c the jobs that wait now, plus the arrivals A in one service time, are the jobs present
// one service time later. So the number waiting is the maximum of a random walk with steps A - c (Crommelin 1932).

const maxConstantServers = 1_000_000

func fitsConstant(s *system) bool {
	return s.poisson() && constant(s.service) && s.unbounded() && s.countsAsFCFS()
}

// circlePoints leaves an aliasing error of about exp(-64), since no singularity is within 1/√c of the circle.
func (s *system) circlePoints() int {
	return 1 << int(math.Ceil(math.Log2(64*math.Sqrt(s.servers)+128)))
}

func sizeConstant(s *system) (model.Plan, error) {
	if s.servers > maxConstantServers {
		return model.Plan{}, s.pastLimit(prose.Count(s.servers, "server") + ", where the most is " + model.FormatCount(maxConstantServers))
	}
	points := float64(s.circlePoints())
	return model.Plan{Size: prose.Count(points, "Fourier term"), Seconds: 2e-4 + points*points/2*secondsPerProduct}, nil
}

// stepExponent returns log E[exp(w(A - c))].
func (s *system) stepExponent(w complex128) complex128 {
	return complex(s.offered(), 0)*law.ExpRemainder(-w) - complex(s.servers*s.slack(), 0)*w
}

// oneLessExp returns 1 - exp(z).
func oneLessExp(z complex128) complex128 {
	if cmplx.Abs(z) > 0.1 {
		return 1 - cmplx.Exp(z)
	}
	return -z - law.ExpRemainder(-z)
}

// decayExponent returns the w > 0 at which stepExponent is 0. The queue's tail falls as exp(-wn).
func (s *system) decayExponent(saddle float64) float64 {
	low, high := saddle, 2*saddle
	for high > low*(1+1e-15) {
		if middle := (low + high) / 2; real(s.stepExponent(complex(middle, 0))) < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// spitzerTerms returns the l(k) of Spitzer's identity, E[z^waiting] = exp Σ l(k)(zᵏ - 1). They are the Fourier
// coefficients of -log(1 - E[z^(A - c)]) on a circle through the saddle point. In heavy traffic the zeros
// at 1 and exp(decay) pinch that circle, so they are divided out, which leaves out a geometric factor.
func (s *system) spitzerTerms(saddle, decay float64, heavy bool) []float64 {
	n := s.circlePoints()
	values := make([]complex128, n)
	for j := range values {
		w := complex(saddle, math.Remainder(2*math.Pi*(float64(j)+0.5)/float64(n), 2*math.Pi))
		exponent := s.stepExponent(w)
		switch step := cmplx.Exp(exponent); {
		case heavy:
			values[j] = cmplx.Log(oneLessExp(-w)) + cmplx.Log(oneLessExp(w-complex(decay, 0))) - cmplx.Log(oneLessExp(exponent))
		default:
			x, y := real(step), imag(step)
			values[j] = complex(-math.Log1p(x*(x-2)+y*y)/2, math.Atan2(y, 1-x))
		}
	}
	terms := make([]float64, n/2)
	for k, value := range fourier.CoefficientsRadix2(values)[:n/2] {
		terms[k] = real(value*cmplx.Exp(-complex(saddle, math.Pi/float64(n))*complex(float64(k), 0))) / float64(n)
	}
	return terms
}

// constantQueue returns the distribution and the mean of the number waiting.
func (s *system) constantQueue() (queue counts, mean float64) {
	saddle := -logOfRatio(s.load(), s.slack())
	decay := s.decayExponent(saddle)
	heavy := real(s.stepExponent(complex(saddle, 0))) > -0.5
	weighted, total := s.spitzerTerms(saddle, decay, heavy), 0.0
	for k := 1; k < len(weighted); k++ {
		total += weighted[k]
		weighted[k] *= float64(k)
		mean += weighted[k]
	}
	chances := []float64{math.Exp(-total)}
	for n := 1; n < len(weighted); n++ {
		sum := 0.0
		for k := 1; k <= n; k++ {
			sum += weighted[k] * chances[n-k]
		}
		// Further on, the rounding in the Fourier terms would show.
		if !heavy && sum <= 1e-11*weighted[1]*float64(n)*math.Exp(-saddle*float64(n-1))+vanishing {
			break
		}
		chances = append(chances, sum/float64(n))
	}
	if heavy {
		mean += 1 / math.Expm1(decay)
		for n, before := 0, 0.0; n < len(chances); n++ {
			chances[n] = before*math.Exp(-decay) - chances[n]*math.Expm1(-decay)
			before = chances[n]
		}
	} else if len(chances) == 1 {
		return counts{chances: chances}, 0
	}
	return counts{chances: chances, logDecay: -decay}, mean
}
