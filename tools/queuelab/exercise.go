package main

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

type exerciseCommand struct {
	input
	Seed   []string `placeholder:"TEXT" sep:"none" help:"A student's seed, such as a student number. May be repeated."`
	Seeds  source   `placeholder:"FILE" help:"A file with one seed on each line, or - for standard input."`
	Format string   `enum:"csv,markdown,latex" default:"csv" help:"csv prints the answer key; markdown and latex print the worksheets."`
	Key    bool     `help:"Print the answer key in Markdown or LaTeX, in place of the worksheets."`
}

// Run solves each seed's variant of an exercise.
func (c *exerciseCommand) Run(ctx context.Context, std streams) error {
	seeds, err := c.seeds(std.in)
	if err != nil {
		return err
	}
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	subject, err := catalog.Study(file)
	if err != nil {
		return c.File.refuse(err)
	}
	exercise, err := subject.Exercise()
	if err == nil {
		_, err = exercise.Plan(seeds...)
	}
	if err != nil {
		return c.File.refuse(err)
	}
	variants, err := watched(ctx, std.err, func(ctx context.Context) ([]study.Variant, error) { return exercise.Variants(ctx, seeds...) })
	if err != nil {
		return c.File.refuse(err)
	}
	warnOnce(std.err, variants)
	title, style := titleOf(file, subject.Model), worksheetStyles[c.Format]
	var text string
	switch {
	case c.Format == "csv":
		text = export.CSV(exercise.Key(variants), variants[0].TimeUnit)
	case c.Key:
		text = style.key(title, exercise.Key(variants), variants[0].TimeUnit)
	default:
		text = style.worksheets(title, exercise, variants)
	}
	_, err = io.WriteString(std.out, text)
	return err
}

func (c *exerciseCommand) seeds(stdin io.Reader) ([]string, error) {
	text := strings.Join(c.Seed, "\n")
	if c.Seeds == "-" && c.File == "-" {
		return nil, usageError("the model and the seeds cannot both come from standard input; put one in a file")
	}
	if c.Seeds != "" {
		data, err := c.Seeds.read(stdin)
		if err != nil {
			return nil, err
		}
		if len(data) > modelfile.MaxBytes {
			return nil, usageError("--seeds: the file is too large to be a list of seeds")
		}
		text += "\n" + modelfile.Decode(data)
	}
	seeds := study.Seeds(text)
	if len(seeds) == 0 {
		return nil, usageError("there are no seeds; give --seed TEXT for each student, or --seeds FILE with one on each line")
	}
	return seeds, nil
}

func warnOnce(stderr io.Writer, variants []study.Variant) {
	var said []string
	for _, variant := range variants {
		for _, warning := range variant.Warnings {
			if !slices.Contains(said, warning) {
				said = append(said, warning)
				complain(stderr, "warning", "seed "+modelfile.Quote(variant.Seed)+": "+warning)
			}
		}
	}
}
