package network

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

// routedDiagram puts each station in the column of its fewest steps from the start.
func (m Model) routedDiagram(metrics model.Metrics, visits []float64) model.Diagram {
	class := m.Classes[0]
	d := model.Diagram{Caption: m.caption() + " Each arrow has the chance that a job takes it."}
	link := func(from, to string, chance float64) {
		switch {
		case chance >= 1:
			d.Edges = append(d.Edges, model.Edge{From: from, To: to})
		case chance > leastExit:
			d.Edges = append(d.Edges, model.Edge{From: from, To: to, Label: fmt.Sprintf("%.4g", chance)})
		}
	}
	start, _, _ := m.start(class)
	var columns [][]model.Node
	if class.open() {
		columns = append(columns, []model.Node{{ID: "start", Shape: model.Endpoint, Label: "Arrivals"}})
	}
	for _, layer := range layers(start, class.Routing) {
		columns = append(columns, lists.Make(len(layer), func(i int) model.Node { return m.node(layer[i], metrics) }))
	}
	for k, row := range class.Routing {
		if visits[k] == 0 {
			continue
		}
		for next, chance := range row {
			link(stationID(k), stationID(next), chance)
		}
		if class.open() {
			link("start", stationID(k), start[k])
			link(stationID(k), "done", 1-linalg.Sum(row))
		}
	}
	if last := len(columns) - 1; class.open() {
		done := model.Node{ID: "done", Shape: model.Endpoint, Label: "Done"}
		if slices.ContainsFunc(columns[last], func(n model.Node) bool { return leadsTo(d.Edges, n.ID, done.ID) }) {
			columns = append(columns, []model.Node{done})
		} else {
			columns[last] = slices.Insert(columns[last], 0, done)
		}
	}
	d.Nodes = centred(columns)
	return d
}

func leadsTo(edges []model.Edge, from, to string) bool {
	return slices.ContainsFunc(edges, func(e model.Edge) bool { return e.From == from && e.To == to })
}

// layers groups the stations that can be reached by their fewest steps from the start.
func layers(start []float64, routing [][]float64) [][]int {
	var all [][]int
	placed, reach := make([]bool, len(start)), start
	for {
		var layer []int
		next := make([]float64, len(start))
		for k, chance := range reach {
			if chance > 0 && !placed[k] {
				layer, placed[k] = append(layer, k), true
				linalg.AddScaled(next, 1, routing[k])
			}
		}
		if layer == nil {
			return all
		}
		all, reach = append(all, layer), next
	}
}

func centred(columns [][]model.Node) (nodes []model.Node) {
	tallest := len(slices.MaxFunc(columns, func(a, b []model.Node) int { return len(a) - len(b) }))
	for i, column := range columns {
		for j, node := range column {
			node.Column, node.Row = float64(i), float64(j)+float64(tallest-len(column))/2
			nodes = append(nodes, node)
		}
	}
	return nodes
}
