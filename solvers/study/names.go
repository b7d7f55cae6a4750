package study

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// itemName names item i of a list, or of a list of names.
func itemName(list *modelfile.Node, noun string, i int) string {
	item := list.At(strconv.Itoa(i + 1))
	return strings.TrimSpace(prose.Name(cmp.Or(item.At("name").Value(), item.Value()), noun, i))
}

func joinLabels(outer, inner string) string {
	if outer == "" {
		return inner
	}
	return outer + ", " + inSentence(inner)
}

// inSentence lowers a label's first letter, unless it starts with an abbreviation such as "CPU".
func inSentence(label string) string {
	if len(label) > 1 && 'a' <= label[1] && label[1] <= 'z' {
		return strings.ToLower(label[:1]) + label[1:]
	}
	return label
}

// impliedNames returns up to most of the names that a file mentions in the text fields of its lists, in
// order of first mention. They stand for a list of names that is left out, as a chain's states may be.
func impliedNames(d model.Description, file *modelfile.Node, most int) *modelfile.Node {
	var names []*modelfile.Node
	seen := map[string]bool{"": true}
	for _, field := range d.Fields {
		list := file.At(field.Key)
		for i := 0; i < list.Len() && field.Kind == model.ListField && len(names) < most; i++ {
			for _, member := range field.Fields {
				if name := list.Items[i].At(member.Key).Value(); member.Kind == model.TextField && !seen[name] {
					seen[name], names = true, append(names, modelfile.Scalar(name))
				}
			}
		}
	}
	return modelfile.List(names...)
}

// itemNames returns the noun for an item of the list with the given key, and a function that names its items.
// The noun is empty if the model has no such list.
func itemNames(d model.Description, file *modelfile.Node, key string) (noun string, name func(i int) string) {
	list := file.At(key)
	for _, field := range d.Fields {
		if field.Key != key {
			continue
		}
		if noun = field.Item; field.Kind == model.NamesField && list.IsEmpty() {
			list = impliedNames(d, file, mostItems)
		}
	}
	return noun, func(i int) string {
		if key == "count" {
			return prose.Count(i, "job")
		}
		if noun == "" && key != "times" {
			return prose.Name("", "entry", i)
		}
		return itemName(list, noun, i)
	}
}

// entryLabel adds the name of an index to a metric's label: "Utilization, disk", "Visits of users at disk".
func entryLabel(label string, by []string, depth int, name string) string {
	joints := [2]string{", ", ", "}
	switch {
	case len(by) == 2 && by[0] == by[1]:
		joints = [2]string{" from ", " to "}
	case len(by) == 2 && by[0] == "classes" && by[1] != "count":
		joints = [2]string{" of ", " at "}
	}
	return label + joints[min(depth, 1)] + name
}
