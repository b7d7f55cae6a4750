package study

import (
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Printed worksheets and their keys rest on this file: a seed must give the same numbers in every release.

// Seeds returns the seeds in a text that has one on each line, without blank lines and repeats.
func Seeds(text string) (seeds []string) {
	seen := map[string]bool{"": true}
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if key := foldSeed(line); !seen[key] {
			seen[key], seeds = true, append(seeds, strings.Join(strings.Fields(line), " "))
		}
	}
	return seeds
}

// foldSeed ignores spacing and the case of A to Z. Other letters are left, since Unicode's tables change.
func foldSeed(seed string) string {
	return strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r - 'A' + 'a'
		}
		return r
	}, strings.Join(strings.Fields(seed), " "))
}

// drawHash is 64-bit FNV-1a of the three parts on lines of their own, then SplitMix64's finalizer.
// With the path in it, randomising one more input does not move the others.
func drawHash(seed string, attempt int, path string) uint64 {
	x := uint64(0xcbf29ce484222325)
	for _, b := range []byte(foldSeed(seed) + "\n" + strconv.Itoa(attempt) + "\n" + path) {
		x = (x ^ uint64(b)) * 0x100000001b3
	}
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// draw returns a seed's file at an attempt, counted from 0, and the values that were drawn for it.
func (e *Exercise) draw(seed string, attempt int) (file *modelfile.Node, values []float64) {
	s := e.subject
	file = s.File.WithoutSections(s.Model, "").With("notes", nil)
	if s.TimeUnit != "" { // it may have come from a value that is about to be replaced
		file = file.With("time_unit", modelfile.Scalar(s.TimeUnit))
	}
	for _, grid := range e.grids {
		input := grid.input
		value := grid.value(float64(drawHash(seed, attempt, input.Path) % uint64(grid.count())))
		drawn := modelfile.Scalar(grid.text(value))
		file = input.Set(file, value).With(input.Path, drawn)
		if input.Field.SumsToOne {
			file = withRoundShares(file, input.Path)
		} else if input.Field.Unit == model.Rate {
			file = withDiagonal(file, input.Path, valueIn(file, drawn)-input.Value)
		}
		values = append(values, value)
	}
	return file, values
}

func valueIn(file, node *modelfile.Node) float64 {
	quantity, _ := modelfile.ParseQuantity(node.Value()) // the model was opened, so its numbers can be read
	return quantity.In(file.TimeUnit())
}

// withRoundShares rounds to two digits the probabilities that made room for the one at path. The largest takes up the rest.
func withRoundShares(file *modelfile.Node, path string) *modelfile.Node {
	list, key := shareList(path)
	largest, most, rest := "", 0.0, 1-valueIn(file, file.At(path))
	for i := range file.At(list).Len() {
		other := model.Path(list, i+1, key)
		if share := prose.Rounded(valueIn(file, file.At(other)), 2); other != path && share > 0 {
			file, rest = file.With(other, number(share)), rest-share
			if share > most {
				largest, most = other, share
			}
		}
	}
	if largest == "" {
		return file
	}
	return file.With(largest, number(prose.Rounded(most+rest, 10)))
}

// withDiagonal keeps the sum of a generator's row, after the entry at path has grown by so much.
func withDiagonal(file *modelfile.Node, path string, growth float64) *modelfile.Node {
	row, _ := modelfile.SplitPath(path)
	_, i := modelfile.SplitPath(row)
	diagonal := model.Path(row, i)
	if list := file.At(row); list.Kind != modelfile.ListNode || diagonal == path || math.IsNaN(growth) {
		return file
	}
	if out := valueIn(file, file.At(diagonal)); out < 0 {
		return file.With(diagonal, number(prose.Rounded(out-growth, 13)))
	}
	return file
}
