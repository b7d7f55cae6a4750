//go:build embedsite

package main

import (
	"embed"
	"io/fs"
)

// "make build" copies the site here.
//
//go:embed site
var embedded embed.FS

func init() {
	embeddedSite, _ = fs.Sub(embedded, "site") // it fails only on a malformed name
}
