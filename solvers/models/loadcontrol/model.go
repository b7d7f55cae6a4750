// Package loadcontrol solves one server that is shared by terminal and batch jobs,
// and that chooses between them by the length of the terminal queue (Landwehr 1976).
package loadcontrol

import "github.com/queuelab/queuelab/solvers/dist"

// Model is two queues, one server and the policy that chooses between the queues.
type Model struct {
	Terminal Terminal `json:"terminal"`
	Batch    Batch    `json:"batch"`
	// Breakpoints has one whole number or +Inf for each server state S, from 0, and at least two.
	// After S terminal jobs in a row, a waiting batch job goes next unless Breakpoints[S] or more
	// terminal jobs wait. The last breakpoint also holds for longer runs.
	Breakpoints []float64 `json:"breakpoints"`
	// Optimize is used only by [BestBreakpoints].
	Optimize Goal `json:"optimize"`
}

// Terminal is the interactive work. Its arrivals must be Poisson and its service exponential.
type Terminal struct {
	Arrivals dist.Arrivals `json:"arrivals"`
	Service  dist.Law      `json:"service"`
	// Capacity is the most terminal jobs present, with the one in service. Further arrivals are lost.
	Capacity int `json:"capacity"`
}

// Batch is the work whose queue has no limit. Its arrivals must be Poisson and its service exponential.
type Batch struct {
	Arrivals dist.Arrivals `json:"arrivals"`
	Service  dist.Law      `json:"service"`
}
