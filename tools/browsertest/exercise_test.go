//go:build browser

package browsertest

import (
	"bytes"
	"context"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// The seed 1 draws 16/h and 3 min: the clerk is busy 80% of the time, a wait is 12 min and a visit 15 min.
const clerkExercise = `model: queue
title: One clerk
notes: A note for the teacher.
time_unit: min
arrivals: {rate: 20/h}
service: {mean: 2}
exercise:
  question: How busy is the clerk, and how long is a visit?
  randomize: [{path: arrivals.rate, from: 10/h, to: 30/h, step: 2/h}, {path: service.mean, from: 1, to: 5, step: 0.5}]
  ask: [utilization, response_time]
`

func TestAnExerciseAnsweredWronglyAndThenRightly(t *testing.T) {
	p := open(t, link(t, clerkExercise)+"&view=exercise")
	p.fill("#seed", "1")
	p.wantText(".givens", "rate 16/h")
	p.wantText("#practice", "not secure grading")
	p.press("\x1b")
	p.reload()
	p.wantText(".givens", "exponential, mean 3 min")
	if p.has("#solution, #show-solution, .tabs, [data-metric], .diagram .load") || !p.has("#practice .diagram") {
		t.Error("the student's view gives answers away, or has no diagram")
	}

	p.fill("#answer-utilization", "0.2")
	p.fill("#answer-response_time", "12")
	p.click("#check-answers")
	p.wantText("#mark-utilization", "complement")
	p.wantText("#mark-response_time", "only the wait")
	p.wantText("#score", "0 of 2")
	p.screenshot("exercise-wrong")
	if p.has("#solution") {
		t.Error("the solution shows after wrong answers")
	}

	p.fill("#answer-utilization", "80%")
	p.fill("#answer-response_time", "900 s")
	p.press("\r")
	p.wantText("#score", "2 of 2")
	p.wantText("#solution", "15.00 min")
	p.waitFor("#solution .steps li")
	p.resize(360, 700)
	p.screenshot("exercise-right")

	p.fill("#seed", "3")
	p.wantText(".givens", "mean 4.5 min")
	p.wantValue("#answer-utilization", "")
	if p.has("#solution") {
		t.Error("the solution of a new variant shows")
	}
}

func TestAnEmbeddedExerciseIsAsTallAsItsContent(t *testing.T) {
	p := open(t, link(t, clerkExercise)+"&tab=exercise&view=embed&seed=3")
	p.resize(1000, 2000)
	p.wantText(".givens", "mean 4.5 min")
	if height := eval[float64](p, "document.body.offsetHeight"); height > 1000 || p.has(".stage-slider, #intro .diagram") {
		t.Errorf("the page is %v pixels tall, or shows the teacher's model", height)
	}
}

func TestSettingAnExercise(t *testing.T) {
	p := openModel(t, "model: queue\ntitle: One clerk\ntime_unit: min\narrivals: {rate: 20/h}\nservice: {mean: 2}\n")
	p.click("#tab-exercise")
	p.waitForTab("solved")
	for path, text := range map[string]string{"2.from": "1", "2.to": "5", "2.step": "0.5", "1.from": "10/h", "1.to": "30/h", "1.step": "2/h"} {
		p.fill(field("exercise.randomize."+path), text)
	}
	p.waitForTab("solved")
	p.choose(field("exercise.ask"), "jobs_mean")
	p.waitFor("#answer-jobs_mean")
	p.click(`[data-on-click="toggle-asked"][data-arg="wait_probability"]`)
	p.click("#class summary")
	p.fill("#class-list", "1")
	p.press("\r3\r<b>Ann</b>")
	p.screenshot("exercise-set-up")
	if _, key := p.download(func() { p.click("#make-csv") }); !strings.Contains(string(key), "\n1,16,3,12") || !strings.Contains(string(key), "\n3,10,4.5,13.") {
		t.Errorf("the key is\n%s", key)
	}
	address := eval[string](p, `document.getElementById("student-link").getAttribute("href")`)

	p.click("#make-worksheets")
	p.wantText(".sheet:last-child", "Seed: <b>Ann</b>")
	p.wantPages(3)
	p.run("window.print = () => { window.printed = true }")
	p.click("#print-handout")
	p.waitUntil("window.printed")
	p.click("#close-handout")
	p.click("#make-key")
	p.wantText("#handout table", "80.00")
	p.wantPages(1)

	student := p.secondTab()
	_, fragment, _ := strings.Cut(address, "#")
	student.visit("queue.html#" + fragment + "&seed=1")
	student.wantText(".practising .givens", "rate 16/h")
	student.waitFor("#answer-jobs_mean")
}

// wantPages prints the page, and counts the sheets of paper.
func (p *page) wantPages(want int) {
	p.t.Helper()
	pdf := get(p, func(ctx context.Context, tab *chromedp.Target) ([]byte, error) {
		printed, err := cdp.Call(ctx, tab, cdppage.PrintToPDF, cdppage.PrintToPDFParams{})
		return printed.Data, err
	})
	if got := bytes.Count(pdf, []byte("/Type /Page\n")); got != want {
		p.t.Errorf("printed %d pages, want %d", got, want)
	}
}
