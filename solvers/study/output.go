package study

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Output is one number of a result: a scalar metric, or an entry such as "response_time.2", counted from 1.
type Output struct {
	Path, Label string
	Metric      model.Metric

	index []int
}

// Of returns the output's value, or NaN.
func (o Output) Of(metrics model.Metrics) float64 { return metrics.At(o.Metric.Name, o.index...) }

// Outputs lists the scalar metrics, and the entries of those that run over lists of the file.
// If any results are given, it keeps only what one of them has.
func Outputs(d model.Description, file *modelfile.Node, results ...model.Metrics) []Output {
	var all []Output
	for _, metric := range d.Metrics {
		for _, output := range entriesOf(d, file, Output{Path: metric.Name, Label: metric.Label, Metric: metric}, results) {
			given := len(results) == 0 || slices.ContainsFunc(results, func(m model.Metrics) bool { return !math.IsNaN(output.Of(m)) })
			if given && (len(all) < mostListed || output.index == nil) {
				all = append(all, output)
			}
		}
	}
	return all
}

// mostItems is the most items of one list whose entries are listed.
const mostItems = 60

func entriesOf(d model.Description, file *modelfile.Node, whole Output, results []model.Metrics) []Output {
	depth, by := len(whole.index), whole.Metric.By
	if depth == len(by) {
		return []Output{whole}
	}
	noun, name := itemNames(d, file, by[depth])
	count := file.At(by[depth]).Len()
	if noun != "" && len(results) > 0 && depth == 0 { // the list may be implied, as a chain's states are
		values, _ := results[0][whole.Metric.Name].([]float64)
		count = max(count, len(values))
	}
	var entries []Output
	for i := range min(count, mostItems) {
		entry := Output{model.Path(whole.Path, i+1), entryLabel(whole.Label, by, depth, name(i)), whole.Metric, append(slices.Clip(whole.index), i)}
		entries = append(entries, entriesOf(d, file, entry, results)...)
	}
	return entries
}

// OutputAt returns the output at a path. It may be an entry that [Outputs] does not list.
func OutputAt(d model.Description, file *modelfile.Node, path string) (Output, bool) {
	for _, output := range Outputs(d, file) {
		if modelfile.SameWord(output.Path, path) {
			return output, true
		}
	}
	steps := strings.Split(path, ".")
	metric, known := d.Metric(steps[0])
	output := Output{Path: path, Label: metric.Label, Metric: metric}
	for _, step := range steps[1:] {
		number, err := strconv.Atoi(step)
		known, output.index = known && err == nil && number >= 1, append(output.index, number-1)
	}
	if !known || len(output.index) != len(metric.By) {
		return output, false
	}
	for depth, i := range output.index {
		_, name := itemNames(d, file, metric.By[depth])
		output.Label = entryLabel(output.Label, metric.By, depth, name(i))
	}
	return output, true
}

// LikelyOutput returns the one of some outputs that is most often asked about: a headline time, or else any headline.
func LikelyOutput(outputs []Output) Output {
	i := slices.IndexFunc(outputs, func(o Output) bool { return o.Metric.Headline && o.Metric.Unit == model.Time })
	return outputs[max(0, i)]
}

// output returns the named output or, for "", a likely one. at is where the section names it.
func (s Subject) output(at, path string) (Output, error) {
	if output, ok := OutputAt(s.Model, s.File, path); ok {
		return output, nil
	}
	all := Outputs(s.Model, s.File)
	if path == "" {
		return LikelyOutput(all), nil
	}
	paths := make([]string, len(all))
	for i, output := range all {
		paths[i] = output.Path
	}
	return Output{}, model.Errorf(model.Invalid, at, "%s is not a result of this model; choose one of %s", modelfile.Quote(path), strings.Join(paths, ", "))
}

func (o Output) axis() model.Axis { return model.Axis{Label: o.Label, Unit: o.Metric.Unit} }

// Brief returns the metrics without long lists, such as distributions, which can run to megabytes.
func Brief(metrics model.Metrics) model.Metrics {
	const longest = 128
	kept := model.Metrics{}
	for name, value := range metrics {
		size := 0
		switch value := value.(type) {
		case []float64:
			size = len(value)
		case [][]float64:
			for _, row := range value {
				size += len(row)
			}
		}
		if size <= longest {
			kept[name] = value
		}
	}
	return kept
}
