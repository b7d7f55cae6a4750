package priority

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func jobsToOrder(random testkit.Random, n int, discipline Discipline) Model {
	m := Model{IODiscipline: discipline}
	for range n {
		job := Job{CPU: dist.Exponential(random.Scale(5)), IO: dist.Exponential(random.Scale(5)), IOProbability: 0.5 + 0.4*random.Float64(), Revenue: new(random.Scale(3))}
		if discipline == NonPreemptive {
			job.IO = random.Law(random.Scale(5))
		}
		m.Jobs = append(m.Jobs, job)
	}
	return m
}

// valueByChain shares nothing with the search: it solves the reordered model by the other method.
func valueByChain(t *testing.T, m Model, order []int) float64 {
	t.Helper()
	reordered := Model{IODiscipline: m.IODiscipline, Method: Chain}
	for _, job := range order {
		reordered.Jobs = append(reordered.Jobs, m.Jobs[job])
	}
	s, err := Solve(t.Context(), reordered)
	if err != nil {
		t.Fatal(err)
	}
	revenue := 0.0
	for k, job := range s.Jobs {
		revenue += job.Throughput * *reordered.Jobs[k].Revenue
	}
	return map[Objective]float64{MostCPUUtilization: s.CPUUtilization, MostThroughput: s.Throughput, MostRevenue: revenue}[m.objective()]
}

func permutations(n int) [][]int {
	if n == 0 {
		return [][]int{nil}
	}
	var all [][]int
	for _, shorter := range permutations(n - 1) {
		for at := range n {
			all = append(all, slices.Insert(slices.Clone(shorter), at, n-1))
		}
	}
	return all
}

func TestBestOrderEqualsBruteForce(t *testing.T) {
	random := testkit.NewRandom(11)
	for _, discipline := range []Discipline{NonPreemptive, Preemptive} {
		for _, objective := range []Objective{MostCPUUtilization, MostThroughput, MostRevenue} {
			m := jobsToOrder(random, 5, discipline)
			m.Jobs[3], m.Optimize.Objective = m.Jobs[1], objective
			best := 0.0
			for _, order := range permutations(5) {
				best = max(best, valueByChain(t, m, order))
			}
			found, err := BestOrder(t.Context(), m)
			if err != nil || !found.Proven || found.Tried != 60 {
				t.Fatalf("got %+v, %v", found, err)
			}
			testkit.Close(t, "best value", found.Best.Value, best, 1e-10)
			testkit.Close(t, "value of the best order", valueByChain(t, m, found.Best.Jobs), best, 1e-10)
		}
	}
}

func TestIOBoundFirstCanLose(t *testing.T) {
	var m Model
	for _, cpu := range []float64{1, 0.1, 3, 0.5} {
		m.Jobs = append(m.Jobs, Job{CPU: dist.Exponential(cpu), IO: dist.Exponential(1), IOProbability: 0.9})
	}
	found, err := BestOrder(t.Context(), m)
	if err != nil || !slices.Equal(found.IOBoundFirst.Jobs, []int{1, 3, 0, 2}) || found.Best.Value < 0.8945 {
		t.Fatalf("got %+v, %v", found, err)
	}
	testkit.Close(t, "I/O-bound first", found.IOBoundFirst.Value, 0.502, 1e-3)
}

func TestLocalSearchEndsWhereNoSwapHelps(t *testing.T) {
	m := jobsToOrder(testkit.NewRandom(12), 10, Preemptive)
	m.Optimize.Objective = MostRevenue
	found, err := BestOrder(t.Context(), m)
	if err != nil || found.Proven || found.cutShort {
		t.Fatalf("got %+v, %v", found, err)
	}
	testkit.Close(t, "value", found.Best.Value, valueByChain(t, m, found.Best.Jobs), 1e-10)
	for k := range 9 {
		swapped := slices.Clone(found.Best.Jobs)
		swapped[k], swapped[k+1] = swapped[k+1], swapped[k]
		if value := valueByChain(t, m, swapped); value > found.Best.Value*(1+1e-10) {
			t.Errorf("%v gives %v, more than %v", swapped, value, found.Best.Value)
		}
	}
}

func TestAGeneralLastJobStaysLastUnderPreemption(t *testing.T) {
	m := jobsToOrder(testkit.NewRandom(13), 4, Preemptive)
	m.Jobs[3].CPU = dist.Deterministic(1000)
	if found, err := BestOrder(t.Context(), m); err != nil || found.Best.Jobs[3] != 3 || found.Tried != 6 {
		t.Errorf("got %+v, %v", found, err)
	}
}

func TestSearchRefusesAndCancels(t *testing.T) {
	_, err := BestOrder(t.Context(), jobsToOrder(testkit.NewRandom(14), 61, NonPreemptive))
	testkit.Refused(t, err, model.PastLimit, "jobs", "at most 60")

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ctx = model.WithProgress(ctx, func(p model.Progress) {
		if p.Fraction > 0 {
			cancel()
		}
	})
	if _, err := BestOrder(ctx, jobsToOrder(testkit.NewRandom(15), 9, NonPreemptive)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkBestOrder(b *testing.B) {
	for name, m := range map[string]Model{
		"9 jobs":               jobsToOrder(testkit.NewRandom(16), 9, NonPreemptive),
		"9 jobs, preemptive":   jobsToOrder(testkit.NewRandom(16), 9, Preemptive),
		"20 jobs":              jobsToOrder(testkit.NewRandom(16), 20, NonPreemptive),
		"200 jobs, preemptive": jobsToOrder(testkit.NewRandom(16), 200, Preemptive),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := BestOrder(b.Context(), m); err != nil {
					b.Fatal(err)
				}
			}
			planned, _ := planOrder(m)
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/planned.Seconds, "taken/planned")
		})
	}
}
