// Package app is Queuelab's page. [Prerender] draws it at build time, and package browser runs it.
package app

import (
	"fmt"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// Prerender returns the body of the named model's page, showing its first example with the given answer.
func Prerender(models []model.Description, name string, answer protocol.Reply) (string, error) {
	if _, known := state.Find(models, name); !known {
		return "", fmt.Errorf("there is no model %q", name)
	}
	if answer.Result == nil {
		return "", fmt.Errorf("the first example of %s was not solved: %v", name, answer.Errors)
	}
	s := state.New(models, name)
	s.Solve = s.Solve.After(answer)
	return view.HTML(view.Page(s)), nil
}
