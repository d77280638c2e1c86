package solve

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"ganttlet/core/papers"
)

var update = flag.Bool("update", false, "rewrite the table of algorithms in the docs")

func TestTheDocsListTheRegistry(t *testing.T) {
	const file, begin, end = "../../docs/algorithms.md", "<!-- registry -->\n", "<!-- end -->\n"
	table := "| name | from | exact | does | applies to |\n|---|---|---|---|---|\n"
	for _, a := range registry {
		from, exact := a.Paper, map[bool]string{true: "yes"}[a.Exact]
		if authors, known := papers.Names()[from]; known {
			from = authors
		}
		table += fmt.Sprintf("| `%s` | %s | %s | %s | %s |\n", a.Name, from, exact, a.Summary, a.Scope)
	}
	text, err := os.ReadFile(file)
	require.NoError(t, err)
	before, rest, _ := strings.Cut(string(text), begin)
	written, after, _ := strings.Cut(rest, end)
	if *update {
		require.NoError(t, os.WriteFile(file, []byte(before+begin+table+end+after), 0o644))
		return
	}
	require.Equal(t, table, written, "run: go test ./core/solve -run Docs -update")
}
