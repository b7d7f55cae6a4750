package main

import (
	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/tools/internal/schema"
)

type schemaCommand struct{}

// Run prints the same schema that the site has at schema.json.
func (schemaCommand) Run(std streams) error {
	text, err := schema.JSON(catalog.Descriptions())
	if err == nil {
		_, err = std.out.Write(text)
	}
	return err
}
