package diagram

import (
	"math/cmplx"
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
)

// lattice has 4 by 3 states, with arrows both ways between neighbours and one that skips a state.
func lattice() model.Diagram {
	d := model.Diagram{Edges: []model.Edge{{From: "0", To: "2", Label: "7"}, {From: "11", To: "11", Label: "0.5"}}}
	for i := range 12 {
		id := strconv.Itoa(i)
		d.Nodes = append(d.Nodes, model.Node{ID: id, Shape: model.State, Label: "<" + id, Column: float64(i % 4), Row: float64(i / 4)})
		for _, j := range []int{i - 1, i - 4} {
			if j >= 0 && (j == i-4 || i%4 > 0) {
				d.Edges = append(d.Edges, model.Edge{From: id, To: strconv.Itoa(j), Label: "0.25"}, model.Edge{From: strconv.Itoa(j), To: id, Label: "1.5"})
			}
		}
	}
	return d
}

func TestArrowsAndLabelsKeepClear(t *testing.T) {
	d := lattice()
	s := newSketch(d.Nodes)
	s.addArrows(d.Edges)
	s.placeLabels()
	for i, a := range s.arrows {
		for _, node := range d.Nodes {
			if a.labelBox.distance(centre(node)) < s.radius {
				t.Errorf("the label of %s covers state %s", a.title, node.ID)
			}
			for _, p := range a.points {
				if cmplx.Abs(p-centre(node)) < s.radius-0.01 {
					t.Errorf("%s runs through state %s", a.title, node.ID)
				}
			}
		}
		for _, other := range s.arrows[:i] {
			if a.labelBox.overlaps(*other.labelBox) || cmplx.Abs(a.at(0.5)-other.at(0.5)) < 8 {
				t.Errorf("%s and %s overlap", a.title, other.title)
			}
		}
	}
}

func TestStatesTakeTheCallersAttributes(t *testing.T) {
	var svg strings.Builder
	if err := SVGWith(lattice(), func(state model.Node) g.Node { return g.Attr("data-pick", state.ID) }).Render(&svg); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]int{"data-pick=": 12, `role="img"`: 0, `states" role="group"`: 1, `id="`: 0, "<11": 0, "NaN": 0} {
		if got := strings.Count(svg.String(), text); got != want {
			t.Errorf("%s stands %d times, want %d", text, got, want)
		}
	}
}

func TestColumnsLeaveRoomForLabelsAndRisingLanes(t *testing.T) {
	const label = "0.123456"
	edges := []model.Edge{{From: "in", To: "cpu", Label: label}, {From: "cpu", To: "disk"}, {From: "disk", To: "cpu"}}
	r := newRouter([]placed{
		place(model.Node{ID: "in", Label: "Arrivals", Shape: model.Endpoint}),
		place(model.Node{ID: "cpu", Shape: model.Station, Column: 1}),
		place(model.Node{ID: "disk", Shape: model.Station, Column: 2}),
	}, edges)
	if room := r.laneTo(r.nodes["cpu"]).riser - r.clearOf(r.nodes["in"]); room < textWidth(label) {
		t.Errorf("the label has %v between the turn and the lane", room)
	}
	if gap := r.nodes["disk"].left() - r.nodes["cpu"].right(); gap < stub+arrowSize || gap > 3*stub {
		t.Errorf("a plain edge is %v long", gap)
	}
}

func TestOnlyALargeDrawingTakesTheKeyboardsFocus(t *testing.T) {
	for _, c := range []struct {
		columns, rows int
		scrolls, tall bool
	}{{2, 2, false, false}, {6, 1, true, false}, {1, 9, true, true}} {
		var d model.Diagram
		for i := range c.columns * c.rows {
			d.Nodes = append(d.Nodes, model.Node{ID: strconv.Itoa(i), Shape: model.Station, Column: float64(i % c.columns), Row: float64(i / c.columns)})
		}
		var svg strings.Builder
		if err := SVG(d).Render(&svg); err != nil {
			t.Fatal(err)
		}
		if strings.Contains(svg.String(), "tabindex") != c.scrolls || strings.Contains(svg.String(), "data-tall") != c.tall {
			t.Errorf("%+v: %.150s", c, svg.String())
		}
	}
}

func TestReturnsShareALaneOnlyIfTheyShareTheirSources(t *testing.T) {
	r := router{nodes: map[string]placed{}, lanes: map[bundle]lane{}}
	for row, id := range []string{"a", "a much longer name", "c"} {
		r.nodes[id] = place(model.Node{ID: id, Label: id, Shape: model.Delay, Row: float64(row)})
	}
	r.nodes["x"] = place(model.Node{ID: "x", Column: 1})
	r.edges = []model.Edge{{From: "x", To: "a"}, {From: "x", To: "a much longer name"}, {From: "c", To: "c"}}
	a, b, c := r.laneTo(r.nodes["a"]), r.laneTo(r.nodes["a much longer name"]), r.laneTo(r.nodes["c"])
	if a != b || c.y-a.y < 10 || a.riser-c.riser < 10 {
		t.Errorf("the lanes are %v, %v and %v", a, b, c)
	}
}
