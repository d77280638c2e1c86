package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/js"
	"github.com/tdewolff/minify/v2/svg"

	"ganttlet/tools/server"
)

// The marks in index.html that the build fills in.
const (
	policyMark  = "<!-- policy -->"
	preloadMark = "<!-- preload -->"
)

// minified goes by the file's extension, and leaves other kinds of file as they are.
func minified(name string, source []byte) ([]byte, error) {
	m := minify.New()
	m.AddFunc(".js", js.Minify)
	m.AddFunc(".css", css.Minify)
	m.AddFunc(".svg", svg.Minify)
	m.Add(".html", &html.Minifier{KeepDocumentTags: true, KeepQuotes: true})
	if _, _, known := m.Match(path.Ext(name)); known == nil {
		return source, nil
	}
	content, err := m.Bytes(path.Ext(name), source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return content, nil
}

// addOwn adds the project's scripts and its style sheets, which become one.
func (s site) addOwn(web fs.FS) error {
	for _, root := range []string{"ganttlet.js", "ganttlet.d.ts", "icon.svg", "engine", "app", "styles"} {
		err := fs.WalkDir(web, root, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || name != root && strings.HasSuffix(name, ".d.ts") {
				return err
			}
			source, err := fs.ReadFile(web, name)
			if err != nil {
				return err
			}
			// Some hosts leave out a folder called node_modules.
			content, err := minified(name, bytes.ReplaceAll(source, []byte("../node_modules/"), []byte("../"+libraryFolder)))
			if root == "styles" {
				name = "style.css"
			}
			s[name] = append(s[name], content...)
			return err
		})
		if err != nil {
			return err
		}
	}
	s["package.json"] = []byte(`{"type":"module"}` + "\n") // tells Node that the scripts are modules
	return nil
}

// addPage comes after the scripts, which it has the browser fetch side by side and not one import after another.
func (s site) addPage(web fs.FS) error {
	source, err := fs.ReadFile(web, "index.html")
	if err != nil {
		return err
	}
	var preloads strings.Builder
	for _, name := range slices.Sorted(maps.Keys(s)) {
		if path.Ext(name) == ".js" && name != "engine/worker.js" && name != goSupport {
			fmt.Fprintf(&preloads, `<link rel="modulepreload" href="%s">`, name)
		}
	}
	if !bytes.Contains(source, []byte(policyMark)) {
		return fmt.Errorf("index.html lacks the mark %s", policyMark)
	}
	page := strings.NewReplacer(
		policyMark, `<meta http-equiv="Content-Security-Policy" content="`+server.Policy+`">`,
		preloadMark, preloads.String(),
	).Replace(string(source))
	s["index.html"], err = minified("index.html", []byte(page))
	return err
}
