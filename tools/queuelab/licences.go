package main

import (
	_ "embed"
	"fmt"
	"io/fs"
)

// programLicences is committed, because "go install" runs no generator. A test keeps it current.
//
//go:embed licences.txt
var programLicences string

type licencesCommand struct{}

// Run prints the licences of the third-party code in the program, and in its site if it has one.
func (licencesCommand) Run(std streams) error {
	text := programLicences
	if embeddedSite != nil {
		ofSite, err := fs.ReadFile(embeddedSite, "licences.txt")
		if err != nil {
			return err
		}
		text += "\n" + string(ofSite)
	}
	_, err := fmt.Fprint(std.out, text)
	return err
}
