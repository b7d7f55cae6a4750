package markov

import "slices"

// Place puts a state in one layer of a site, such as one phase at a point of a lattice.
type Place struct{ Site, Layer int32 }

// SetPlaces says where each state is, with sites numbered from 0. All layers are then
// grouped alike. Groups that are out of line would couple distant sites, and slow the solver.
func (m *Multilevel) SetPlaces(places []Place) { m.finest.places = places }

// groupByPlace pairs the sites and keeps the layers apart, until the flows within the
// sites are the larger: then each site becomes one group. It returns the number of groups and their places.
func (l *level) groupByPlace(p []float64) (int, []Place) {
	sites, layers := int32(0), int32(0)
	l.groups = make([]int32, len(p))
	for j, place := range l.places {
		l.groups[j], sites, layers = place.Site, max(sites, place.Site+1), max(layers, place.Layer+1)
	}
	l.coarsen(p, int(sites))
	within, between := 0.0, 0.0
	for k, move := range l.merged {
		if flow := p[l.sources[k]] * l.rates[k]; move < 0 {
			within += flow
		} else {
			between += flow
		}
	}
	if sites == 1 || within > between {
		return int(sites), nil
	}
	pairs := l.coarser.pair(l.masses)
	numbers := slices.Repeat([]int32{-1}, pairs*int(layers))
	var places []Place
	for j, place := range l.places {
		place.Site = l.coarser.groups[place.Site]
		number := &numbers[place.Site*layers+place.Layer]
		if *number < 0 {
			*number, places = int32(len(places)), append(places, place)
		}
		l.groups[j] = *number
	}
	return len(places), places
}
