package productform

import (
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// counts is a state of the brute-force chain: jobs by class and station.
type counts [3][4]int

func (c counts) at(k int) int { return c[0][k] + c[1][k] + c[2][k] }

// route lists the stations that a class visits, in order.
func route(class Class) (stations []int) {
	for k, demand := range class.Demands {
		if demand > 0 {
			stations = append(stations, k)
		}
	}
	return stations
}

// moves calls visit with each step from a state, under processor sharing. Arrivals stop at room open jobs.
func moves(n Network, from counts, room int, visit func(to counts, rate float64, finished int)) {
	for r, class := range n.Classes {
		stations, present := route(class), 0
		for i, k := range stations {
			present += from[r][k]
			if from[r][k] == 0 {
				continue
			}
			to, finished := from, -1
			to[r][k]--
			if i == len(stations)-1 {
				finished = r
			}
			if finished < 0 || class.Rate == 0 {
				to[r][stations[(i+1)%len(stations)]]++
			}
			visit(to, n.Stations[k].Speed(from.at(k))*float64(from[r][k])/float64(from.at(k))/class.Demands[k], finished)
		}
		if class.Rate > 0 && present < room {
			to := from
			to[r][stations[0]]++
			visit(to, class.Rate, -1)
		}
	}
}

// bruteForce solves the balance equations, and knows nothing of product form.
func bruteForce(t *testing.T, n Network, room int) Solution {
	t.Helper()
	var first counts
	for r, class := range n.Classes {
		first[r][route(class)[0]] = class.Population
	}
	states, index := []counts{first}, map[counts]int{first: 0}
	for i := 0; i < len(states); i++ {
		moves(n, states[i], room, func(to counts, _ float64, _ int) {
			if _, known := index[to]; !known {
				index[to], states = len(states), append(states, to)
			}
		})
	}
	size := len(states)
	balance, right := mat.NewDense(size, size, nil), mat.NewVecDense(size, nil)
	for i, from := range states {
		moves(n, from, room, func(to counts, rate float64, _ int) {
			balance.Set(index[to], i, balance.At(index[to], i)+rate)
			balance.Set(i, i, balance.At(i, i)-rate)
		})
		balance.Set(0, i, 1)
	}
	right.SetVec(0, 1)
	var p mat.VecDense
	if err := p.SolveVec(balance, right); err != nil {
		t.Fatal(err)
	}
	stations := len(n.Stations)
	s := Solution{
		Throughput: make([]float64, len(n.Classes)), Queue: table(len(n.Classes), stations),
		Utilization: make([]float64, stations), Distribution: table(stations, room+10),
	}
	for i, state := range states {
		moves(n, state, room, func(_ counts, rate float64, finished int) {
			if finished >= 0 {
				s.Throughput[finished] += p.AtVec(i) * rate
			}
		})
		for k, station := range n.Stations {
			s.Distribution[k][state.at(k)] += p.AtVec(i)
			if servers := max(station.Servers, 1); !station.Delay {
				s.Utilization[k] += p.AtVec(i) * float64(min(state.at(k), servers)) / float64(servers)
			}
			for r := range n.Classes {
				s.Queue[r][k] += p.AtVec(i) * float64(state[r][k])
			}
		}
	}
	return s
}

func matchesChain(t *testing.T, n Network, room int, tolerance float64) {
	t.Helper()
	want, got := bruteForce(t, n, room), solved(t, n, Convolution)
	sameMeans(t, got, want, tolerance)
	sameMeans(t, solved(t, n, Exact), want, tolerance)
	for k, chances := range got.Distribution {
		for jobs, chance := range want.Distribution[k] {
			if chance > 1e-4 {
				testkit.Close(t, "chance", chances[jobs], chance, 100*tolerance)
			}
		}
	}
}

func TestClosedNetworksMatchTheChain(t *testing.T) {
	r := testkit.NewRandom(1)
	for i := range 90 {
		classes := 1 + i/3%3
		n := randomNetwork(r, kind(i%3), 2+r.IntN(2), classes, 6/classes, 3)
		if i%10 == 9 {
			n.Classes[0].Population = 0
		}
		matchesChain(t, n, 0, 1e-9)
	}
}

func TestMixedNetworksMatchTheChain(t *testing.T) {
	r := testkit.NewRandom(2)
	for i := range 12 {
		matchesChain(t, withOpenClass(r, randomNetwork(r, kind(i%3), 2, 1, 2, 2), 0.1), 16, 1e-8)
	}
}
