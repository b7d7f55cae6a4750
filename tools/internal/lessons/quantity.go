package lessons

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

func (d *draft) named(name string) (study.Subject, error) {
	if d.models[name] == nil {
		return study.Subject{}, fmt.Errorf("no model is named %s; there are %s", name, strings.Join(slices.Sorted(maps.Keys(d.models)), ", "))
	}
	return catalog.Study(d.models[name])
}

// quantity returns a result or an input of a named model, after changes such as "servers=2, service.mean=3".
func (d *draft) quantity(ctx context.Context, name, changes, path string) (term, error) {
	subject, err := d.named(name)
	if err != nil {
		return term{}, err
	}
	for _, change := range splitOutsideBrackets(changes) {
		if subject.File, err = changed(subject, change); err != nil {
			return term{}, err
		}
	}
	path, estimate := strings.CutPrefix(path, "simulated.")
	path, halfWidth := strings.CutPrefix(path, "half_width.")
	output, isOutput := study.OutputAt(subject.Model, subject.File, path)
	if input, known := study.InputAt(subject.Model, subject.File, path); known && !isOutput {
		return term{Value: input.Value}, nil
	}
	result, err := d.solver.result(ctx, subject.File, estimate || halfWidth)
	if err != nil {
		return term{}, err
	}
	metrics := result.Metrics
	if halfWidth {
		metrics = result.HalfWidths
	}
	if !isOutput || math.IsNaN(output.Of(metrics)) {
		return term{}, fmt.Errorf("%s gives no %s; it gives %s", name, path, outputPaths(subject, metrics))
	}
	t := term{Value: output.Of(metrics)}
	if !estimate && !halfWidth {
		t.file, t.Model, t.Metric = subject.File, string(subject.File.JSON()), output.Path
	}
	return t, nil
}

// changed applies "PATH=VALUE". A number goes in as a slider would set it, and anything else as YAML.
func changed(subject study.Subject, change string) (*modelfile.Node, error) {
	path, text, ok := strings.Cut(change, "=")
	path, text = strings.TrimSpace(path), strings.TrimSpace(text)
	if !ok || path == "" {
		return nil, fmt.Errorf("write the change %s as PATH=VALUE", strconv.Quote(change))
	}
	if input, known := study.InputAt(subject.Model, subject.File, path); known {
		quantity, err := modelfile.ParseQuantity(text)
		return input.Set(subject.File, quantity.In(subject.File.TimeUnit())), err
	}
	value, err := modelfile.ParseValue([]byte(text))
	return subject.File.With(path, value), err
}

func splitOutsideBrackets(list string) (items []string) {
	depth, start := 0, 0
	for i, c := range list + "," {
		switch {
		case c == '{' || c == '[':
			depth++
		case c == '}' || c == ']':
			depth--
		case c == ',' && (depth == 0 || i == len(list)) && list != "":
			items, start = append(items, list[start:i]), i+1
		}
	}
	return items
}

func inputPaths(subject study.Subject) string {
	var paths []string
	for _, input := range study.Inputs(subject.Model, subject.File) {
		paths = append(paths, input.Path)
	}
	return strings.Join(paths, ", ")
}

// outputPaths lists the metrics that a result has, with an N for each index.
func outputPaths(subject study.Subject, metrics model.Metrics) string {
	var paths []string
	for _, metric := range subject.Model.Metrics {
		if metrics[metric.Name] != nil {
			paths = append(paths, metric.Name+strings.Repeat(".N", len(metric.By)))
		}
	}
	return strings.Join(paths, ", ")
}
