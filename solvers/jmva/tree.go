package jmva

import (
	"strconv"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// methods maps JMVA's algorithms to ours. All the exact ones give the same answer, so they get the default.
var methods = map[string]string{
	"MVA": "", "RECAL": "", "MoM": "", "CoMoM": "", "Tree MVA": "", "Tree Convolution": "",
	"Bard-Schweitzer": "schweitzer", "Linearizer": "linearizer", "De Souza-Muntz Linearizer": "linearizer",
}

// tree returns the document as a model file.
func (d *document) tree(sweep []series) *modelfile.Node {
	method, known := methods[d.algorithm]
	if !known {
		// The solver refuses it by name, and the user can choose another without going back to JMVA.
		method = d.algorithm
	}
	var stations, classes []*modelfile.Node
	for _, s := range d.stations {
		stations = append(stations, s.tree())
	}
	for _, c := range d.classes {
		classes = append(classes, c.tree())
	}
	file := modelfile.Mapping().With("model", text("network")).With("notes", text(d.description)).With("method", text(method)).
		With("stations", modelfile.List(stations...)).With("classes", modelfile.List(classes...))
	if sweep == nil {
		return file
	}
	var inputs []*modelfile.Node
	for _, s := range sweep {
		inputs = append(inputs, modelfile.Mapping().With("path", text(s.path)).With("values", vector(s.values)))
	}
	if len(inputs) > 1 {
		inputs[0] = inputs[0].With("also", modelfile.List(inputs[1:]...))
	}
	return file.With(modelfile.SweepKey, modelfile.Mapping().With("vary", modelfile.List(inputs[0])))
}

func (s station) tree() *modelfile.Node {
	item := modelfile.Mapping().With("name", text(s.name))
	switch {
	case s.delay:
		item = item.With("discipline", text("delay"))
	case s.speeds != nil:
		item = item.With("speeds", vector(s.speeds))
	case s.servers > 1:
		item = item.With("servers", text(strconv.Itoa(s.servers)))
	}
	return atLine(item, s.line)
}

func (c class) tree() *modelfile.Node {
	key := "population"
	if c.open {
		key = "arrivals.rate"
	}
	item := modelfile.Mapping().With("name", text(c.name)).With(key, text(format(c.size))).With(c.timesKey(), vector(c.times))
	if !c.byDemands() {
		item = item.With("visits", vector(c.visits))
	}
	return atLine(item, c.line)
}

// atLine lets the solver's messages point into the XML.
func atLine(item *modelfile.Node, line int) *modelfile.Node {
	placed := *item
	placed.Line = line
	return &placed
}

// text returns nil for an empty text, which leaves the key out.
func text(s string) *modelfile.Node {
	if s == "" {
		return nil
	}
	return modelfile.Scalar(s)
}

func vector(values []float64) *modelfile.Node {
	items := make([]*modelfile.Node, len(values))
	for i, value := range values {
		items[i] = modelfile.Scalar(format(value))
	}
	return modelfile.List(items...)
}
