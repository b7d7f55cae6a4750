package productform

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// kind is the sort of queueing stations that a random network has.
type kind int

const (
	singleServers kind = iota
	multiServers
	anySpeeds
)

// randomNetwork has closed classes of 1 to jobs jobs. Demands span spread², and about one in six is 0.
func randomNetwork(r testkit.Random, of kind, stations, classes, jobs int, spread float64) Network {
	n := Network{Stations: make([]Station, stations)}
	n.Stations[0].Delay = r.IntN(2) == 0
	for k := 1; k < stations; k++ {
		switch {
		case of == singleServers || r.IntN(3) == 0:
		case of == multiServers || r.IntN(3) == 0:
			n.Stations[k].Servers = 2 + r.IntN(7)
		default:
			for range 1 + r.IntN(4) {
				n.Stations[k].Speeds = append(n.Stations[k].Speeds, r.Scale(3))
			}
		}
	}
	for range classes {
		class, needed := Class{Population: 1 + r.IntN(jobs), Demands: make([]float64, stations)}, r.IntN(stations)
		for k, s := range n.Stations {
			if k == needed || r.IntN(6) > 0 {
				class.Demands[k] = r.Scale(spread) * float64(max(s.Servers, 1))
			}
		}
		if n.Stations[0].Delay {
			class.Demands[0] *= float64(jobs)
		}
		n.Classes = append(n.Classes, class)
	}
	return n
}

// withOpenClass adds an open class that needs the given share of its busiest station.
func withOpenClass(r testkit.Random, n Network, load float64) Network {
	class := Class{Rate: 1}
	for range n.Stations {
		class.Demands = append(class.Demands, r.Scale(2))
	}
	n.Classes = append(n.Classes, class)
	k, _ := n.Overloaded()
	n.Classes[len(n.Classes)-1].Rate = load / n.OpenLoad(k)
	return n
}

func solved(t testing.TB, n Network, method Method) Solution {
	t.Helper()
	s, err := n.Solve(t.Context(), method)
	if err != nil {
		t.Fatalf("method %d on %+v: %v", method, n, err)
	}
	return s
}

func sameMeans(t *testing.T, got, want Solution, tolerance float64) {
	t.Helper()
	testkit.AllClose(t, "throughput", got.Throughput, want.Throughput, tolerance)
	testkit.AllClose(t, "utilization", got.Utilization, want.Utilization, tolerance)
	for r := range want.Queue {
		testkit.AllClose(t, "queue", got.Queue[r], want.Queue[r], tolerance)
	}
}
