package model

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"testing"
)

func TestFormatGivesFourSignificantDigits(t *testing.T) {
	for x, want := range map[float64]string{
		0: "0", 1: "1.000", 0.71249: "0.7125", 9.99996: "10.00", 123456: "123500", 999960: "1.000e6",
		0.00012345: "0.0001234", 1.5e-5: "1.500e-5", -2.5: "-2.500", 1e38: "1.000e38", math.Inf(1): "∞",
	} {
		if got := Format(x); got != want {
			t.Errorf("Format(%v) = %q, want %q", x, got, want)
		}
	}
	if got := FormatCount(1<<20 - 1); got != "1,048,575" {
		t.Errorf("FormatCount = %q", got)
	}
}

func TestMetricsSurviveJSON(t *testing.T) {
	want := Metrics{"a": 0.1, "b": math.Inf(1), "c": []float64{1e-300, math.Inf(1)}, "d": [][]float64{{1}, {2, 3}}}
	text, err := json.Marshal(want)
	if err != nil || string(text) != `{"a":0.1,"b":null,"c":[1e-300,null],"d":[[1],[2,3]]}` {
		t.Fatalf("got %s, %v", text, err)
	}
	var got Metrics
	if err := json.Unmarshal(text, &got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestWithinPrefixesEveryRefusal(t *testing.T) {
	err := Within("jobs.2", errors.Join(Errorf(Invalid, "cpu", "a"), nil, Errorf(PastLimit, "", "b")))
	want := []Error{{Kind: Invalid, Path: "jobs.2.cpu", Message: "a"}, {Kind: PastLimit, Path: "jobs.2", Message: "b"}}
	if got := Errors(err); !reflect.DeepEqual(got, want) || Within("x", nil) != nil {
		t.Errorf("got %v", got)
	}
}

func TestPortionScalesProgress(t *testing.T) {
	var heard Progress
	ctx, cancel := context.WithCancel(WithProgress(t.Context(), func(p Progress) { heard = p }))
	cancel()
	if err := Advance(Portion(ctx, 0.5, 1), 0.5, "x"); !errors.Is(err, context.Canceled) || heard.Fraction != 0.75 {
		t.Errorf("heard %v, %v", heard, err)
	}
}
