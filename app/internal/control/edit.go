package control

import (
	"strconv"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

var editHandlers = map[action.Name]handler{
	action.Set:       atPlace((*Controller).set),
	action.Paste:     atPlace((*Controller).paste),
	action.SetLaw:    atPlace((*Controller).setLaw),
	action.Append:    atPlace((*Controller).appendItem),
	action.Remove:    atPlace((*Controller).removeItem),
	action.MoveUp:    atPlace(func(c *Controller, p form.Place, e action.Event) { c.moveItem(p, number(e), -1) }),
	action.MoveDown:  atPlace(func(c *Controller, p form.Place, e action.Event) { c.moveItem(p, number(e), +1) }),
	action.Invert:    atPlace((*Controller).invert),
	action.Start:     atPlace(func(c *Controller, p form.Place, _ action.Event) { c.restructure(p.Start()) }),
	action.Clear:     atPlace(func(c *Controller, p form.Place, _ action.Event) { c.restructure(p.Clear()) }),
	action.Resize:    atPlace(func(c *Controller, p form.Place, e action.Event) { c.restructure(p.Resize(number(e))) }),
	action.Choose:    atPlace(func(c *Controller, p form.Place, e action.Event) { c.restructure(p.Choose(e.Value)) }),
	action.SetPreset: atPlace(func(c *Controller, p form.Place, e action.Event) { c.restructure(p.SetPreset(e.Value)) }),
	action.Expand:    func(c *Controller, e action.Event) { c.state.Expanded[e.Path] = !c.state.Expanded[e.Path] },
	action.Focus:     func(c *Controller, e action.Event) { c.aimSlider(e.Path) },
	action.Slide:     (*Controller).slide,
	action.TurnPage:  func(c *Controller, e action.Event) { c.state.Pages[e.Path] = number(e) },
	action.Blur: func(c *Controller, _ action.Event) {
		c.state.Draft = state.Draft{}
		c.state.History.Seal()
		c.flushAddress()
	},
	action.SetText: func(c *Controller, e action.Event) {
		c.edit(c.state.Document.WithText(e.Value, c.state.Models), e.Control)
	},
	action.Undo: func(c *Controller, _ action.Event) { c.travel(c.state.History.Undo) },
	action.Redo: func(c *Controller, _ action.Event) { c.travel(c.state.History.Redo) },
}

func number(event action.Event) int {
	n, _ := strconv.Atoi(event.Arg) // views write it
	return n
}

func (c *Controller) place(path string) (form.Place, bool) {
	document := c.state.Document
	place, found := form.Root(document.Fields(), document.Tree).Find(path)
	return place, found && path != "" && !document.Broken
}

// atPlace makes a handler of a function that needs the event's field.
func atPlace(handle func(*Controller, form.Place, action.Event)) handler {
	return func(c *Controller, event action.Event) {
		if place, ok := c.place(event.Path); ok {
			handle(c, place, event)
		}
	}
}

func (c *Controller) set(place form.Place, event action.Event) {
	if place.Field.Kind == model.ChoiceField {
		c.restructure(place.Set(event.Value))
		return
	}
	c.state.Draft = state.Draft{Control: event.Control, Text: event.Value}
	c.edit(c.state.Document.WithTree(place.Set(event.Value)), event.Control)
	c.aimSlider(place.Path)
}

func (c *Controller) aimSlider(path string) {
	if place, ok := c.place(path); ok {
		if slider, draggable := place.Slider(); draggable {
			c.state.Slider = slider
		}
	}
}

func (c *Controller) slide(event action.Event) {
	if place, ok := c.place(c.state.Slider.Path); ok {
		c.edit(c.state.Document.WithTree(place.Set(event.Value+c.state.Slider.Unit)), event.Control)
	}
}

// restructure makes an edit after which a path may mean another field.
func (c *Controller) restructure(tree *modelfile.Node) {
	c.state.Draft, c.state.Slider = state.Draft{}, form.Slider{}
	c.edit(c.state.Document.WithTree(tree), "")
	c.flushAddress() // such edits come singly, and a reload may follow at once
}

func (c *Controller) paste(place form.Place, event action.Event) {
	pasted := place.Paste(event.Value)
	if pasted.Tree != nil {
		c.restructure(pasted.Tree)
	}
	if pasted.Remark != "" { // it stays until it is dismissed
		c.state.Notice = &state.Notice{Text: pasted.Remark, Problem: pasted.Tree == nil}
	}
	c.declined = pasted == form.Pasted{}
}

func (c *Controller) setLaw(place form.Place, event action.Event) {
	switch index, err := strconv.Atoi(event.Value); {
	case event.Value == "":
		c.restructure(place.Clear())
	case err == nil && index >= 0 && index < len(place.Laws()):
		c.restructure(place.SetLaw(index))
	}
}

func (c *Controller) invert(place form.Place, event action.Event) {
	if event.Value == place.Field.Reciprocal {
		c.restructure(place.Invert())
	}
}

func (c *Controller) appendItem(list form.Place, _ action.Event) {
	added := list.Node.Len()
	c.restructure(list.Append())
	c.state.Pages[list.Path] = added / state.RowsPerPage
	c.focus(view.ControlID(list.Item(added).Path + ".name"))
}

func (c *Controller) removeItem(list form.Place, event action.Event) {
	c.restructure(list.Remove(number(event)))
	c.focus(event.Control, view.ControlID(list.Path))
}

// moveItem takes the keyboard's focus along, so that pressing again moves the same item.
func (c *Controller) moveItem(list form.Place, from, by int) {
	to := from + by
	c.restructure(list.Swap(from, to))
	c.state.Pages[list.Path] = to / state.RowsPerPage
	up, down := "up-"+list.Item(to).Path, "down-"+list.Item(to).Path
	if by < 0 {
		c.focus(up, down)
	} else {
		c.focus(down, up)
	}
}

func (c *Controller) travel(step func(state.Document) state.Document) {
	c.state.Draft = state.Draft{}
	c.show(step(c.state.Document))
	c.writeAddressSoon()
}
