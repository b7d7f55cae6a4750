package loadcontrol

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// truncated solves the paper's chain with at most top batch jobs, sharing no code with the solver's blocks.
func truncated(t *testing.T, m Model, top int) (terminal, batch []float64) {
	t.Helper()
	capacity, states := m.Terminal.Capacity, len(m.Breakpoints)
	index := func(nT, nB, run int) int { return (nB*(capacity+1)+nT)*states + run }
	split := func(i int) (nT, nB, run int) {
		return i / states % (capacity + 1), i / states / (capacity + 1), i % states
	}
	choose := func(nT, nB, run int) int {
		if nT > 0 && (nB == 0 || float64(nT) >= m.Breakpoints[run]) {
			return index(nT, nB, min(run+1, states-1))
		}
		return index(nT, nB, 0)
	}
	p, err := markov.Stationary(t.Context(), markov.Chain{States: index(0, top+1, 0), Moves: func(moves []markov.Move, i int) []markov.Move {
		nT, nB, run := split(i)
		add := func(to int, rate float64) { moves = append(moves, markov.Move{To: to, Weight: rate}) }
		switch {
		case i == 0:
			add(choose(1, 0, 0), m.Terminal.Arrivals.Rate())
			add(choose(0, 1, 0), m.Batch.Arrivals.Rate())
			return moves
		case run > 0 && nT > 0:
			add(choose(nT-1, nB, run), 1/m.Terminal.Service.Mean())
		case run == 0 && nB > 0:
			add(choose(nT, nB-1, run), 1/m.Batch.Service.Mean())
		default: // never entered
			add(0, 1)
		}
		add(index(min(nT+1, capacity), nB, run), m.Terminal.Arrivals.Rate())
		add(index(nT, min(nB+1, top), run), m.Batch.Arrivals.Rate())
		return moves
	}})
	if err != nil {
		t.Fatal(err)
	}
	terminal, batch = make([]float64, capacity+1), make([]float64, top+1)
	for i, probability := range p {
		nT, nB, _ := split(i)
		terminal[nT] += probability
		batch[nB] += probability
	}
	return terminal, batch
}

func moments(p []float64) []float64 {
	mean, square := 0.0, 0.0
	for n, probability := range p {
		mean, square = mean+float64(n)*probability, square+float64(n*n)*probability
	}
	return []float64{mean, math.Sqrt(square - mean*mean)}
}

func TestAgainstATruncatedChain(t *testing.T) {
	r := testkit.NewRandom(1)
	for range 40 {
		m := randomModel(t, r, 2, 0.1+0.5*r.Float64())
		s := solve(t, m)
		terminal, batch := truncated(t, m, 300)
		testkit.AllClose(t, "terminal distribution", s.Terminal.Distribution, terminal, 1e-9)
		testkit.AllClose(t, "batch distribution", s.Batch.Distribution, batch[:len(s.Batch.Distribution)], 1e-9)
		testkit.AllClose(t, "terminal moments", []float64{s.Terminal.Mean, s.Terminal.StandardDeviation}, moments(terminal), 1e-9)
		testkit.AllClose(t, "batch moments", []float64{s.Batch.Mean, s.Batch.StandardDeviation}, moments(batch), 1e-9)
	}
}

// Cobham's formula, with so many places that no terminal job is lost.
func TestExtremeBreakpointsArePlainPriority(t *testing.T) {
	const terminalArrival, terminalService, batchService = 0.2, 1.0, 0.8
	const terminalLoad = terminalArrival / terminalService
	for _, load := range []float64{1e-9, 0.5, 0.9999} {
		batchLoad := load * (1 - terminalLoad)
		residual, free := terminalLoad/terminalService+batchLoad/batchService, (1-terminalLoad)*(1-load)
		s := solve(t, newModel(40, terminalArrival, batchLoad*batchService, terminalService, batchService, 0, 0))
		testkit.Close(t, "terminal", s.Terminal.ResponseTime, 1/terminalService+residual/(1-terminalLoad), 1e-10)
		testkit.Close(t, "batch", s.Batch.ResponseTime, 1/batchService+residual/(1-terminalLoad)/free, 1e-10)
		testkit.Close(t, "limit", s.MaxBatchRate, batchService*(1-terminalLoad), 1e-12)
	}
	s := solve(t, newModel(60, 0.1, 0.1, 1, 0.5, inf, inf))
	testkit.Close(t, "batch first", s.Batch.ResponseTime, 2+0.5/0.8, 1e-10)
	testkit.Close(t, "terminals second", s.Terminal.ResponseTime, 1+0.5/0.8/0.7, 1e-10)
}

// Little's law at the server ties the chance that it is busy to the two throughputs.
func TestLittlesLawOnStiffAndHeavyModels(t *testing.T) {
	r := testkit.NewRandom(2)
	for i := range 300 {
		m := randomModel(t, r, []float64{3, 1e3, 1e9}[i%3], []float64{1e-6, 0.5, 0.9, 0.9999}[i%4])
		s := solve(t, m)
		testkit.Close(t, "busy", s.Utilization, s.Terminal.Throughput*m.Terminal.Service.Mean()+s.Batch.Throughput*m.Batch.Service.Mean(), 1e-9)
		testkit.Close(t, "terminal total", linalg.Sum(s.Terminal.Distribution), 1, 1e-9)
		testkit.Close(t, "batch total", linalg.Sum(s.Batch.Distribution)+s.Batch.Beyond, 1, 1e-9)
		if !(s.Batch.StandardDeviation > 0) || s.Batch.ResponseTime < m.Batch.Service.Mean()*(1-1e-9) || s.Terminal.ResponseTime < m.Terminal.Service.Mean()*(1-1e-9) {
			t.Errorf("%+v gives %+v and %+v", systemOf(m), s.Batch.ResponseTime, s.Terminal.ResponseTime)
		}
	}
}

// With equal service rates and no loss, the jobs of both kinds together form an M/M/1 queue under any policy.
func TestTheTotalIsMM1NearTheLimit(t *testing.T) {
	const load = 0.9999
	s := solve(t, newModel(40, 0.2, load-0.2, 1, 1, 1, 2, 3))
	testkit.Close(t, "jobs", s.Batch.Mean+s.Terminal.Mean, load/(1-load), 1e-10)
}

func TestPlanFindsTheStabilityLimit(t *testing.T) {
	m := periods[16].model()
	// Near a true pole the queue grows as 1/(1 − load).
	testkit.Close(t, "growth", solve(t, atLoad(t, m, 0.99999)).Batch.Mean/solve(t, atLoad(t, m, 0.9999)).Batch.Mean, 10, 1e-3)
	for load, words := range map[float64]string{1: "100.0", 1.25: "125.0", 1e9: "a million times"} {
		_, err := plan(atLoad(t, m, load))
		testkit.Refused(t, err, model.Unstable, "batch.arrivals", words)
	}
	_, err := plan(newModel(1000, 100, 1e-9, 1, 1, 0, 0)) // the limit underflows
	testkit.Refused(t, err, model.Unstable, "batch.arrivals", "unstable")
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		change      func(*Model)
		kind        model.ErrorKind
		path, words string
	}{
		{func(m *Model) { m.Batch.Service = dist.Deterministic(1) }, model.Invalid, "batch.service", "simulate"},
		{func(m *Model) { m.Terminal.Arrivals = dist.Renewal(dist.Erlang(9, 2)) }, model.Invalid, "terminal.arrivals", "simulate"},
		{func(m *Model) { m.Breakpoints = []float64{1} }, model.Invalid, "breakpoints", "at least two"},
		{func(m *Model) { m.Breakpoints = []float64{1, 2.5} }, model.Invalid, "breakpoints.2", "whole number"},
		{func(m *Model) { m.Breakpoints = []float64{-1, 2} }, model.Invalid, "breakpoints.1", "must be"},
		{func(m *Model) { *m = newModel(250, 0.5, 0.5-1e-11, 1, 1, make([]float64, 8)...) }, model.PastLimit, "terminal.capacity", "GB"},
		{func(m *Model) { m.Terminal.Capacity = 0 }, model.Invalid, "terminal.capacity", "must be"},
		{func(m *Model) { m.Terminal.Capacity = 1e6 }, model.PastLimit, "terminal.capacity", "4,000,001 phases"},
	} {
		m := periods[0].model()
		c.change(&m)
		_, err := Solve(t.Context(), m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}
