package export_test

import (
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
