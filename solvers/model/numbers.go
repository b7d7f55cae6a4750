package model

import (
	"encoding/json"
	"math"
	"strconv"
)

// Numbers is a list of numbers that survives JSON: an entry that is not finite
// is written as null, and null is read as +Inf.
type Numbers []float64

// MarshalJSON implements [json.Marshaler].
func (n Numbers) MarshalJSON() ([]byte, error) {
	text := []byte{'['}
	for i, x := range n {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendNumber(text, x)
	}
	return append(text, ']'), nil
}

// UnmarshalJSON implements [json.Unmarshaler].
func (n *Numbers) UnmarshalJSON(data []byte) error {
	var entries []*float64
	if err := json.Unmarshal(data, &entries); err != nil {
		return err
	}
	*n = make(Numbers, len(entries))
	for i, entry := range entries {
		(*n)[i] = math.Inf(1)
		if entry != nil {
			(*n)[i] = *entry
		}
	}
	return nil
}

func appendNumber(text []byte, x float64) []byte {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return append(text, "null"...)
	}
	return strconv.AppendFloat(text, x, 'g', -1, 64)
}
