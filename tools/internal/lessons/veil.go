package lessons

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
)

const skipBox = `<label class="read-on"><input type="checkbox" autocomplete="off"> Read on without choosing</label>` + "\n"

// veilAnswers wraps what would give each prediction away. The style sheet hides it until the student chooses or skips.
func (d *draft) veilAnswers(root ast.Node) {
	for n := root.FirstChild(); n != nil; n = n.NextSibling() {
		if !isPrediction(n) || d.amongExercises(n) {
			continue
		}
		if blocks := d.answerTo(n); len(blocks) > 0 {
			veil := &markup{before: skipBox + `<div class="veiled">`, after: "</div>\n"}
			for _, block := range blocks {
				veil.AppendChild(veil, block)
			}
			root.InsertAfter(root, n, veil)
		}
	}
}

// answerTo returns the blocks from a prediction to the end of the section that has its live model.
// If another prediction or the exercises come before any model, they end with the prediction's own section.
func (d *draft) answerTo(prediction ast.Node) []ast.Node {
	var blocks []ast.Node
	for n := prediction.NextSibling(); n != nil && !isPrediction(n) && !d.amongExercises(n); n = n.NextSibling() {
		blocks = append(blocks, n)
	}
	model := max(0, slices.IndexFunc(blocks, d.isShownModel))
	if next := slices.IndexFunc(blocks[model:], isSection); next >= 0 {
		return blocks[:model+next]
	}
	return blocks
}

func isPrediction(n ast.Node) bool {
	return n.Kind() == ast.KindBlockquote && all[*extended.TaskCheckBox](n) != nil
}

func isSection(n ast.Node) bool {
	heading, ok := n.(*ast.Heading)
	return ok && heading.Level == 2
}

func (d *draft) isShownModel(n ast.Node) bool {
	block, ok := n.(*ast.FencedCodeBlock)
	if !ok || block.Info == nil {
		return false
	}
	words := fenceWords.FindStringSubmatch(string(block.Info.Value(d.source)))
	return words != nil && words[2] != hidden
}

// amongExercises reports whether a block is in a section whose heading starts with "Exercise".
func (d *draft) amongExercises(n ast.Node) bool {
	for n != nil && !isSection(n) {
		n = n.PreviousSibling()
	}
	return n != nil && strings.HasPrefix(d.plain(n), "Exercise")
}
