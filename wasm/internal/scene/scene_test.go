package scene

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

func open(t *testing.T, text string) (*Scene, error) {
	t.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return Start(file)
}

func start(t *testing.T, text string) *Scene {
	t.Helper()
	s, err := open(t, text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// watch passes each of so many frames to check, and wants a story with the given words among them.
func watch(t *testing.T, s *Scene, words string, check func(protocol.Frame)) {
	t.Helper()
	told := false
	for range 500 {
		frame := s.Advance(1)
		told = told || strings.Contains(frame.Story, words)
		check(frame)
	}
	if !told {
		t.Errorf("no story says %q", words)
	}
}

func TestEveryExampleMovesThroughItsOwnDiagram(t *testing.T) {
	for _, d := range catalog.Descriptions() {
		for i, example := range d.Examples {
			s, err := open(t, example.Text)
			if err != nil {
				if i == 0 {
					t.Errorf("%s opens with a model that cannot be animated: %v", d.Name, err)
				}
				continue
			}
			if len(s.Cast.Averages) == 0 {
				t.Errorf("%s, %s: no averages", d.Name, example.Title)
			}
			for range 40 {
				frame := s.Advance(1)
				if frame.Story == "" || frame.Over || strings.Contains(frame.Story, "a place that is not drawn") {
					t.Errorf("%s, %s: event %d is told as %q", d.Name, example.Title, frame.Events, frame.Story)
					break
				}
			}
		}
	}
}

func TestPreemptedJobsWaitInOrderOfPriority(t *testing.T) {
	s := start(t, "model: priority-cyclic\njobs:\n"+strings.Repeat("  - {cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9}\n", 4))
	watch(t, s, "is preempted", func(frame protocol.Frame) {
		cpu, io := frame.Crowds["cpu"], frame.Crowds["io"]
		if cpu.Served+cpu.Waiting+io.Served+io.Waiting != 4 {
			t.Fatalf("jobs went missing: %+v", frame.Crowds)
		}
		for _, trip := range frame.Trips {
			if trip.Job.Activity == protocol.Preempted && trip.Was != protocol.Serving {
				t.Fatalf("a job that was not in service is preempted: %s", frame.Story)
			}
		}
		if !slices.IsSortedFunc(slices.Concat(cpu.Service, cpu.Queue), func(a, b protocol.Token) int { return a.Class - b.Class }) {
			t.Fatalf("out of order: %+v", cpu)
		}
	})
}

func TestAJobWaitsForMemoryOnlyWhileAllSlotsAreHeld(t *testing.T) {
	s := start(t, "model: memory-limited\nstations: [{name: CPU}]\nclasses: [{terminals: 6, memory_slots: 2, think: {mean: 4}, demands: [1]}]")
	watch(t, s, "must wait", func(frame protocol.Frame) {
		memory, inside := frame.Crowds["memory.0"], frame.Crowds["inside"]
		if memory.Served != inside.Served+inside.Waiting || memory.Served > 2 || memory.Waiting > 0 && memory.Served < 2 {
			t.Fatalf("%+v", frame.Crowds)
		}
	})
}

func TestAWideJobBlocksAtTheHeadOfTheQueue(t *testing.T) {
	s := start(t, "model: rigid-jobs\nservers: 4\narrivals: {rate: 1}\nservice: {mean: 1}\nsize_probabilities: [0.6, 0, 0, 0.4]")
	watch(t, s, "A job of size 4 blocks the queue", func(frame protocol.Frame) {
		pool := frame.Crowds["pool"]
		if free := 4 - pool.Busy; pool.Waiting > 0 && free > 0 && (pool.Queue[0].Activity != protocol.Blocked || pool.Queue[0].Size <= free) {
			t.Fatalf("%+v", pool)
		}
	})
}

func TestAveragesCloseInOnMM1InBoundedMemory(t *testing.T) {
	s := start(t, "model: queue\narrivals: {rate: 0.5}\nservice: {mean: 1}")
	var frame protocol.Frame
	for frame.Events < 400_000 {
		frame = s.Advance(400_000 - frame.Events)
	}
	i := slices.IndexFunc(s.Cast.Averages, func(a protocol.Average) bool { return a.Metric == "response_time" })
	if got := *frame.Averages[i]; math.Abs(got-2) > 0.05 { // 1/(μ − λ)
		t.Errorf("the response time is %v", got)
	}
	if len(s.floor.jobs) > 30 || s.floor.trips != nil {
		t.Errorf("%d jobs and %d trips are kept", len(s.floor.jobs), len(s.floor.trips))
	}
}

func TestAnUnstableQueueIsCutAndThenStopped(t *testing.T) {
	s := start(t, "model: queue\narrivals: {rate: 9}\nservice: {mean: 1}")
	var frame protocol.Frame
	for !frame.Over && frame.Events < 10*mostJobs {
		frame = s.Advance(mostJobs)
	}
	if queue := frame.Crowds["station"]; !strings.Contains(frame.Story, "lower the load") || len(queue.Queue) != mostQueued || queue.Waiting != mostJobs {
		t.Errorf("%q with %+v", frame.Story, queue)
	}
}

func TestTheSeedDecidesTheRun(t *testing.T) {
	const queue = "model: queue\narrivals: {rate: 0.5}\nservice: {mean: 1}\nsimulation: {seed: "
	end := func(seed string) float64 { return start(t, queue+seed+"}").Advance(50).Time }
	if first, again := end("7"), end("7"); first != again || first == end("8") {
		t.Error("the same seed must give the same run, and another seed another")
	}
	if _, err := open(t, queue+"soon}"); err == nil || model.Errors(err)[0].Path != "simulation.seed" {
		t.Errorf("a bad seed gave %v", err)
	}
}
