package jobmix

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDrawn is the most stations in a column.
const maxDrawn = 4

const doneID = "done"

// The last node of a column stands for the stations that do not fit.
func cpuID(i int) string     { return model.Path("cpu", min(i+1, maxDrawn)) }
func channelID(k int) string { return model.Path("channel", min(k+1, maxDrawn)) }

func diagram(m Model, metrics model.Metrics) model.Diagram {
	processors := column(len(m.Classes), "more processor", func(i int) model.Node {
		node := model.Node{ID: cpuID(i), Label: m.className(i), Note: "CPU, " + strings.ToUpper(string(cmp.Or(m.Classes[i].Discipline, FCFS)))}
		return node.Shaded(metrics.At("cpu_utilization", i))
	})
	channels := column(len(m.Channels), "more channel", func(k int) model.Node {
		return model.Node{ID: channelID(k), Label: m.channelName(k)}.Shaded(metrics.At("channel_utilization", k))
	})
	right := append([]model.Node{{ID: doneID, Shape: model.Endpoint, Label: "Done"}}, channels...)
	source := []model.Node{{ID: "start", Shape: model.Endpoint, Label: "Arrivals"}}
	d := model.Diagram{Caption: fmt.Sprintf("Arriving jobs are split between %s, which share %s. After a CPU burst a job leaves, or goes to a channel and back to its own processor.",
		prose.Count(len(m.Classes), "processor"), prose.Count(len(m.Channels), "I/O channel"))}
	rows := max(len(processors), len(right))
	for x, nodes := range [][]model.Node{source, processors, right} {
		for y := range nodes {
			nodes[y].Column, nodes[y].Row = float64(x), float64(y)+float64(rows-len(nodes))/2
		}
		d.Nodes = append(d.Nodes, nodes...)
	}
	for i, cpu := range processors {
		arrive := model.Edge{From: source[0].ID, To: cpu.ID}
		if i < maxDrawn-1 || len(m.Classes) == maxDrawn {
			arrive.Label = fmt.Sprintf("%.3g", m.Classes[i].Share)
		}
		d.Edges = append(d.Edges, arrive, model.Edge{From: cpu.ID, To: right[0].ID})
		for _, channel := range right[1:] {
			d.Edges = append(d.Edges, model.Edge{From: cpu.ID, To: channel.ID}, model.Edge{From: channel.ID, To: cpu.ID})
		}
	}
	return d
}

// column returns n stations, with the last standing for those that do not fit.
func column(n int, more string, station func(int) model.Node) []model.Node {
	nodes := make([]model.Node, min(n, maxDrawn))
	for i := range nodes {
		if nodes[i] = station(i); i == maxDrawn-1 && n > maxDrawn {
			nodes[i] = model.Node{ID: nodes[i].ID, Label: prose.Count(n-i, more)}
		}
		nodes[i].Shape = model.Station
	}
	return nodes
}
