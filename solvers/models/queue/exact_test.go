package queue

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestErlangBAndCMatchTheRecursion(t *testing.T) {
	for _, c := range []float64{1, 20, 171, 100_000} {
		for _, load := range []float64{0.99, 1 - 0x1p-30} {
			a, b := load*c, 1.0
			for n := 1.0; n <= c; n++ {
				b = a * b / (n + a*b)
			}
			loss := Model{Arrivals: dist.Poisson(1), Service: dist.Lognormal(a, 9), Servers: c, Capacity: c}
			testkit.Close(t, "Erlang B", solved(t, loss).LossProbability, b, 1e-10)
			waiting := c * b / (c - a + a*b)
			testkit.Close(t, "Erlang C wait", solved(t, mmc(1, a, c)).WaitingTime, waiting*a/(c-a), 1e-10)
		}
	}
}

func TestMM1Percentiles(t *testing.T) {
	m := mmc(4, 0.2, 1)
	m.TargetWait = new(2.0)
	w := solved(t, m).Waits
	testkit.AllClose(t, "waits", []float64{w.P50, w.P95, w.ServiceLevel}, []float64{math.Log(1.6), math.Log(16), 1 - 0.8*math.Exp(-2)}, 1e-10)
}

// With patience as long as service, every job leaves at one rate, so the count is Poisson as in M/G/∞.
func TestErlangAWithEqualRatesIsPoisson(t *testing.T) {
	m := mmc(3, 1, 2)
	m.Patience, m.TargetWait = dist.Exponential(1), new(1e3)
	impatient := solved(t, m)
	unlimited := solved(t, Model{Arrivals: dist.Poisson(3), Service: dist.Uniform(0, 2), Servers: inf})
	for n, chance := 0, math.Exp(-3); n < 15; n, chance = n+1, chance*3/float64(n+1) {
		testkit.AllClose(t, "chance", []float64{impatient.JobsDistribution[n], unlimited.JobsDistribution[n]}, []float64{chance, chance}, 1e-12)
	}
	testkit.Close(t, "served at all", *impatient.Waits.ServedInTime, 1-impatient.AbandonProbability, 1e-12)
}

// In M/M/1/2 a job that waits races one service with its patience.
func TestServedInTime(t *testing.T) {
	m := mmc(1, 1, 1)
	m.Capacity, m.Patience, m.TargetWait = 2, dist.Exponential(0.5), new(0.2)
	testkit.Close(t, "served in time", *solved(t, m).Waits.ServedInTime, 0.5-0.5/3*math.Expm1(-0.6), 1e-12)
}

func TestMD1MatchesErlangsFormula(t *testing.T) {
	times := []float64{0.4, 1, 1.7, 2, 4.5}
	for _, rho := range []float64{1e-9, 0.2, 0.9, 1 - 0x1p-30} {
		m := Model{Arrivals: dist.Poisson(1), Service: dist.Deterministic(rho)}
		var want []float64
		for _, x := range times {
			sum := 0.0
			for k := 0.0; k <= x; k++ {
				sum += math.Pow(rho*(k-x), k) / math.Gamma(k+1) * math.Exp(rho*(x-k))
			}
			m.Times, want = append(m.Times, x*rho), append(want, (1-rho)*sum)
		}
		for method, tolerance := range map[Method]float64{Crommelin: 1e-12, PollaczekKhinchine: 1e-6} {
			s := solved(t, by(m, method))
			testkit.Close(t, "wait", s.WaitingTime, rho*rho/(2*(1-rho)), 1e-10)
			for i := range want {
				testkit.Within(t, string(method)+" CDF", s.Waits.CDF[i], want[i], tolerance)
			}
		}
	}
}

// Pollaczek's series: the mean queue of M/D/c is the sum over n of E[(A(n) - nc)⁺]/n.
func TestMDcMatchesPollaczeksSeries(t *testing.T) {
	for _, one := range [][2]float64{{2, 1.6}, {10, 2}, {300, 200}, {500, 480}, {500, 490}} {
		c, a, want := one[0], one[1], 0.0
		for n := 1.0; n < 1000; n++ {
			logFactorial, _ := math.Lgamma(n*c + 1)
			chance := math.Exp(n*c*math.Log(n*a) - n*a - logFactorial)
			for k := 1.0; chance > 1e-200; k++ {
				chance *= n * a / (n*c + k)
				want += k * chance / n
			}
		}
		testkit.Close(t, "queue", solved(t, Model{Arrivals: dist.Poisson(a), Service: dist.Deterministic(1), Servers: c}).WaitingMean, want, 1e-9)
	}
}

// Near a load of 1 Kingman's formula is exact, to the order of the slack.
func TestHeavyTraffic(t *testing.T) {
	const load = 1 - 0x1p-30
	for _, m := range []Model{
		{Arrivals: dist.Renewal(dist.Deterministic(1)), Service: dist.Exponential(4 * load), Servers: 4},
		{Arrivals: dist.Renewal(dist.Lognormal(1, 2)), Service: dist.Exponential(load), Servers: 1},
		{Arrivals: dist.Renewal(dist.Erlang(1, 2)), Service: dist.BalancedHyperexponential(2*load, 3), Servers: 2},
		{Arrivals: dist.Poisson(1), Service: dist.Lognormal(load, 5)},
		{Arrivals: dist.Poisson(1), Service: dist.BalancedHyperexponential(load, 5)},
		{Arrivals: dist.Poisson(1), Service: dist.Deterministic(512 * load), Servers: 512},
	} {
		s, want := solved(t, m), (m.Arrivals.SCV()+m.Service.SCV())/2*0x1p30
		testkit.AllClose(t, string(s.Method), []float64{s.WaitingTime, s.Waits.P90}, []float64{want, want * math.Ln10}, 1e-5)
	}
}

func TestManyServersAndLongBuffers(t *testing.T) {
	m := mmc(1, 580, 600)
	m.Arrivals = dist.Renewal(dist.Erlang(1, 3))
	agree(t, m, ArrivalChain, MatrixGeometric, 1e-9)
	m = mmc(2, 1, 1)
	m.Capacity = 1100
	for _, method := range []Method{ArrivalChain, DepartureChain, PhaseChain} {
		agree(t, m, method, BirthDeath, 1e-10)
	}
	agree(t, mmc(99_800, 1, 100_000), ArrivalChain, BirthDeath, 1e-8)
}

func TestPriorityAndSharingByHand(t *testing.T) {
	m := Model{Arrivals: dist.Poisson(0.5), Service: dist.Deterministic(1), Classes: []Class{{Share: 0.5}, {Share: 0.5}}}
	for discipline, want := range map[Discipline][]float64{Priority: {1.0 / 3, 2.0 / 3}, PreemptivePriority: {1.0 / 6, 1}, ProcessorSharing: {1, 1}} {
		m.Discipline = discipline
		classes := solved(t, m).Classes
		testkit.AllClose(t, string(discipline), []float64{classes[0].WaitingTime, classes[1].WaitingTime}, want, 1e-12)
	}
	m.Classes, m.Discipline = nil, ProcessorSharing
	testkit.Close(t, "shared response", solved(t, m).ResponseTime, 2, 1e-12)
}

func TestTheApproximationSaysSo(t *testing.T) {
	m := Model{Arrivals: dist.Renewal(dist.Gamma(1, 0.7)), Service: dist.Lognormal(0.8, 2)}
	s := solved(t, m)
	if s.Exact || len(newSystem(m).warnings(s)) == 0 {
		t.Error("the approximation is not labelled")
	}
	testkit.Close(t, "Kingman's formula", s.WaitingTime, 1.35*4*0.8, 1e-12)
}

func TestPlanRefuses(t *testing.T) {
	general := dist.Lognormal(1, 2)
	for _, c := range []struct {
		m           Model
		kind        model.ErrorKind
		path, words string
	}{
		{mmc(49, 1.0/49, 1), model.Unstable, "", "exactly at that limit"},
		{mmc(5, 1, 4), model.Unstable, "", "25.00% past"},
		{Model{Arrivals: dist.Poisson(1), Service: general, Servers: 3, Capacity: 2}, model.Invalid, "capacity", "at least 3"},
		{Model{Arrivals: dist.Poisson(1), Service: general, Patience: general}, model.Invalid, "patience", "simulate it"},
		{Model{Arrivals: dist.Poisson(1), Service: dist.Erlang(1, 10), Servers: 20}, model.PastLimit, "", "10,015,005 phases"},
		{by(mmc(1, 0.5, 1), Crommelin), model.Invalid, "method", "M/M/1"},
	} {
		_, err := plan(c.m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

// One gap can be long enough for hundreds of departures, when gaps vary much and the queue is long.
func TestArrivalChainKeepsLongGaps(t *testing.T) {
	for _, servers := range []float64{1, 2, 20} {
		for _, scv := range []float64{30, 1000} {
			m := mmc(1, 0.9*servers, servers)
			m.Arrivals = dist.Renewal(dist.BalancedHyperexponential(1, scv))
			agree(t, m, ArrivalChain, MatrixGeometric, 1e-9)
		}
	}
	for _, gaps := range []dist.Law{dist.Gamma(1, 50), dist.Lognormal(1, 50), dist.Discrete([]float64{0, 200}, []float64{0.995, 0.005})} {
		m := Model{Arrivals: dist.Renewal(gaps), Service: dist.Exponential(0.9), Servers: 1}
		testkit.Close(t, "chance of no jobs", solved(t, m).JobsDistribution[0], 0.1, 1e-9)
		m.Service, m.Servers = dist.Exponential(2.1), 3
		unlimited := solved(t, m)
		if m.Capacity = 12_000; gaps.Name() != "lognormal" { // whose long tail makes this slow
			testkit.Close(t, "mean wait", unlimited.WaitingTime, solved(t, m).WaitingTime, 1e-9)
		}
	}
}
