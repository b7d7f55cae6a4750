package control

import (
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/wasm/protocol"
)

func (c *Controller) openJMVA(name, text string) {
	c.convert(protocol.ReadJMVA, text, fmt.Sprintf("“%s” cannot be opened", name), func(file protocol.File) {
		c.open(file.Text)
		c.tell(fmt.Sprintf("“%s” is converted from JMVA.", name))
	})
}

func (c *Controller) downloadJMVA() {
	document := c.state.Document
	c.convert(protocol.WriteJMVA, document.Text, "The model cannot be saved for JMVA", func(file protocol.File) {
		c.host.Download(fileName(document.Title(), "jmva"), file.Text)
		if file.Warnings != nil {
			c.state.Notice = &state.Notice{Text: strings.Join(file.Warnings, " ")} // it stays until it is dismissed
		}
	})
}

// convert has a worker change a file's format. failure starts the notice of a refusal.
func (c *Controller) convert(task protocol.Task, text, failure string, done func(protocol.File)) {
	c.pool.Submit(&pool.Job{
		Request: protocol.Request{Task: task, Text: text},
		OnReply: func(reply protocol.Reply) {
			if reply.File != nil {
				done(*reply.File)
			} else if len(reply.Errors) > 0 {
				c.complain(fmt.Sprintf("%s: %v.", failure, &reply.Errors[0]))
			}
			c.render()
		},
		OnDeath: func(reason string) {
			c.complain(fmt.Sprintf("%s: %s.", failure, obituary(reason)))
			c.render()
		},
	})
}
