package linalg

// Unrounded returns 1 for a share that only rounding has put above 1.
func Unrounded(share float64) float64 {
	if share > 1 && share < 1+1e-9 {
		return 1
	}
	return share
}
