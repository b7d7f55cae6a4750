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
		text.WriteString(map[bool]string{false: "l", true: "r"}[numeric])
	}
	text.WriteString("}\n\\hline\n")
	for i, row := range append([][]string{g.headings}, g.rows...) {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = LaTeXLine(strings.TrimSpace(cell))
			if i > 0 && cellAt(table.Rows[i-1], j).Number != nil {
				cells[j] = exponent.ReplaceAllString(cells[j], `$$$1\times10^{$2}$$`)
			}
		}
		if text.WriteString(strings.Join(cells, " & ") + " \\\\\n"); i == 0 {
			text.WriteString("\\hline\n")
		}
	}
	return text.String() + "\\hline\n\\end{tabular}\n"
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
