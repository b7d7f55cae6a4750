//go:build browser

package browsertest

import (
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// show patches a scratch element, beside the app, to hold this HTML.
func (p *page) show(html string) {
	p.t.Helper()
	p.run(`if (!document.getElementById("scratch")) document.body.prepend(Object.assign(document.createElement("div"), {id: "scratch"}));
		queuelab.morph("scratch", ` + browser.Quote(`<div id="scratch">`+html+`</div>`) + `)`)
}

func TestMorphSetsValuesButKeepsWhatTheUserHolds(t *testing.T) {
	p := open(t, "")
	const rest = `<select id="y"><option value="a">a<option value="b" selected>b<option value="c">c</select>
		<textarea id="z">kept</textarea><details id="d"><summary>More</summary></details>`
	p.show(`<input id="x" value="">` + rest)
	p.click("#d summary")
	p.choose("#y", "c")
	p.fill("#z", "")
	p.fill("#x", "1234"+kb.ArrowLeft+kb.ArrowLeft)

	p.show(`<p><input id="x" value="abcde"></p>` + rest)
	p.press("!")
	got := []string{p.value("#x"), p.value("#y"), p.value("#z")}
	if want := []string{"ab!cde", "b", "kept"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if !p.has("#d[open]") {
		t.Error("the details closed")
	}
}

func TestWorkerAnswersQueuedPostsUnlessTerminated(t *testing.T) {
	p := open(t, "")
	heard := eval[[]string](p, `new Promise(resolve => {
		const heard = [];
		const stopped = queuelab.spawn(() => heard.push("late answer"), () => heard.push("late death"));
		stopped.post("{}");
		stopped.terminate();
		queuelab.spawn(() => resolve([...heard, "answer"]), reason => resolve([reason])).post("{}");
	})`)
	if !slices.Equal(heard, []string{"answer"}) {
		t.Errorf("heard %q", heard)
	}
}
