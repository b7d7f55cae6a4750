package priority

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/race"
	"github.com/queuelab/queuelab/solvers/model"
)

// racer is a job under non-preemptive I/O, ready for any place in the order of priority.
type racer struct {
	cpuRate float64
	ioTime  float64
	service race.Service
}

// fieldOf returns the jobs as those that may run on the CPU during an I/O service.
func fieldOf(jobs []Job) race.Field {
	return race.NewField(lists.Map(jobs, Job.cpuRate))
}

func newRacers(ctx context.Context, jobs []Job, field race.Field) ([]racer, error) {
	racers := make([]racer, len(jobs))
	for i, job := range jobs {
		if err := model.Advance(ctx, float64(i)/float64(len(jobs)), "Preparing the I/O laws"); err != nil {
			return nil, err
		}
		racers[i] = racer{cpuRate: job.cpuRate(), ioTime: job.IO.Mean(), service: race.NewService(law.Of(job.IO), field)}
	}
	return racers, nil
}

// period is a stretch of time with each job's I/O services in it.
// The device also falls idle idles times, each time until job 1 leaves the CPU.
type period struct {
	services      []float64
	idles, length float64
}

func newPeriod(racers []racer, services []float64, idles float64) period {
	p := period{services: services, idles: idles, length: idles / racers[0].cpuRate}
	for i, job := range racers {
		p.length += services[i] * job.ioTime
	}
	return p
}

// cycleTimes applies 6.23.
func (p period) cycleTimes() []float64 {
	cycles := make([]float64, len(p.services))
	for i := range cycles {
		cycles[i] = timeBetween(p.length, p.services[i])
	}
	return cycles
}
