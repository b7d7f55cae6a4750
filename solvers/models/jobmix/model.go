// Package jobmix solves an open system in which each class of job has a processor
// of its own and all share the I/O channels (Palacios 1972).
package jobmix

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
)

// Model is a stream of jobs, split between classes.
type Model struct {
	// Arrivals must be Poisson.
	Arrivals dist.Arrivals `json:"arrivals"`
	Channels []Channel     `json:"channels"`
	Classes  []Class       `json:"classes"`
}

// Channel is an I/O channel that serves all classes alike, first come first served.
type Channel struct {
	Name string `json:"name"`
	// Service must be exponential.
	Service dist.Law `json:"service"`
}

// Class is a processor and the jobs that are sent to it.
type Class struct {
	Name string `json:"name"`
	// Share is the chance that an arrival is of this class. The shares add up to 1.
	Share float64 `json:"share"`
	// CPU is one burst. It must be exponential under [FCFS].
	CPU dist.Law `json:"cpu"`
	// IOProbability is the chance that a burst is followed by I/O. Otherwise the job leaves.
	IOProbability float64 `json:"io_probability"`
	// ChannelProbabilities has the chance that an I/O request goes to each channel.
	ChannelProbabilities []float64 `json:"channel_probabilities"`
	// Discipline is [FCFS] when empty.
	Discipline Discipline `json:"discipline"`
	// AtCPU and AtChannels are the class's jobs in the state whose probability is wanted.
	// There is such a state if any class gives either; what is left out is then 0.
	AtCPU      *int  `json:"at_cpu"`
	AtChannels []int `json:"at_channels"`
}

// Discipline is the order in which a processor serves.
type Discipline string

// The disciplines of a processor.
const (
	FCFS             Discipline = "fcfs"
	ProcessorSharing Discipline = "ps"
	LCFSPreemptive   Discipline = "lcfs-pr"
)

// demands returns the mean service that a job of each class needs in all at each
// station. The stations are the processors and then the channels.
func (m Model) demands() [][]float64 {
	n := len(m.Classes)
	services := make([]float64, len(m.Channels))
	for k, channel := range m.Channels {
		services[k] = channel.Service.Mean()
	}
	demands := make([][]float64, n)
	for i, class := range m.Classes {
		bursts := 1 / (1 - class.IOProbability)
		demands[i] = make([]float64, n+len(services))
		demands[i][i] = bursts * class.CPU.Mean()
		for k, service := range services {
			demands[i][n+k] = bursts * class.IOProbability * class.ChannelProbabilities[k] * service
		}
	}
	return demands
}

func (m Model) shareSum() (sum float64) {
	for _, class := range m.Classes {
		sum += class.Share
	}
	return sum
}

// shares are rescaled to add up to 1, which mends thirds that were typed as 0.333.
func (m Model) shares() []float64 {
	shares, sum := make([]float64, len(m.Classes)), m.shareSum()
	for i, class := range m.Classes {
		shares[i] = class.Share / sum
	}
	return shares
}

func (c Class) atCPU() int {
	if c.AtCPU == nil {
		return 0
	}
	return *c.AtCPU
}

func (m Model) hasState() bool {
	return slices.ContainsFunc(m.Classes, func(c Class) bool { return c.AtCPU != nil || len(c.AtChannels) > 0 })
}

func (m Model) className(i int) string { return prose.Name(m.Classes[i].Name, "class", i) }

func (m Model) channelName(k int) string { return prose.Name(m.Channels[k].Name, "channel", k) }

// stationName names a processor or a channel in a sentence.
func (m Model) stationName(j int) string {
	if k := j - len(m.Classes); k >= 0 {
		return prose.Quote(m.channelName(k))
	}
	return "the processor of " + prose.Quote(m.className(j))
}

// stationLabels names the processors and then the channels, for a table or a chart.
func (m Model) stationLabels() []string {
	processors := lists.Make(len(m.Classes), func(i int) string { return m.className(i) + " CPU" })
	return append(processors, lists.Make(len(m.Channels), m.channelName)...)
}
