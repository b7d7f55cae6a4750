package main

import (
	"strings"
	"testing"
	"time"

	"github.com/queuelab/queuelab/solvers/model"
)

func TestProgressBar(t *testing.T) {
	var screen strings.Builder
	start := time.Now()
	bar := progressBar{w: &screen, columns: 40, due: start.Add(quietSpell)}

	bar.update(start, model.Progress{Fraction: 0.1})
	bar.erase()
	if screen.Len() > 0 {
		t.Errorf("short work drew %q", screen.String())
	}

	bar.update(start.Add(time.Second), model.Progress{Fraction: 0.5, Stage: "iterating on and on"})
	bar.update(start.Add(time.Second+time.Millisecond), model.Progress{Fraction: 0.6})
	bar.erase()
	want := "\r[############            ]  50% iterati\r" + "\r" + strings.Repeat(" ", 39) + "\r"
	if screen.String() != want {
		t.Errorf("got %q, want %q", screen.String(), want)
	}
}
