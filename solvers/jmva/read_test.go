package jmva

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func TestReadsAMixedModel(t *testing.T) {
	wantTree(t, read(t, mixed), `
model: network
notes: A <small> test
stations: [{name: users, discipline: delay}, {name: cpu}, {name: disk, speeds: [1, 2, 4]}]
classes:
  - {name: A, population: 2, service_times: [5, 0.1, 2], visits: [1, 4, 1]}
  - {name: B, population: 4, demands: [6, 2, 4]}
  - {name: C, arrivals: {rate: 0.1}, demands: [0, 1, 0]}
  - {name: D, arrivals: {rate: 0.02}, demands: [0, 3, 0]}`)
}

func TestVariants(t *testing.T) {
	algorithm := func(name string) string { return `</parameters><algParams><algType name="` + name + `"/></algParams>` }
	for _, c := range []struct{ from, to, path, want string }{
		{`"cpu" servers="1"`, `"cpu" servers="3"`, "stations.2.servers", "3"},
		{"</parameters>", algorithm("Bard-Schweitzer"), "method", "schweitzer"},
		{"</parameters>", algorithm("Chow"), "method", "Chow"},
		{`priority="0"`, `priority="1"`, "notes", "priorities"},
		{"</stations>", `</stations><ReferenceStation><Class name="A" refStation="cpu"/></ReferenceStation>`, "notes", "visits 4 times"},
		{`name="users"`, "name=\"caf\xe9\"", "stations.1.name", "café"},
	} {
		if got := read(t, strings.Replace(mixed, c.from, c.to, 1)).At(c.path).Value(); !strings.Contains(got, c.want) {
			t.Errorf("with %s, %s is %q, want %q", c.to, c.path, got, c.want)
		}
	}
}

func TestLoadDependentForms(t *testing.T) {
	for _, c := range []struct{ servers, times, want string }{
		{"2", "3", "{name: s, servers: 2}"},
		{"2", "3;1.5;1.5", "{name: s, servers: 2}"},
		{"1", "3;3;3;", "{name: s}"},
		{"1", "3;6;2;0;0", "{name: s, speeds: [1, 0.5, 1.5]}"},
	} {
		wantTree(t, read(t, `<model><parameters><classes><closedclass name="A" population="3"/></classes><stations>`+
			stationXML("ldstation", `name="s" servers="`+c.servers+`"`, c.times+"×1")+`</stations></parameters></model>`).At("stations.1"), c.want)
	}
}

var whatIfs = []struct{ attributes, vary string }{
	{`type="Customer Numbers" className="B" values="1.0;2.0"`, `{path: classes.2.population, values: [1, 2]}`},
	{`type="Number of Customers" values="0.5;2"`, `{path: classes.1.population, values: [1, 4], also: [{path: classes.2.population, values: [2, 8]}]}`},
	{`type="Population Mix" className="B" values="0;0.16666666666666669;1"`, `{path: classes.2.population, values: [0, 1, 6], also: [{path: classes.1.population, values: [6, 5, 0]}]}`},
	{`type="Arrival Rates" className="D" values="0.01;0.03"`, `{path: classes.4.arrivals.rate, values: [0.01, 0.03]}`},
	{`type="Arrival Rates" values="1;3"`, `{path: classes.3.arrivals.rate, values: [0.1, 0.3], also: [{path: classes.4.arrivals.rate, values: [0.02, 0.06]}]}`},
	{`type="Service Demands" className="A" stationName="cpu" values="1;2"`, `{path: classes.1.service_times.2, values: [0.25, 0.5]}`},
	{`type="Service Demands" stationName="cpu" values="1;2"`, `{path: classes.1.service_times.2, values: [0.1, 0.2], also: [
		{path: classes.2.demands.2, values: [2, 4]}, {path: classes.3.demands.2, values: [1, 2]}, {path: classes.4.demands.2, values: [3, 6]}]}`},
}

func TestAWhatIfBecomesASweepAndBack(t *testing.T) {
	for _, c := range whatIfs {
		file := read(t, withTail("<whatIf "+c.attributes+"/>"))
		wantTree(t, file.At("sweep"), "vary: ["+c.vary+"]")
		data, warnings, err := Write(file)
		if err != nil || warnings != nil {
			t.Fatal(c.attributes, warnings, err)
		}
		wantTree(t, read(t, string(data)), string(file.JSON()))
	}
}

func TestRefusals(t *testing.T) {
	whatIf := func(attributes string) string { return "</parameters><whatIf " + attributes + "/>" }
	for _, c := range []struct{ from, to, words string }{
		{"listation", "prioritystation", `<prioritystation> "cpu" is a kind of station that Queuelab lacks`},
		{`"cpu" servers="1"`, `"cpu" scheduling="HOL"`, `scheduling="HOL"`},
		{`"cpu" servers="1"`, `"cpu" servers="1.5"`, "whole number"},
		{`"disk" servers="1"`, `"disk" servers="2"`, "2 servers and load-dependent"},
		{"<visits>", "<blocking/><visits>", "<blocking>"},
		{"</stations>", "</stations><regions/>", "<regions>"},
		{"4;2;1", "4;3;1", "load dependence by class"},
		{"4;2;1", "4/n", `"4/n"`},
		{"4;2;1", "4;0;1", "entry 2"},
		{">0.1<", ">NaN<", `"NaN"`},
		{">0.1<", ">0.1;0.2<", "where one number belongs"},
		{`<visit customerclass="B">1</visit>`, "", `no number of visits for "B"`},
		{`<visit customerclass="B">`, `<visit customerclass="Z">`, "not a class"},
		{`name="B"`, `name="A"`, "name of another"},
		{`number="4"`, `number="5"`, "holds 4"},
		{"model>", "archive>", "JSIM"},
		{"</model>", "", "XML"},
		{"<![CDATA[A <small> test]]>", "&secret;", "XML"},
		{"</parameters>", whatIf(`type="Weather" values="1"`), `"Weather"`},
		{"</parameters>", whatIf(`type="Number of Customers" values="0.25"`), "0.5 jobs"},
		{"</parameters>", whatIf(`type="Population Mix" className="A" values="2"`), "-6 jobs"},
		{"</parameters>", whatIf(`type="Arrival Rates" className="A" values="1"`), "no class to change"},
		{"</parameters>", whatIf(`type="Arrival Rates" className="Z" values="1"`), "not in the model"},
		{"</parameters>", whatIf(`type="Service Demands" className="C" stationName="users" values="1"`), "never visits"},
	} {
		_, err := Read([]byte(strings.ReplaceAll(mixed, c.from, c.to)))
		testkit.Refused(t, err, model.Invalid, "", c.words)
	}
}

func TestLimits(t *testing.T) {
	for words, text := range map[string]string{
		"4 MB":         mixed + strings.Repeat(" ", modelfile.MaxBytes),
		"nested":       strings.Repeat("<a>", 100),
		"1001 classes": "<model><parameters><classes>" + strings.Repeat("<openclass/>", 1001) + "</classes></parameters></model>",
		"points":       withTail(`<whatIf values="` + strings.Repeat("1;", 30_000) + `"/>`),
	} {
		_, err := Read([]byte(text))
		testkit.Refused(t, err, model.PastLimit, "", words)
	}
}

// Whatever is read must be a model file, and whatever is written must be read again.
func FuzzRead(f *testing.F) {
	f.Add(mixed)
	f.Add("<model/>")
	for _, c := range whatIfs {
		f.Add(withTail("<whatIf " + c.attributes + "/>"))
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Read([]byte(text))
		if err != nil {
			if kind := model.Errors(err)[0].Kind; kind != model.Invalid && kind != model.PastLimit {
				t.Fatalf("not a refusal: %v", err)
			}
			return
		}
		if data, _, err := Write(yaml(t, file.YAML())); err == nil {
			read(t, string(data))
		}
	})
}
