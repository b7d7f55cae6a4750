package jmva

import (
	"fmt"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// stationXML has one "time×visits" for each of the classes A, B, ...
func stationXML(tag, attributes string, work ...string) string {
	entry := map[bool]string{false: "servicetime", true: "servicetimes"}[tag == "ldstation"]
	var times, visits strings.Builder
	for i, pair := range work {
		time, count, _ := strings.Cut(pair, "×")
		fmt.Fprintf(&times, `<%s customerclass="%c">%s</%[1]s>`, entry, 'A'+i, time)
		fmt.Fprintf(&visits, `<visit customerclass="%c">%s</visit>`, 'A'+i, count)
	}
	return fmt.Sprintf("<%s %s><servicetimes>%s</servicetimes><visits>%s</visits></%[1]s>\n", tag, attributes, &times, &visits)
}

// mixed has two closed classes and two open ones.
var mixed = `<?xml version="1.0" encoding="ISO-8859-1"?>
<model><description><![CDATA[A <small> test]]></description><parameters><classes number="4">
<closedclass name="A" population="2"/><closedclass name="B" population="4" priority="0"/>
<openclass name="C" rate="0.1"/><openclass name="D" rate="2.0E-2"/></classes><stations number="3">
` + stationXML("delaystation", `name="users"`, "5.0×1.0", "6×1", "0×0", "0×1") +
	stationXML("listation", `name="cpu" servers="1"`, "0.1×4", "2×1", "1×1", "3×1") +
	stationXML("ldstation", `name="disk" servers="1"`, "2;1;0.5;0.5×1", "4;2;1×1", "0;0×0", "0×1") +
	`</stations></parameters><solutions ok="true"><stationresults station="cpu"/></solutions></model>`

func withTail(tail string) string {
	return strings.Replace(mixed, "</parameters>", "</parameters>"+tail, 1)
}

func read(t *testing.T, text string) *modelfile.Node {
	t.Helper()
	file, err := Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func yaml(t *testing.T, text string) *modelfile.Node {
	t.Helper()
	file, err := modelfile.ParseValue([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func wantTree(t *testing.T, got *modelfile.Node, want string) {
	t.Helper()
	if got == nil {
		t.Fatalf("got nothing, want %s", want)
	}
	if string(got.JSON()) != string(yaml(t, want).JSON()) {
		t.Errorf("got  %s\nwant %s", got.JSON(), yaml(t, want).JSON())
	}
}
