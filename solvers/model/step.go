package model

// Step is one step of a worked solution.
type Step struct {
	Title string `json:"title"`
	// Why is one sentence on why the step is taken or holds.
	Why string `json:"why,omitempty"`
	// Source is where the formula comes from: "Mitrani 1972, equation 3.2".
	Source string `json:"source,omitempty"`
	// Formula is in LaTeX. Numbers is its right side with the model's own values put in.
	Formula string `json:"formula,omitempty"`
	Numbers string `json:"numbers,omitempty"`
	// Value is the number that the solver computed, if the step ends in a finite one.
	Value *float64 `json:"value,omitempty"`
	Unit  Unit     `json:"unit,omitempty"`
	// Metric names the result that Value is, if it is one: "throughput" or "response_time.2".
	Metric string `json:"metric,omitempty"`
	Table  *Table `json:"table,omitempty"`
	// Chain is a state-transition diagram, and Balances has the balance equation of each of its nodes.
	Chain    *Diagram `json:"chain,omitempty"`
	Balances []Step   `json:"balances,omitempty"`
}
