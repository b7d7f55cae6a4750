// Package model holds what all models share: how they describe their inputs
// and metrics, what a result looks like, and how they refuse. It is plain data,
// so the page can draw forms and results without linking any solver.
package model

// Description says what a model answers, what it takes and what it gives.
// Forms, file checking, result tables and the reference docs all come from it.
type Description struct {
	// Name is the value of the key "model" in a file.
	Name string `json:"name"`
	// Title names the model in plain words.
	Title string `json:"title"`
	// Topic is the question under which the picker groups the model.
	Topic string `json:"topic"`
	// Question is one sentence on what the model answers.
	Question string `json:"question"`
	// Source is the paper, by author and year.
	Source   string    `json:"source"`
	Fields   []Field   `json:"fields"`
	Methods  []Method  `json:"methods"`
	Metrics  []Metric  `json:"metrics"`
	Examples []Example `json:"examples"`
	// UsesTimes is set when results are reported at the points in "times".
	UsesTimes bool `json:"uses_times,omitempty"`
	// Optimizer describes the model's search for better inputs, if it has one.
	// Its fields stand under the key "optimize".
	Optimizer *Description `json:"optimizer,omitempty"`
}

// Method is one way to solve a model.
type Method struct {
	Name string `json:"name"`
	Help string `json:"help"`
}

// Metric describes one entry of a result's metrics.
type Metric struct {
	Name    string `json:"name"`
	Label   string `json:"label"`
	Unit    Unit   `json:"unit,omitempty"`
	Meaning string `json:"meaning"`
	// By names what each index of a list metric runs over, outermost first:
	// the key of a list field such as "jobs", or a plain word such as "count".
	By []string `json:"by,omitempty"`
	// Headline metrics are shown in large type. Three or four are enough.
	Headline bool `json:"headline,omitempty"`
}

// Example is a model file that ships with a model.
type Example struct {
	Title string `json:"title"`
	Text  string `json:"text"`
}

// Metric returns the description of the named metric.
func (d Description) Metric(name string) (Metric, bool) {
	for _, m := range d.Metrics {
		if m.Name == name {
			return m, true
		}
	}
	return Metric{}, false
}

// Plan is what a solve will do, known before it starts.
type Plan struct {
	Method string `json:"method"`
	// Size is the amount of work in the field's words: "1,048,575 states".
	Size string `json:"size"`
	// Seconds is a rough estimate of the time on one native core.
	Seconds float64 `json:"seconds"`
}
