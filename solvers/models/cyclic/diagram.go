package cyclic

import (
	"github.com/queuelab/queuelab/solvers/internal/cpuio"
	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	opening := "A CPU and an I/O device serve " + m.countJobs() + ", first come, first served."
	return cpuio.Diagram(opening, m.CPU.Name(), m.IO.Name(), m.Jobs, metrics)
}
