package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

// layout is a way to write a result for people.
type layout struct {
	// title and heading are formats.
	title, heading string
	paragraph      func(string) string
	table          func(table model.Table, timeUnit string) string
	steps          func(steps []model.Step, timeUnit string) string
}

var (
	plainText = layout{title: "%s", heading: "%s", paragraph: wrap, table: export.Text, steps: export.StepsText}
	markdown  = layout{title: "# %s", heading: "## %s", paragraph: export.MarkdownLine, table: export.Markdown, steps: export.StepsMarkdown}
	latex     = layout{title: `\section*{%s}`, heading: `\subsection*{%s}`, paragraph: export.LaTeXLine, table: export.LaTeX, steps: export.StepsLaTeX}
)

// document writes a result that has a report. Those of the metrics that are single numbers get a table.
func (l layout) document(title string, metrics []model.Metric, result model.Result) string {
	var blocks []string
	say := func(format, text string) {
		if text != "" {
			blocks = append(blocks, fmt.Sprintf(cmp.Or(format, "%s"), l.paragraph(text))+"\n")
		}
	}
	report := cmp.Or(result.Report, &model.Report{})

	say(l.title, title)
	say("", report.Summary)
	if result.Method != "" { // a sweep may have solved nothing
		say("", "Method: "+result.Method+" ("+exactness(result)+")")
	}
	for _, warning := range result.Warnings {
		say("", "Warning: "+warning)
	}
	for _, table := range append([]model.Table{scalars(metrics, result)}, report.Tables...) {
		if len(table.Rows) > 0 {
			say(l.heading, table.Title)
			blocks = append(blocks, l.table(table, result.TimeUnit))
			say("", table.Note)
		}
	}
	if result.Steps != nil {
		say(l.heading, "Steps")
		blocks = append(blocks, l.steps(result.Steps, result.TimeUnit))
	}
	return strings.Join(blocks, "\n")
}

func exactness(result model.Result) string {
	if result.HalfWidths != nil {
		return "estimated"
	}
	if result.Exact {
		return "exact"
	}
	return "approximate"
}

// scalars tabulates the metrics that are single numbers.
func scalars(metrics []model.Metric, result model.Result) model.Table {
	table := model.Table{Columns: []model.Column{{Label: "Result"}, {Label: "Value"}, {Label: "Unit"}}}
	for _, metric := range metrics {
		if value, ok := result.Metrics[metric.Name].(float64); ok {
			// The number keeps the column to the right; its unit has a column of its own.
			cell := model.NumberCell(value)
			switch metric.Unit {
			case model.Share, model.Change:
				cell = model.NumberCell(100 * value)
			case model.Count:
				cell = cell.In(model.Count)
			}
			table.Rows = append(table.Rows, []model.Cell{model.TextCell(metric.Label), cell, model.TextCell(metric.Unit.Label(result.TimeUnit))})
		}
	}
	return table
}

// wrap breaks text into lines that fit a narrow terminal.
func wrap(text string) string {
	const width = 80
	var lines []string
	for _, word := range strings.Fields(export.Line(text)) {
		if last := len(lines) - 1; last >= 0 && len([]rune(lines[last]+word)) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}
