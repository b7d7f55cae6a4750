package spec

import (
	"reflect"
	"slices"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// lawParameters has room for the keys of every law in [model.Laws].
type lawParameters struct {
	Mean          float64     `json:"mean"`
	SCV           float64     `json:"scv"`
	Phases        int         `json:"phases"`
	Min           float64     `json:"min"`
	Max           float64     `json:"max"`
	Probabilities []float64   `json:"probabilities"`
	Means         []float64   `json:"means"`
	Values        []float64   `json:"values"`
	Alpha         []float64   `json:"alpha"`
	T             [][]float64 `json:"T"`
}

func (p lawParameters) law(name string) dist.Law {
	switch name {
	case "deterministic":
		return dist.Deterministic(p.Mean)
	case "erlang":
		return dist.Erlang(p.Mean, p.Phases)
	case "hyperexponential":
		if p.Means == nil {
			return dist.BalancedHyperexponential(p.Mean, p.SCV)
		}
		return dist.Hyperexponential(p.Probabilities, p.Means)
	case "gamma":
		return dist.Gamma(p.Mean, p.SCV)
	case "lognormal":
		return dist.Lognormal(p.Mean, p.SCV)
	case "uniform":
		return dist.Uniform(p.Min, p.Max)
	case "discrete":
		return dist.Discrete(p.Values, p.Probabilities)
	case "phase-type":
		return dist.PhaseType(p.Alpha, p.T)
	default:
		return dist.Exponential(p.Mean)
	}
}

func (r *Reader) readDuration(field model.Field, node *modelfile.Node, target reflect.Value, path string) {
	if node.Kind != modelfile.MappingNode {
		r.refuseBareValue(field, node, path)
		return
	}
	form := modelfile.LawOf(node)
	if form < 0 {
		r.fail(unknownChoice(model.Path(path, "dist"), node.At("dist").Value(), lawNames()))
		return
	}
	if name := node.At("dist"); name != nil && name.Kind != modelfile.ScalarNode {
		r.failf(model.Path(path, "dist"), "has the wrong shape; give the name of a law, such as erlang")
		return
	}
	described := model.Laws()[form]
	var parameters lawParameters
	if r.readLaw(described, node, &parameters, path) {
		law := parameters.law(described.Name)
		r.fail(model.Within(path, law.Validate()))
		target.Set(reflect.ValueOf(law))
	}
}

// readLaw reads a law's parameters into the struct that target points to, and reports whether all were sound.
func (r *Reader) readLaw(form model.Law, node *modelfile.Node, target any, path string) bool {
	fields := append([]model.Field{{Key: "dist", Kind: model.TextField, Optional: true}}, form.Fields...)
	before := len(r.faults)
	r.readStruct(fields, node, reflect.ValueOf(target).Elem(), path)
	return len(r.faults) == before && before < maxFaults
}

// refuseBareValue never guesses, because taking a rate for a mean is the commonest student error.
func (r *Reader) refuseBareValue(field model.Field, node *modelfile.Node, path string) {
	switch quantity, err := modelfile.ParseQuantity(node.Text); {
	case err != nil:
		r.failf(path, "has the wrong shape; give %s", wanted(field))
	case quantity.Unit == model.Time:
		r.failf(path, "a duration names its mean or its rate; write {mean: %s}", node.Text)
	case quantity.Unit == model.Rate:
		r.failf(path, "a duration names its mean or its rate; write {rate: %s}", node.Text)
	default:
		r.failf(path, "%[1]s could be a mean time or a rate; write {mean: %[1]s} or {rate: %[1]s}", node.Text)
	}
}

func lawNames() []string {
	var names []string
	for _, law := range model.Laws() {
		names = append(names, law.Name)
	}
	return slices.Compact(names)
}
