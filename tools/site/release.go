package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"ganttlet/tools/server"
)

const (
	// release stands for the folder of all that must fit together, until its name is known.
	release       = "release/"
	serviceWorker = "service-worker.js"
)

var linkIntoRelease = regexp.MustCompile(`((?:href|src)="(?:\.\./)?)` + release)

// notForBrowsers are left out of the offline copy. Some hosts refuse to send such files.
var notForBrowsers = []string{serviceWorker, "package.json", "ganttlet.d.ts"}

// sealed names the release's folder by a hash of the whole site. An address in it then never changes its content,
// so no cache and no open tab can mix two releases.
func (s site) sealed() (site, error) {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(s)) {
		hash.Write(fmt.Appendf(nil, "%s %x\n", name, sha256.Sum256(s[name])))
	}
	folder := fmt.Sprintf("%s%x/", server.ReleasePrefix, hash.Sum(nil)[:5])
	out := site{"ganttlet.js": fmt.Appendf(nil, "export * from \"./%sganttlet.js\";\n", folder)}
	for name, content := range s {
		if inner, inRelease := strings.CutPrefix(name, release); inRelease {
			name = folder + inner
		} else if path.Ext(name) == ".html" {
			content = linkIntoRelease.ReplaceAll(content, []byte("${1}"+folder))
		}
		out[name] = content
	}
	return out, out.listForOffline(folder)
}

// listForOffline tells the service worker what to keep. Only the folder's files get a checksum, since some hosts
// rewrite pages and pictures.
func (s site) listForOffline(folder string) error {
	files := map[string]string{}
	for name, content := range s {
		if sum := sha256.Sum256(content); strings.HasPrefix(name, folder) {
			files[name] = "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
		} else if !slices.Contains(notForBrowsers, name) {
			files[name] = ""
		}
	}
	list, err := json.Marshal(map[string]any{"folder": folder, "files": files})
	s[serviceWorker] = fmt.Appendf(nil, "const RELEASE=%s;\n%s", list, s[serviceWorker])
	return err
}
