package wide

// Of returns x, which must be finite and at least 0.
func Of(x float64) Number { return Number{Digits: x}.Normal() }

// Float returns the nearest float64, which may be 0 or infinite.
func (x Number) Float() float64 { return x.Over(One) }

// AddProduct adds x·y to sum.
func AddProduct(sum *Number, x, y Number) {
	if !AddedInScale(sum, x, y) {
		*sum = sum.Plus(x.Mul(y))
	}
}

// AddedInScale adds x·y to sum if that needs no shift, and reports whether it did. An inner loop can inline it.
func AddedInScale(sum *Number, x, y Number) bool {
	digits := sum.Digits + x.Digits*y.Digits
	if sum.Scale == x.Scale+y.Scale && digits <= high && digits >= low {
		sum.Digits = digits
		return true
	}
	return false
}
