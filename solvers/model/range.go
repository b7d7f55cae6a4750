package model

import (
	"fmt"
	"math"
	"strconv"
)

// Range is the set of values that a number may take. The zero Range allows any finite number.
type Range struct {
	Min *float64 `json:"min,omitempty"`
	Max *float64 `json:"max,omitempty"`
	// OpenMin and OpenMax exclude the bound itself.
	OpenMin bool `json:"open_min,omitempty"`
	OpenMax bool `json:"open_max,omitempty"`
	// Infinite allows "inf" as well.
	Infinite bool `json:"infinite,omitempty"`
}

// AtLeast returns the range [low, ∞).
func AtLeast(low float64) Range { return Range{Min: &low} }

// Above returns the range (low, ∞).
func Above(low float64) Range { return Range{Min: &low, OpenMin: true} }

// Between returns the range [low, high].
func Between(low, high float64) Range { return AtLeast(low).UpTo(high) }

// UpTo returns r with the upper bound high, included.
func (r Range) UpTo(high float64) Range {
	r.Max, r.OpenMax = &high, false
	return r
}

// Below returns r with the upper bound high, excluded.
func (r Range) Below(high float64) Range {
	r.Max, r.OpenMax = &high, true
	return r
}

// OrInfinite returns r with positive infinity allowed too.
func (r Range) OrInfinite() Range {
	r.Infinite = true
	return r
}

// Contains reports whether x is in the range.
func (r Range) Contains(x float64) bool {
	switch {
	case math.IsInf(x, 1):
		return r.Infinite
	case math.IsNaN(x), math.IsInf(x, -1):
		return false
	case r.Min != nil && (x < *r.Min || r.OpenMin && x == *r.Min):
		return false
	default:
		return r.Max == nil || x < *r.Max || !r.OpenMax && x == *r.Max
	}
}

// String describes the range so that it can follow "must be".
func (r Range) String() string {
	low, high := "at least ", "at most "
	if r.OpenMin {
		low = "above "
	}
	if r.OpenMax {
		high = "below "
	}
	text := "a finite number"
	switch {
	case r.Min != nil && r.Max != nil:
		text = fmt.Sprintf("%s%s and %s%s", low, bound(*r.Min), high, bound(*r.Max))
	case r.Min != nil:
		text = low + bound(*r.Min)
	case r.Max != nil:
		text = high + bound(*r.Max)
	}
	if r.Infinite {
		text += ", or inf"
	}
	return text
}

func bound(x float64) string {
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return FormatCount(x)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}
