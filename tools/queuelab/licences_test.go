package main

import (
	"flag"
	"os"
	"testing"

	"github.com/queuelab/queuelab/tools/internal/site"
)

var updateLicences = flag.Bool("update-licences", false, "rewrite licences.txt")

func TestLicencesAreThoseOfTheLinkedModules(t *testing.T) {
	want, err := site.ProgramLicences(t.Context(), ".")
	if err != nil {
		t.Fatal(err)
	}
	if *updateLicences {
		if err := os.WriteFile("licences.txt", want, 0o644); err != nil {
			t.Fatal(err)
		}
	} else if programLicences != string(want) {
		t.Error("licences.txt is out of date: run go test ./tools/queuelab -run Licences -update-licences")
	}
}
