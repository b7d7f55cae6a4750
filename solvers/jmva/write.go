package jmva

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/models/network"
)

// Write returns a "network" model as a .jmva file, with a warning for each thing that the format cannot hold.
// It refuses, with errors of type *model.Error, a model to which the file would give another steady state.
func Write(file *modelfile.Node) (data []byte, warnings []string, err error) {
	w := writer{}
	m, err := w.open(file)
	if err != nil {
		return nil, nil, err
	}
	work, err := m.Work()
	if err != nil {
		return nil, nil, err
	}
	// A model that is unstable or too large can still be written, but not one that breaks product form.
	if _, err := network.Definition.Plan(m); err != nil && model.Errors(err)[0].Kind == model.Invalid {
		return nil, nil, err
	}
	w.description = strings.TrimSpace(file.At("title").Value() + "\n\n" + file.At("notes").Value())
	w.algorithm = cmp.Or(map[network.Method]string{network.Schweitzer: "Bard-Schweitzer", network.Linearizer: "Linearizer"}[m.Method], "MVA")
	w.addClasses(m.Classes, work)
	w.addStations(m.Stations)
	if sweep := file.At(modelfile.SweepKey); !sweep.IsEmpty() && !w.addWhatIf(sweep) {
		w.warn("The sweep is left out, since it is not a list of values for one of JMVA's what-if analyses.")
	}
	data, err = w.encode()
	return data, w.warnings, err
}

type writer struct {
	document
	timeUnit modelfile.TimeUnit
	warnings []string
}

func (w *writer) warn(format string, args ...any) {
	w.warnings = append(w.warnings, fmt.Sprintf(format, args...))
}

// warnOf warns of the named items, if there are any.
func (w *writer) warnOf(names []string, format string) {
	if names != nil {
		w.warn(format, prose.Names(names))
	}
}

func (w *writer) open(file *modelfile.Node) (m network.Model, err error) {
	description := network.Definition.Description
	if name := file.At("model").Value(); !modelfile.SameWord(name, description.Name) {
		return m, model.Errorf(model.Invalid, "model", "is %s, and a JMVA file can hold only a network; use YAML or JSON", modelfile.Quote(name))
	}
	reader, inputs := spec.ReaderFor(description, file, "")
	err = reader.Read(slices.Concat(modelfile.CommonFields(description), description.Fields), inputs, &m)
	w.timeUnit, w.warnings = reader.TimeUnit, reader.Warnings
	if w.timeUnit.Name != "s" {
		w.warn("JMVA has no time units. The file's times are in %s, and its rates per %[1]s.", w.timeUnit.Name)
	}
	return m, err
}

func (w *writer) addClasses(classes []network.Class, work []network.Work) {
	var routed []string
	taken := map[string]bool{}
	for i, given := range classes {
		c := class{name: w.unique(prose.Name(given.Name, "class", i), taken), open: given.Arrivals != nil, times: work[i].ServiceTimes, visits: work[i].Visits}
		if c.open {
			c.size = given.Arrivals.Rate()
		} else {
			c.size = float64(*given.Population)
		}
		if given.Routing != nil {
			routed = append(routed, c.name)
		}
		w.classes = append(w.classes, c)
	}
	w.warnOf(routed, "JMVA has no routing, so that of %s is written as the visits that it gives.")
}

func (w *writer) addStations(stations []network.Station) {
	var ordered, shaped, pooled []string
	taken := map[string]bool{}
	closed := slices.ContainsFunc(w.classes, func(c class) bool { return !c.open })
	for k, given := range stations {
		s := station{name: w.unique(prose.Name(given.Name, "station", k), taken), delay: given.Discipline == network.Delay, servers: max(given.Servers, 1), speeds: given.Speeds}
		if given.Discipline == network.FCFS || given.Discipline == network.LCFSPR {
			ordered = append(ordered, s.name)
		}
		if given.Law != nil {
			shaped = append(shaped, s.name)
		}
		if s.servers > 1 && closed { // not every version of JMVA heeds "servers" for closed classes
			s.servers, s.speeds, pooled = 1, serverSpeeds(s.servers), append(pooled, s.name)
		}
		w.stations = append(w.stations, s)
	}
	w.warnOf(ordered, "JMVA has no disciplines, so that of %s is left out. No mean changes.")
	w.warnOf(shaped, "JMVA has only mean service times, so the law of %s is left out. No mean changes.")
	w.warnOf(pooled, "The servers of %s are written as load-dependent times. Utilization there becomes the chance of not being empty.")
}

// unique returns a name that XML can hold and that is not taken, since the file refers to items by name.
func (w *writer) unique(name string, taken map[string]bool) string {
	plain := strings.Map(func(r rune) rune {
		if r < ' ' || r >= 0xfffe && r <= 0xffff {
			return ' '
		}
		return r
	}, name)
	free := plain
	for n := 2; taken[free]; n++ {
		free = fmt.Sprintf("%s %d", plain, n)
	}
	if taken[free] = true; free != name {
		w.warn("JMVA needs plain and distinct names, so %s is written as %s.", modelfile.Quote(name), modelfile.Quote(free))
	}
	return free
}
