package arrival

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// MAP is a Markovian arrival process (Neuts 1979). D0's diagonal is left
// implicit, so that no rate has to be found by subtraction.
type MAP struct {
	// Silent is D0 with a zero diagonal, and Arriving is D1.
	Silent, Arriving linalg.Matrix
	// Steady is the long-run share of the time in each phase.
	Steady []float64
	// Rate is the mean number of arrivals in a unit of time.
	Rate float64
}

// Phases returns the order of the process.
func (m *MAP) Phases() int { return m.Silent.Rows }

// newMAP needs rates with one closed class of phases.
func newMAP(silent, arriving linalg.Matrix) *MAP {
	m := &MAP{Silent: silent, Arriving: arriving}
	all := silent.Clone()
	linalg.AddScaled(all.Data, 1, arriving.Data)
	m.Steady, _ = markov.Stationary(context.Background(), markov.Dense(all)) // with one closed class, it cannot fail
	m.Rate = linalg.Sum(m.arrive(m.Steady))
	return m
}

// FromPhaseType returns the renewal process whose gaps have the given law.
func FromPhaseType(gap law.PhaseType) *MAP {
	n := len(gap.Start)
	arriving := linalg.NewMatrix(n, n)
	for i, exit := range gap.Exits {
		linalg.AddScaled(arriving.Row(i), exit, gap.Start)
	}
	return newMAP(linalg.Matrix{Rows: n, Columns: n, Data: slices.Clone(gap.Moves)}, arriving)
}

// arrive returns x·D1.
func (m *MAP) arrive(x []float64) []float64 {
	after := make([]float64, len(x))
	for i, weight := range x {
		linalg.AddScaled(after, weight, m.Arriving.Row(i))
	}
	return after
}

// untilArrival factors -D0, whose inverse has the time in each phase before the next arrival.
func (m *MAP) untilArrival() (linalg.Absorbing, bool) {
	exits := make([]float64, m.Phases())
	for i := range exits {
		exits[i] = linalg.Sum(m.Arriving.Row(i))
	}
	return linalg.FactorAbsorbing(slices.Clone(m.Silent.Data), exits)
}

// products returns λ²·E[X₀Xₖ] for k from 0 to lags, where the X are successive gaps.
// With M = (-D0)⁻¹, E[X₀²] = 2πMe/λ and E[X₀Xₖ] = π(M·D1)ᵏMe/λ.
func (m *MAP) products(lags int) []float64 {
	stay, _ := m.untilArrival()
	products := make([]float64, lags+1)
	x := slices.Clone(m.Steady)
	for k := range products {
		stay.SolveLeft(x)
		products[k] = m.Rate * linalg.Sum(x)
		x = m.arrive(x)
	}
	products[0] *= 2
	return products
}

// SCV returns the squared coefficient of variation of a gap.
func (m *MAP) SCV() float64 { return m.products(0)[0] - 1 }

// Autocorrelation returns the correlation of gaps that are 1 to lags apart.
func (m *MAP) Autocorrelation(lags int) []float64 {
	const rounding = 1e-13
	products := m.products(lags)
	correlations := make([]float64, lags)
	for k := range correlations {
		if covariance := products[k+1] - 1; covariance > rounding || covariance < -rounding {
			correlations[k] = covariance / (products[0] - 1)
		}
	}
	return correlations
}
