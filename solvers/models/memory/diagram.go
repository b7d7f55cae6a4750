package memory

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDrawn is the most rows of a diagram.
const maxDrawn = 4

const computerID = "inside"

// The last node of a column stands for the classes or devices that do not fit.
func terminalsID(i int) string { return model.Path("terminals", min(i, maxDrawn-1)) }
func memoryID(i int) string    { return model.Path("memory", min(i, maxDrawn-1)) }

func (m Model) stationID(k int) string {
	switch cpu := m.cpu(); {
	case k == cpu:
		return computerID
	case k > cpu:
		k--
	}
	return model.Path("device", min(k, maxDrawn-1))
}

// diagram follows Figure 1 of the paper: each class has its terminals, its queue for memory and its slots.
func diagram(m Model, metrics model.Metrics) model.Diagram {
	inside := "a table gives the rates at which they finish"
	if len(m.Stations) > 0 {
		inside = "they share " + prose.List(lists.Make(len(m.Stations), m.stationName))
	}
	d := model.Diagram{Caption: fmt.Sprintf("Terminals of %s submit jobs, which wait for a memory slot of their class. In memory %s. "+
		"A finished job returns to its terminal.", prose.Count(len(m.Classes), "class"), inside)}
	for i, class := range m.Classes {
		terminals := model.Node{ID: terminalsID(i), Shape: model.Delay, Row: float64(i), Label: m.className(i), Note: prose.Count(class.Terminals, "terminal")}
		slots := model.Node{ID: memoryID(i), Shape: model.Station, Column: 1, Row: float64(i), Label: "Memory", Note: prose.Count(class.MemorySlots, "slot"), Servers: class.MemorySlots}
		rest := len(m.Classes) - i
		last := i == maxDrawn-1 && rest > 1
		if last {
			terminals.Label, terminals.Note, slots.Note, slots.Servers = prose.Count(rest, "more class"), "", "", 0
		} else {
			slots = slots.Shaded(metrics.At("in_memory_mean", i) / float64(class.MemorySlots))
		}
		d.Nodes = append(d.Nodes, terminals, slots)
		d.Edges = append(d.Edges, model.Edge{From: terminals.ID, To: slots.ID}, model.Edge{From: slots.ID, To: computerID}, model.Edge{From: computerID, To: terminals.ID})
		if last {
			break
		}
	}
	computer := model.Node{ID: computerID, Shape: model.Servers, Label: "Computer", Note: "measured rates", Column: 2, Row: float64(len(d.Nodes)/2-1) / 2}
	if len(m.Stations) > 0 {
		computer.Shape, computer.Label, computer.Note = model.Station, m.stationName(m.cpu()), ""
		computer.Servers = m.Stations[m.cpu()].Servers
	}
	d.Nodes = append(d.Nodes, computer.Shaded(metrics.At("total_cpu_utilization")))
	for _, device := range m.deviceNodes(metrics, computer.Row) {
		d.Nodes = append(d.Nodes, device)
		d.Edges = append(d.Edges, model.Edge{From: computerID, To: device.ID}, model.Edge{From: device.ID, To: computerID})
	}
	top := slices.MinFunc(d.Nodes, func(a, b model.Node) int { return cmp.Compare(a.Row, b.Row) }).Row
	for i := range d.Nodes {
		d.Nodes[i].Row -= top
	}
	return d
}

// deviceNodes returns the stations other than the CPU, in a column about the given row.
func (m Model) deviceNodes(metrics model.Metrics, middle float64) []model.Node {
	devices := lists.Where(len(m.Stations), func(k int) bool { return k != m.cpu() })
	nodes := make([]model.Node, min(len(devices), maxDrawn))
	for i, k := range devices[:len(nodes)] {
		node := model.Node{ID: m.stationID(k), Shape: model.Station, Label: m.stationName(k), Column: 3, Row: middle + float64(i) - float64(len(nodes)-1)/2}
		switch {
		case i == maxDrawn-1 && len(devices) > maxDrawn:
			node.Label = prose.Count(len(devices)-i, "more device")
		case m.Stations[k].Discipline == station.Delay:
			node.Shape = model.Delay
		default:
			node.Servers = m.Stations[k].Servers
			node = node.Shaded(metrics.At("utilization", k))
		}
		nodes[i] = node
	}
	return nodes
}
