package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOwnFilesAreMinifiedAndThePageIsCompleted(t *testing.T) {
	s, web := site{}, os.DirFS("../../web")
	require.NoError(t, s.addOwn(web))
	require.NoError(t, s.addPage(web))
	assert.NotContains(t, string(s["app/store.js"]), "/**")
	assert.Contains(t, string(s["app/lit.js"]), "../lib/lit-html/lit-html.js")
	assert.Contains(t, string(s["index.html"]), "default-src 'none'")
	assert.Contains(t, string(s["index.html"]), `href="app/store.js"`)
	assert.Contains(t, s, "ganttlet.d.ts")
	assert.NotContains(t, s, "app/types.d.ts")
}

func TestOnlyAnEarlierBuildIsReplaced(t *testing.T) {
	out := t.TempDir()
	require.NoError(t, site{"ganttlet.js": nil, "old.js": nil}.write(out))
	require.NoError(t, site{"notes.txt": nil}.write(out))
	assert.NoFileExists(t, filepath.Join(out, "old.js"))
	require.ErrorContains(t, site{}.write(out), "other files")
	assert.FileExists(t, filepath.Join(out, "notes.txt"))
}
