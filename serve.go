// Command serve serves the built site. `make run` builds it first.
package main

import (
	"flag"
	"log"
	"os"

	"ganttlet/tools/server"
)

func main() {
	addr := flag.String("addr", server.DefaultAddr, "the `HOST:PORT` to listen on")
	dir := flag.String("dir", "dist/site", "the `folder` of the built site")
	flag.Parse()
	log.SetFlags(0)
	log.Fatal(server.Serve(*addr, os.DirFS(*dir), os.Stdout))
}
