package form

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// letterOf returns Kendall's letter for a duration or arrivals.
func letterOf(duration *modelfile.Node) string {
	index := modelfile.LawOf(duration)
	switch {
	case modelfile.IsMAP(duration):
		return "MAP"
	case index < 0, duration.IsEmpty():
		return "?"
	}
	switch model.Laws()[index].Name {
	case "exponential":
		return "M"
	case "deterministic":
		return "D"
	case "erlang":
		return "E" + countName(duration.At("phases").Value())
	case "hyperexponential":
		return "H" + strconv.Itoa(max(2, len(entryTexts(duration.At("probabilities")))))
	case "phase-type":
		return "PH"
	default:
		return "G"
	}
}

// withLetter gives the duration at path a law of the letter. One that is missing takes the mean of the service.
func withLetter(tree *modelfile.Node, path, letter string) (*modelfile.Node, error) {
	old := tree.At(path)
	if letterOf(old) == letter {
		return tree, nil
	}
	if old.IsEmpty() {
		old = tree.At("service")
	}
	mean := meanOf(tree, old)
	if !(mean > 0) || math.IsInf(mean, 1) {
		return nil, fmt.Errorf("there is no plain mean or rate to keep in %s; change its law in the form", path)
	}
	// A mean or a rate is kept as it was typed.
	key, value := "mean", modelfile.Scalar(fmt.Sprintf("%.12g", mean))
	for _, typed := range []string{"rate", "mean"} {
		if old.At(typed) != nil {
			key, value = typed, old.At(typed)
		}
	}
	var text string
	switch letter {
	case "M":
		text = "{}"
	case "D":
		text = "{dist: deterministic}"
	case "G":
		text = "{dist: gamma, scv: 2}"
	case "H2":
		text = "{dist: hyperexponential, scv: 2}"
	case "PH":
		text, value = fmt.Sprintf("{dist: phase-type, alpha: [1, 0], T: [[-%.12[1]g, %.12[1]g], [0, -%.12[1]g]]}", 2/mean), nil
	case "MAP":
		presets := model.MAPPresets()
		text = fmt.Sprintf("{D0: %s, D1: %s}", presets[len(presets)-1].D0, presets[len(presets)-1].D1)
		if key != "rate" {
			key, value = "rate", modelfile.Scalar(fmt.Sprintf("%.12g", 1/mean))
		}
	default:
		phases, erlang := strings.CutPrefix(letter, "E")
		if !erlang {
			return nil, errors.New("write H2, then choose the hyperexponential law by branch in the form")
		}
		text = "{dist: erlang, phases: " + phases + "}"
	}
	law, err := modelfile.ParseValue([]byte(text))
	return tree.With(path, law.With(key, value)), err
}

// meanOf returns a duration's mean in the file's time unit. It is NaN if that takes a solver or cannot be read.
func meanOf(tree, duration *modelfile.Node) float64 {
	unit, ok := modelfile.ParseTimeUnit(tree.At("time_unit").Value())
	if !ok {
		unit, _ = modelfile.ParseTimeUnit("s")
	}
	read := func(text string) float64 {
		if quantity, err := modelfile.ParseQuantity(text); err == nil {
			return quantity.In(unit)
		}
		return math.NaN()
	}
	var times []float64
	for _, key := range []string{"mean", "means", "values", "min", "max", "rate", "rates"} {
		texts := entryTexts(duration.At(key))
		if !strings.HasSuffix(key, "s") && len(texts) > 0 {
			texts = []string{duration.At(key).Value()}
		}
		for _, text := range texts {
			if times = append(times, read(text)); strings.HasPrefix(key, "rate") {
				times[len(times)-1] = 1 / read(text)
			}
		}
	}
	sum, total, weights := 0.0, 0.0, entryTexts(duration.At("probabilities"))
	for i, time := range times {
		weight := 1.0
		if i < len(weights) {
			weight = read(weights[i])
		}
		sum, total = sum+weight*time, total+weight
	}
	return sum / total
}

// entryTexts returns a vector's entries, whether it is a list or one text.
func entryTexts(vector *modelfile.Node) []string {
	if vector.IsEmpty() {
		return nil
	}
	if vector.Len() == 0 {
		return modelfile.Entries(vector.Value())
	}
	var texts []string
	for _, item := range vector.Items {
		texts = append(texts, item.Value())
	}
	return texts
}
