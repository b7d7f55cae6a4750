package export_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestLaTeXKeepsNamesAsText(t *testing.T) {
	table := model.Table{
		Columns: []model.Column{{Label: "Job"}, {Label: "Busy", Unit: model.Share}},
		Rows:    [][]model.Cell{{model.TextCell(`[a]_\input{x} & 1e5`), model.NumberCell(1.5e-9)}},
	}
	const want = `\begin{tabular}{lr}
\hline
Job & Busy (\%) \\
\hline
{[}a{]}\_\textbackslash{}input\{x\} \& 1e5 & $1.500\times10^{-7}$ \\
\hline
\end{tabular}
`
	if got := export.LaTeX(table, ""); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLongHeadingsBreakOnlyInATableTooWideForAPage(t *testing.T) {
	column := model.Column{Label: "Mean time in the system"}
	for columns, want := range map[int]int{3: 0, 4: 4} {
		table := model.Table{Columns: slices.Repeat([]model.Column{column}, columns)}
		if got := export.LaTeX(table, ""); strings.Count(got, `\parbox`) != want {
			t.Errorf("%d columns: got\n%s", columns, got)
		}
	}
}
