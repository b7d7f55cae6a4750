package control

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/shelf"
	"github.com/queuelab/queuelab/app/internal/state"
)

// With one job that always does I/O, the CPU is busy for cpu / (cpu + io) of the time.
const oneJob = "model: priority-cyclic # mine\njobs:\n  - {cpu: {mean: 1}, io: {mean: 3}, io_probability: 1}\n"

func (h *fakeHost) wantUtilization(want float64) {
	h.t.Helper()
	run := h.state.Solve
	if run.Status != state.Solved {
		h.t.Fatalf("the solve is %q: %v", run.Status, run.Errors)
	}
	if got := run.Result.Metrics.At("cpu_utilization"); !(math.Abs(got-want) < 1e-12) {
		h.t.Errorf("utilization %v, want %v", got, want)
	}
}

func TestALateAnswerNeverOverwritesANewerOne(t *testing.T) {
	h := openText(t, oneJob)
	h.typeIn("jobs.1.cpu.mean", "3")
	h.typeIn("jobs.1.cpu.mean", "9")
	slow := h.workers[0]
	h.tick()
	if !slow.terminated || len(h.workers) != 2 {
		t.Fatal("the worker with the outdated job was not replaced")
	}
	h.workers[1].finish()
	slow.finish()
	h.wantUtilization(0.75)
}

func TestAShortOutdatedJobEndsUnheard(t *testing.T) {
	h := openText(t, oneJob)
	h.typeIn("jobs.1.cpu.mean", "3")
	h.typeIn("jobs.1.cpu.mean", "9")
	h.workers[0].finish()
	h.wantShown("output", `data-state="stale"`)
	h.settle()
	h.wantUtilization(0.75)
	if len(h.workers) != 1 || h.workers[0].terminated {
		t.Error("typing should need only one worker")
	}
}

func TestADeadWorkerIsReportedAndReplaced(t *testing.T) {
	h := openText(t, oneJob)
	h.typeIn("jobs.1.cpu.mean", "3")
	h.workers[0].request = ""
	h.workers[0].onDeath("memory")
	h.wantShown("output", "ran out of memory")
	h.do(action.Solve, string(state.ResultsTab))
	h.settle()
	h.wantUtilization(0.5)
}

func TestTypingATitleDoesNotSolveAgain(t *testing.T) {
	h := openText(t, oneJob)
	h.typeIn("title", "<script>")
	h.wantUtilization(0.25)
	h.wantShown("output", "&lt;script&gt;")
}

func TestUndoTakesBackARunOfTyping(t *testing.T) {
	h := openText(t, oneJob)
	h.typeIn("jobs.1.cpu.mean", "1")
	h.typeIn("jobs.1.cpu.mean", "12")
	h.typeIn("jobs.1.cpu.mean", "27")
	h.do(action.Undo, "")
	h.settle()
	h.wantUtilization(0.25)
	h.do(action.Redo, "")
	h.settle()
	h.wantUtilization(0.9)
}

func TestTheAddressHoldsTheLatestModel(t *testing.T) {
	h := openText(t, oneJob)
	h.typeIn("jobs.1.cpu.mean", "2")
	h.typeIn("jobs.1.cpu.mean", "27")
	h.settle()
	if !strings.HasPrefix(h.url, "https://example.org/course/priority-cyclic.html#m=") || !strings.Contains(h.kept, "# mine") {
		t.Errorf("the address is %s, with %q", h.url, h.kept)
	}
	openTab(t, h.url, "", nil).wantUtilization(0.9)
	openTab(t, h.url[:len(h.url)-20], "", nil).wantShown("notices", "cut short")
}

func TestAReloadStraightAfterQuickTypingLosesNothing(t *testing.T) {
	h := openText(t, oneJob)
	for _, text := range []string{"2", "27", "27.", "27.5"} {
		h.typeIn("jobs.1.cpu.mean", text)
	}
	if !strings.Contains(h.kept, "27.5") {
		t.Errorf("the history holds %q", h.kept)
	}
}

// Safari throws after 100 writes to the history in 10 seconds.
func TestADraggedSliderStaysWithinSafarisLimit(t *testing.T) {
	h := openText(t, oneJob)
	value := 1000
	for range 10 * time.Second / addressPause {
		for range 3 {
			value++
			h.typeIn("jobs.1.cpu.mean", strconv.Itoa(value))
		}
		h.tick()
	}
	if h.addressWrites > 100 {
		t.Errorf("the address was written %d times", h.addressWrites)
	}
	h.settle()
	if !strings.Contains(h.kept, strconv.Itoa(value)) {
		t.Errorf("the history holds %q, without the last value, %d", h.kept, value)
	}
}

func TestABrokenFileLocksTheFormAndSurvivesAReload(t *testing.T) {
	h := openText(t, oneJob)
	h.Handle(action.Event{Name: action.SetText, Value: oneJob + "title: {oops"})
	h.typeIn("jobs.1.cpu.mean", "2")
	h.settle()
	h.wantShown("inputs", "locked")
	openTab(t, h.url, h.kept, nil).wantShown("output", "title: {oops")
}

func TestTwoTabsNeverOverwriteEachOther(t *testing.T) {
	first := openText(t, oneJob+"title: Lab")
	first.do(action.Save, "")
	second := openTab(t, first.url, "", first.stored)
	second.do(action.ListSaved, "")
	second.do(action.OpenSaved, "Lab")
	second.typeIn("jobs.1.cpu.mean", "3")
	second.do(action.Save, "")
	first.typeIn("jobs.1.cpu.mean", "9")
	first.do(action.Save, "")
	first.wantShown("notices", "Lab (2)")

	for name, want := range map[string]float64{"Lab": 0.5, "Lab (2)": 0.75} {
		second.do(action.ListSaved, "")
		second.do(action.OpenSaved, name)
		second.settle()
		second.wantUtilization(want)
	}
}

// The first record is format 1 exactly as users have it stored. It must open in every later release.
func TestStoredRecords(t *testing.T) {
	h := openTab(t, "index.html", "", map[string]string{
		"queuelab.model.Old":    `{"version":1,"saved":"2026-12-21T10:00:00Z","text":"model: priority-cyclic\njobs: [{cpu: {mean: 1}, io: {mean: 4}, io_probability: 1}]"}`,
		"queuelab.model.Torn":   `{"version":1,"sav`,
		"queuelab.model.Future": `{"version":2}`,
	})
	h.do(action.ListSaved, "")
	h.wantShown("bar", "damaged")
	h.wantShown("bar", "newer Queuelab")
	h.do(action.OpenSaved, "Old")
	h.settle()
	h.wantUtilization(0.2)

	h.Handle(action.Event{Name: action.NameSaved, Value: "Torn"})
	h.do(action.Save, "")
	h.do(action.ListSaved, "")
	h.do(action.DownloadSaved, "Torn")
	if got := h.downloads["torn.txt"]; got != `{"version":1,"sav` {
		t.Errorf("the damaged record came back as %q", got)
	}
}

func TestStorageFailuresAreExplained(t *testing.T) {
	for fault, want := range map[error]string{shelf.ErrFull: "is full", shelf.ErrBlocked: "blocks storage"} {
		h := openText(t, oneJob)
		h.storageErr = fault
		h.do(action.Save, "")
		h.settle()
		h.wantShown("notices", want)
	}
}
