//go:build site

package main

import (
	"embed"
	"io/fs"
)

// The Makefile puts the built site here for the time of the build.
//
//go:embed all:site
var embedded embed.FS

func init() { builtInSite, _ = fs.Sub(embedded, "site") } // only a malformed name fails
