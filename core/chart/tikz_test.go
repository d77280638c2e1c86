package chart

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/internal/oracle"
)

// typeset runs pdflatex on main.tex among the files, and gives the text of each page.
func typeset(t *testing.T, files map[string]string) []string {
	t.Helper()
	if exec.Command("kpsewhich", "tikz.sty").Run() != nil || exec.Command("pdftotext", "-v").Run() != nil {
		t.Skip("it needs pdflatex with TikZ, and pdftotext")
	}
	dir := t.TempDir()
	for name, text := range files {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	latex := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "main.tex")
	latex.Dir = dir
	log, err := latex.Output()
	require.NoError(t, err, "%s", log)
	assert.NotContains(t, string(log), "Overfull")
	text, err := exec.Command("pdftotext", filepath.Join(dir, "main.pdf"), "-").Output()
	require.NoError(t, err)
	return strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
}

func TestTikZCompilesAloneAndKeepsNamesAsText(t *testing.T) {
	const signs = `50%_x\end{a}$&#^~<<b>>|"--`
	c := draw(t, fmt.Sprintf(`{"name": "Größe ą 字 🙂", "machines": 1, "jobs": [{"name": %q, "p": 1}]}`, signs), slot(signs, "M1", 0, 0, 1))
	pages := typeset(t, map[string]string{"main.tex": c.TikZ(0)})
	require.Len(t, pages, 1)
	assert.Contains(t, pages[0], signs)
	assert.Regexp(t, `Gr.*\? \?`, pages[0])
}

func TestTikZOfThousandsOfJobsFitsTeX(t *testing.T) {
	c := solved(t, oracle.Instance(t, `{"machines": 20, "servers": 9, "jobs": [`+strings.Repeat(`{"s": 1, "p": 2, "d": 9},`, 1999)+`{"p": 2}]}`))
	assert.Contains(t, typeset(t, map[string]string{"main.tex": c.TikZ(0)})[0], "There is no room for names")
}

func TestTikZOfEveryMixCanBeInputInFigures(t *testing.T) {
	files, body := map[string]string{}, ""
	for seed := range uint64(12) {
		if c := solved(t, oracle.Random(seed, 6, 3)); c != nil {
			name := fmt.Sprintf("chart%d.tex", seed)
			files[name], body = c.TikZ(0), body+`\begin{figure}\input{`+name+`}\end{figure}\clearpage `
		}
	}
	charts := len(files)
	files["main.tex"] = `\documentclass{article}\usepackage{tikz}\begin{document}` + body + `The end\end{document}`
	pages := typeset(t, files)
	require.Len(t, pages, charts+1)
	assert.Contains(t, pages[0], "processing")
	assert.Contains(t, pages[charts], "The end")
}
