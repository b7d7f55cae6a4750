package catalog_test

import (
	"encoding/json"
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// quick is the longest estimated solve, in seconds, that these tests run.
const quick = 0.3

func eachExample(t *testing.T, test func(t *testing.T, d model.Description, file *modelfile.Node)) {
	t.Helper()
	for _, d := range catalog.Descriptions() {
		for _, example := range d.Examples {
			t.Run(d.Name+"/"+example.Title, func(t *testing.T) {
				file, err := modelfile.Parse([]byte(example.Text))
				if err != nil || example.Title == "" || example.Title != file.At("title").Value() {
					t.Fatalf("the example cannot be read, or its title is not on one plain line: %v", err)
				}
				test(t, d, file)
			})
		}
	}
}

// report returns no result for a model that would take long.
func report(t *testing.T, file *modelfile.Node, seconds float64) (*model.Result, error) {
	t.Helper()
	problem, err := catalog.Open(file)
	if err != nil {
		return nil, err
	}
	checkDiagram(t, problem.Diagram(nil))
	if plan, err := problem.Plan(); err != nil || plan.Seconds > seconds {
		return nil, err
	}
	result, err := problem.Report(t.Context())
	if err != nil {
		return nil, err
	}
	checkDiagram(t, problem.Diagram(result.Metrics))
	if _, err := json.Marshal(result); err != nil {
		t.Errorf("%v for\n%s", err, file.YAML())
	}
	return &result, nil
}

func checkDiagram(t *testing.T, diagram model.Diagram) {
	t.Helper()
	ids := map[string]bool{}
	for _, node := range diagram.Nodes {
		ids[node.ID] = true
	}
	for _, edge := range diagram.Edges {
		if !ids[edge.From] || !ids[edge.To] {
			t.Errorf("the edge %v has a loose end", edge)
		}
	}
	if _, err := json.Marshal(diagram); err != nil || diagram.Caption == "" && diagram.Nodes != nil {
		t.Errorf("the diagram has no caption, or: %v", err)
	}
}

func TestExamplesSolveAndReport(t *testing.T) {
	eachExample(t, func(t *testing.T, d model.Description, file *modelfile.Node) {
		result, err := report(t, file, quick)
		if err != nil {
			t.Fatal(err)
		}
		if result == nil {
			return
		}
		for name := range result.Metrics {
			if _, described := d.Metric(name); !described {
				t.Errorf("the metric %s is not described", name)
			}
		}
		if result.Report.Summary == "" || len(result.Report.Charts) == 0 {
			t.Error("the report lacks a summary or a chart")
		}
		for _, table := range result.Report.Tables {
			for _, row := range table.Rows {
				if len(row) != len(table.Columns) {
					t.Errorf("%s has a row of %d cells under %d columns", table.Title, len(row), len(table.Columns))
				}
			}
		}
	})
}

func TestEveryFieldIsExplained(t *testing.T) {
	var check func(path string, fields []model.Field)
	check = func(path string, fields []model.Field) {
		for _, field := range fields {
			if field.Label == "" || field.Help == "" {
				t.Errorf("%s.%s lacks a label or help", path, field.Key)
			}
			if _, err := modelfile.ParseValue([]byte(field.Starter)); err != nil || field.Kind == model.ListField && (field.Starter == "" || field.Item == "") {
				t.Errorf("%s.%s lacks a starter or a noun: %v", path, field.Key, err)
			}
			check(path+"."+field.Key, field.Fields)
		}
	}
	for _, d := range catalog.Descriptions() {
		check(d.Name, d.Fields)
	}
}

func pathsIn(node *modelfile.Node, path string) []string {
	var paths []string
	for i, item := range node.Items {
		step := item.Key
		if node.Kind == modelfile.ListNode {
			step = strconv.Itoa(i + 1)
		}
		paths = append(append(paths, model.Path(path, step)), pathsIn(item, model.Path(path, step))...)
	}
	return paths
}

// Each example is damaged in many ways. Whatever comes of it is a result or a refusal, and never a solver's fault.
func TestDamagedExamplesAreSolvedOrRefused(t *testing.T) {
	damage := []string{"", "0", "1", "-1", "2", "0.5", "1e-9", "1e9", "1e15", "inf", "x", "[]", "{}", "[1, 2]", "[[0]]", "{mean: 1e-9}", "{dist: deterministic, mean: 3}"}
	eachExample(t, func(t *testing.T, _ model.Description, file *modelfile.Node) {
		random, paths := rand.New(rand.NewPCG(3, 4)), pathsIn(file, "")
		for range 60 {
			value, _ := modelfile.ParseValue([]byte(damage[random.IntN(len(damage))]))
			damaged := file.With(paths[random.IntN(len(paths))], value)
			_, err := report(t, damaged, quick/30)
			if _, refused := errors.AsType[*model.Error](err); err != nil && (!refused || strings.Contains(err.Error(), "fault in Queuelab")) {
				t.Fatalf("%v for\n%s", err, damaged.YAML())
			}
		}
	})
}
