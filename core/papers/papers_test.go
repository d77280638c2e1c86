package papers_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/internal/oracle"
	"ganttlet/core/model"
	"ganttlet/core/papers"
	"ganttlet/core/solve"
)

func solved(t *testing.T, in *model.Instance, algorithm string, list []string) *model.Result {
	result, err := solve.Solve(t.Context(), in, solve.Options{Algorithm: algorithm, List: list, Work: 1e9}, nil)
	require.NoError(t, err, in.Name)
	return result
}

func TestEveryExampleShowsWhatItClaims(t *testing.T) {
	for _, paper := range papers.All() {
		examples := paper.Examples
		for _, correction := range paper.Corrections {
			examples = append(examples, correction.Example)
		}
		for _, e := range examples {
			in := oracle.Instance(t, e.Instance)
			require.NotEmpty(t, e.Optimum+e.Value+e.BoundValue, in.Name)
			if e.Optimum != "" && len(in.Jobs) <= 5 {
				assert.Equal(t, e.Optimum, oracle.Optimum(in).String(), in.Name)
			} else if e.Optimum != "" {
				assert.Equal(t, e.Optimum, solved(t, in, "exact", nil).Value.String(), in.Name)
			}
			applies := slices.ContainsFunc(solve.Algorithms(in), func(a solve.Algorithm) bool { return a.Name == cmp.Or(e.Algorithm, "auto") })
			if assert.True(t, applies, in.Name) && e.Algorithm != "" && !strings.HasPrefix(e.Algorithm, "milp") {
				assert.Equal(t, cmp.Or(e.Value, e.Optimum), solved(t, in, e.Algorithm, e.List).Value.String(), in.Name)
			}
			if bounds := solve.Bounds(in); e.Bound != "" {
				assert.Equal(t, e.BoundValue, bounds[slices.IndexFunc(bounds, func(b solve.Bound) bool { return b.Name == e.Bound })].Value.String(), in.Name)
			}
		}
	}
}

func TestTheOtherListsThatExamplesNameGiveWhatIsSaid(t *testing.T) {
	all := papers.All()
	assert.Equal(t, "6", solved(t, oracle.Instance(t, all[0].Corrections[4].Example.Instance), "first-available", nil).Value.String())
	var straight []string
	for marker := 1; marker <= 12; marker++ {
		straight = append(straight, fmt.Sprint(marker), fmt.Sprint(marker+12))
	}
	assert.Equal(t, "214", solved(t, oracle.Instance(t, all[4].Corrections[1].Example.Instance), "earliest-start", straight).Value.String())
}
