package control

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/shelf"
)

var savedHandlers = map[action.Name]handler{
	action.ListSaved: func(c *Controller, _ action.Event) {
		c.listSaved()
		c.declined = true // the browser opens the menu
	},
	action.NameSaved: func(c *Controller, e action.Event) { c.state.Saved.Name = e.Value },
	action.Save:      (*Controller).save,
	action.OpenSaved: atEntry(func(c *Controller, entry shelf.Entry) {
		c.shelf.Opened(entry)
		c.open(entry.Text)
		c.state.Saved.Name = entry.Name
	}),
	action.DownloadSaved: atEntry(func(c *Controller, entry shelf.Entry) { c.host.Download(fileName(entry.Name, "txt"), entry.Text) }),
	action.AskDelete: func(c *Controller, e action.Event) {
		c.state.Saved.Deleting = e.Arg
		c.focus("confirm-delete", "open-file")
	},
	action.DeleteSaved: atEntry(func(c *Controller, entry shelf.Entry) {
		if err := c.shelf.Delete(entry.Name); err != nil {
			c.complain(fmt.Sprintf("The model was not deleted: %v.", err))
		}
		c.listSaved()
		c.focus("open-file")
	}),
}

// atEntry makes a handler of a function that needs the saved model named by the event.
func atEntry(handle func(*Controller, shelf.Entry)) handler {
	return func(c *Controller, event action.Event) {
		entries := c.state.Saved.Entries
		if i := slices.IndexFunc(entries, func(e shelf.Entry) bool { return e.Name == event.Arg }); i >= 0 {
			handle(c, entries[i])
		}
	}
}

func (c *Controller) listSaved() {
	entries, err := c.shelf.List()
	saved := &c.state.Saved
	saved.Entries, saved.Blocked, saved.Deleting = entries, err != nil, ""
}

func (c *Controller) save(action.Event) {
	wanted := cmp.Or(strings.TrimSpace(c.state.Saved.Name), c.state.Document.Title())
	name, err := c.shelf.Save(wanted, c.state.Document.Text, time.Now())
	switch {
	case errors.Is(err, shelf.ErrFull):
		c.complain(fmt.Sprintf("The model was not saved: %v. Download it as a file, or delete a saved model.", err))
		return
	case err != nil:
		c.complain(fmt.Sprintf("The model was not saved: %v. Download it as a file instead.", err))
		return
	case name != wanted:
		c.tell(fmt.Sprintf("Saved as “%s”, because another model has the name “%s”.", name, wanted))
	default:
		c.tell(fmt.Sprintf("Saved as “%s”.", name))
	}
	c.state.Saved.Name = name
}
