package rigid_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/rigid"
)

func solve(t *testing.T, m rigid.Model) rigid.Solution {
	t.Helper()
	s, err := rigid.Solve(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func poisson(servers int, rate float64, sizes ...float64) rigid.Model {
	return rigid.Model{Servers: servers, SizeProbabilities: sizes, Arrivals: dist.Poisson(rate), Service: dist.Exponential(1)}
}

func TestExtremesAreMM1AndMM2(t *testing.T) {
	for _, load := range []float64{1e-9, 0.3, 0.9, 0.9999} {
		for servers, m := range map[float64]rigid.Model{1: poisson(2, load, 0, 1), 2: poisson(2, 2*load, 1, 0)} {
			waits, decay := load, servers*(1-load)
			if servers == 2 {
				waits = 2 * load * load / (1 + load)
			}
			m.Times = []float64{0, 1 / decay}
			s := solve(t, m)
			testkit.AllClose(t, "wait", []float64{s.Wait.Probability, s.Wait.Mean, s.LostCapacity}, []float64{waits, waits / decay, 0}, 1e-10)
			testkit.AllClose(t, "CDF", s.Wait.CDF, []float64{1 - waits, 1 - waits/math.E}, 1e-9)
			testkit.Close(t, "95th percentile", s.Wait.P95, max(0, math.Log(waits/0.05)/decay), 1e-8)
		}
	}
}

// In E₂/M/1 the wait is exponential with the chance σ, where σ = (2λ/(2λ + 1 − σ))².
func TestErlangArrivalsGiveGM1(t *testing.T) {
	const rate = 0.8
	m := poisson(3, rate, 0, 0.5, 0.5)
	m.Arrivals, m.Times = dist.Renewal(dist.Erlang(1/rate, 2)), []float64{4}
	sigma := (4*rate + 1 - math.Sqrt(8*rate+1)) / 2
	testkit.AllClose(t, "CDF", solve(t, m).Wait.CDF, []float64{1 - sigma*math.Exp(-4*(1-sigma))}, 1e-10)
}

// Jobs that never fit together make M/G/1, with hyperexponential service.
func TestStiffRatesBySizeGiveMG1(t *testing.T) {
	m := rigid.Model{Servers: 3, SizeProbabilities: []float64{0, 1 - 1e-9, 1e-9}, Arrivals: dist.Poisson(0.5), ServiceRates: []float64{1, 1e9, 1e-9}}
	mean, halfSquare := (1-1e-9)*1e-9+1, 1e9
	testkit.Close(t, "mean wait", solve(t, m).Wait.Mean, 0.5*halfSquare/(1-0.5*mean), 1e-11)
}

func TestTwoServerLimit(t *testing.T) {
	for _, p := range []float64{0.1, 0.5, 0.9} {
		limit := 2 / (2 - p*p)
		testkit.Close(t, "limit", solve(t, poisson(2, 0.5, p, 1-p)).MaxArrivalRate, limit, 1e-14)
		_, err := rigid.Definition.Plan(poisson(2, 1.1*limit, p, 1-p))
		testkit.Refused(t, err, model.Unstable, "arrivals", "past the limit")
	}
}

func randomModel(t *testing.T, random testkit.Random) rigid.Model {
	m := rigid.Model{Servers: 1 + random.IntN(5), Arrivals: dist.Poisson(1e-3)}
	for range m.Servers {
		m.SizeProbabilities = append(m.SizeProbabilities, random.Scale(4)*float64(min(1, random.IntN(4))))
		m.ServiceRates = append(m.ServiceRates, random.Scale(3))
	}
	m.SizeProbabilities[random.IntN(m.Servers)]++
	linalg.Divide(m.SizeProbabilities, linalg.Sum(m.SizeProbabilities))
	rate := solve(t, m).MaxArrivalRate * (0.2 + 0.6*random.Float64())
	m.Arrivals = dist.MAP([][]float64{{-4.4, 0.4}, {0.5, -1}}, [][]float64{{3, 1}, {0, 0.5}}, rate)
	return m
}

func TestConservationLaws(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 15 {
		m := randomModel(t, random)
		s, rate := solve(t, m), m.Arrivals.Rate()
		var run, work, wait, waiting float64
		cdf := make([]float64, len(s.Times))
		for i, p := range m.SizeProbabilities {
			run += p / m.ServiceRates[i]
			work += p * float64(i+1) / m.ServiceRates[i]
			wait += p * s.WaitBySize[i].Mean
			linalg.AddScaled(cdf, p, s.WaitBySize[i].CDF)
		}
		for count, p := range s.WaitingDistribution {
			waiting += float64(count) * p
		}
		testkit.Close(t, "Little's law", s.WaitingMean, rate*s.Wait.Mean, 1e-11)
		testkit.Close(t, "response time", s.ResponseTime, wait+run, 1e-11)
		testkit.Close(t, "utilization", s.Utilization, rate*work/float64(m.Servers), 1e-11)
		testkit.Close(t, "mean of the distribution", waiting, s.WaitingMean, 1e-5)
		testkit.AllClose(t, "CDF over the sizes", cdf, s.Wait.CDF, 1e-9)
	}
}

func TestTheAreaAboveTheDistributionIsTheMean(t *testing.T) {
	for _, m := range []rigid.Model{randomModel(t, testkit.NewRandom(7)), poisson(6, 0.9, 0.3, 0.2, 0.1, 0, 0.3, 0.1)} {
		const steps = 3000
		step := 6 * solve(t, m).Wait.P99 / steps
		for i := range steps {
			m.Times = append(m.Times, (float64(i)+0.5)*step)
		}
		s := solve(t, m)
		testkit.Close(t, "area", step*(steps-linalg.Sum(s.Wait.CDF)), s.WaitingMean/m.Arrivals.Rate(), 1e-4)
		testkit.Close(t, "area for size 1", step*(steps-linalg.Sum(s.WaitBySize[0].CDF)), s.WaitBySize[0].Mean, 1e-4)
	}
}

// Rates that differ in the last digit take the saturated chain in place of the product form.
func TestBothWaysToTheLimitAgree(t *testing.T) {
	m := poisson(6, 0.5, 0.3, 0.2, 0.1, 0, 0.3, 0.1)
	want := solve(t, m).MaxArrivalRate
	m.Service, m.ServiceRates = nil, []float64{math.Nextafter(1, 2), 1, 1, 1, 1, 1}
	testkit.Close(t, "limit", solve(t, m).MaxArrivalRate, want, 1e-13)
}

func TestRefusals(t *testing.T) {
	erlang, rates := poisson(2, 0.5, 1), poisson(2, 0.5, 0.5, 0.5)
	erlang.Service = dist.Erlang(1, 2)
	rates.Service, rates.ServiceRates = nil, []float64{1}
	for _, c := range []struct {
		m           rigid.Model
		kind        model.ErrorKind
		path, words string
	}{
		{poisson(1, 0.5, 0.5, 0.5), model.Invalid, "size_probabilities", "never fit"},
		{erlang, model.Invalid, "service", "exponential"},
		{rates, model.Invalid, "service_rates", "one rate for each"},
		{poisson(2, 2, 1), model.Unstable, "arrivals", "at the limit"},
		{poisson(32, 0.5, slices.Repeat([]float64{1.0 / 32}, 32)...), model.PastLimit, "size_probabilities", "43,819 phases"},
	} {
		_, err := rigid.Definition.Plan(c.m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

func ExampleSolve() {
	s, err := rigid.Solve(context.Background(), rigid.Model{
		Servers: 2, SizeProbabilities: []float64{0.5, 0.5}, Arrivals: dist.Poisson(0.8), Service: dist.Exponential(1),
	})
	fmt.Printf("%.4f %.4f %v\n", s.Utilization, s.MaxArrivalRate, err)
	// Output: 0.6000 1.1429 <nil>
}
