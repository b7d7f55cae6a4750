package export

import (
	"regexp"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// LaTeX returns a table as a tabular that needs no package, in four significant digits.
func LaTeX(table model.Table, timeUnit string) string {
	g := newGrid(table, timeUnit, Line)
	var text strings.Builder
	text.WriteString(`\begin{tabular}{`)
	for _, numeric := range g.numeric {
		text.WriteString(alignment[numeric])
	}
	text.WriteString("}\n\\hline\n" + latexRow(g.latexHeadings()) + "\\hline\n")
	for i, row := range g.rows {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = LaTeXLine(strings.TrimSpace(cell))
			if cellAt(table.Rows[i], j).Number != nil {
				cells[j] = exponent.ReplaceAllString(cells[j], `$$$1\times10^{$2}$$`)
			}
		}
		text.WriteString(latexRow(cells))
	}
	return text.String() + "\\hline\n\\end{tabular}\n"
}

// These align a column and a heading of several lines, by whether they are numeric.
var (
	alignment = map[bool]string{false: "l", true: "r"}
	ragged    = map[bool]string{false: `\raggedright`, true: `\raggedleft`}
)

func latexRow(cells []string) string { return strings.Join(cells, " & ") + " \\\\\n" }

// latexHeadings lets long headings break into lines if the table would otherwise run off a page. Both widths are in letters.
func (g grid) latexHeadings() []string {
	const pageWidth, headingWidth = 80, 11
	width := 0
	for _, column := range g.widths {
		width += column + 2
	}
	headings := make([]string, len(g.headings))
	for j, heading := range g.headings {
		headings[j] = LaTeXLine(strings.TrimSpace(heading))
		if width > pageWidth && displayWidth(strings.TrimSpace(heading)) > headingWidth {
			headings[j] = `\parbox[b]{5.5em}{` + ragged[g.numeric[j]] + `\strut ` + headings[j] + `}`
		}
	}
	return headings
}

var exponent = regexp.MustCompile(`^(-?[\d.]+)e(-?\d+)`)

// Brackets and stars are braced because they would be taken for options of the \\ before them.
var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "_", `\_`, "%", `\%`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}", "∞", `$\infty$`, "µ", `$\mu$`, "μ", `$\mu$`, "λ", `$\lambda$`, "ρ", `$\rho$`, "α", `$\alpha$`,
	"π", `$\pi$`, "θ", `$\theta$`, "≤", `$\le$`, "≥", `$\ge$`, "−", "$-$", "±", `$\pm$`, "×", `$\times$`, "→", `$\to$`,
	"σ", `$\sigma$`, "τ", `$\tau$`, "Σ", `$\Sigma$`, "⋮", `$\vdots$`, "●", `$\bullet$`, "○", `$\circ$`,
	"₀", "$_0$", "₁", "$_1$", "₂", "$_2$", "₊", "$_+$", "ₐ", "$_a$", "ᵢ", "$_i$", "ⱼ", "$_j$", "ₖ", "$_k$", "ₘ", "$_m$", "ₙ", "$_n$", "ₛ", "$_s$",
)

// LaTeXLine returns text as one [Line] in which nothing is a command.
func LaTeXLine(text string) string { return latexEscapes.Replace(Line(text)) }
