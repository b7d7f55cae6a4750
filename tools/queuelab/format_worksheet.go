package main

import (
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

// worksheetStyle is a way to write worksheets. All its texts but pageBreak are formats.
type worksheetStyle struct {
	layout
	whole, pageBreak, fitted    string
	givens, given, asked, blank string
}

const latexPreamble = `\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx}
\pagestyle{empty}
\setlength{\parindent}{0pt}
`

var worksheetStyles = map[string]worksheetStyle{
	"markdown": {
		layout: markdown, whole: "%s", fitted: "%s", pageBreak: "\n<div style=\"break-after: page\"></div>\n\n",
		givens: "%s", given: "- **%s:** %s\n", asked: "%s", blank: "1. **%s:** " + strings.Repeat(`\_`, 16) + " %s\n",
	},
	"latex": {
		layout: latex, whole: latexPreamble + "\\begin{document}\n%s\\end{document}\n", pageBreak: "\\newpage\n",
		fitted: "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{\n%s}\n",
		givens: "\\begin{itemize}\n%s\\end{itemize}\n", given: "\\item \\textbf{%s:} %s\n",
		asked: "\\begin{enumerate}\n%s\\end{enumerate}\n", blank: "\\item \\textbf{%s:} \\rule{3cm}{0.4pt} %s\n",
	},
}

func (w worksheetStyle) worksheets(title string, exercise *study.Exercise, variants []study.Variant) string {
	pages := make([]string, len(variants))
	for i, variant := range variants {
		pages[i] = w.page(title, exercise, variant)
	}
	return fmt.Sprintf(w.whole, strings.Join(pages, w.pageBreak))
}

func (w worksheetStyle) page(title string, exercise *study.Exercise, variant study.Variant) string {
	var givens, asked strings.Builder
	for _, given := range variant.Givens {
		fmt.Fprintf(&givens, w.given, w.paragraph(given.Label), w.paragraph(given.Text))
	}
	for _, answer := range variant.Answers {
		fmt.Fprintf(&asked, w.blank, w.paragraph(answer.Label), w.paragraph(strings.TrimSpace(answer.Unit.Label(variant.TimeUnit)+" – "+answer.Meaning)))
	}
	system := ""
	if problem, err := catalog.Open(variant.File); err == nil { // the caption stands in for the diagram
		system = problem.Description.Title + ". " + problem.Diagram(nil).Caption
	}
	return strings.Join([]string{
		w.line(w.title, title), w.line("%s", "Seed: "+variant.Seed), w.line("%s", exercise.Question),
		w.line(w.heading, "Given"), w.line("%s", system), fmt.Sprintf(w.givens, &givens),
		w.line(w.heading, "Find"), w.line("%s", fmt.Sprintf("Give each answer to within %.6g%%.", 100*exercise.Tolerance)), fmt.Sprintf(w.asked, &asked),
	}, "\n")
}

// key breaks the table into pages and fits it to their width. LaTeX does neither by itself.
func (w worksheetStyle) key(title string, key model.Table, timeUnit string) string {
	const rowsPerPage = 35
	var pages []string
	for rows := key.Rows; len(rows) > 0; rows = rows[len(key.Rows):] {
		key.Rows = rows[:min(len(rows), rowsPerPage)]
		pages = append(pages, strings.Join([]string{w.line(w.title, key.Title+": "+title), w.line("%s", key.Note), fmt.Sprintf(w.fitted, w.table(key, timeUnit))}, "\n"))
	}
	return fmt.Sprintf(w.whole, strings.Join(pages, w.pageBreak))
}

func (w worksheetStyle) line(format, text string) string {
	return fmt.Sprintf(format, w.paragraph(text)) + "\n"
}
