package central

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDrawn is the most devices that are drawn, besides a paging device.
const maxDrawn = 4

func diagram(m Model, metrics model.Metrics) model.Diagram {
	names := m.serverNames()
	d := model.Diagram{Caption: fmt.Sprintf("A CPU and %s serve %s. After a CPU burst a job goes to one device and back, or else leaves and is replaced.",
		prose.Count(float64(len(names)-1), "device"), countJobs(m.Jobs))}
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
		if rest := m.Devices[i:]; i == maxDrawn-1 && len(rest) > 1 {
			add(model.Node{ID: "rest", Shape: model.Station, Label: prose.Count(float64(len(rest)), "more device")}, "")
			break
		}
		node := model.Node{ID: model.Path("device", i+1), Shape: model.Station, Label: names[i+1]}
		add(node.Shaded(metrics.At("device_utilization", i)), chance(device.Probability))
	}
	if m.Paging != nil {
		add(model.Node{ID: "paging", Shape: model.Station, Label: "Paging"}.Shaded(metrics.At("paging_utilization")), "fault")
	}
	cpu := model.Node{ID: "cpu", Shape: model.Station, Label: "CPU", Note: countJobs(m.Jobs) + " in all", Row: float64(len(d.Nodes)-1) / 2}
	d.Nodes = append(d.Nodes, cpu.Shaded(metrics.At("cpu_utilization")))
	return d
}
