package priority

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/cpuio"
	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	opening := fmt.Sprintf("A CPU with preemptive priorities and an I/O device with %s priorities serve %s.", m.discipline(), countJobs(m))
	return cpuio.Diagram(opening, string(Preemptive), string(m.discipline()), len(m.Jobs), metrics)
}
