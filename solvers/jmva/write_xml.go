package jmva

import (
	"encoding/xml"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func (w *writer) encode() ([]byte, error) {
	tooLarge := model.Errorf(model.PastLimit, "", "the JMVA file would be larger than %d MB, since it lists a time for each class at each station, "+
		"and for each population at a load-dependent one; make the model smaller", modelfile.MaxBytes>>20)
	if w.leastBytes() > modelfile.MaxBytes {
		return nil, tooLarge
	}
	data, err := xml.MarshalIndent(w.root(), "", "  ")
	if data = slices.Concat([]byte(xml.Header), data, []byte("\n")); len(data) > modelfile.MaxBytes {
		return nil, tooLarge
	}
	return data, err
}

// leastBytes is a lower bound on the file's size, so that a huge one is never built.
func (w *writer) leastBytes() (bytes float64) {
	const perEntry, perNumber = 80, 2
	perClass := 0.0
	for _, s := range w.stations {
		perClass += perEntry + perNumber*w.levels(s)
	}
	for _, c := range w.classes {
		bytes += perClass + float64(len(c.name)*len(w.stations))
	}
	return bytes
}

// levels is how many service times a class has at a station. JMVA wants one for each population.
func (w *writer) levels(s station) float64 {
	if s.speeds == nil {
		return 1
	}
	jobs, open := w.population()
	if open || w.whatIf != nil {
		return max(jobs, float64(len(s.speeds)))
	}
	return max(jobs, 1)
}

func (w *writer) root() *element {
	count := strconv.Itoa(len(w.classes))
	classes, references := node("classes", "number", count), node("ReferenceStation", "number", count)
	for _, c := range w.classes {
		if c.open {
			classes.with(node("openclass", "name", c.name, "rate", format(c.size)))
		} else {
			classes.with(node("closedclass", "name", c.name, "population", strconv.Itoa(int(c.size))))
		}
		references.with(node("Class", "name", c.name, "refStation", w.reference(c)))
	}
	stations := node("stations", "number", strconv.Itoa(len(w.stations)))
	for k := range w.stations {
		stations.with(w.stationElement(k))
	}
	root := node("model", "xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance", "xsi:noNamespaceSchemaLocation", "JMTmodel.xsd")
	if w.description != "" {
		root.with(node("description").saying(w.description))
	}
	root.with(node("parameters").with(classes, stations, references), node("algParams").with(
		node("algType", "maxSamples", "10000", "name", w.algorithm, "tolerance", "1.0E-7"), node("compareAlgs", "value", "false")))
	if w.whatIf != nil {
		root.with(w.whatIfElement())
	}
	return root
}

// reference picks a station whose throughput is the class's own, and of those a delay.
func (w *writer) reference(c class) string {
	if c.open {
		return "Arrival Process"
	}
	for k, s := range w.stations {
		if s.delay && c.visits[k] == 1 {
			return s.name
		}
	}
	k := slices.Index(c.visits, 1)
	if k < 0 {
		k = slices.Index(c.visits, slices.Max(c.visits))
		w.warn("%s visits no station exactly once, so its reference station is %s, whose throughput is %g times the class's.", c.name, w.stations[k].name, c.visits[k])
	}
	return w.stations[k].name
}

func (w *writer) stationElement(k int) *element {
	s := w.stations[k]
	e, entry, speeds := node("listation", "name", s.name, "servers", strconv.Itoa(s.servers)), "servicetime", []float64{1}
	switch {
	case s.delay:
		e = node("delaystation", "name", s.name)
	case s.speeds != nil:
		e.name, entry, speeds = "ldstation", "servicetimes", s.speeds
	}
	times, visits, list := node("servicetimes"), node("visits"), make([]float64, int(w.levels(s)))
	for _, c := range w.classes {
		for n := range list {
			list[n] = tidy(c.times[k] / speeds[min(n, len(speeds)-1)])
		}
		times.with(node(entry, "customerclass", c.name).saying(join(list)))
		visits.with(node("visit", "customerclass", c.name).saying(format(c.visits[k])))
	}
	return e.with(times, visits)
}

func (w *writer) whatIfElement() *element {
	attributes := []string{"type", w.whatIf.kind, "values", join(w.whatIf.values)}
	if i := w.whatIf.class; i >= 0 {
		attributes = append(attributes, "className", w.classes[i].name)
	}
	if k := w.whatIf.station; k >= 0 {
		attributes = append(attributes, "stationName", w.stations[k].name)
	}
	return node("whatIf", attributes...)
}

func join(values []float64) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = format(value)
	}
	return strings.Join(texts, ";")
}
