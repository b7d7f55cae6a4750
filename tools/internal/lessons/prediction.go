package lessons

import (
	"fmt"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
)

// prediction turns a quotation that holds a list of choices into radio buttons. What comes before the list
// is the question, and what follows is the reason, which the style sheet shows once a choice is made.
func (d *draft) prediction(quote *ast.Blockquote) {
	boxes := all[*extended.TaskCheckBox](quote)
	if len(boxes) == 0 {
		return
	}
	list, right := boxes[0].Parent().Parent().Parent(), 0
	line := d.lineAt(boxes[0].Parent().Lines().At(0).Start)
	d.predictions++
	for _, box := range boxes {
		class, verdict := "", "Not so."
		if box.IsChecked {
			class, verdict, right = ` class="right"`, "Right.", right+1
		}
		words := box.Parent()
		words.RemoveChild(words, box)
		replace(words.Parent(), &markup{
			before: fmt.Sprintf(`<label%s><input type="radio" name="prediction-%d" autocomplete="off"><span>`, class, d.predictions),
			after:  "</span><b>" + verdict + "</b></label>\n",
		})
		replace(words, &markup{})
	}
	if right != 1 || len(boxes) < 2 || list.ChildCount() != len(boxes) || list.PreviousSibling() == nil || list.NextSibling() == nil {
		d.fault(line, "a prediction needs a question, two or more choices of which one is marked [x], a line with only >, and the reason")
		return
	}
	question := &markup{before: fmt.Sprintf(`<div id="prediction-%d">`, d.predictions), after: "</div>\n"}
	for list.PreviousSibling() != nil {
		question.AppendChild(question, list.Parent().FirstChild())
	}
	reason := &markup{before: `<div aria-live="polite"><div class="reason">`, after: "</div></div>\n"}
	for list.NextSibling() != nil {
		reason.AppendChild(reason, list.NextSibling())
	}
	quote.InsertBefore(quote, quote.FirstChild(), question)
	quote.AppendChild(quote, reason)
	replace(list, &markup{before: fmt.Sprintf(`<div role="radiogroup" aria-labelledby="prediction-%d">`, d.predictions), after: "</div>\n"})
	kicker := "Predict"
	if d.amongExercises(quote) {
		kicker = "Choose one"
	}
	replace(quote, &markup{before: `<div class="prediction"><p class="kicker">` + kicker + `</p>`, after: "</div>\n"})
}
