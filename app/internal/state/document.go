package state

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Document is the open model. Its text is the truth: the form edits the tree
// and writes the text again, and the File tab edits the text and parses it again.
type Document struct {
	Text string
	// Tree and Model are the last that the text gave, if it is now Broken.
	Tree  *modelfile.Node
	Model model.Description
	// Broken is set when the text is not YAML or names no known model.
	Broken bool
}

// WithText returns the document that text makes of d.
func (d Document) WithText(text string, models []model.Description) Document {
	d.Text, d.Broken = text, true
	tree, err := modelfile.Parse([]byte(text))
	if err != nil {
		return d
	}
	if found, ok := Find(models, tree.At("model").Value()); ok {
		d.Tree, d.Model, d.Broken = tree, found, false
	}
	return d
}

// WithTree returns d after an edit in the form.
func (d Document) WithTree(tree *modelfile.Node) Document {
	d.Tree, d.Text = tree, tree.YAML()
	return d
}

// Find returns the description of the named model.
func Find(models []model.Description, name string) (model.Description, bool) {
	i := slices.IndexFunc(models, func(d model.Description) bool { return modelfile.SameWord(d.Name, name) })
	if i < 0 {
		return model.Description{}, false
	}
	return models[i], true
}

// Title returns the model's own title, or else the name of its kind.
func (d Document) Title() string {
	if title := d.Tree.At("title"); !title.IsEmpty() {
		return title.Value()
	}
	return d.Model.Title
}

// OpeningTab returns the tab that shows what the file is mainly about.
func (d Document) OpeningTab() Tab {
	switch {
	case d.Broken:
		return FileTab
	case d.Tree.At(modelfile.ExerciseKey) != nil:
		return ExerciseTab
	case d.Tree.At(modelfile.SweepKey) != nil:
		return SweepTab
	case d.Tree.At(modelfile.GoalKey) != nil:
		return GoalTab
	default:
		return ResultsTab
	}
}

// Fields returns the model's fields, those that all models have, and the sections.
func (d Document) Fields() []model.Field {
	return slices.Concat(d.Model.Fields, modelfile.CommonFields(d.Model), modelfile.Sections(d.Model))
}

// sweepLooks are the parts of a sweep that change only how it is drawn.
var sweepLooks = []string{"sweep.metrics", "sweep.chart"}

// Inputs returns a text that changes only when the answer may, or the given section does.
func (d Document) Inputs(section string) string {
	if d.Broken {
		return d.Text
	}
	tree := d.Tree.WithoutSections(d.Model, section)
	for _, key := range []string{"title", "notes"} {
		if node := tree.At(key); node != nil && node.Kind == modelfile.ScalarNode {
			tree = tree.With(key, nil)
		}
	}
	for _, path := range sweepLooks {
		tree = tree.With(path, nil)
	}
	if node := tree.At(section); node != nil && node.Kind == modelfile.MappingNode && node.Len() == 0 {
		tree = tree.With(section, nil)
	}
	return string(tree.JSON())
}
