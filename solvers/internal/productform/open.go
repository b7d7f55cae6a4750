package productform

import "github.com/queuelab/queuelab/solvers/internal/wide"

// slowed returns the first speeds that closed jobs feel at a station to which open classes bring the given work.
//
// The station's generating function is F(x) = 1 + x/α(1)·(1 + x/α(2)·(1 + ...)). Summing over the
// open jobs turns it into F(work + x), and the ratios of that series' terms are the speeds.
// Horner's rule finds them from positive terms alone.
func slowed(s Station, work float64, levels int) center {
	at := center{openIdle: wide.One}
	if levels == 0 {
		at.openIdle = wide.Exp(-work)
		return at
	}
	at.speeds = make([]float64, levels)
	if work == 0 {
		for j := range at.speeds {
			at.speeds[j] = s.Speed(j + 1)
		}
		return at
	}
	top := s.Speed(s.levels())
	spare := top - work
	terms := make([]wide.Number, levels+1)
	terms[0] = wide.One.Times(top / spare)
	for j := range levels {
		terms[j+1] = terms[j].Times(1 / spare)
	}
	var busy wide.Number
	for level := s.levels(); level >= 1; level-- {
		slowness := 1 / s.Speed(level)
		for j := levels; j >= 1; j-- {
			terms[j] = terms[j].Times(work).Plus(terms[j-1]).Times(slowness)
		}
		busy = terms[0].Times(work * slowness)
		terms[0] = busy.Plus(wide.One)
	}
	for j := range at.speeds {
		at.speeds[j] = terms[j].Over(terms[j+1])
	}
	at.openBusy, at.openIdle = busy.Over(terms[0]), wide.One.Div(terms[0])
	return at
}

const (
	// unlisted is the probability that the distribution of an unbounded queue may leave out.
	unlisted = 1e-9
	// openTerms bounds the work on all such distributions together.
	openTerms = 5_000_000
)

// withOpenJobs turns station k's distribution of closed jobs into that of all jobs.
func (n Network) withOpenJobs(k int, at center, closedChances []float64) []float64 {
	work, station := n.openWork(k), n.Stations[k]
	if work == 0 {
		return closedChances
	}
	longest := min(MaxChances, len(closedChances)*len(n.Stations)+MaxChances/10) / len(n.Stations)
	var chances []float64
	var joint []wide.Number // by closed jobs, at the present total
	noOpen, sum, terms := at.openIdle, 0.0, 0
	for total := 0; sum < 1-unlisted && total < longest && terms < openTerms/len(n.Stations); total++ {
		if total > 0 {
			for j := range joint {
				joint[j] = joint[j].Times(work * float64(total) / (float64(total-j) * station.Speed(total)))
			}
		}
		if total < len(closedChances) {
			if total > 0 {
				noOpen = noOpen.Times(at.speed(total) / station.Speed(total))
			}
			joint = append(joint, noOpen.Mul(wide.Number{Digits: closedChances[total]}.Normal()))
		}
		chance := 0.0
		for _, part := range joint {
			chance += part.Over(wide.One)
		}
		chances, sum, terms = append(chances, chance), sum+chance, terms+len(joint)
	}
	return chances
}
