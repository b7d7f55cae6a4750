package modelfile

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// MaxBytes is the size of the largest file, and of the largest link once unpacked.
const MaxBytes = 4 << 20

const (
	maxDepth = 32
	// maxNodes counts a YAML alias as all that it stands for.
	maxNodes = 1_100_000
)

// Parse reads a model file in YAML or JSON. It checks the syntax only.
func Parse(data []byte) (*Node, error) {
	root, err := ParseValue(data)
	switch {
	case err != nil:
		return nil, err
	case root.IsEmpty():
		return nil, syntaxError(0, `the file is empty; start it with a line such as "model: priority-cyclic"`)
	case root.Kind != MappingNode:
		return nil, syntaxError(root.Line, `a model file is made of "key: value" lines, such as "model: priority-cyclic"`)
	}
	return root, nil
}

// ParseValue reads any YAML or JSON value, such as one item of a list.
func ParseValue(data []byte) (*Node, error) {
	if len(data) > MaxBytes {
		return nil, tooLarge()
	}
	text := Decode(data)
	if err := checkMarks(text); err != nil {
		return nil, err
	}
	if json.Valid([]byte(text)) {
		return parseJSON(text)
	}
	text = untypeset(text)
	root, err := parseText(text)
	if err != nil && model.Errors(err)[0].Kind == model.Invalid {
		if repaired := repair(text); repaired != text {
			if root, fault := parseText(repaired); fault == nil {
				return root, nil
			}
		}
	}
	return root, err
}

func parseText(text string) (*Node, error) {
	// JSON has its own reader because YAML's refuses escaped emoji.
	if json.Valid([]byte(text)) {
		return parseJSON(text)
	}
	if strings.ContainsRune(text, 0) {
		return nil, syntaxError(0, "this is not a text file; a model file is YAML or JSON")
	}
	return parseYAML(text)
}

func tooLarge() error {
	return model.Errorf(model.PastLimit, "", "the model is larger than %d MB, the most that can be read, counting aliases in full", MaxBytes>>20)
}

func syntaxError(line int, format string, args ...any) error {
	return &model.Error{Kind: model.Invalid, Line: line, Message: fmt.Sprintf(format, args...)}
}

// budget stops a small file from unfolding into a huge tree.
type budget struct{ nodes int }

func (b *budget) spend(depth, line int) error {
	b.nodes++
	switch {
	case depth > maxDepth:
		return tooDeep(line)
	case b.nodes > maxNodes:
		return tooManyValues(line)
	}
	return nil
}

func tooDeep(line int) error {
	message := fmt.Sprintf("values are nested more than %d deep; check the brackets and any aliases", maxDepth)
	return &model.Error{Kind: model.PastLimit, Line: line, Message: message}
}

func tooManyValues(line int) error {
	message := fmt.Sprintf("the file holds more than %s values or lines, counting aliases in full", model.FormatCount(maxNodes))
	return &model.Error{Kind: model.PastLimit, Line: line, Message: message}
}
