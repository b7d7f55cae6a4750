package main

import (
	"path/filepath"
	"strings"
	"testing"
)

// The seed 1 draws 16/h and 3 min, so the clerk is busy 80% of the time. The seed 3 draws 10/h and 4.5 min.
const clerkExercise = `model: queue
time_unit: min
arrivals: {rate: 20/h}
service: {mean: 2}
exercise:
  question: 100% of $x_1
  randomize: [{path: arrivals.rate, from: 10/h, to: 30/h, step: 2/h}, {path: service.mean, from: 1, to: 5, step: 0.5}]
  ask: [utilization]
`

func TestExercise(t *testing.T) {
	class := filepath.Join(t.TempDir(), "class.txt")
	writeModel(t, class, "\ufeff3\r\n\r\n=A1\r\n1\r\n")
	printed := func(flags ...string) string {
		return queuelab(t.Context(), clerkExercise, append([]string{"exercise", "-", "--seed", "1", "--seeds", class}, flags...)...).out
	}
	key, sheets := printed(), printed("--format", "latex")
	wantIn(t, key, `Seed,"Arrivals, rate (/h)"`, "1,16,3,80", "3,10,4.5,75", "'=A1,")
	wantIn(t, sheets, `100\% of \$x\_1`, "Poisson, rate 16/h", `\end{document}`)
	if strings.Count(key, "\n") != 4 || strings.Count(sheets, `\newpage`) != 2 || strings.Contains(sheets, "80") {
		t.Errorf("want three students, and no answers on their sheets:\n%s\n%s", key, sheets)
	}
	wantIn(t, printed("--format", "markdown"), "Seed: 3", "exponential, mean 4.5 min")
	wantIn(t, printed("--format", "markdown", "--key"), "Answer key", "80.00")
	wantIn(t, printed("--format", "latex", "--key"), `\usepackage{graphicx}`, `\resizebox`, "80.00")

	for flags, want := range map[string]int{"": exitInvalid, "--seeds -": exitInvalid, "--seeds " + class + "x": exitInputOutput, "--seed 1 --set exercise.randomize.1.from=60/h --set exercise.randomize.1.to=90/h": exitNoAnswer} {
		if got := queuelab(t.Context(), clerkExercise, append([]string{"exercise", "-"}, strings.Fields(flags)...)...); got.code != want {
			t.Errorf("%q: got %+v, want code %d", flags, got, want)
		}
	}
}
