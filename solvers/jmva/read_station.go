package jmva

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

const (
	maxServers = 10_000
	// sameCurve is how far apart, relatively, two classes' speeds may be through rounding alone.
	sameCurve = 1e-9
)

func (r *reader) readStation(e *element) error {
	if !slices.Contains([]string{"listation", "ldstation", "delaystation"}, e.name) {
		return e.fault("%v is a kind of station that Queuelab lacks, as are all priority stations; make it load-independent, load-dependent or delay", e)
	}
	if err := cmp.Or(e.holdsOnly("servicetimes", "visits"), e.saysOnly("name", "servers")); err != nil {
		return err
	}
	s := station{name: e.attribute("name"), line: e.line, delay: e.name == "delaystation", servers: 1}
	if text := e.attribute("servers"); text != "" && !s.delay {
		servers, err := e.number(fmt.Sprintf("the number of servers of %v", e), text)
		if err != nil || servers < 1 || servers > maxServers || servers != math.Trunc(servers) {
			return e.fault("%v has servers=%s; write a whole number from 1 to %d", e, modelfile.Quote(text), maxServers)
		}
		s.servers = int(servers)
	}
	times, err := r.byClass(e, "servicetimes", "service time", "servicetime", "servicetimes")
	if err != nil {
		return err
	}
	visits, err := r.byClass(e, "visits", "number of visits", "visit")
	if err != nil {
		return err
	}
	for i := range r.classes {
		c := &r.classes[i]
		if len(visits[i]) > 1 || len(times[i]) > 1 && e.name != "ldstation" {
			return e.fault("%v has a list for %s where one number belongs; only the service times of an <ldstation> may vary", e, modelfile.Quote(c.name))
		}
		c.times, c.visits = append(c.times, times[i][0]), append(c.visits, visits[i][0])
	}
	if s.speeds, err = r.speeds(e, times, visits); err != nil {
		return err
	}
	r.stations = append(r.stations, s)
	return r.stations[len(r.stations)-1].settleServers(e)
}

// byClass reads the list of numbers that a part of a station has for each class.
func (r *reader) byClass(station *element, part, noun string, entryNames ...string) ([][]float64, error) {
	lists := make([][]float64, len(r.classes))
	for _, e := range station.child(part).children {
		name := modelfile.Quote(e.attribute("customerclass"))
		i, known := r.classIndex[e.attribute("customerclass")]
		switch {
		case !slices.Contains(entryNames, e.name):
			return nil, e.fault("%v in %v is a feature that Queuelab lacks; remove it", e, station)
		case !known:
			return nil, e.fault("%v has a %s for %s, which is not a class; correct the name", station, noun, name)
		case lists[i] != nil:
			return nil, e.fault("%v has a second %s for %s; remove one", station, noun, name)
		}
		list, err := e.numbers(fmt.Sprintf("the %s of %s at %v", noun, name, station), string(e.text))
		if err := cmp.Or(e.holdsOnly(), e.saysOnly("customerclass"), err); err != nil {
			return nil, err
		}
		lists[i] = list
	}
	if i := slices.IndexFunc(lists, func(list []float64) bool { return list == nil }); i >= 0 {
		return nil, station.fault("%v has no %s for %s; add one", station, noun, modelfile.Quote(r.classes[i].name))
	}
	return lists, nil
}

// speeds turns the service times with 1, 2, ... jobs into one curve for the station, or nil if they are constant.
func (r *reader) speeds(e *element, times, visits [][]float64) (speeds []float64, err error) {
	first := -1
	for i, list := range times {
		if visits[i][0] == 0 || slices.Max(list) == 0 {
			continue
		}
		own, err := r.curve(e, list)
		switch {
		case err != nil:
			return nil, err
		case first < 0:
			first, speeds = i, own
		case !alike(own, speeds):
			return nil, e.fault("%v changes speed differently for %s and %s. Queuelab lacks load dependence by class; make their service times proportional",
				e, modelfile.Quote(r.classes[first].name), modelfile.Quote(r.classes[i].name))
		}
	}
	if len(speeds) == 1 {
		return nil, nil
	}
	return speeds, nil
}

func (r *reader) curve(e *element, times []float64) ([]float64, error) {
	var speeds []float64
	for n, time := range times {
		if time == 0 {
			// An entry that no population reaches may have been left unfilled.
			if jobs, open := r.population(); open || n == 0 || float64(n) < jobs {
				return nil, e.fault("%v has a service time of 0 as entry %d of a list; make it above 0", e, n+1)
			}
			break
		}
		speeds = append(speeds, tidy(times[0]/time))
	}
	for len(speeds) > 1 && speeds[len(speeds)-1] == speeds[len(speeds)-2] {
		speeds = speeds[:len(speeds)-1]
	}
	return speeds, nil
}

// alike compares two curves, whose last values hold beyond their ends.
func alike(a, b []float64) bool {
	for n := range max(len(a), len(b)) {
		if x, y := a[min(n, len(a)-1)], b[min(n, len(b)-1)]; math.Abs(x-y) > sameCurve*y {
			return false
		}
	}
	return true
}

// serverSpeeds is the curve of identical servers.
func serverSpeeds(servers int) []float64 {
	speeds := make([]float64, servers)
	for n := range speeds {
		speeds[n] = float64(n + 1)
	}
	return speeds
}

// settleServers lets a station have both servers and a curve only if the curve is that of the servers.
func (s *station) settleServers(e *element) error {
	if s.servers == 1 || s.speeds == nil {
		return nil
	}
	if !alike(s.speeds, serverSpeeds(min(s.servers, len(s.speeds)))) {
		return e.fault("%v has %d servers and load-dependent times too, which Queuelab lacks; give it 1 server and the times of the whole station", e, s.servers)
	}
	s.speeds = nil
	return nil
}
