package priority

// preemptiveGroup is the jobs of highest priority under preemptive I/O, which
// lower jobs cannot delay. The zero value has no jobs.
type preemptiveGroup struct {
	// cycle is the cycle time of the lowest job.
	cycle float64
	// cpuFree and ioFree are the times in one such cycle that the group leaves each server free.
	cpuFree, ioFree float64
}

// extend returns the group with one more, lower job. It is 6.14 with each
// 1 - Σ written as free time over cycle time. The free times then follow by
// products, so nothing is subtracted and a starved job keeps all its digits.
func (g preemptiveGroup) extend(job Job) preemptiveGroup {
	cpu, io := job.cpuTime(), job.IO.Mean()
	if g.cycle == 0 {
		return preemptiveGroup{cycle: cpu + io, cpuFree: io, ioFree: cpu}
	}
	// The cycles of the job above that pass while this job gets its time at each server.
	atCPU, atIO := cpu/g.cpuFree, io/g.ioFree
	return preemptiveGroup{
		cycle:   g.cycle * (1 + atCPU + atIO),
		cpuFree: g.cpuFree * (1 + atIO),
		ioFree:  g.ioFree * (1 + atCPU),
	}
}

func solveRecursion(jobs []Job, found *findings) []float64 {
	cycles := make([]float64, len(jobs))
	var group preemptiveGroup
	for i, job := range jobs {
		group = group.extend(job)
		cycles[i], found.preemptive = group.cycle, append(found.preemptive, group)
	}
	return cycles
}
