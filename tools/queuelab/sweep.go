package main

import (
	"context"
	"io"
	"strings"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

type sweepCommand struct {
	input
	Vary   []string `placeholder:"PATH=FROM:TO:STEP" sep:"none" help:"An input and its range, or PATH=A,B,C, or PATH alone for a suggested range. May be given twice. Replaces the file's sweep."`
	Metric []string `placeholder:"NAME" help:"The results to tabulate, such as throughput or response_time.2. JSON has them all."`
	Method string   `placeholder:"M" help:"Solve by this method, whatever the file says."`
	output
}

// Run solves the model at each point of a sweep.
func (c *sweepCommand) Run(ctx context.Context, std streams) error {
	file, err := c.load(std.in)
	if err == nil {
		file, err = c.withFlags(file)
	}
	if err != nil {
		return err
	}
	subject, err := catalog.Study(file)
	if err != nil {
		return c.File.refuse(err)
	}
	sweep, err := subject.Sweep()
	if err != nil {
		return c.File.refuse(err)
	}
	points, err := watched(ctx, std.err, func(ctx context.Context) ([]study.Point, error) {
		points := make([]study.Point, sweep.Len())
		progress := func(ended int) model.Progress {
			return model.Progress{Fraction: float64(ended) / float64(len(points)), Stage: "Sweeping"}
		}
		return points, inParallel(ctx, len(points), progress, func(ctx context.Context, i int) { points[i] = subject.SolvePoint(ctx, sweep, i) })
	})
	if err != nil {
		return err
	}
	if c.Format == "json" {
		return printSweepJSON(std.out, sweep, points)
	}
	return c.printReport(std, titleOf(file, subject.Model), sweep.Report(subject.Model, file, points))
}

func (c *sweepCommand) withFlags(file *modelfile.Node) (*modelfile.Node, error) {
	var axes []*modelfile.Node
	for _, vary := range c.Vary {
		path, values, _ := strings.Cut(vary, "=")
		axis := modelfile.Mapping().With("path", modelfile.Scalar(path))
		switch bounds := strings.Split(values, ":"); {
		case len(bounds) > 3 || path == "":
			return nil, usageError("--vary " + vary + ": write PATH=FROM:TO:STEP or PATH=A,B,C")
		case len(bounds) == 1:
			axis = override(axis, "values", values)
		default:
			for i, bound := range bounds {
				axis = override(axis, []string{"from", "to", "step"}[i], bound)
			}
		}
		axes = append(axes, axis)
	}
	if axes != nil {
		file = file.With("sweep.vary", modelfile.List(axes...))
	}
	return override(override(file, "method", c.Method), "sweep.metrics", strings.Join(c.Metric, ",")), nil
}

func printSweepJSON(out io.Writer, sweep study.Sweep, points []study.Point) error {
	type entry struct {
		Values model.Metrics   `json:"values"`
		Result *model.Result   `json:"result,omitempty"`
		Error  string          `json:"error,omitempty"`
		Kind   model.ErrorKind `json:"error_kind,omitempty"`
	}
	entries := make([]entry, len(points))
	for i, point := range points {
		entries[i] = entry{Values: sweep.Values(i), Result: point.Result}
		if fault := point.Error; fault != nil {
			fault.Line = 0
			entries[i].Error, entries[i].Kind = fault.Error(), fault.Kind
		}
	}
	text, err := formatJSON(entries)
	if err == nil {
		_, err = io.WriteString(out, text)
	}
	return err
}
