package main

import (
	"io"

	"github.com/queuelab/queuelab/solvers/jmva"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

type convertCommand struct {
	input
	To   string `enum:"yaml,json,jmva,link" required:"" help:"What to print: yaml, json, jmva or link."`
	Page string `placeholder:"URL" default:"http://${defaultAddress}/index.html" help:"The address of the page that a link opens."`
}

// Run prints the model in another format. Only jmva needs it to be valid.
func (c *convertCommand) Run(std streams) error {
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	text, err := c.convert(file, std.err)
	if err != nil {
		return c.File.refuse(err)
	}
	_, err = io.WriteString(std.out, text)
	return err
}

func (c *convertCommand) convert(file *modelfile.Node, stderr io.Writer) (string, error) {
	switch c.To {
	case "json":
		return string(file.JSON()) + "\n", nil
	case "link":
		return c.Page + "#m=" + file.Link() + "\n", nil
	case "jmva":
		data, warnings, err := jmva.Write(file)
		for _, warning := range warnings {
			complain(stderr, "warning", warning)
		}
		return string(data), err
	default:
		return file.YAML(), nil
	}
}
