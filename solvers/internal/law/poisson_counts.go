package law

// PoissonCounts is [Counts] for n stages of one rate, and much quicker for a large n. Its work is [PoissonDuringWork].
func PoissonCounts(form Form, rate float64, n int) []float64 {
	counts, _ := mixedPoisson(form, rate, n)
	return counts
}
