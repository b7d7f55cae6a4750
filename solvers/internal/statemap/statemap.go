// Package statemap lays out the state-transition diagram of a small Markov chain.
package statemap

import (
	"math"
	"regexp"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/model"
)

// MostStates is about the most states that are legible on a phone.
const MostStates = 12

// mostColumns is how many states fit side by side.
const mostColumns = 4

// Arrow is a transition between two states, counted from 0.
type Arrow struct {
	From, To int
	Label    string
}

type point struct{ column, row float64 }

// Draw lays out a birth-death chain as a line, a lattice as a grid, and any other chain as a ring. Names
// such as "(2, 0)" are taken as places in a lattice. State i is node i, with the ID "i". probabilities may be nil.
// Two arrows must not have the same ends in the same order. The caller adds the caption.
func Draw(names []string, arrows []Arrow, probabilities []float64) model.Diagram {
	var d model.Diagram
	for i, at := range layOut(names, arrows) {
		node := model.Node{ID: strconv.Itoa(i), Shape: model.State, Label: names[i], Column: at.column, Row: at.row}
		if probabilities != nil {
			node.Probability = new(probabilities[i])
		}
		d.Nodes = append(d.Nodes, node)
	}
	for _, arrow := range arrows {
		d.Edges = append(d.Edges, model.Edge{From: strconv.Itoa(arrow.From), To: strconv.Itoa(arrow.To), Label: arrow.Label})
	}
	return d
}

func layOut(names []string, arrows []Arrow) []point {
	n := len(names)
	if points := line(n, arrows); points != nil {
		return points
	}
	if points := namedGrid(names); points != nil {
		return upright(points)
	}
	for width := 2; n >= 6 && width <= n/2; width++ {
		if points := numberedGrid(n, width, arrows); points != nil {
			return upright(points)
		}
	}
	return ring(n)
}

// line returns nil unless the states form one path. A long one winds to and fro.
func line(n int, arrows []Arrow) []point {
	neighbours := make([][]int, n)
	for _, a := range arrows {
		if a.From != a.To && !slices.Contains(neighbours[a.From], a.To) {
			neighbours[a.From], neighbours[a.To] = append(neighbours[a.From], a.To), append(neighbours[a.To], a.From)
		}
	}
	state := slices.IndexFunc(neighbours, func(near []int) bool { return len(near) < 2 })
	rows := max(1, (n+mostColumns-1)/mostColumns)
	points, width, previous := make([]point, n), (n+rows-1)/rows, -1
	for i := range n {
		if state < 0 || len(neighbours[state]) > 2 {
			return nil
		}
		column, row := i%width, i/width
		if row%2 == 1 {
			column = width - 1 - column
		}
		points[state] = point{float64(column), float64(row)}
		next := -1
		for _, near := range neighbours[state] {
			if near != previous {
				next = near
			}
		}
		previous, state = state, next
	}
	return points
}

var coordinates = regexp.MustCompile(`^\D*(\d{1,6})[^\d.]+(\d{1,6})`)

// namedGrid returns nil unless each name starts with a pair of numbers of its own.
func namedGrid(names []string) []point {
	var points []point
	var columns, rows []float64
	for _, name := range names {
		pair := coordinates.FindStringSubmatch(name)
		if pair == nil {
			return nil
		}
		column, _ := strconv.ParseFloat(pair[1], 64)
		row, _ := strconv.ParseFloat(pair[2], 64)
		if slices.Contains(points, point{column, row}) {
			return nil
		}
		points, columns, rows = append(points, point{column, row}), append(columns, column), append(rows, row)
	}
	slices.Sort(columns)
	slices.Sort(rows)
	columns, rows = slices.Compact(columns), slices.Compact(rows)
	if min(len(columns), len(rows)) < 2 || min(len(columns), len(rows)) > mostColumns+1 {
		return nil
	}
	for i, p := range points {
		points[i] = point{float64(slices.Index(columns, p.column)), float64(slices.Index(rows, p.row))}
	}
	return points
}

// numberedGrid fills rows of the given width in order. It returns nil unless all arrows then join neighbours.
func numberedGrid(n, width int, arrows []Arrow) []point {
	points := make([]point, n)
	for i := range points {
		points[i] = point{float64(i % width), float64(i / width)}
	}
	for _, a := range arrows {
		if from, to := points[a.From], points[a.To]; max(math.Abs(from.column-to.column), math.Abs(from.row-to.row)) > 1 {
			return nil
		}
	}
	return points
}

// upright turns a grid that is too wide on its side.
func upright(points []point) []point {
	var far point
	for _, p := range points {
		far = point{max(far.column, p.column), max(far.row, p.row)}
	}
	if far.column >= mostColumns && far.column > far.row {
		for i, p := range points {
			points[i] = point{p.row, p.column}
		}
	}
	return points
}

// ring goes clockwise from the upper left. It grows with the states until it fills a phone, and again once they would touch.
func ring(n int) []point {
	half := math.Pi / float64(max(2, n))
	radius := max(min(0.7/math.Sin(half), 1.35), 0.33/math.Sin(half))
	points := make([]point, n)
	for i := range points {
		sin, cos := math.Sincos(half * float64(2*i-1))
		points[i] = point{radius * sin, -radius * cos}
	}
	return points
}
