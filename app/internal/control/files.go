package control

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

var fileHandlers = map[action.Name]handler{
	action.PickModel:   func(c *Controller, e action.Event) { c.open(c.firstExample(e.Arg)) },
	action.PickExample: func(c *Controller, e action.Event) { c.open(c.state.Document.Model.Examples[number(e)].Text) },
	action.OpenFile:    (*Controller).openFile,
	action.Download:    (*Controller).download,
	action.CopyLink:    (*Controller).copyLink,
}

// firstExample falls back on the first model, which is index.html's.
func (c *Controller) firstExample(name string) string {
	return state.New(c.state.Models, name).Document.Text
}

// openFile gets the file's name as Arg, and at most one byte more than the limit as Value.
func (c *Controller) openFile(event action.Event) {
	text := modelfile.Decode([]byte(event.Value))
	switch {
	case len(event.Value) > modelfile.MaxBytes:
		c.complain(fmt.Sprintf("“%s” is larger than %d MB, the most that a model file can be.", event.Arg, modelfile.MaxBytes>>20))
	case strings.TrimSpace(text) == "":
		c.complain(fmt.Sprintf("“%s” is empty or could not be read.", event.Arg))
	case strings.ContainsRune(text, 0):
		c.complain(fmt.Sprintf("“%s” is not a text file. A model file is YAML, JSON or JMVA.", event.Arg))
	case strings.HasPrefix(strings.TrimSpace(text), "<"):
		c.openJMVA(event.Arg, text)
	default:
		c.open(text)
	}
}

func (c *Controller) download(event action.Event) {
	if event.Arg == "jmva" {
		c.downloadJMVA()
		return
	}
	document := c.state.Document
	content := document.Text
	if event.Arg == "json" {
		content = string(document.Tree.JSON()) + "\n"
	}
	c.host.Download(fileName(document.Title(), event.Arg), content)
}

// fileName makes a title safe on every file system.
func fileName(title, extension string) string {
	const longest = 60
	words := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	name := []rune(strings.Join(words, "-"))
	return cmp.Or(string(name[:min(len(name), longest)]), "model") + "." + extension
}

func (c *Controller) copyLink(action.Event) {
	c.flushAddress()
	c.copy(c.state.Link, "The link is copied.", "Open Share and copy the link by hand.")
}

// copy puts text on the clipboard, and says either done or what to do instead.
func (c *Controller) copy(text, done, instead string) {
	c.host.Copy(text, func(copied bool) {
		if copied {
			c.tell(done)
		} else {
			c.complain("This browser does not allow copying. " + instead)
		}
		c.render()
	})
}
