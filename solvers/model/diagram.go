package model

import "math"

// Diagram is a picture of one model, laid out on a grid. Jobs flow from left
// to right; an edge to the same or an earlier column loops back underneath.
// Three columns and five rows fit a phone.
//
// If the nodes are states, the grid is square, four columns fit a phone, and edges are curved arrows.
type Diagram struct {
	// Caption describes the picture for those who cannot see it.
	Caption string `json:"caption"`
	// Note is a short line under the picture, such as what it leaves out.
	Note  string `json:"note,omitempty"`
	Nodes []Node `json:"nodes"`
	Edges []Edge `json:"edges"`
}

// Shape is how a node is drawn.
type Shape string

// The shapes of nodes.
const (
	Station  Shape = "station"  // a queue in front of its servers
	Queue    Shape = "queue"    // a queue alone
	Servers  Shape = "servers"  // servers alone
	Delay    Shape = "delay"    // a server for every job
	Endpoint Shape = "endpoint" // a label where jobs come from or go to
	State    Shape = "state"    // a state of a Markov chain, which does not mix with the other shapes
)

// Node is one element of a diagram.
type Node struct {
	ID    string `json:"id"`
	Shape Shape  `json:"shape"`
	Label string `json:"label"`
	// Note is a short second line, such as the discipline.
	Note string `json:"note,omitempty"`
	// Column and Row place the node. Halves are allowed.
	Column float64 `json:"column"`
	Row    float64 `json:"row"`
	// Servers is the number of servers; 0 means 1.
	Servers int `json:"servers,omitempty"`
	// Utilization shades the servers, once it is known.
	Utilization *float64 `json:"utilization,omitempty"`
	// Probability shades a state, once it is known.
	Probability *float64 `json:"probability,omitempty"`
}

// Shaded returns the node with its utilization set, unless that is NaN.
func (n Node) Shaded(utilization float64) Node {
	if !math.IsNaN(utilization) {
		n.Utilization = &utilization
	}
	return n
}

// Edge is a route between two nodes.
type Edge struct {
	From  string `json:"from"`
	To    string `json:"to"`
	Label string `json:"label,omitempty"`
}
