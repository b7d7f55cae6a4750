package catalog

import (
	"math"

	"github.com/queuelab/queuelab/solvers/model"
)

// The guards here are the last defence against a solver's fault: users get a
// refusal in place of a crash or an impossible number.

const pleaseReport = "this is a fault in Queuelab, so please report it with this model"

func contain(err *error) {
	if fault := recover(); fault != nil {
		*err = model.Errorf(model.NoAnswer, "", "the solver failed (%v); %s", fault, pleaseReport)
	}
}

func checkMetrics(d model.Description, metrics model.Metrics) error {
	for _, metric := range d.Metrics {
		for _, row := range rowsOf(metrics[metric.Name]) {
			for _, x := range row {
				if !possible(metric.Unit, x) {
					return model.Errorf(model.NoAnswer, "", "the solver did not converge to a possible value of %s (%g); %s", metric.Name, x, pleaseReport)
				}
			}
		}
	}
	return nil
}

func rowsOf(metric any) [][]float64 {
	switch value := metric.(type) {
	case float64:
		return [][]float64{{value}}
	case []float64:
		return [][]float64{value}
	case [][]float64:
		return value
	default:
		return nil
	}
}

func possible(unit model.Unit, x float64) bool {
	const rounding = 1e-9
	switch unit {
	case model.Probability, model.Share:
		return x >= 0 && x <= 1+rounding
	case model.Time, model.Rate, model.Jobs, model.Count:
		return x >= 0
	default:
		return !math.IsNaN(x)
	}
}
