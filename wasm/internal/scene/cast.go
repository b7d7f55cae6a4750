package scene

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

const mostAverages, mostClasses = 4, 64

// rehearse uses the scene up as a trial run, which shows how much room each node needs and what the simulator measures.
func (s *Scene) rehearse(d model.Description, file *modelfile.Node) protocol.Cast {
	const events, jobsToCount = 3000, 20_000
	cast := s.Cast
	cast.Peaks, cast.Sized = map[string]protocol.Peak{}, hasField(d, "size_probabilities")
	for i, counted := 0, 0; i < events; i++ {
		if counted < jobsToCount && i%5 == 0 {
			counted += len(s.floor.jobs)
			for node, crowd := range s.floor.crowds(false) {
				peak := cast.Peaks[node]
				cast.Peaks[node] = protocol.Peak{Waiting: max(peak.Waiting, crowd.Waiting), Served: max(peak.Served, crowd.Served)}
			}
		}
		if !s.step() {
			break
		}
	}
	cast.Averages = s.chooseAverages(d, file)
	cast.Classes, s.jobsAreNamed = classNames(d, file, cast.Diagram)
	return cast
}

func hasField(d model.Description, key string) bool {
	return slices.ContainsFunc(d.Fields, func(f model.Field) bool { return f.Key == key })
}

// chooseAverages takes the headlines, and then the first of the rest that do not repeat one.
func (s *Scene) chooseAverages(d model.Description, file *modelfile.Node) (averages []protocol.Average) {
	metrics := s.trace.Metrics()
	outputs := study.Outputs(d, file, metrics)
	for _, headline := range []bool{true, false} {
		for _, output := range outputs {
			repeats := !headline && slices.ContainsFunc(averages, func(a protocol.Average) bool { return metrics.At(a.Metric, a.Index...) == output.Of(metrics) })
			if output.Metric.Headline != headline || repeats || output.Metric.Unit == model.Count || len(averages) == mostAverages {
				continue
			}
			average := protocol.Average{Label: output.Label, Unit: output.Metric.Unit, Metric: output.Metric.Name}
			for _, step := range strings.Split(output.Path, ".")[1:] {
				number, _ := strconv.Atoi(step) // Outputs wrote it
				average.Index = append(average.Index, number-1)
			}
			if nodes := s.Cast.Diagram.Nodes; s.isChain() && len(average.Index) == 1 && average.Index[0] < len(nodes) {
				average.Label = output.Metric.Label + ", " + nodes[average.Index[0]].Label
			}
			averages = append(averages, average)
		}
	}
	return averages
}

// classNames reads the file's list of classes or of single jobs. With neither, each bare queue holds a class of its own.
func classNames(d model.Description, file *modelfile.Node, diagram model.Diagram) (names []string, areJobs bool) {
	for _, field := range d.Fields {
		if field.Kind != model.ListField || field.Key != "classes" && field.Key != "jobs" {
			continue
		}
		for i := range min(file.At(field.Key).Len(), mostClasses) {
			name := strings.TrimSpace(file.At(model.Path(field.Key, i+1, "name")).Value())
			names = append(names, cmp.Or(name, capital(field.Item)+" "+strconv.Itoa(i+1)))
		}
		areJobs = field.Key == "jobs"
	}
	for _, node := range diagram.Nodes {
		if node.Shape == model.Queue {
			names = append(names, node.Label)
		}
	}
	if len(names) < 2 {
		return nil, false
	}
	return names, areJobs
}

func capital(word string) string {
	return strings.ToUpper(word[:min(1, len(word))]) + word[min(1, len(word)):]
}
