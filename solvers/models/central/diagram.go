package central

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDrawn is the most devices that are drawn, besides a paging device.
const maxDrawn = 4

const restNode = "rest"

// deviceNode is the ID of the node that draws device i. The last node may stand for several.
func (m Model) deviceNode(i int) string {
	if i >= maxDrawn-1 && len(m.Devices) > maxDrawn {
		return restNode
	}
	return model.Path("device", i+1)
}

func diagram(m Model, metrics model.Metrics) model.Diagram {
	names := m.serverNames()
	d := model.Diagram{Caption: fmt.Sprintf("A CPU and %s serve %s. After a CPU burst a job goes to one device and back, or else leaves and is replaced.",
		prose.Count(len(names)-1, "device"), countJobs(m.Jobs))}
	add := func(node model.Node, label string) {
		node.Column, node.Row = 1, float64(len(d.Nodes))
		d.Nodes, d.Edges = append(d.Nodes, node), append(d.Edges, model.Edge{From: "cpu", To: node.ID, Label: label})
		if node.Shape != model.Endpoint {
			d.Edges = append(d.Edges, model.Edge{From: node.ID, To: "cpu"})
		}
	}
	chance := func(p float64) string { return fmt.Sprintf("%.4g", p) }

	leave := ""
	if p := m.leaveProbability(); p >= leastLeaving {
		leave = chance(p)
	}
	add(model.Node{ID: "exit", Shape: model.Endpoint, Label: "Done", Note: "a new job starts"}, leave)
	for i, device := range m.Devices {
		if m.deviceNode(i) == restNode {
			add(model.Node{ID: restNode, Shape: model.Station, Label: prose.Count(len(m.Devices)-i, "more device")}, "")
			break
		}
		node := model.Node{ID: m.deviceNode(i), Shape: model.Station, Label: names[i+1]}
		add(node.Shaded(metrics.At("device_utilization", i)), chance(device.Probability))
	}
	if m.Paging != nil {
		add(model.Node{ID: "paging", Shape: model.Station, Label: "Paging"}.Shaded(metrics.At("paging_utilization")), "fault")
	}
	cpu := model.Node{ID: "cpu", Shape: model.Station, Label: "CPU", Note: countJobs(m.Jobs) + " in all", Row: float64(len(d.Nodes)-1) / 2}
	d.Nodes = append(d.Nodes, cpu.Shaded(metrics.At("cpu_utilization")))
	return d
}
