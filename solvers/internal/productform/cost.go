package productform

import "math"

// MaxChances bounds the entries of all a solution's distributions together.
const MaxChances = 1_000_000

// Cost is what a solve will take on one native core. It may be +Inf.
type Cost struct{ Seconds, Bytes float64 }

// BenchmarkSolve compares these with the times taken.
const (
	secondsPerMVATerm    = 1.2e-9
	secondsPerPassTerm   = 2.5e-9
	secondsPerSlowedTerm = 8e-9
	secondsPerNewtonTerm = 1e-9
	secondsPerCurve      = 3e-4
	secondsPerCurveSpeed = 2.5e-5
	bytesPerWide         = 16
)

// Points is the number of populations from none to the network's own.
func (n Network) Points() float64 {
	points := 1.0
	for _, class := range n.Classes {
		if class.Rate == 0 {
			points *= float64(class.Population) + 1
		}
	}
	return points
}

// LoadDependent reports whether closed jobs meet a station whose speed changes with its queue, other than a delay.
func (n Network) LoadDependent() bool {
	queueing, levels := n.shape()
	return levels > queueing
}

// ListsChances reports whether [Convolution] gives the distributions.
func (n Network) ListsChances() bool {
	entries := 0
	for k := range n.Stations {
		entries += n.visitors(k) + 1
	}
	return entries <= MaxChances
}

// shape counts the queueing stations and all their speeds.
func (n Network) shape() (queueing, levels int) {
	for k := range n.Stations {
		seen := n.levelsSeen(k)
		queueing, levels = queueing+min(seen, 1), levels+seen
	}
	return queueing, levels
}

func (n Network) passes() float64 {
	_, levels := n.shape()
	return float64(levels + 2)
}

func halvings(stations int) float64 { return math.Ceil(math.Log2(float64(max(stations, 1)))) }

func convolutionPasses(levels, queueing, delays int, listChances bool) float64 {
	passes := float64(levels)*(1+halvings(queueing)) + float64(queueing) + 1
	if listChances {
		passes += float64(delays * levels)
	}
	return passes
}

// SetUpSeconds is the time to fold the open classes into the speeds, which every method and [Network.Bounds] spends.
func (n Network) SetUpSeconds() float64 {
	terms := float64(len(n.Stations) * len(n.Classes))
	for k, s := range n.Stations {
		terms += float64(n.levelsSeen(k))
		if n.openVisits(k) {
			terms += float64(s.levels()) * float64(n.levelsSeen(k)+1)
		}
	}
	return terms * secondsPerSlowedTerm
}

// LatticeCost is the cost of [Network.Lattice].
func (n Network) LatticeCost() Cost { return n.gridCost(n.passes(), 2) }

func (n Network) gridCost(passes, arrays float64) Cost {
	classes, _ := n.crowded()
	return Cost{
		Seconds: n.SetUpSeconds() + n.Points()*passes*float64(len(classes)+1)*secondsPerPassTerm,
		Bytes:   n.Points() * (arrays*bytesPerWide + 4),
	}
}

// Cost is the cost of [Network.Solve].
func (n Network) Cost(method Method) Cost {
	_, populations := n.crowded()
	queueing, levels := n.shape()
	classes, stations := float64(len(populations)), float64(len(n.Stations))
	switch {
	case method == Schweitzer || method == Linearizer:
		step := classes * stations * (min(classes, stations) + 50) * secondsPerNewtonTerm
		cost := Cost{Seconds: n.SetUpSeconds() + 25*step + n.curveSeconds(), Bytes: 100 * classes * stations}
		if method == Linearizer {
			cost.Seconds += linearizerRounds * (classes + 1) * 6 * step
			cost.Bytes += 24 * classes * classes * stations
		}
		return cost
	case method == Convolution || levels > queueing:
		const passesPerMeasure = 3
		passes := convolutionPasses(levels, queueing, len(n.Stations)-queueing, method == Convolution && n.ListsChances())
		return n.gridCost(passes+passesPerMeasure*stations, 4+halvings(queueing))
	case len(populations) == 0:
		return Cost{Seconds: n.SetUpSeconds()}
	}
	return Cost{
		Seconds: n.SetUpSeconds() + n.Points()*classes*float64(queueing+4)*secondsPerMVATerm,
		Bytes:   n.Points() / float64(populations[len(populations)-1]+1) * float64(queueing+1) * 8,
	}
}

// curveSeconds is the time that the approximations need to tabulate the load-dependent stations.
func (n Network) curveSeconds() (seconds float64) {
	for k := range n.Stations {
		if levels := n.levelsSeen(k); levels > 1 {
			seconds += secondsPerCurve + float64(levels)*secondsPerCurveSpeed
		}
	}
	return seconds
}
