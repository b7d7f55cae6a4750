package model

import "context"

// Progress is how far a long computation has come.
type Progress struct {
	// Fraction runs from 0 to 1.
	Fraction float64 `json:"fraction"`
	// Stage says what is being done.
	Stage string `json:"stage"`
}

type progressKey struct{}

// WithProgress returns a context under which solvers call report as they go.
// It may be called thousands of times a second, always from the solving goroutine.
func WithProgress(ctx context.Context, report func(Progress)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// Advance reports progress to ctx's listener, and returns ctx's error once it is cancelled.
func Advance(ctx context.Context, fraction float64, stage string) error {
	if report, ok := ctx.Value(progressKey{}).(func(Progress)); ok {
		report(Progress{Fraction: fraction, Stage: stage})
	}
	return ctx.Err()
}

// Portion returns a context whose progress from 0 to 1 counts as from..to of ctx's.
func Portion(ctx context.Context, from, to float64) context.Context {
	report, ok := ctx.Value(progressKey{}).(func(Progress))
	if !ok {
		return ctx
	}
	return WithProgress(ctx, func(p Progress) {
		report(Progress{Fraction: from + (to-from)*p.Fraction, Stage: p.Stage})
	})
}
