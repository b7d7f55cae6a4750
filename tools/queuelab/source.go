package main

import (
	"io"
	"os"

	"github.com/queuelab/queuelab/solvers/jmva"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// source is the argument that names a model: a file, "-" or a link.
type source string

// name is what messages call the source.
func (s source) name() string {
	switch {
	case s == "-":
		return "stdin"
	case s.isLink():
		return "link"
	}
	return string(s)
}

func (s source) isLink() bool {
	if !modelfile.IsLink(string(s)) {
		return false
	}
	_, err := os.Stat(string(s)) // a file's name may look like a link
	return err != nil
}

// refuse marks an error as a fault of the model in this source.
func (s source) refuse(err error) error {
	if err == nil {
		return nil
	}
	return refusal{file: s.name(), err: err}
}

// load reads and parses the model. A link holds its model, so nothing is fetched.
func (s source) load(stdin io.Reader) (*modelfile.Node, error) {
	if s.isLink() {
		file, err := modelfile.ParseLink(string(s))
		return file, s.refuse(err)
	}
	data, err := s.read(stdin)
	if err != nil {
		return nil, err
	}
	parse := modelfile.Parse
	if jmva.Is(data) {
		parse = jmva.Read
	}
	file, err := parse(data)
	return file, s.refuse(err)
}

// read stops one byte past the limit: enough for the parser to refuse an endless input.
func (s source) read(input io.Reader) ([]byte, error) {
	if s != "-" {
		file, err := os.Open(string(s))
		if err != nil {
			return nil, err
		}
		defer file.Close()
		input = file
	}
	return io.ReadAll(io.LimitReader(input, modelfile.MaxBytes+1))
}
