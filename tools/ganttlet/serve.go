package main

import (
	"errors"
	"io/fs"

	"github.com/spf13/pflag"

	"ganttlet/tools/server"
)

// builtInSite is nil unless the program was built with the tag site.
var builtInSite fs.FS

func serveCommand(flags *pflag.FlagSet) action {
	addr := flags.String("addr", server.DefaultAddr, "listen on `HOST:PORT`")
	return func(c *console, _ []string) (string, error) {
		if builtInSite == nil {
			return "", errors.New("this program was built without the page. In the checkout, `make install PREFIX=DIR` " +
				"or `make dist` builds one that has it, and `make run` serves the page from there")
		}
		return "", server.Serve(*addr, builtInSite, c.out)
	}
}
