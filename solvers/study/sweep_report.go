package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// sweepView is a sweep with the points so far.
type sweepView struct {
	Sweep
	inputs   []Input
	points   []Point
	timeUnit string
}

// Charted returns the outputs that the file's sweep names or else the headlines, and all that the points offer.
func Charted(d model.Description, file *modelfile.Node, points []Point) (chosen, offered []Output) {
	var samples []model.Metrics
	for i, point := range points {
		if point.Result != nil && (len(samples) == 0 || i%(len(points)/8+1) == 0) {
			samples = append(samples, point.Result.Metrics)
		}
	}
	offered = Outputs(d, file, samples...)
	names := file.At("sweep.metrics")
	if names == nil {
		chosen = slices.DeleteFunc(slices.Clone(offered), func(o Output) bool { return !o.Metric.Headline })
		if len(chosen) == 0 {
			chosen = offered[:min(len(offered), mostLines)]
		}
		return chosen, offered
	}
	for _, name := range modelfile.Results(names) {
		if output, ok := OutputAt(d, file, name.Text); ok {
			chosen = append(chosen, output)
			continue
		}
		chosen = append(chosen, slices.DeleteFunc(slices.Clone(offered), func(o Output) bool { return !modelfile.SameWord(o.Metric.Name, name.Text) })...)
	}
	return chosen, offered
}

// Report presents the points of a file's sweep, some of which may be still to come.
func (w Sweep) Report(d model.Description, file *modelfile.Node, points []Point) model.Result {
	unit, _ := modelfile.ParseTimeUnit(file.At("time_unit").Value())
	v := sweepView{Sweep: w, points: points, timeUnit: unit.Name}
	for _, axis := range w.Axes {
		input, _ := InputAt(d, file, axis.Path)
		v.inputs = append(v.inputs, input)
	}
	result := model.Result{Model: d.Name, Exact: true}
	var methods []string
	for _, point := range points {
		if r := point.Result; r != nil {
			result.Exact, v.timeUnit = result.Exact && r.Exact, r.TimeUnit
			if !slices.Contains(methods, r.Method) {
				methods = append(methods, r.Method)
				result.Method = prose.List(methods)
			}
		}
	}
	outputs, _ := Charted(d, file, points)
	result.TimeUnit, result.Warnings = v.timeUnit, v.warnings()
	result.Report = &model.Report{Summary: v.summary(), Tables: []model.Table{v.table(outputs)}, Charts: v.charts(outputs, file.At("sweep.chart").Value())}
	return result
}

func (p Point) unstable() bool { return p.Error != nil && p.Error.Kind == model.Unstable }

func (p Point) value(output Output) float64 {
	if p.Result == nil {
		return math.NaN()
	}
	return output.Of(p.Result.Metrics)
}

func (v sweepView) where(test func(Point) bool) []int {
	return lists.Where(len(v.points), func(i int) bool { return test(v.points[i]) })
}

func (v sweepView) summary() string {
	text := prose.Count(len(v.where(func(p Point) bool { return p.Result != nil })), "point") + " solved."
	if unstable := v.where(Point.unstable); unstable != nil {
		text += fmt.Sprintf(" The model is unstable at %s more, where queues grow without end.", model.FormatCount(float64(len(unstable))))
	}
	return text
}

func (v sweepView) warnings() []string {
	solved := v.where(func(p Point) bool { return p.Result != nil })
	shared := sharedWarnings(lists.Map(solved, func(i int) *model.Result { return v.points[i].Result }))
	warnings := slices.Clip(shared)
	if refused := v.where(func(p Point) bool { return p.Error != nil && !p.unstable() }); refused != nil {
		fault := *v.points[refused[0]].Error
		fault.Line = 0
		warnings = append(warnings, fmt.Sprintf("There is no answer at %s. At %s: %v.", prose.Count(len(refused), "point"), v.name(refused[0]), &fault))
	}
	if warned := v.where(func(p Point) bool { return len(ownWarnings(p.Result, shared)) > 0 }); warned != nil {
		warnings = append(warnings, fmt.Sprintf("There are warnings at %s. At %s: %s", prose.Count(len(warned), "point"), v.name(warned[0]), ownWarnings(v.points[warned[0]].Result, shared)[0]))
	}
	return warnings
}

func (v sweepView) name(i int) string {
	var parts []string
	for k, axis := range v.Axes {
		parts = append(parts, "“"+v.inputs[k].Label+"” = "+plain(v.Values(i).At(axis.Path)))
	}
	return prose.List(parts)
}

// plain writes a value that the user chose, without padding it to four digits.
func plain(x float64) string {
	if math.IsInf(x, 1) {
		return "∞"
	}
	return strconv.FormatFloat(x, 'g', 10, 64)
}

func (v sweepView) table(outputs []Output) model.Table {
	table := model.Table{Title: "All points"}
	for _, input := range v.inputs {
		table.Columns = append(table.Columns, model.Column{Label: input.Label, Unit: input.Unit()})
	}
	for _, output := range outputs {
		table.Columns = append(table.Columns, model.Column{Label: output.Label, Unit: output.Metric.Unit, Meaning: output.Metric.Meaning})
	}
	for _, i := range v.where(func(p Point) bool { return p != Point{} }) {
		var row []model.Cell
		values := v.Values(i)
		for _, axis := range v.Axes {
			row = append(row, model.NumberCell(values.At(axis.Path)))
		}
		for _, output := range outputs {
			cell := model.NumberCell(v.points[i].value(output))
			if v.points[i].unstable() {
				cell = model.TextCell("unstable")
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
