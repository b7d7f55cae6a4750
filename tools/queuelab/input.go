package main

import (
	"io"
	"strings"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// input is the arguments with which every command names its model.
type input struct {
	File source   `arg:"" help:"A model in YAML, JSON or JMVA, - for standard input, or a link from the page."`
	Set  []string `placeholder:"PATH=VALUE" sep:"none" help:"Change one input first, as in --set jobs.2.cpu.mean=40. May be repeated."`
}

func (in input) load(stdin io.Reader) (*modelfile.Node, error) {
	file, err := in.File.load(stdin)
	if err != nil {
		return nil, err
	}
	for _, setting := range in.Set {
		path, text, paired := strings.Cut(setting, "=")
		value, err := modelfile.ParseValue([]byte(text))
		if !paired || path == "" || err != nil {
			return nil, usageError("--set " + setting + ": write PATH=VALUE, such as jobs.2.cpu.mean=40")
		}
		file = file.With(path, value.WithoutLines())
	}
	return file, nil
}

// override puts a flag's value, if it has one, at path.
func override(file *modelfile.Node, path, value string) *modelfile.Node {
	if value == "" {
		return file
	}
	return file.With(path, modelfile.Scalar(value))
}
