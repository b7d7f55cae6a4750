package main

import (
	"strings"
	"testing"
)

// Two jobs at two equal stations: each is busy 2/3 of the time, so the throughput is 2/3 ÷ (4/3).
const balanced = "{model: network, stations: [{discipline: fcfs}, {name: b}], classes: [{population: 2, demands: [4/3, 4/3]}]}"

func TestEveryFormatSolvesAlike(t *testing.T) {
	for _, format := range []string{"yaml", "json", "jmva", "link"} {
		converted := queuelab(t.Context(), balanced, "convert", "-", "--to", format)
		if warned := strings.Contains(converted.err, "disciplines"); converted.code != exitSolved || warned != (format == "jmva") {
			t.Errorf("%s: %+v", format, converted)
		}
		file := "-"
		if format == "link" {
			file = strings.TrimSpace(converted.out)
			wantIn(t, file, "http://127.0.0.1:8080/index.html#m=")
		}
		wantIn(t, queuelab(t.Context(), converted.out, "solve", file).out, "0.5000", "66.67")
	}
}

func TestJMVAFaultsExitAsInvalid(t *testing.T) {
	for _, got := range []outcome{
		queuelab(t.Context(), loneJob, "convert", "-", "--to", "jmva"),
		queuelab(t.Context(), "<archive/>", "solve", "-"),
	} {
		wantIn(t, got.err, "JMVA")
		if got.code != exitInvalid || got.out != "" {
			t.Errorf("%+v", got)
		}
	}
}
