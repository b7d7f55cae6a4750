package form

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

const (
	queue    = "model: queue\narrivals: {rate: 1}\nservice: {mean: 2}\nservers: 3"
	twoJobs  = "model: priority-cyclic\njobs: [{cpu: {mean: 1}, io: {mean: 2}, io_probability: 1}, {cpu: {mean: 3}, io: {mean: 4}, io_probability: 1}]"
	network  = "model: network\nstations: [{name: cpu}, {name: disk}]\nclasses: [{population: 1, demands: [1, 2]}]"
	chain    = "model: markov\ngenerator: [[-1, 1], [1, -1]]"
	moves    = "model: markov\ntransitions: [{from: a, to: b, rate: 1}]"
	measured = "model: queue\narrivals: {rate: 1}\nservice: {dist: discrete, values: [1]}"
)

func placeIn(t testing.TB, file, path string) Place {
	t.Helper()
	tree, err := modelfile.Parse([]byte(file))
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range catalog.Descriptions() {
		if place, found := Root(d.Fields, tree).Find(path); found && d.Name == tree.At("model").Value() {
			return place
		}
	}
	t.Fatalf("no place %s", path)
	return Place{}
}

var pastes = []struct {
	file, at string
	// want is the JSON at the path result, and remark a part of what the user is told.
	result, want, remark string
	texts                []string
}{
	{chain, "generator.1.1", "generator", `[[-2,2],[0.5,-0.5]]`, "", []string{
		"-2\t2\r\n0.5\t-0.5\r\n", "-2,2\n0.5,-0.5", "-2;2;\n0.5;-0.5;", "-2, 2\n0.5, -0.5", "-2 2\n\n0.5 -0.5", `"-2","2"` + "\n" + `"0.5","-0.5"`,
		"Q = [-2 2; 0.5 -0.5];", "[-2, 2\n 0.5, -0.5]", "[[-2 2]\n [0.5 -0.5]]", "np.array([[-2,2],[0.5,-0.5]], dtype=float)",
		"Table 1\n-2 2\n0.5 -0.5", "2024 rates\t\t\n\t\t\nfrom/to\tup\tdown\nup\t-2\t2\n\t\t\ndown\t0.5\t-0.5", "Rates; all\n-2,2\n0.5,-0.5",
		"\t0\t1\n0\t-2\t2\n1\t0.5\t-0.5", ",0,1\n0,-2,2\n1,0.5,-0.5", "\t\tup\tdown\n\tup\t-2\t2\n\tdown\t0.5\t-0.5", "sep=;\n-2;2\n0.5;-0.5",
		"| | a | b |\n|---|---|---|\n| a | -2 | 2 |\n| b | 0.5 | -0.5 |", "   a  b\na -2  2\nb 0.5 -0.5",
	}},
	{chain, "generator.1.1", "generator", `[[0,1],[1,0]]`, "", []string{"0,1\n1,0", "[0,1;1,0]"}},
	{chain, "generator.1.1", "generator", `[["−1,5","1,5"],["0,5","-0,5"]]`, "", []string{"−1,5;1,5\n0,5;-0,5", "[−1,5 1,5; 0,5 -0,5]", "−1,5, 1,5\n0,5, -0,5"}},
	{chain, "generator.2.1", "generator", `[[-1,1],[3,-3]]`, "", []string{"3\t-3"}},
	{chain, "generator.1.1", "", "", "different orders", []string{"\tb\ta\na\t1\t-1\nb\t-1\t1"}},

	{queue, "service.mean", "service", `{"dist":"discrete","values":["1 ms","2.5 ms"]}`, "2 measured values", []string{
		"Time (ms)\n1\n\n2.5", "Run 3, Monday\ntime in ms\n1\n2.5", "time_ms\n1\n2.5", "t/ms\n1\n2.5", "job\tms\na\t1\nb\t2.5", "1 ms\t2.5 ms",
	}},
	{queue, "service.mean", "service.values", `["1,5","2,5"]`, "measured", []string{"Times, all\n1,5\n2,5", "Run 3\n1,5\n2,5"}},
	{queue, "service.mean", "service.values", `["NaN",2]`, "measured", []string{"NaN\n2"}},
	{measured, "service.values", "service", `{"dist":"discrete","values":[1,2],"probabilities":["3/4","1/4"]}`, "measured", []string{"Time\tCount\n1\t3\n2\t1"}},
	{measured, "service.values", "", "", "2 columns", []string{"1\t0.3\n2\t0.4\n3\t0.2"}},
	{queue, "servers", "", "", "one number", []string{"100\n200"}},

	{twoJobs, "jobs.1.cpu.mean", "jobs.2.cpu", `{"mean":8}`, "", []string{"7\n8", "Mean\n7\n8\n9"}},
	{twoJobs, "jobs.2.cpu.mean", "jobs.2.cpu", `{"dist":"discrete","values":[7,8,9]}`, "3 measured values", []string{"7\n8\n9"}},
	{twoJobs, "jobs.1.name", "jobs.1", `{"cpu":{"mean":"5 ms"},"io":{"rate":"6 /s"},"io_probability":"90 %","name":"a"}`, "", []string{
		"Job\tCPU time (ms)\tI/O rate (1/s)\tI/O probability (%)\na\t5\t6\t90", "io_probability [%];io (/s);name;cpu_ms\n90;6;a;5",
	}},
	{twoJobs, "jobs.1.name", "jobs.1.cpu", `{"mean":5}`, `"Owner" fits no input`, []string{"name,Owner,cpu\na,me,5"}},
	{twoJobs, "jobs.1.name", "jobs.1.cpu", `{"mean":5}`, `"Plan 2" was taken as a heading`, []string{"Plan 2\t\n\t\na\t5"}},
	{network, "stations.1.name", "stations", `[{"name":"users","discipline":"delay"},{"name":"cpu","discipline":"fcfs","servers":2}]`, "", []string{
		"users\tdelay\t\ncpu\tfcfs\t2", "Name\tDiscipline\tServers\nusers\tdelay\t\ncpu\tfcfs\t2",
	}},
	{network, "classes.1.name", "classes.1", `{"population":4,"demands":["5 ms","6 s"],"name":"a"}`, "", []string{
		"Class\tPopulation\tCPU (ms)\tDisk (s)\na\t4\t5\t6", "CPU (ms),Disk (s),population,name\n5,6,4,a",
	}},
	{network, "classes.1.name", "", "", "out of place", []string{"Class\tPopulation\tDisk\tCPU\na\t4\t5\t6"}},
	{network, "classes.1.demands.1", "classes.1.demands", `[5,6]`, "", []string{"5\t6", "5\n6", "5, 6", "[5 6]", "cpu\t5\ndisk\t6"}},
	{network, "classes.1.demands.1", "classes.2.demands", `[7,8]`, "", []string{"5\t6\n7\t8"}},
	{moves, "transitions.1.from", "transitions", `[{"from":1,"to":2,"probability":0.5},{"from":2,"to":1,"probability":1}]`, "", []string{"from,to,probability\n1,2,0.5\n2,1,1"}},
}

func TestPastes(t *testing.T) {
	for _, c := range pastes {
		for _, text := range c.texts {
			pasted, got := placeIn(t, c.file, c.at).Paste(text), ""
			if node := pasted.Tree.At(c.result); node != nil {
				got = string(node.JSON())
			}
			if got != c.want || !strings.Contains(pasted.Remark, c.remark) || c.remark == "" && pasted.Remark != "" {
				t.Errorf("%q at %s:\n got %s %q\nwant %s %q", text, c.at, got, pasted.Remark, c.want, c.remark)
			}
		}
	}
}

func FuzzPaste(f *testing.F) {
	places := make([]Place, len(pastes))
	for i, c := range pastes {
		places[i] = placeIn(f, c.file, c.at)
		f.Add(uint8(i), c.texts[0])
	}
	f.Fuzz(func(t *testing.T, where uint8, text string) {
		tree := places[int(where)%len(places)].Paste(text).Tree
		if tree == nil {
			return
		}
		again, err := modelfile.Parse([]byte(tree.YAML()))
		if err != nil || string(again.JSON()) != string(tree.JSON()) {
			t.Fatalf("%s does not read back: %v", tree.JSON(), err)
		}
		_, _ = catalog.Open(tree) // it may refuse, but not panic
	})
}
