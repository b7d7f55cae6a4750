package spec

import (
	"reflect"
	"regexp"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func (r *Reader) readNumber(field model.Field, text string, target reflect.Value, path string) {
	if target.CanInt() {
		field.Kind = model.IntegerField
	}
	quantity, err := modelfile.ParseQuantity(text)
	if err != nil {
		message := err.Error()
		if before, found := strings.CutSuffix(message, "such as 1.5"); found && field.Kind == model.IntegerField {
			message = before + "such as 3"
		}
		r.failf(path, "%s", message)
		return
	}
	if quantity.Unit != "" && quantity.Unit != field.Unit {
		r.failf(path, "%s is a %s, but %s", modelfile.Quote(text), quantity.Unit, unitCure(field.Unit))
		return
	}
	r.SawUnit = r.SawUnit || quantity.Unit != ""
	x := quantity.In(r.TimeUnit)
	switch err := checkNumber(&field, x, path); {
	case err != nil:
		r.fail(err)
	case target.CanInt():
		target.SetInt(int64(x))
	default:
		target.SetFloat(x)
	}
}

func unitCure(unit model.Unit) string {
	switch unit {
	case model.Time:
		return `a time belongs here; write one such as "12 s", or give the value as a rate`
	case model.Rate:
		return `a rate belongs here; write one such as "240/h", or give the value as a mean`
	default:
		return "a plain number belongs here; remove the unit"
	}
}

// readReciprocal reads rates into a number or a vector that holds means.
func (r *Reader) readReciprocal(field model.Field, node *modelfile.Node, target reflect.Value, path string) {
	field.Unit = model.Rate
	r.readValue(field, node, target, path)
	if field.Kind == model.NumberField {
		target.SetFloat(1 / target.Float())
		return
	}
	for i := range target.Len() {
		target.Index(i).SetFloat(1 / target.Index(i).Float())
	}
}

var oneOrTwo = regexp.MustCompile(`^(\d+),(\d+)$`)

// readNumbers reads a vector or a matrix.
func (r *Reader) readNumbers(field model.Field, node *modelfile.Node, target reflect.Value, path string) {
	if node.Kind == modelfile.MappingNode {
		r.failf(path, "has the wrong shape; give %s", wanted(field))
		return
	}
	entries := Entries(field, node)
	if field.Kind == model.VectorField && len(entries) == 1 {
		if parts := oneOrTwo.FindStringSubmatch(entries[0].Text); parts != nil {
			r.failf(path, "%s could be one number or two; write %[2]s.%[3]s, or %[2]s, %[3]s with a space", parts[0], parts[1], parts[2])
			return
		}
	}
	before := len(r.faults)
	r.readItems(field, entries, target, path)
	if field.Kind == model.VectorField && field.SumsToOne && len(r.faults) == before && target.Len() > 0 {
		r.rescale(target.Interface().([]float64), path)
	}
}

// Entries returns a vector's numbers or a matrix's rows. It also accepts numbers set apart by spaces, and MATLAB's [1 2; 3 4],
// which YAML reads as a list of one text.
func Entries(field model.Field, node *modelfile.Node) []*modelfile.Node {
	text := node.Text
	if node.Len() == 1 {
		text = node.Items[0].Text
	}
	if text == "" {
		return node.Items
	}
	var entries []*modelfile.Node
	if field.Kind == model.VectorField {
		for _, cell := range modelfile.Entries(text) {
			entries = append(entries, modelfile.Scalar(cell))
		}
		return entries
	}
	if node.Kind == modelfile.ListNode {
		text = "[" + text + "]"
	}
	for _, row := range modelfile.MatrixCells(text) {
		cells := make([]*modelfile.Node, len(row))
		for i, cell := range row {
			cells[i] = modelfile.Scalar(cell)
		}
		entries = append(entries, modelfile.List(cells...))
	}
	return entries
}

func (r *Reader) rescale(probabilities []float64, path string) {
	sum := linalg.Sum(probabilities)
	if !NearlyOne(sum) {
		r.fail(badSum(path, sum))
		return
	}
	r.Warnings = append(r.Warnings, Rescaled("The probabilities in "+path, sum)...)
	linalg.Divide(probabilities, sum)
}
