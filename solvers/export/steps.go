package export

import (
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// Equation returns the parts of a step's equation in LaTeX, each to be joined to the next by an equals sign.
func Equation(step model.Step, timeUnit string) (parts []string) {
	for _, part := range []string{step.Formula, step.Numbers} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	if step.Value == nil {
		return parts
	}
	value := exponent.ReplaceAllString(strings.ReplaceAll(step.Unit.Digits(*step.Value), ",", "{,}"), `$1\times10^{$2}`)
	if unit := step.Unit.Label(timeUnit); unit != "" {
		value += `\,\text{` + LaTeXLine(unit) + `}`
	}
	return append(parts, value)
}

// markup is a way to write steps.
type markup struct {
	heading  string // a format
	line     func(string) string
	equation func(parts []string) string
	table    func(model.Table, string) string
}

// StepsLaTeX returns a worked solution in LaTeX. It needs the package amsmath.
func StepsLaTeX(steps []model.Step, timeUnit string) string {
	return markup{`\paragraph{%s}`, LaTeXLine, func(parts []string) string { return "\\[" + aligned(parts) + "\\]" }, LaTeX}.steps(steps, timeUnit)
}

// StepsMarkdown returns a worked solution in Markdown, with formulas between double dollars.
func StepsMarkdown(steps []model.Step, timeUnit string) string {
	return markup{"### %s", MarkdownLine, func(parts []string) string { return "$$" + aligned(parts) + "$$" }, Markdown}.steps(steps, timeUnit)
}

// StepsText returns a worked solution for a terminal.
func StepsText(steps []model.Step, timeUnit string) string {
	return markup{"%s", Line, func(parts []string) string { return "    " + plainMath(strings.Join(parts, "\n      = ")) }, Text}.steps(steps, timeUnit)
}

func aligned(parts []string) string {
	return "\n\\begin{aligned}\n& " + strings.Join(parts, " \\\\\n& \\quad = ") + "\n\\end{aligned}\n"
}

func (m markup) steps(steps []model.Step, timeUnit string) string {
	var blocks []string
	for i, step := range steps {
		why := step.Why
		if step.Source != "" {
			why += " (" + step.Source + ")"
		}
		blocks = append(blocks, fmt.Sprintf(m.heading, m.line(fmt.Sprintf("%d. %s", i+1, step.Title))), m.line(why))
		for _, part := range append([]model.Step{step}, step.Balances...) {
			if parts := Equation(part, timeUnit); parts != nil {
				blocks = append(blocks, m.equation(parts))
			}
		}
		if step.Table != nil {
			blocks = append(blocks, strings.TrimSuffix(m.table(*step.Table, timeUnit), "\n"))
			if step.Table.Note != "" {
				blocks = append(blocks, m.line(step.Table.Note))
			}
		}
	}
	return strings.Join(blocks, "\n\n") + "\n"
}
