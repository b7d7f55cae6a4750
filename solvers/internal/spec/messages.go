package spec

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func missing(field model.Field, path string) error {
	return model.Errorf(model.Invalid, path, "is missing; give %s", wanted(field))
}

// wanted says what a field takes, so that it can follow "give" or "must be".
func wanted(field model.Field) string {
	switch field.Kind {
	case model.NumberField, model.IntegerField:
		noun := "a number"
		if field.Kind == model.IntegerField {
			noun = "a whole number"
		}
		if field.Range.Min == nil && field.Range.Max == nil {
			return noun
		}
		return noun + " that is " + field.Range.String()
	case model.ChoiceField:
		return "one of " + strings.Join(choiceValues(field), ", ")
	case model.VectorField:
		return "a list of numbers, such as [0.6, 0.4]"
	case model.MatrixField:
		return "a list of rows, such as [[0, 1], [1, 0]]"
	case model.DurationField, model.ArrivalsField:
		return "a duration, such as {mean: 2} or {rate: 0.5}"
	case model.NamesField:
		return "a list of names, such as [up, down]"
	case model.GroupField:
		return "the keys " + strings.Join(keysOf(field.Fields), ", ")
	case model.ListField:
		return fmt.Sprintf("a list with one entry for each %s", itemNoun(field))
	default:
		return "text"
	}
}

func itemNoun(field model.Field) string { return cmp.Or(field.Item, "entry") }

func keysOf(fields []model.Field) []string {
	var keys []string
	for _, field := range fields {
		keys = append(keys, field.Key)
		if field.Reciprocal != "" {
			keys = append(keys, field.Reciprocal)
		}
	}
	return keys
}

func outOfRange(field model.Field, x float64, path string) error {
	hint := ""
	if field.Unit == model.Probability && x >= 2 && x <= 100 {
		hint = fmt.Sprintf("; for a percentage write %g%%", x)
	}
	shown := fmt.Sprintf("%.12g", x)
	if math.IsInf(x, 0) {
		shown = "infinite"
	}
	return model.Errorf(model.Invalid, path, "must be %s, not %s%s", field.Range, shown, hint)
}

func badSum(path string, sum float64) error {
	return model.Errorf(model.Invalid, path, "the probabilities in this row add up to %.6g; change them to add up to 1", sum)
}

func unknownChoice(path, word string, options []string) error {
	all := strings.Join(options, ", ")
	if near := nearest(word, options); near != "" {
		return model.Errorf(model.Invalid, path, "%s is not known; did you mean %q? The choices are %s", modelfile.Quote(word), near, all)
	}
	return model.Errorf(model.Invalid, path, "%s is not known; choose one of %s", modelfile.Quote(word), all)
}

func unknownKey(path, key string, known []string) error {
	if near := nearest(key, known); near != "" {
		return model.Errorf(model.Invalid, model.Path(path, key), "is not a key here; did you mean %q?", near)
	}
	if strings.Contains(key, ":") {
		return model.Errorf(model.Invalid, model.Path(path, key), "needs a space after its colon")
	}
	return model.Errorf(model.Invalid, model.Path(path, key), "is not a key here; remove it, or use one of %s", strings.Join(known, ", "))
}

// nearest returns the option that word is most likely a slip for, or "".
func nearest(word string, options []string) string {
	const longestKey = 40
	typed := []rune(modelfile.Fold(word))
	if len(typed) > longestKey {
		return ""
	}
	best, least := "", len(typed)/3+2
	for _, option := range options {
		folded := modelfile.Fold(option)
		distance := editDistance(typed, []rune(folded))
		if len(typed) >= 4 && len(folded) >= 4 && (strings.HasPrefix(folded, string(typed)) || strings.HasPrefix(string(typed), folded) && !strings.Contains(word, ":")) {
			distance = min(distance, 2)
		}
		if distance < least && distance < len(typed) {
			best, least = option, distance
		}
	}
	return best
}

// editDistance counts insertions, deletions, changes and swaps of neighbours (Damerau 1964).
func editDistance(a, b []rune) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			change := 1
			if a[i-1] == b[j-1] {
				change = 0
			}
			d[i][j] = min(d[i-1][j]+1, d[i][j-1]+1, d[i-1][j-1]+change)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
