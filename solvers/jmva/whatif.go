package jmva

import (
	"errors"
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// maxSweepValues bounds a what-if's points times the classes, each of which may get a list.
const maxSweepValues = 100_000

// series is one input of a sweep. All the series of a what-if change in step.
type series struct {
	path   string
	values []float64
}

func (r *reader) readWhatIf(e *element) error {
	if e.attributes == nil && e.children == nil {
		return nil
	}
	if err := errors.Join(e.holdsOnly(), e.saysOnly("type", "values", "className", "stationName")); err != nil {
		return err
	}
	values, err := e.numbers("a value of the what-if analysis", e.attribute("values"))
	if err != nil {
		return err
	}
	if most := maxSweepValues / len(r.classes); len(values) > most {
		return e.tooLarge("the what-if analysis has %d points and the most is %d; use fewer", len(values), most)
	}
	find := func(attribute string, index map[string]int) (int, error) {
		name := e.attribute(attribute)
		if i, known := index[name]; known && name != "" {
			return i, nil
		} else if name != "" {
			return 0, e.fault("the what-if analysis has %s=%s, which is not in the model; correct the name", attribute, modelfile.Quote(name))
		}
		return -1, nil
	}
	class, classErr := find("className", r.classIndex)
	station, stationErr := find("stationName", r.stationIndex)
	r.whatIf = &whatIf{e.attribute("type"), class, station, values}
	return errors.Join(classErr, stationErr)
}

// sweep returns the inputs that the what-if changes. An error's text follows "the what-if analysis".
func (d *document) sweep() ([]series, error) {
	if d.whatIf == nil {
		return nil, nil
	}
	switch kind := d.whatIf.kind; {
	case modelfile.SameWord(kind, customers), modelfile.SameWord(kind, "Customer Numbers"): // the older name
		return d.sweepSizes(false)
	case modelfile.SameWord(kind, arrivals):
		return d.sweepSizes(true)
	case modelfile.SameWord(kind, demands):
		return d.sweepDemands()
	case modelfile.SameWord(kind, mix):
		return d.sweepMix()
	default:
		return nil, fmt.Errorf("is of type %s, which Queuelab lacks; remove it", modelfile.Quote(kind))
	}
}

func (d *document) sweepSizes(open bool) (all []series, err error) {
	for i, c := range d.classes {
		factor := c.size
		switch {
		case c.open != open || d.whatIf.class >= 0 && d.whatIf.class != i:
			continue
		case d.whatIf.class == i:
			factor = 1
		}
		s := series{model.Path("classes", i+1, "arrivals", "rate"), scaled(d.whatIf.values, factor)}
		if !open {
			if s, err = d.populations(i, s.values); err != nil {
				return nil, err
			}
		}
		all = append(all, s)
	}
	if all == nil {
		return nil, errors.New("has no class to change: arrival rates need an open one, and numbers of customers a closed one")
	}
	return all, nil
}

func (d *document) sweepDemands() (all []series, err error) {
	k := d.whatIf.station
	if k < 0 {
		return nil, errors.New("changes service demands but names no station; choose one in JMVA")
	}
	for i, c := range d.classes {
		path := model.Path("classes", i+1, c.timesKey(), k+1)
		switch {
		case d.whatIf.class < 0:
			all = append(all, series{path, scaled(d.whatIf.values, c.times[k])})
		case d.whatIf.class == i && c.visits[k] == 0:
			return nil, fmt.Errorf("changes the demand of %s at a station that it never visits; give it visits there", modelfile.Quote(c.name))
		case d.whatIf.class == i:
			all = append(all, series{path, scaled(d.whatIf.values, 1/c.visits[k])})
		}
	}
	return all, nil
}

// sweepMix gives the named class a share of the closed jobs, and the other closed class the rest.
func (d *document) sweepMix() ([]series, error) {
	var others []int
	for i, c := range d.classes {
		if !c.open && i != d.whatIf.class {
			others = append(others, i)
		}
	}
	if d.whatIf.class < 0 || d.classes[d.whatIf.class].open || len(others) != 1 {
		return nil, errors.New("changes the population mix, which needs exactly two closed classes and the name of one")
	}
	jobs, _ := d.population()
	own, rest := scaled(d.whatIf.values, jobs), make([]float64, len(d.whatIf.values))
	for point := range rest {
		rest[point] = jobs - math.Round(own[point])
	}
	first, err := d.populations(d.whatIf.class, own)
	if err != nil {
		return nil, err
	}
	second, err := d.populations(others[0], rest)
	return []series{first, second}, err
}

func (d *document) populations(i int, values []float64) (series, error) {
	for point, jobs := range values {
		if values[point] = math.Round(jobs); values[point] < 0 || math.Abs(jobs-values[point]) > 1e-8*max(1, jobs/1e6) {
			return series{}, fmt.Errorf("gives %s %g jobs at point %d; choose values that give whole numbers from 0 up", modelfile.Quote(d.classes[i].name), jobs, point+1)
		}
	}
	return series{model.Path("classes", i+1, "population"), values}, nil
}

func scaled(values []float64, factor float64) []float64 {
	products := make([]float64, len(values))
	for i, value := range values {
		products[i] = tidy(value * factor)
	}
	return products
}
