package export_test

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestStepsInEachMarkup(t *testing.T) {
	var w steps.Work
	w.Add("Wait of a_b", "Little's law.", "Little 1961").Formula(`W = \frac{«\rho»^{2}}{«\lambda» \cdot (1 - «\rho»)}`, 0.5, 2e-7).Gives(2.5e6, model.Time)
	for got, want := range map[string]string{
		export.StepsText(w.Steps, "ms"):     "W = ρ^2/(λ · (1 - ρ))\n      = 0.5^2/(2×10^(-7) · (1 - 0.5))\n      = 2.500×10^6 ms",
		export.StepsMarkdown(w.Steps, "ms"): "### 1. Wait of a\\_b\n\nLittle's law. (Little 1961)\n\n$$\n",
		export.StepsLaTeX(w.Steps, "ms"):    `\quad = 2.500\times10^{6}\,\text{ms}`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}
