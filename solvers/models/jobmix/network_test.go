package jobmix

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/models/network"
)

// asNetwork gives the routes, not the demands, so that the network finds the visits by itself.
func asNetwork(m Model) network.Model {
	n, stations := len(m.Classes), len(m.Classes)+len(m.Channels)
	form := network.Model{Stations: make([]network.Station, stations)}
	for i, class := range m.Classes {
		routed := network.Class{Arrivals: dist.Poisson(m.Arrivals.Rate() * class.Share), Entry: make([]float64, stations), ServiceTimes: make([]float64, stations)}
		for range stations {
			routed.Routing = append(routed.Routing, make([]float64, stations))
		}
		routed.Entry[i], routed.ServiceTimes[i] = 1, class.CPU.Mean()
		for k, channel := range m.Channels {
			form.Stations[n+k].Discipline, routed.ServiceTimes[n+k] = network.FCFS, channel.Service.Mean()
			routed.Routing[i][n+k], routed.Routing[n+k][i] = class.IOProbability*class.ChannelProbabilities[k], 1
		}
		form.Classes = append(form.Classes, routed)
	}
	return form
}

func TestEqualsItsNetworkForm(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 200 {
		m := randomModel(random, 1+random.IntN(5), 1+random.IntN(4), 1e6)
		for i := range m.Classes {
			class := &m.Classes[i]
			class.Share = (class.Share + 1/float64(len(m.Classes))) / 2
			class.Discipline, class.CPU = []Discipline{ProcessorSharing, LCFSPreemptive}[i%2], random.Law(class.CPU.Mean())
		}
		m.Arrivals = dist.Poisson(1e-20)
		m.Arrivals = dist.Poisson(solve(t, m).MaxArrivalRate * 0.999 * random.Float64())
		got := solve(t, m)
		want, err := network.Solve(t.Context(), asNetwork(m))
		if err != nil {
			t.Fatal(err)
		}
		stations := append(lists.Map(got.Classes, func(c ClassSolution) StationSolution { return c.CPU }), got.Channels...)
		for j, station := range stations {
			testkit.Close(t, "utilization", station.Utilization, want.Stations[j].Utilization, 1e-10)
			testkit.Close(t, "queue", station.QueueMean, want.Stations[j].QueueMean, 1e-10)
		}
		curve := systemOf(m).classResponses(m.shares())
		for i, class := range got.Classes {
			testkit.Close(t, "response time", class.ResponseTime, want.Classes[i].ResponseTime, 1e-10)
			testkit.Close(t, "charted response time", curve[i], want.Classes[i].ResponseTime, 1e-10)
			testkit.AllClose(t, "channel queues", class.channelQueues(), want.Classes[i].QueueMean[len(m.Classes):], 1e-10)
		}
	}
}
