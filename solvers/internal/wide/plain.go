package wide

// Of returns x, which must be finite and at least 0.
func Of(x float64) Number { return Number{Digits: x}.Normal() }

// Float returns the nearest float64, which may be 0 or infinite.
func (x Number) Float() float64 { return x.Over(One) }

// AddProduct adds x·y to sum. It is the inner loop of elimination, so it spares the shifts where it can.
func AddProduct(sum *Number, x, y Number) {
	if digits := sum.Digits + x.Digits*y.Digits; sum.Scale == x.Scale+y.Scale && digits <= high && digits >= low {
		sum.Digits = digits
	} else {
		*sum = sum.Plus(x.Mul(y))
	}
}
