package queue

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func phaseLaw(r testkit.Random, mean float64) dist.Law {
	if r.IntN(2) == 0 {
		return dist.Erlang(mean, 2+r.IntN(3))
	}
	return dist.BalancedHyperexponential(mean, 1.5+3*r.Float64())
}

func TestMethodsAgreeWhereTheyOverlap(t *testing.T) {
	r := testkit.NewRandom(1)
	for range 12 {
		servers, load, mean := float64(1+r.IntN(5)), 0.05+0.9*r.Float64(), r.Scale(1e9)
		rate, room := load*servers/mean, float64(r.IntN(12))

		m := mmc(rate, mean, servers)
		agree(t, m, ArrivalChain, BirthDeath, 1e-10)
		agree(t, m, MatrixGeometric, BirthDeath, 1e-10)
		agree(t, m, AllenCunneen, BirthDeath, 1e-12)
		m.Arrivals = dist.Renewal(phaseLaw(r, 1/rate))
		agree(t, m, ArrivalChain, MatrixGeometric, 1e-9)
		m.Arrivals, m.Capacity = dist.Renewal(phaseLaw(r, r.Scale(100)/rate)), servers+room
		agree(t, m, ArrivalChain, PhaseChain, 1e-9)

		m = Model{Arrivals: dist.Poisson(load / mean), Service: phaseLaw(r, mean)}
		agree(t, m, PollaczekKhinchine, MatrixGeometric, 1e-9)
		m.Arrivals, m.Capacity = dist.Poisson(r.Scale(100)/mean), 1+room
		agree(t, m, DepartureChain, PhaseChain, 1e-9)

		m = Model{Arrivals: dist.Poisson(rate), Service: phaseLaw(r, mean), Servers: servers, Capacity: servers, Population: servers + room}
		agree(t, m, BirthDeath, PhaseChain, 1e-10) // Engset's formula is insensitive
		m = mmc(rate, mean, servers)
		m.Population, m.Capacity, m.Patience = 20, servers+room, dist.Exponential(mean*r.Scale(10))
		agree(t, m, BirthDeath, PhaseChain, 1e-10)
	}
}

func TestDistributionsMatchTheMeans(t *testing.T) {
	r := testkit.NewRandom(2)
	bursts := dist.MAP([][]float64{{-0.55, 0.05}, {0.15, -4.65}}, [][]float64{{0.5, 0}, {0, 4.5}}, 0)
	for _, m := range []Model{
		mmc(99_900, 1, 100_000),
		{Arrivals: dist.Poisson(7), Service: dist.Exponential(0.5), Servers: 3, Capacity: 8},
		{Arrivals: dist.Poisson(2), Service: dist.Exponential(1), Capacity: 12, Population: 15},
		{Arrivals: dist.Poisson(48), Service: dist.Exponential(1), Servers: 50, Patience: dist.Exponential(2)},
		{Arrivals: dist.Poisson(3), Service: dist.Erlang(1, 3), Servers: 2, Capacity: 9, Patience: dist.Exponential(2)},
		{Arrivals: dist.Poisson(0.2), Service: phaseLaw(r, 1), Servers: 2, Population: 9},
		{Arrivals: bursts, Service: phaseLaw(r, 1), Servers: 3},
		{Arrivals: bursts, Service: phaseLaw(r, 1), Servers: 2, Capacity: 10},
		{Arrivals: dist.Poisson(0.7), Service: dist.Gamma(1, 2.5)},
		{Arrivals: dist.Poisson(0.7), Service: dist.Lognormal(1, 0.3)},
		{Arrivals: dist.Poisson(0.7), Service: dist.Uniform(0.5, 1.5)},
		{Arrivals: dist.Poisson(0.7), Service: dist.Discrete([]float64{0, 0.5, 2.5}, nil)},
		{Arrivals: dist.Renewal(dist.Deterministic(1.0 / 490)), Service: dist.Exponential(1), Servers: 500},
		{Arrivals: dist.Renewal(dist.Lognormal(1.0/280, 3)), Service: dist.Exponential(1), Servers: 300},
		{Arrivals: dist.Renewal(dist.Uniform(0, 2e-5)), Service: dist.Exponential(0.998), Servers: 100_000},
	} {
		consistent(t, m, 1e-8)
	}
	for _, servers := range []float64{1, 2, 7, 400, 10_000} {
		for _, load := range []float64{1e-6, 0.3, 0.8, 0.96, 0.995, 1 - 1e-9} {
			consistent(t, Model{Arrivals: dist.Poisson(load * servers), Service: dist.Deterministic(1), Servers: servers}, 1e-9)
		}
	}
}

func TestALargeCapacityIsNoCapacity(t *testing.T) {
	m := Model{Arrivals: dist.Renewal(dist.Erlang(0.5, 2)), Service: dist.BalancedHyperexponential(1, 3), Servers: 3, Times: []float64{0.3, 2, 9}}
	open := solved(t, m)
	m.Capacity = 300
	closed := solved(t, m)
	testkit.Close(t, "wait", closed.WaitingTime, open.WaitingTime, 1e-10)
	testkit.AllClose(t, "CDF", closed.Waits.CDF, open.Waits.CDF, 1e-9)
}

// Kleinrock's conservation law: no order of service changes the waits weighted by load.
func TestPrioritiesConserveWork(t *testing.T) {
	r := testkit.NewRandom(3)
	for range 20 {
		m := mmc(1, 1, float64(1+r.IntN(2)*r.IntN(9)))
		m.Classes = []Class{{Share: 0.2}, {Share: 0.3}, {Share: 0.5}}
		for i := range m.Classes {
			if m.Servers == 1 {
				m.Classes[i].Service = dist.Exponential(r.Scale(10))
			}
		}
		m.Arrivals = dist.Poisson(0.8 * newSystem(m).drain())
		work := func(discipline Discipline) (sum float64) {
			m.Discipline = discipline
			for i, class := range solved(t, m).Classes {
				sum += m.Classes[i].Share * (class.ResponseTime - class.WaitingTime) * class.WaitingTime
			}
			return sum
		}
		for _, discipline := range []Discipline{Priority, PreemptivePriority, ProcessorSharing} {
			testkit.Close(t, string(discipline), work(discipline), work(FCFS), 1e-11)
		}
	}
}
