package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

// The exit codes, on which scripts depend.
const (
	exitSolved      = 0
	exitInputOutput = 1
	exitInvalid     = 2
	exitNoAnswer    = 3
	exitInterrupted = 130 // as shells report Ctrl-C
)

// refusal is a model's errors with the name of the file that holds it.
type refusal struct {
	file string
	err  error
}

func (r refusal) Error() string { return r.file + ": " + r.err.Error() }
func (r refusal) Unwrap() error { return r.err }

// usageError is a flag whose value makes no sense.
type usageError string

func (e usageError) Error() string { return string(e) }

// explain prints err, if there is one, and returns the exit code.
func explain(w io.Writer, err error) int {
	if err == nil {
		return exitSolved
	}
	if errors.Is(err, context.Canceled) {
		complain(w, "queuelab", "interrupted")
		return exitInterrupted
	}
	if refused, ok := errors.AsType[refusal](err); ok {
		return refused.explain(w)
	}
	complain(w, "queuelab", err.Error())
	if _, ok := errors.AsType[usageError](err); ok {
		return exitInvalid
	}
	return exitInputOutput
}

// explain prints each fault as "file:line: path: message", which editors can follow.
func (r refusal) explain(w io.Writer) int {
	code := exitNoAnswer
	for _, fault := range model.Errors(r.err) {
		place := r.file
		if fault.Line > 0 {
			place = fmt.Sprintf("%s:%d", place, fault.Line)
		}
		if fault.Path != "" {
			place += ": " + fault.Path
		}
		complain(w, place, fault.Message)
		if fault.Kind == model.Invalid || fault.Kind == model.PastLimit {
			code = exitInvalid
		}
	}
	return code
}

func complain(w io.Writer, place, message string) {
	fmt.Fprintln(w, export.Line(place+": "+message))
}
