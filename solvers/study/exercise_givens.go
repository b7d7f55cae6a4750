package study

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Given is an input in words, such as "Service time" and "exponential, mean 5 min".
type Given struct {
	Label string `json:"label"`
	Text  string `json:"text"`
}

// wording puts a file's inputs into words. Numbers stay as they were written, so nothing is lost to rounding.
type wording struct {
	file     *modelfile.Node
	timeUnit string
}

// givens lists all that a file's results depend on: a line for each field, and for each item of a list.
func givens(d model.Description, file *modelfile.Node, timeUnit string) (all []Given) {
	for _, field := range d.Fields {
		if field.Kind == model.NamesField && field.Absent == "automatic" && file.At(field.Key).IsEmpty() {
			if names := impliedNames(d, file, math.MaxInt); names.Len() > 0 {
				file = file.With(field.Key, names)
			}
		}
	}
	w := wording{file, timeUnit}
	fields := slices.Clone(d.Fields)
	for _, field := range modelfile.CommonFields(d) {
		if (field.Key == "method" || field.Key == "times") && !file.At(field.Key).IsEmpty() {
			fields = append(fields, field)
		}
	}
	for _, field := range fields {
		if list := file.At(field.Key); field.Kind == model.ListField {
			for i := range list.Len() {
				label := prose.Capital(prose.Name("", field.Item, i))
				if name := list.Items[i].At("name").Value(); name != "" {
					label += " (" + name + ")"
				}
				all = append(all, Given{label, cmp.Or(w.members(field.Fields, list.Items[i], ": ", "; "), "–")})
			}
		} else if label, text := w.member(field, fields, file); text != "" {
			if field.Help != "" && (field.Kind == model.VectorField || field.Kind == model.MatrixField || field.Unit == model.Probability) {
				text += ". " + field.Help // the label alone does not say what these numbers are
			}
			all = append(all, Given{label, text})
		}
	}
	return all
}

func (w wording) members(fields []model.Field, node *modelfile.Node, afterLabel, between string) string {
	var parts []string
	for _, field := range fields {
		if label, text := w.member(field, fields, node); text != "" && field.Key != "name" {
			parts = append(parts, inSentence(label)+afterLabel+text)
		}
	}
	return strings.Join(parts, between)
}

// unsaid has the values of a field's Absent that tell a student nothing.
var unsaid = []string{"none", "automatic", "use the curve", "use the table", "given by the rates"}

// member returns no text for a field that is left out, unless what then holds is worth saying.
func (w wording) member(field model.Field, siblings []model.Field, around *modelfile.Node) (label, text string) {
	key := modelfile.KeyOf(around, field)
	if key != field.Key {
		field.Label, field.Unit = prose.Capital(key), model.Rate
	}
	switch node := around.At(key); {
	case !node.IsEmpty():
		return field.Label, w.value(field, node)
	case field.OneOf != "" || !modelfile.Applies(around, field, siblings):
	case field.Kind == model.ChoiceField && field.Absent == "":
		return field.Label, inSentence(field.Choices[0].Label)
	case !field.Advanced && !slices.Contains(unsaid, field.Absent):
		return field.Label, field.Absent
	}
	return "", ""
}

func (w wording) value(field model.Field, node *modelfile.Node) string {
	switch field.Kind {
	case model.ChoiceField:
		if i := slices.IndexFunc(field.Choices, func(c model.Choice) bool { return modelfile.SameWord(c.Value, node.Value()) }); i >= 0 {
			return inSentence(field.Choices[i].Label)
		}
	case model.NumberField, model.IntegerField:
		return w.number(node, field.Unit)
	case model.DurationField, model.ArrivalsField:
		return lawOpening(field, node) + w.members(membersOf(field, node), node, " ", ", ")
	case model.GroupField:
		return w.members(field.Fields, node, ": ", "; ")
	case model.ListField:
		return joinEach(node.Items, func(i int, item *modelfile.Node) string {
			return itemName(node, field.Item, i) + " (" + w.members(field.Fields, item, ": ", "; ") + ")"
		})
	case model.NamesField:
		return joinEach(modelfile.Names(node), func(_ int, name *modelfile.Node) string { return name.Value() })
	case model.VectorField:
		return w.vector(field, node)
	case model.MatrixField:
		if field.Unit == model.Probability && !field.SumsToOne {
			return w.routing(field, node)
		}
		return w.matrix(field, node)
	default:
	}
	return node.Value()
}

func (w wording) vector(field model.Field, node *modelfile.Node) string {
	return joinEach(spec.Entries(field, node), func(i int, entry *modelfile.Node) string {
		if over := w.file.At(field.Over); field.Over != "" && over != nil {
			return w.number(entry, field.Unit) + " (" + itemName(over, "no.", i) + ")"
		}
		return w.number(entry, field.Unit)
	})
}

func (w wording) matrix(field model.Field, node *modelfile.Node) string {
	rows := joinEach(spec.Entries(field, node), func(_ int, row *modelfile.Node) string {
		return "[" + joinEach(spec.Entries(field.Entry(), row), func(_ int, entry *modelfile.Node) string { return entry.Value() }) + "]"
	})
	return strings.TrimSpace("[" + rows + "] " + strings.TrimSpace(unitSuffix(field.Unit, w.timeUnit)))
}

// routing gives a clause to each station that has a way on, since most entries of such a matrix are 0.
func (w wording) routing(field model.Field, node *modelfile.Node) string {
	var clauses []string
	stations, leaves := w.file.At(field.Over), false
	for i, row := range spec.Entries(field, node) {
		var ways []string
		sum := 0.0
		for j, entry := range spec.Entries(field.Entry(), row) {
			if chance := valueIn(w.file, entry); chance > 0 {
				ways, sum = append(ways, entry.Value()+" to "+itemName(stations, "station", j)), sum+chance
			}
		}
		if leaves = leaves || sum < 1-spec.RoundingError; ways != nil {
			clauses = append(clauses, "from "+itemName(stations, "station", i)+", "+strings.Join(ways, ", "))
		}
	}
	if leaves {
		clauses = append(clauses, "a job that goes to no station is done")
	}
	return strings.Join(clauses, "; ")
}

func (w wording) number(node *modelfile.Node, unit model.Unit) string {
	switch quantity, _ := modelfile.ParseQuantity(node.Value()); {
	case math.IsInf(quantity.Value, 1):
		return "∞"
	case quantity.Unit != "":
		return node.Value()
	case node.Value() == "1" && unit == model.Time && (w.timeUnit == "" || w.timeUnit == "steps"):
		return "1" + strings.TrimSuffix(unitSuffix(unit, w.timeUnit), "s")
	default:
		return node.Value() + unitSuffix(unit, w.timeUnit)
	}
}

// lawOpening names a law, up to the first of its parameters.
func lawOpening(field model.Field, node *modelfile.Node) string {
	arrivals := field.Kind == model.ArrivalsField
	if arrivals && modelfile.IsMAP(node) {
		return "a Markovian arrival process, "
	}
	law := model.Laws()[max(0, modelfile.LawOf(node))]
	opening := strings.Replace(inSentence(law.Label), "erlang", "Erlang", 1) + ", "
	if law.Name == "discrete" {
		opening = "one of the "
	}
	switch {
	case !arrivals:
		return opening
	case law.Name != "exponential":
		return "independent gaps, " + opening
	case node.At("rate") == nil:
		return "Poisson, with exponential gaps, "
	default:
		return "Poisson, "
	}
}

func joinEach(items []*modelfile.Node, text func(int, *modelfile.Node) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(i, item)
	}
	return strings.Join(texts, ", ")
}
