package gallery_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/format"
	"ganttlet/core/gallery"
	"ganttlet/core/internal/oracle"
	"ganttlet/core/solve"
)

func TestEveryExampleIsProvedAtItsKnownOptimum(t *testing.T) {
	// The first five are the optima known for the papers' examples. Brute force confirms the robots, and CP-SAT the last three.
	optima := map[string]string{
		"herrmann-lee": "11", "hasani": "45", "nessah": "56", "lancia": "34", "hurink-knust": "4",
		"robots": "29", "presses": "300", "paint-line": "150", "build": "22.5",
	}
	require.Len(t, gallery.Examples(), len(optima))
	for _, example := range gallery.Examples() {
		in := oracle.Instance(t, example.Text)
		assert.Equal(t, format.InstanceJSON(in), example.Text, "%s is laid out as the program writes it", example.ID)
		result, err := solve.Solve(t.Context(), in, solve.Options{Work: 25e6}, nil)
		require.NoError(t, err)
		assert.Equal(t, "optimal "+optima[example.ID], fmt.Sprint(result.Status, " ", result.Value), example.ID)
	}
}

func TestTheRobotsOptimumIsThatOfBruteForce(t *testing.T) {
	i := slices.IndexFunc(gallery.Examples(), func(example gallery.Example) bool { return example.ID == "robots" })
	assert.Equal(t, "29", oracle.Optimum(oracle.Instance(t, gallery.Examples()[i].Text)).String())
}
