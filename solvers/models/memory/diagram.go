package memory

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDrawn is the most rows of a diagram.
const maxDrawn = 4

// diagram follows Figure 1 of the paper: each class has its terminals, its queue for memory and its slots.
func diagram(m Model, metrics model.Metrics) model.Diagram {
	inside := "a table gives the rates at which they finish"
	if len(m.Stations) > 0 {
		inside = "they share " + prose.List(each(fileOrder(len(m.Stations)), m.stationName))
	}
	d := model.Diagram{Caption: fmt.Sprintf("Terminals of %s submit jobs, which wait for a memory slot of their class. In memory %s. "+
		"A finished job returns to its terminal.", prose.Count(float64(len(m.Classes)), "class"), inside)}
	for i, class := range m.Classes {
		terminals := model.Node{ID: model.Path("terminals", i), Shape: model.Delay, Row: float64(i), Label: m.className(i), Note: prose.Count(float64(class.Terminals), "terminal")}
		slots := model.Node{ID: model.Path("memory", i), Shape: model.Station, Column: 1, Row: float64(i), Label: "Memory", Note: prose.Count(float64(class.MemorySlots), "slot"), Servers: class.MemorySlots}
		rest := len(m.Classes) - i
		last := i == maxDrawn-1 && rest > 1
		if last {
			terminals.Label, terminals.Note, slots.Note, slots.Servers = prose.Count(float64(rest), "more class"), "", "", 0
		} else {
			slots = slots.Shaded(metrics.At("in_memory_mean", i) / float64(class.MemorySlots))
		}
		d.Nodes = append(d.Nodes, terminals, slots)
		d.Edges = append(d.Edges, model.Edge{From: terminals.ID, To: slots.ID}, model.Edge{From: slots.ID, To: "inside"}, model.Edge{From: "inside", To: terminals.ID})
		if last {
			break
		}
	}
	computer := model.Node{ID: "inside", Shape: model.Servers, Label: "Computer", Note: "measured rates", Column: 2, Row: float64(len(d.Nodes)/2-1) / 2}
	if len(m.Stations) > 0 {
		computer.Shape, computer.Label, computer.Note = model.Station, m.stationName(m.cpu()), ""
	}
	if others := len(m.Stations) - 1; others > 0 {
		computer.Note = "and " + prose.Count(float64(others), "device")
	}
	d.Nodes = append(d.Nodes, computer.Shaded(metrics.At("total_cpu_utilization")))
	return d
}
