package model

import (
	"encoding/json"
	"math"
)

// Result is a model's answer. Its JSON is the output of "queuelab solve --format json".
type Result struct {
	Model   string  `json:"model"`
	Method  string  `json:"method"`
	Exact   bool    `json:"exact"`
	Metrics Metrics `json:"metrics"`
	// HalfWidths are those of a simulation's 95% confidence intervals, shaped like Metrics.
	HalfWidths Metrics  `json:"half_widths,omitempty"`
	Warnings   []string `json:"warnings"`
	TimeUnit   string   `json:"time_unit,omitempty"`
	// Edits are the changes to the file that put a search's answer into effect.
	Edits []Edit `json:"edits,omitempty"`
	// Steps are the worked solution. They are present only when they were asked for.
	Steps []Step `json:"steps,omitempty"`
	// Report is present only when it was asked for.
	Report *Report `json:"report,omitempty"`
}

// Edit changes the field at Path: it reorders a list, or else sets a value.
type Edit struct {
	Path string `json:"path"`
	// Order lists the items in their new order, counted from 1.
	Order []int `json:"order,omitempty"`
	// Value is in YAML.
	Value string `json:"value,omitempty"`
}

// Metrics maps a metric's name to a float64, a []float64 or a [][]float64.
// A value past the range of float64 is +Inf, and null in JSON.
type Metrics map[string]any

// At returns a scalar metric, or the entry of a list metric at the given
// indexes, counted from 0. It returns NaN when there is no such number.
func (m Metrics) At(name string, index ...int) float64 {
	within := func(depth, length int) bool { return index[depth] >= 0 && index[depth] < length }
	switch value := m[name].(type) {
	case float64:
		if len(index) == 0 {
			return value
		}
	case []float64:
		if len(index) == 1 && within(0, len(value)) {
			return value[index[0]]
		}
	case [][]float64:
		if len(index) == 2 && within(0, len(value)) && within(1, len(value[index[0]])) {
			return value[index[0]][index[1]]
		}
	}
	return math.NaN()
}

// MarshalJSON writes infinite values as null.
func (m Metrics) MarshalJSON() ([]byte, error) {
	safe := make(map[string]any, len(m))
	for name, value := range m {
		switch value := value.(type) {
		case float64:
			safe[name] = json.RawMessage(appendNumber(nil, value))
		case []float64:
			safe[name] = Numbers(value)
		case [][]float64:
			rows := make([]Numbers, len(value))
			for i, row := range value {
				rows[i] = row
			}
			safe[name] = rows
		default:
			safe[name] = value
		}
	}
	return json.Marshal(safe)
}

// UnmarshalJSON reads what MarshalJSON writes.
func (m *Metrics) UnmarshalJSON(data []byte) error {
	var raw map[string]json.RawMessage
	if err := json.Unmarshal(data, &raw); err != nil {
		return err
	}
	*m = make(Metrics, len(raw))
	for name, text := range raw {
		value, err := unmarshalMetric(text)
		if err != nil {
			return err
		}
		(*m)[name] = value
	}
	return nil
}

func unmarshalMetric(text []byte) (any, error) {
	scalar := math.Inf(1) // null leaves it so
	if json.Unmarshal(text, &scalar) == nil {
		return scalar, nil
	}
	var list Numbers
	if json.Unmarshal(text, &list) == nil {
		return []float64(list), nil
	}
	var rows []Numbers
	err := json.Unmarshal(text, &rows)
	matrix := make([][]float64, len(rows))
	for i, row := range rows {
		matrix[i] = row
	}
	return matrix, err
}
