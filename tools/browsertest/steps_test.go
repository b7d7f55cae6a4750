//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
)

// fourPlaces is an M/M/1/3 queue with the load 1/2, whose states have the probabilities 8, 4, 2 and 1 over 15.
const fourPlaces = "model: queue\narrivals: {rate: 1}\nservice: {rate: 2}\ncapacity: 3\n"

func TestEveryModelsStepsAreTypeset(t *testing.T) {
	p := open(t, "index.html")
	p.click("#tab-steps")
	for _, d := range catalog.Descriptions() {
		p.click("#models")
		p.click("#model-" + d.Name)
		p.wantText("#models", d.Title)
		p.waitFor(`[role="tabpanel"][data-state="solved"] ql-math math`)
		if p.has("ql-math[data-fault]") {
			t.Errorf("%s: cannot typeset %s", d.Name, p.text("ql-math[data-fault]"))
		}
	}
}

func TestChoosingAStateShowsItsBalance(t *testing.T) {
	p := openModel(t, fourPlaces)
	p.click("#tab-steps")
	p.click(`.steps [role="button"][data-arg="1"]`)
	p.wantText(".balance .value", "0.8000") // (1 + 2) · 4/15
}

func TestPresentingWithASlider(t *testing.T) {
	p := openModel(t, fourPlaces)
	p.click("#share")
	p.click("#present")
	p.choose("#add-slider", "service.rate")
	p.waitFor(`[id="slider-service.rate"]`)
	p.run(`(slider => { slider.value = 1; slider.dispatchEvent(new Event("input", {bubbles: true})) })(document.getElementById("slider-service.rate"))`)
	p.wantText(`[for="slider-service.rate"] b`, "1")
	p.wantMetric("utilization", 0.75)
	p.click("#leave-stage")
	p.wantValue(field("service.rate"), "1")
}

func TestTheSnippetEmbedsTheModel(t *testing.T) {
	p := openModel(t, fourPlaces+"present: {sliders: [{path: capacity, from: 1, to: 9}], metrics: [loss_probability]}")
	p.click("#share")
	_, address, _ := strings.Cut(p.value("#snippet"), `<iframe src="`+p.host.url(""))
	address, _, _ = strings.Cut(address, `"`)

	frame := p.secondTab()
	frame.visit(strings.ReplaceAll(address, "&amp;", "&"))
	frame.wantMetric("loss_probability", 1.0/15)
	frame.wantValue("#slider-capacity", "3")
	if frame.has("#models") || !frame.has("#open-in-full") {
		t.Error("the embedded view has the whole page's bar")
	}
}

func TestASliderKeepsItsLabelAndStaysStable(t *testing.T) {
	const mm1 = "model: queue\narrivals: {rate: 1}\nservice: {rate: 2}\n"
	p := open(t, link(t, mm1+"present: {sliders: [{path: arrivals.rate, label: Calls}], summary: false}")+"&view=embed")
	p.wantMetric("utilization", 0.5)
	p.run(`(slider => { slider.value = slider.max; slider.dispatchEvent(new Event("input", {bubbles: true})) })(document.getElementById("slider-arrivals.rate"))`)
	p.wantMetric("utilization", 0.995) // the last stop under a rate of 2 is 1.99
	p.wantText(`[for="slider-arrivals.rate"]`, "Calls")
	if p.has(".summary") {
		t.Error("the summary shows")
	}
}

func TestAPhoneShowsTheAnswerOverTheForm(t *testing.T) {
	p := openModel(t, fourPlaces)
	p.resize(360, 600)
	p.fill(field("capacity"), "-1")
	p.wantText(`#glance[data-status="error"]`, "Capacity")
	p.fill(field("capacity"), "2")
	p.wantText("#glance", "33.33%") // of the admitted jobs, 2 in 4 + 2 wait
	p.click("#glance")
	p.waitUntil(`Math.abs(document.getElementById("output").getBoundingClientRect().top) < 2`)
}
