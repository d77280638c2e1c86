package main

import (
	"maps"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOwnFilesAreMinifiedAndThePageIsCompleted(t *testing.T) {
	s, web := site{}, "../../web"
	require.NoError(t, s.addOwn(web))
	require.NoError(t, s.addPage(web))
	assert.ElementsMatch(t, []string{"app.js", "ganttlet.js", "ganttlet.d.ts", "worker.js", "style.css", "icon.svg", "index.html", "package.json"}, slices.Collect(maps.Keys(s)))
	assert.NotContains(t, string(s["ganttlet.js"]), "\n  ")
	assert.Contains(t, string(s["app.js"]), `from"./lib/lit-html/lit-html.js"`)
	assert.Contains(t, string(s["app.js"]), `from"./ganttlet.js"`)
	assert.Contains(t, string(s["index.html"]), "default-src 'none'")
	assert.Contains(t, string(s["index.html"]), `href="ganttlet.js"`)
}

func TestOnlyAnEarlierBuildIsReplaced(t *testing.T) {
	out := t.TempDir()
	require.NoError(t, site{"ganttlet.js": nil, "old.js": nil}.write(out))
	require.NoError(t, site{"notes.txt": nil}.write(out))
	assert.NoFileExists(t, filepath.Join(out, "old.js"))
	require.ErrorContains(t, site{}.write(out), "other files")
	assert.FileExists(t, filepath.Join(out, "notes.txt"))
}
