package model

import (
	"errors"
	"math"
	"strconv"
	"strings"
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

// UnmarshalJSON implements [json.Unmarshaler]. It avoids reflection, since the page reads thousands of points for each keystroke.
func (n *Numbers) UnmarshalJSON(data []byte) error {
	text := strings.TrimSpace(string(data))
	entries, isList := strings.CutPrefix(strings.TrimSuffix(text, "]"), "[")
	if !isList && text != "null" {
		return errors.New("model: not a list of numbers")
	}
	*n = make(Numbers, 0, strings.Count(entries, ",")+1)
	if !isList || strings.TrimSpace(entries) == "" {
		return nil
	}
	for entry := range strings.SplitSeq(entries, ",") {
		if entry = strings.TrimSpace(entry); entry == "null" {
			entry = "inf"
		}
		x, err := strconv.ParseFloat(entry, 64)
		if err != nil {
			return err
		}
		*n = append(*n, x)
	}
	return nil
}

func appendNumber(text []byte, x float64) []byte {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return append(text, "null"...)
	}
	return strconv.AppendFloat(text, x, 'g', -1, 64)
}
