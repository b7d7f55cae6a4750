//go:build browser

package browsertest

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"html"
	"image/color"
	"image/png"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
)

var (
	curves = model.Chart{
		Title: "Curves <b>& co",
		X:     model.Axis{Label: "Jobs", Unit: model.Count},
		Y:     model.Axis{Label: "Response time (ms)"},
		Series: []model.Series{
			{Name: "Exact <i>", Style: model.Line, X: model.Numbers{1, 2, 3, 4}, Y: model.Numbers{1, 2, math.Inf(1), 5}},
			{Name: "Upper bound", Style: model.Dashed, X: model.Numbers{1, 4}, Y: model.Numbers{2, 6}},
			{Name: "Breakpoints", Style: model.Steps, X: model.Numbers{1, 2, 4}, Y: model.Numbers{0.5, 1, 3}},
			{Name: "Simulated", Style: model.Dots, X: model.Numbers{1, 2, 3}, Y: model.Numbers{1.2, 2.3, 3.1}},
		},
		Markers: []model.Marker{{Label: "best", X: 2}, {Label: "this model", X: 4}},
	}
	twoBars = barChart(false, []string{"editor", "batch"}, 100.0/3, 80)
)

func barChart(log bool, categories []string, values ...float64) model.Chart {
	halves := make([]float64, len(values))
	for i, value := range values {
		halves[i] = value / 2
	}
	return model.Chart{
		Title: "Bars", X: model.Axis{Label: "Job"}, Y: model.Axis{Label: "Cycle time (ms)", Log: log}, Categories: categories,
		Series: []model.Series{{Name: "Non-preemptive", Style: model.Bars, Y: values}, {Name: "Preemptive", Style: model.Bars, Y: halves}},
	}
}

func manyJobs(log bool, count int, value func(float64) float64) model.Chart {
	var names []string
	var values []float64
	for i := 1; i <= count; i++ {
		names, values = append(names, fmt.Sprint("Job ", i)), append(values, value(float64(i)))
	}
	return barChart(log, names, values...)
}

func (p *page) showCharts(charts ...model.Chart) {
	p.t.Helper()
	var elements strings.Builder
	for i, chart := range charts {
		data, err := json.Marshal(chart)
		p.must(err)
		fmt.Fprintf(&elements, `<ql-chart id="chart%d" data-chart="%s"></ql-chart>`, i, html.EscapeString(string(data)))
	}
	p.show(elements.String())
}

// unreadableLabels lists the texts that stick out of their chart or run into a neighbour on their line.
const unreadableLabels = `[...document.querySelectorAll("#scratch ql-chart")].flatMap(chart => {
	const edge = chart.getBoundingClientRect();
	const labels = [...chart.querySelectorAll("text")].map(text => ({text: text.textContent, box: text.getBoundingClientRect()}));
	const collide = (a, b) => a !== b && a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 10;
	return labels
		.filter(({box}) => box.left < edge.left - 2 || box.right > edge.right + 2 || labels.some(other => collide(box, other.box)))
		.map(({text}) => chart.id + ": " + text);
})`

func TestChartsStayReadable(t *testing.T) {
	p := open(t, "")
	p.showCharts(curves, twoBars,
		barChart(false, []string{"interactive text editor for the whole department", "compiler", "nightly payroll run", "backup"}, 3, 20, 41, 9),
		manyJobs(true, 200, func(i float64) float64 { return math.Pow(10, 1.5*i) }),
		manyJobs(false, 40, func(i float64) float64 { return 1e-9 / i }),
		barChart(true, []string{"only"}, 5),
		model.Chart{X: model.Axis{Label: "Jobs", Unit: model.Count}, Y: model.Axis{Label: "Probability"},
			Series: []model.Series{{Style: model.Bars, X: model.Numbers{0, 1, 2}, Y: model.Numbers{0.5, 0.3, 0.2}}}},
		model.Chart{Title: "Empty"},
		model.Chart{X: model.Axis{Label: "Events", Log: true}, Y: model.Axis{Label: "Share"},
			Series: []model.Series{{Style: model.Line, X: model.Numbers{2500, 20000}, Y: model.Numbers{30, 97}}}},
	)
	for _, width := range []int{360, 900} {
		p.resize(width, 800)
		p.waitUntil(`[...document.querySelectorAll("#scratch ql-chart")].every(chart => chart.firstChild?.getAttribute("width") == chart.clientWidth)`)
		p.screenshot(fmt.Sprint("charts-", width))
		if faults := eval[[]string](p, unreadableLabels); len(faults) > 0 {
			t.Errorf("at %d px: %q", width, faults)
		}
	}
	p.wantText(`#chart8 [aria-label="y-axis tick label"]`, "100")
	for selector, want := range map[string]int{
		`#chart0 [aria-label="x-axis tick label"] text`: 4,
		`#chart1 [aria-label="rect"] rect`:              4,
		`#chart3 [aria-label="dot"] circle`:             400,
		`#chart6 .legend text`:                          0,
	} {
		if got := eval[int](p, "document.querySelectorAll(`"+selector+"`).length"); got != want {
			t.Errorf("%s: %d, want %d", selector, got, want)
		}
	}
}

func TestChartFollowsItsDataAndShowsTooltips(t *testing.T) {
	p := open(t, "")
	p.showCharts(curves)
	p.showCharts(twoBars)
	p.showCharts(twoBars) // patching again must leave the drawing alone
	p.click(`#chart0 [role="img"][aria-label^="Bars."] [aria-label="rect"] rect`)
	p.waitUntil(`document.querySelector('#chart0 [aria-label="tip"]').textContent.includes("Cycle time (ms): 33.33")`)
}

func TestChartExports(t *testing.T) {
	p := open(t, "")
	p.showCharts(curves)

	name, content := p.download(func() { p.run(`queuelab.exportChart("chart0", "svg", "curves.svg")`) })
	var drawing struct {
		Title string `xml:"title"`
	}
	p.must(xml.Unmarshal(content, &drawing))
	if name != "curves.svg" || drawing.Title != curves.Title || !bytes.Contains(content, []byte("Exact &lt;i&gt;")) || bytes.Contains(content, []byte("var(")) {
		t.Errorf("%s: %s", name, content)
	}

	_, content = p.download(func() { p.run(`queuelab.exportChart("chart0", "png", "curves.png")`) })
	picture, err := png.Decode(bytes.NewReader(content))
	p.must(err)
	if corner := color.GrayModel.Convert(picture.At(0, 0)); corner != (color.Gray{Y: 255}) || picture.Bounds().Dx() < 1000 {
		t.Errorf("the picture is %v with a corner of %v", picture.Bounds(), corner)
	}
}
