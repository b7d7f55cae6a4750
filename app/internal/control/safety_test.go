package control

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

var everyTab = []state.Tab{
	state.ResultsTab, state.StepsTab, state.OptimizeTab, state.SweepTab, state.GoalTab, state.CompareTab,
	state.SimulateTab, state.AnimateTab, state.ExerciseTab, state.FileTab,
}

// openLink holds the animation still, so that the page settles.
func openLink(t *testing.T, tree *modelfile.Node, options string) *fakeHost {
	t.Helper()
	h := &fakeHost{t: t, url: "https://example.org/index.html#m=" + tree.Link() + options, still: true, regions: map[string]string{}, downloads: map[string]string{}}
	h.Controller = Start(h, catalog.Descriptions(), "queue")
	h.settle()
	return h
}

func parsed(t *testing.T, text string) *modelfile.Node {
	t.Helper()
	tree, err := modelfile.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

// marked is a formula, an HTML tag, the end of an attribute, a LaTeX command and a Markdown link. It is short, so diagrams keep its start.
const marked = `=<zq>" zq="\zq[zq](`

// withMarkup puts it in the title, the notes, the question and every name.
func withMarkup(d model.Description, tree *modelfile.Node) *modelfile.Node {
	text := func(i int) *modelfile.Node { return modelfile.Scalar(marked + strconv.Itoa(i)) }
	if d.Name == "markov" {
		tree = modelfile.Mapping().With("model", tree.At("model")).With("states", modelfile.List(text(1), text(2))).
			Edited([]model.Edit{{Path: "generator", Value: "[[-1, 1], [2, -2]]"}})
	}
	for _, field := range d.Fields {
		for i := 0; field.Kind == model.ListField && i < tree.At(field.Key).Len(); i++ {
			tree = tree.With(model.Path(field.Key, i+1, "name"), text(i))
		}
	}
	return tree.With("title", text(0)).With("notes", text(0)).With("compare.scenarios.1.model", tree).With("compare.scenarios.1.name", text(0)).
		With("exercise.question", text(0)).With("simulation.budget", modelfile.Scalar("100000"))
}

func wantAbsent(t *testing.T, where, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if i := strings.Index(text, part); i >= 0 {
			t.Errorf("%s lets markup through: %s", where, text[max(0, i-80):min(len(text), i+40)])
		}
	}
}

func (h *fakeHost) wantInertPage() {
	h.t.Helper()
	for id, html := range h.regions {
		wantAbsent(h.t, fmt.Sprintf("#%s on %s", id, h.state.Tab), html, "<zq", `" zq="`)
	}
}

func wantInertExports(t *testing.T, result *model.Result) {
	t.Helper()
	var tables []model.Table
	if result.Report != nil {
		tables = slices.Clone(result.Report.Tables)
		for _, chart := range result.Report.Charts {
			tables = append(tables, chart.Table())
		}
	}
	latex, markdown := export.StepsLaTeX(result.Steps, ""), export.StepsMarkdown(result.Steps, "")
	for _, table := range tables {
		latex, markdown = latex+export.LaTeX(table, ""), markdown+export.Markdown(table, "")
		wantAbsent(t, "CSV", "\n"+export.CSV(table, ""), "\n\"=", ",\"=", "\n=", ",=")
	}
	wantAbsent(t, "LaTeX", latex, `\zq`)
	wantAbsent(t, "Markdown", markdown, "<zq>", "[zq](")
}

func TestMarkupStaysTextInEveryModel(t *testing.T) {
	for _, d := range catalog.Descriptions() {
		t.Run(d.Name, func(t *testing.T) {
			tree := withMarkup(d, parsed(t, d.Examples[0].Text))
			tree = tree.Edited([]model.Edit{{Path: "sweep.vary", Value: "[{step: 1e6}]"}})
			h := openLink(t, tree, "&tab=results")
			if h.state.Solve.Status != state.Solved {
				t.Fatalf("not solved: %v", h.state.Solve.Errors)
			}
			h.wantShown("output", "=&lt;zq&gt;")
			for _, tab := range everyTab {
				if !h.state.Offers(tab) {
					continue
				}
				h.do(action.ShowTab, string(tab))
				if h.settle(); tab == state.AnimateTab {
					for range 5 {
						h.do(action.StepAnimation, "")
						h.settle()
					}
				}
				h.wantInertPage()
				if result := h.state.ResultOf(tab); result != nil {
					wantInertExports(t, result)
				}
			}
			for _, view := range []state.View{state.Presentation, state.Embedded, state.Student} {
				openLink(t, tree, "&view="+string(view)).wantInertPage()
			}
		})
	}
}

// Each of these would take many seconds, so the test's own time limit backs its checks.
func TestALinkAsksBeforeLongWork(t *testing.T) {
	const network = "model: network\nmethod: mva\nstations: [{}, {}, {}, {}]\nclasses: [{population: %d, demands: [1, 2, 1, 1]}, {population: 3000, demands: [2, 1, 1, 1]}]\n"
	slow, quick := fmt.Sprintf(network, 60000), fmt.Sprintf(network, 1)
	for _, c := range []struct {
		text, options string
		tab           state.Tab
	}{
		{slow, "", state.ResultsTab}, {slow, "&view=present", state.ResultsTab}, {slow, "&view=embed", state.ResultsTab},
		{slow, "&tab=steps", state.StepsTab}, {slow, "&tab=sweep", state.SweepTab}, {slow, "&tab=compare", state.CompareTab},
		{slow + "compare: {of: inputs}", "&tab=compare", state.CompareTab}, {slow + "compare: {of: methods}", "&tab=compare", state.CompareTab},
		{slow, "&view=exercise", state.ExerciseTab},
		{quick + "exercise: {randomize: [{path: classes.1.population, from: 50000, to: 60000}]}", "", state.ExerciseTab},
		{quick + "goal: {path: classes.1.population, metric: throughput.1, at_least: 9, to: 60000}", "", state.GoalTab},
		{quick + "sweep: {vary: [{path: classes.1.population, values: [1, 60000" + strings.Repeat(", 1", 40) + "]}]}", "", state.SweepTab},
		{quick + "simulation: {budget: 1e11, precision: 1e-9}", "&tab=simulate", state.SimulateTab},
	} {
		h := openLink(t, parsed(t, c.text), c.options)
		if run := h.state.RunOf(c.tab); run.Status != state.Confirm {
			t.Errorf("%q%s is %q: %v", c.text[strings.LastIndex(c.text, "\n"):], c.options, run.Status, run.Errors)
		}
	}
}

func TestSectionsPastTheirLimitsAreNotDrawnInFull(t *testing.T) {
	many := func(item string) string { return "[" + strings.Repeat(item+", ", 1000) + "]" }
	tree := parsed(t, oneJob+"present: {sliders: "+many("{path: jobs.1.cpu.mean}")+", metrics: "+many("throughput")+"}\ncompare: {scenarios: "+many("{}")+
		"}\nexercise: {randomize: "+many("{}")+", ask: "+many("throughput")+"}\nsweep: {vary: "+many("{}")+", metrics: "+many("throughput")+"}")
	for _, options := range []string{"&view=present", "&tab=compare", "&tab=exercise", "&tab=sweep"} {
		for id, html := range openLink(t, tree, options).regions {
			if len(html) > 200_000 {
				t.Errorf("%s: #%s has %d bytes", options, id, len(html))
			}
		}
	}
}

// BenchmarkLargeFiles measures the page's own thread: no worker runs.
func BenchmarkLargeFiles(b *testing.B) {
	transitions := func(n int) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, "  - {from: s%d, to: s%d, rate: 1.5}\n", i, (i+1)%n)
		}
		return "model: markov\ntransitions:\n" + text.String()
	}
	for _, c := range [][2]string{
		{"5,000 transitions", transitions(5000)},
		{"200 by 200", "model: markov\ntransition_matrix:\n" + strings.Repeat("  - ["+strings.Repeat("0.005, ", 199)+"0.005]\n", 200)},
		{"4 MB", transitions(95_000)},
	} {
		h := &fakeHost{url: "https://example.org/", regions: map[string]string{}}
		h.Controller = Start(h, catalog.Descriptions(), "markov")
		b.Run(c[0]+", opening", func(b *testing.B) {
			for b.Loop() {
				h.Handle(action.Event{Name: action.OpenFile, Value: c[1]})
			}
		})
		b.Run(c[0]+", a key", func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				h.typeIn("times", strconv.Itoa(i))
				h.tick()
			}
		})
	}
}
