package export_test

import (
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

var jobs = model.Table{
	Columns: []model.Column{{Label: "Job"}, {Label: "Cycle", Unit: model.Time}, {Label: "CPU", Unit: model.Share}},
	Rows: [][]model.Cell{
		{model.TextCell("editor"), model.NumberCell(100.0 / 3), model.NumberCell(0.07)},
		{model.TextCell("batch"), model.NumberCell(-2.5e-9)},
	},
}

func ExampleCSV() {
	fmt.Print(export.CSV(jobs, "ms"))
	// Output:
	// Job,Cycle (ms),CPU (%)
	// editor,33.333333333333336,7
	// batch,-2.5e-09,
}

func ExampleMarkdown() {
	fmt.Print(export.Markdown(jobs, "ms"))
	// Output:
	// | Job    | Cycle (ms) | CPU (%) |
	// | ------ | ---------: | ------: |
	// | editor |      33.33 |   7.000 |
	// | batch  |  -2.500e-9 |         |
}

func ExampleText() {
	fmt.Print(export.Text(jobs, "ms"))
	// Output:
	// Job     Cycle (ms)  CPU (%)
	// ------  ----------  -------
	// editor       33.33    7.000
	// batch    -2.500e-9
}

func named(name string, value model.Cell) model.Table {
	return model.Table{
		Columns: []model.Column{{Label: "Name"}, {Label: "Value"}},
		Rows:    [][]model.Cell{{model.TextCell(name), value}},
	}
}

func TestCSVKeepsTextAsText(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@A1": "'@A1", "\t=1": "' =1",
		"a-b": "a-b", `say "a,b"`: `say "a,b"`, "two\nlines": "two lines", "": "",
	} {
		records, err := csv.NewReader(strings.NewReader(export.CSV(named(name, model.NumberCell(1)), ""))).ReadAll()
		if err != nil || records[1][0] != want {
			t.Errorf("%q reads back as %q, %v; want %q", name, records, err, want)
		}
	}
}

func TestCSVGivesCellUnitsAColumn(t *testing.T) {
	got := export.CSV(named("Busy", model.NumberCell(0.29).In(model.Share)), "")
	if want := "Name,Value,Unit\nBusy,29,%\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMarkdownEscapesMarkup(t *testing.T) {
	got := export.Markdown(named("a|<b>*[c]\n\\", model.Cell{}), "")
	if want := `a\|\<b\>\*\[c\] \\`; !strings.Contains(got, want) {
		t.Errorf("got %s, want %s in it", got, want)
	}
}

func TestNoFormatPassesControlCharacters(t *testing.T) {
	const controls = "\x1b\a\r\x00\x7f\u009b\u202e"
	table := named(controls, model.NumberCell(1).In(model.Time))
	table.Columns[0].Label = controls
	for _, write := range []func(model.Table, string) string{export.CSV, export.Markdown, export.Text} {
		if got := write(table, "ms"); strings.ContainsAny(got, controls) {
			t.Errorf("got %q", got)
		}
	}
}

func TestTextAlignsWideAndCombiningCharacters(t *testing.T) {
	for name, want := range map[string]string{"編集": "編集  1.000\n", "cafe\u0301": "cafe\u0301  1.000\n"} {
		if got := export.Text(named(name, model.NumberCell(1)), ""); !strings.HasSuffix(got, "----  -----\n"+want) {
			t.Errorf("got\n%swant it to end in\n%s", got, want)
		}
	}
}
