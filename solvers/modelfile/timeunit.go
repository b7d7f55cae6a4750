package modelfile

import (
	"slices"
	"strings"
)

// TimeUnit is a unit in which times and rates are given.
type TimeUnit struct {
	// Name is the unit's symbol: "ms".
	Name string
	// Whole nanoseconds keep conversions between the usual units exact.
	nanoseconds float64
}

var timeUnits = []struct {
	TimeUnit
	words []string
}{
	{TimeUnit{"ns", 1}, []string{"nsec", "nanosecond"}},
	{TimeUnit{"µs", 1e3}, []string{"us", "μs", "usec", "µsec", "μsec", "microsecond"}},
	{TimeUnit{"ms", 1e6}, []string{"msec", "millisecond"}},
	{TimeUnit{"s", 1e9}, []string{"sec", "second"}},
	{TimeUnit{"min", 60e9}, []string{"minute"}},
	{TimeUnit{"h", 3600e9}, []string{"hr", "hour"}},
	{TimeUnit{"day", 86400e9}, []string{"d"}},
	{TimeUnit{"week", 7 * 86400e9}, []string{"wk"}},
	{TimeUnit{"year", 365.25 * 86400e9}, []string{"yr"}},
}

// ParseTimeUnit reads a unit as a symbol or a word, singular or plural.
func ParseTimeUnit(text string) (TimeUnit, bool) {
	word := strings.TrimSuffix(strings.ToLower(strings.TrimSpace(text)), ".")
	singular := word
	if len(word) > 2 && !strings.HasSuffix(word, "ss") {
		singular = strings.TrimSuffix(word, "s")
	}
	for _, unit := range timeUnits {
		if word == unit.Name || singular == unit.Name || slices.Contains(unit.words, singular) {
			return unit.TimeUnit, true
		}
	}
	return TimeUnit{}, false
}

// TimeUnitNames lists the symbols of the time units, shortest unit first.
func TimeUnitNames() []string {
	names := make([]string, len(timeUnits))
	for i, unit := range timeUnits {
		names[i] = unit.Name
	}
	return names
}

// TimeUnit returns the unit of a file's bare numbers: the one that it names, or else seconds.
func (n *Node) TimeUnit() TimeUnit {
	unit, named := ParseTimeUnit(n.At("time_unit").Value())
	if !named {
		unit, _ = ParseTimeUnit("s")
	}
	return unit
}
