package model

import (
	"errors"
	"fmt"
	"strings"
)

// ErrorKind says why a model has no result.
type ErrorKind string

// The kinds of refusal. The first two are faults of the input; the others mean that it has no answer.
const (
	Invalid   ErrorKind = "invalid"
	PastLimit ErrorKind = "past-limit"
	Unstable  ErrorKind = "unstable"
	NoAnswer  ErrorKind = "no-answer"
)

// Error is a refusal that names the field at fault and the cure.
type Error struct {
	Kind ErrorKind `json:"kind"`
	// Path locates the field, counting list items from 1: "jobs.2.cpu.mean".
	// It is empty when the fault is the whole model's.
	Path string `json:"path,omitempty"`
	// Line is the field's line in the file, or 0.
	Line int `json:"line,omitempty"`
	// Message says what is wrong and how to mend it. It does not repeat the path.
	Message string `json:"message"`
}

// Errorf returns a refusal of the given kind for the field at path.
func Errorf(kind ErrorKind, path, format string, args ...any) error {
	return &Error{Kind: kind, Path: path, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string {
	text := e.Message
	if e.Path != "" {
		text = e.Path + ": " + text
	}
	if e.Line > 0 {
		text = fmt.Sprintf("line %d: %s", e.Line, text)
	}
	return text
}

// Errors lists the refusals in err, which may join several. Any other error becomes a [NoAnswer].
func Errors(err error) []Error {
	if err == nil {
		return nil
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all []Error
		for _, part := range joined.Unwrap() {
			all = append(all, Errors(part)...)
		}
		return all
	}
	if refusal, ok := errors.AsType[*Error](err); ok {
		return []Error{*refusal}
	}
	return []Error{{Kind: NoAnswer, Message: err.Error()}}
}

// Within returns err with path put before the path of each refusal in it.
func Within(path string, err error) error {
	var all []error
	for _, refusal := range Errors(err) {
		refusal.Path = Path(path, refusal.Path)
		all = append(all, &refusal)
	}
	return errors.Join(all...)
}

// Path joins keys and item numbers into a path: Path("jobs", i+1, "cpu").
func Path(parts ...any) string {
	steps := make([]string, 0, 8)
	for _, part := range parts {
		step, isKey := part.(string)
		if !isKey {
			step = fmt.Sprint(part)
		}
		if step != "" {
			steps = append(steps, step)
		}
	}
	return strings.Join(steps, ".")
}
