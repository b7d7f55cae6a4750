package spec

import (
	"fmt"
	"reflect"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func (r *Reader) readArrivals(field model.Field, node *modelfile.Node, target reflect.Value, path string) {
	if !modelfile.IsMAP(node) {
		var gap dist.Law
		r.readDuration(field, node, reflect.ValueOf(&gap).Elem(), path)
		target.Set(reflect.ValueOf(dist.Renewal(gap)))
		return
	}
	var given struct {
		D0   [][]float64 `json:"D0"`
		D1   [][]float64 `json:"D1"`
		Rate float64     `json:"rate"`
	}
	if !r.readLaw(model.MAPForm(), node, &given, path) {
		return
	}
	process := dist.MAP(given.D0, given.D1, given.Rate)
	if err := process.Validate(); err != nil {
		r.fail(model.Within(path, err))
		return
	}
	target.Set(reflect.ValueOf(process))
	r.noteMAP(process, path)
}

func (r *Reader) noteMAP(process dist.Arrivals, path string) {
	correlations := make([]float64, 3)
	if m := arrival.Of(process).MAP; m != nil {
		correlations = m.Autocorrelation(len(correlations))
	}
	if r.Notes == nil {
		r.Notes = map[string]string{}
	}
	r.Notes[path] = fmt.Sprintf("Rate %s. SCV of the gaps %s. Their autocorrelation at lags 1, 2 and 3: %s, %s, %s.", model.Format(process.Rate()),
		model.Format(process.SCV()), model.Format(correlations[0]), model.Format(correlations[1]), model.Format(correlations[2]))
}
