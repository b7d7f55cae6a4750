package lessons

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// fenceWords matches "model NAME [TAB] [from OTHER]".
var fenceWords = regexp.MustCompile(`^model +([a-z]\w*)(?: +([a-z]+))??(?: +from +(\w+))? *$`)

// hidden stands in the place of a tab for a model that only supplies numbers.
const hidden = "hidden"

var tabs = []string{"results", "sweep", "steps", "simulate", "animate", "exercise", "compare", "goal", "optimize", hidden}

// liveModel reads and checks a fenced model, and returns its HTML.
func (d *draft) liveModel(ctx context.Context, block *ast.FencedCodeBlock) string {
	line := d.lineAt(block.Info.Segment.Start)
	words := fenceWords.FindStringSubmatch(string(block.Info.Value(d.source)))
	if words == nil || !slices.Contains(tabs, cmp.Or(words[2], tabs[0])) {
		d.fault(line, `write "model NAME TAB" or "model NAME TAB from OTHER"; NAME has letters, digits and _, and TAB is one of %s`, strings.Join(tabs, ", "))
		return ""
	}
	name, tab, parent := words[1], cmp.Or(words[2], tabs[0]), words[3]
	if d.models[name] != nil {
		d.fault(line, "an earlier model is named %s too; rename one", name)
		return ""
	}
	file, err := modelfile.Parse(block.Lines().Value(d.source))
	if err == nil && parent != "" {
		file, err = d.inherit(parent, file)
	}
	if err == nil {
		d.models[name] = file
		err = d.solver.check(ctx, file, tab)
	}
	for _, fault := range model.Errors(err) {
		d.fault(line+cmp.Or(fault.Line, file.LineOf(fault.Path)), "%s", describe(fault))
	}
	if err != nil || tab == hidden {
		return ""
	}
	return figure(file, tab)
}

// inherit returns an earlier model without its sections, and with the given top-level keys in place of its own.
func (d *draft) inherit(parent string, own *modelfile.Node) (*modelfile.Node, error) {
	subject, err := d.named(parent)
	if err != nil {
		return nil, err
	}
	file := subject.File.WithoutSections(subject.Model, "").WithoutLines()
	for _, entry := range own.Items {
		file = file.With(entry.Key, entry)
	}
	return file, nil
}

func describe(fault model.Error) string {
	return strings.TrimPrefix(fault.Path+": "+fault.Message, ": ")
}

// address returns the link that opens a model that has been checked.
func address(file *modelfile.Node) string {
	subject, _ := catalog.Study(file)
	return subject.Model.Name + ".html#m=" + file.Link()
}

// figure returns the element that web/src/lessons/live.js turns into a frame. Its content is what is printed.
func figure(file *modelfile.Node, tab string) string {
	subject, _ := catalog.Study(file)
	title := cmp.Or(file.At("title").Value(), subject.Model.Title)
	inputs := file.WithoutSections(subject.Model, "").With("title", nil)
	return htmlOf(g.El("ql-live", h.Data("src", address(file)+"&view=embed&tab="+tab), h.Data("title", title), h.Data("tab", tab),
		h.Div(h.Class("still"), h.A(h.Href(address(file)+"&tab="+tab), g.Text(title)),
			g.If(tab == "exercise", h.P(g.Text(file.At("exercise.question").Value()))), h.Pre(g.Text(inputs.YAML()))),
	)) + "\n"
}
