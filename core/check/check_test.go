package check_test

import (
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/check"
	"ganttlet/core/internal/oracle"
	"ganttlet/core/model"
)

const shop = `{"machines": 2, "servers": 1, "jobs": [
	{"name": "A", "s": 1, "p": 4, "q": 3, "d": 4, "w": 2},
	{"name": "B", "s": 2, "p": [3, null], "r": 2, "d": 20},
	{"name": "C", "s": 1, "p": 2, "d": 1, "w": 0.5}],
	"setups": [[0, 2, 1], [1, 0, 1], [1, 1, 0]], "initialSetups": [0, 0, 1],
	"precedences": [{"before": "A", "after": "B", "lag": 1}], "startOrder": ["A", "C", "B"]}`

var slot = oracle.Slot

func sound() model.Schedule {
	return model.Schedule{slot("A", "M2", 0, 1, 5), slot("C", "M1", 1, 3, 5), slot("B", "M1", 5, 8, 11)}
}

func rules(report check.Report) (broken []check.Rule) {
	for _, violation := range report.Violations {
		broken = append(broken, violation.Rule)
	}
	return broken
}

func TestValueOfEachObjective(t *testing.T) {
	in := oracle.Instance(t, shop)
	for objective, want := range map[model.Objective]string{
		model.Makespan: "11", model.MaxLateness: "4", model.TotalCompletion: "23.5", model.TotalTardiness: "4", model.TardyJobs: "2.5",
	} {
		in.Objective = objective
		report := check.Schedule(in, sound())
		require.NoError(t, report.Err())
		assert.Equal(t, want, report.Value.String(), objective)
	}
}

func TestEachBrokenRuleIsNamedAlone(t *testing.T) {
	type breach func(*model.Instance, model.Schedule) model.Schedule
	put := func(i int, s model.Slot) breach {
		return func(_ *model.Instance, schedule model.Schedule) model.Schedule { schedule[i] = s; return schedule }
	}
	change := func(edit func(*model.Instance)) breach {
		return func(in *model.Instance, schedule model.Schedule) model.Schedule { edit(in); return schedule }
	}
	for _, c := range []struct {
		rule    check.Rule
		message string
		breach  breach
	}{
		{check.EveryJobOnce, `"B" is missing`, func(_ *model.Instance, s model.Schedule) model.Schedule { return s[:2] }},
		{check.EveryJobOnce, `"A" is placed more than once`, func(_ *model.Instance, s model.Schedule) model.Schedule { return append(s, s[0]) }},
		{check.ListedOrder, `"M1"`, func(_ *model.Instance, s model.Schedule) model.Schedule { slices.Reverse(s); return s }},
		{check.KnownNames, `"M9"`, put(2, slot("B", "M9", 5, 8, 11))},
		{check.Eligibility, `"B" cannot run on "M2"`, put(2, slot("B", "M2", 5, 9, 12))},
		{check.NotBeforeZero, "-1", put(0, slot("A", "M2", -1, 1, 5))},
		{check.Duration, "processing time", put(2, slot("B", "M1", 5, 8, 12))},
		{check.Setup, "length 3", put(2, slot("B", "M1", 5, 7, 10))},
		{check.Setup, "length 2", put(1, slot("C", "M1", 1, 2, 4))},
		{check.Overlap, `"C" holds it until 5`, put(2, slot("B", "M1", 4, 8, 11))},
		{check.Servers, `at 0 the setups of`, put(1, slot("C", "M1", 0, 3, 5))},
		{check.Release, "release at 9", change(func(in *model.Instance) { in.Jobs[1].R = 9 * model.One })},
		{check.Precedence, "until 8.001", change(func(in *model.Instance) { in.Precedences[0].Lag = 3001 })},
		{check.Precedence, "is set up from 5", change(func(in *model.Instance) { in.NonAnticipatory = true })},
		{check.StartOrder, `"A" starts at 1`, change(func(in *model.Instance) { in.StartOrder = []string{"C", "A", "B"} })},
	} {
		in := oracle.Instance(t, shop)
		report := check.Schedule(in, c.breach(in, sound()))
		require.Equal(t, []check.Rule{c.rule}, rules(report), c.message)
		assert.Contains(t, report.Violations[0].Message, c.message)
		assert.Nil(t, report.Value)
	}
}

func TestAllBrokenRulesAreNamedAtOnce(t *testing.T) {
	report := check.Schedule(oracle.Instance(t, shop), model.Schedule{slot("A", "M1", 0, 1, 6), slot("B", "M1", 0, 1, 4), slot("X", "M1", 0, 0, 0)})
	assert.Subset(t, rules(report), []check.Rule{check.KnownNames, check.EveryJobOnce, check.Overlap, check.Duration, check.Servers, check.Release, check.Precedence})
}

func TestOnlyTheListingOrdersJobsOfLengthZero(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 1, "jobs": [{"p": 0}, {"p": 0}], "setups": [[0, 5], [0, 0]]}`)
	first, second := slot("J1", "M1", 0, 0, 0), slot("J2", "M1", 0, 0, 0)
	assert.Empty(t, rules(check.Schedule(in, model.Schedule{second, first})))
	assert.Equal(t, []check.Rule{check.Setup}, rules(check.Schedule(in, model.Schedule{first, second})))
}

func TestAJobOfLengthZeroCannotInterruptAnother(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 1, "jobs": [{"p": 4}, {"p": 0}]}`)
	assert.Equal(t, []check.Rule{check.Overlap}, rules(check.Schedule(in, model.Schedule{slot("J1", "M1", 0, 0, 4), slot("J2", "M1", 2, 2, 2)})))
}

func TestServersCountOnlySetupsThatTakeTime(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 4, "servers": 2, "jobs": [{"s": 4, "p": 1}, {"s": 2, "p": 1}, {"p": 1}, {"s": 1, "p": 1}]}`)
	schedule := model.Schedule{slot("J1", "M1", 0, 4, 5), slot("J2", "M2", 0, 3, 4), slot("J3", "M3", 1, 1, 2), slot("J4", "M4", 2, 3, 4)}
	assert.Empty(t, rules(check.Schedule(in, schedule)))
	schedule[3].SetupStart--
	assert.Equal(t, []check.Rule{check.Servers}, rules(check.Schedule(in, schedule)))
}

func TestHugeTimesDoNotWrapAround(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 1, "jobs": [{"s": 9e15, "p": 0}]}`)
	assert.Equal(t, []check.Rule{check.Setup}, rules(check.Schedule(in, model.Schedule{slot("J1", "M1", 9e15, 9e15, 9e15)})))
}

func TestAResultsClaimsMustFitItsSchedule(t *testing.T) {
	value := func(n model.Number) *model.Value { return new(model.ValueOf(n * model.One)) }
	for _, result := range []model.Result{
		{Value: value(10)}, {Bound: value(12)}, {Status: model.Optimal, Bound: value(10)}, {Status: model.Infeasible},
	} {
		result.Schedule = sound()
		assert.Equal(t, []check.Rule{check.Claim}, rules(check.Result(oracle.Instance(t, shop), &result)))
	}
}

func TestAClaimMayHaveBeenThroughADouble(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 1, "objective": "total-completion", "jobs": [{"p": 8900000.039, "w": 1000.001}]}`)
	for claim, violations := range map[string]int{"8900008939.000039": 0, "8900008939.000038": 0, "8900008939.00003": 2} {
		value, err := model.ParseValue(claim)
		require.NoError(t, err)
		result := model.Result{Status: model.Optimal, Value: &value, Bound: &value, Schedule: model.Schedule{{Job: "J1", Machine: "M1", End: 8900000039}}}
		assert.Len(t, check.Result(in, &result).Violations, violations, claim)
	}
}

func TestTheCheckerImportsNoSolver(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	require.NoError(t, err)
	own := slices.DeleteFunc(pkg.Imports, func(path string) bool { return !strings.HasPrefix(path, "ganttlet/") })
	assert.Equal(t, []string{"ganttlet/core/internal/words", "ganttlet/core/model"}, own)
}
