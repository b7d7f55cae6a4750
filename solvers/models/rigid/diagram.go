package rigid

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	need, servers := needs(m.sizes().occurring()), prose.Count(m.Servers, "server")
	source := model.Node{ID: "arrivals", Shape: model.Endpoint, Label: "Jobs", Note: "need " + need}
	pool := model.Node{ID: "pool", Shape: model.Station, Label: servers, Note: "no overtaking", Column: 1, Servers: m.Servers}
	exit := model.Node{ID: "exit", Shape: model.Endpoint, Label: "Done", Column: 2}
	return model.Diagram{
		Caption: fmt.Sprintf("Jobs that each need %s at once queue for %s. The first in line starts when enough are free, and the rest wait behind it.", need, servers),
		Nodes:   []model.Node{source, pool.Shaded(metrics.At("utilization")), exit},
		Edges:   []model.Edge{{From: source.ID, To: pool.ID, Label: "λ"}, {From: pool.ID, To: exit.ID}},
	}
}

// needs names the sizes that occur, which are in rising order: "1 or 8 servers", or a range if there are many.
func needs(sizes []int) string {
	largest := prose.Count(sizes[len(sizes)-1], "server")
	switch {
	case len(sizes) == 1:
		return largest
	case len(sizes) == 2:
		return fmt.Sprintf("%d or %s", sizes[0], largest)
	case len(sizes) == 3 && sizes[2]-sizes[0] > 2:
		return fmt.Sprintf("%d, %d or %s", sizes[0], sizes[1], largest)
	default:
		return fmt.Sprintf("%d to %s", sizes[0], largest)
	}
}
