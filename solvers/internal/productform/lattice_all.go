package productform

// Throughputs sets throughputs[r] to [Lattice.Throughput] of every class r, in time linear in the classes.
func (l Lattice) Throughputs(populations []int, throughputs []float64) {
	i := 0
	for r, stride := range l.strides {
		i += stride * populations[r]
	}
	for r, stride := range l.strides {
		throughputs[r] = 0
		if populations[r] > 0 {
			throughputs[r] = l.constants[i-stride].Over(l.constants[i])
		}
	}
}
