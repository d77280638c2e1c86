package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/format"
	"ganttlet/core/internal/oracle"
	"ganttlet/core/model"
)

func faultsOf(t *testing.T, text string) (faults model.Faults) {
	t.Helper()
	_, err := format.Read(text, format.Options{})
	require.ErrorAs(t, err, &faults, text)
	return faults
}

func TestDefaults(t *testing.T) {
	in := oracle.Instance(t, "\ufeff"+`{"machines": 2, "jobs": [{"p": 1.5, "d": null}]}`)
	assert.Equal(t, &model.Instance{
		Machines: []string{"M1", "M2"}, Objective: model.Makespan,
		Jobs: []model.Job{{Name: "J1", P: model.PerMachine[model.Number]{All: 1500}, W: model.One}},
	}, in)
}

func TestUTF16(t *testing.T) {
	little, big := "\xff\xfe", "\xfe\xff"
	for _, c := range `{"name": "Tür", "machines": 1, "jobs": [{"p": 1}]}` {
		little, big = little+string([]byte{byte(c), 0}), big+string([]byte{0, byte(c)})
	}
	assert.Equal(t, []string{"Tür", "Tür"}, []string{oracle.Instance(t, little).Name, oracle.Instance(t, big).Name})
}

func TestEveryFieldSurvivesWritingAndReading(t *testing.T) {
	for seed := range uint64(500) {
		in := oracle.Random(seed, 1+int(seed%6), 1+int(seed%3))
		in.Name, in.Machines[0] = `<b>"50%_x"\`+"\n", "Preß 1"
		require.Equal(t, in, oracle.Instance(t, format.InstanceJSON(in)), "seed %d", seed)
	}
}

func TestAllFaultsAreReportedAtOnceWithTheirPlaces(t *testing.T) {
	faults := faultsOf(t, `
{"machines": ["A", "A"], "objective": "total-tardiness", "servrs": 1,
 "jobs": [
  {"name": "Lid", "p": [1, "x"], "d": 1},
  {"name": "Base", "p": 1.0005, "s": -1}],
 "setups": [[0, 1], [-2, 0]],
 "precedences": [{"before": "Lid", "after": "Top"}]}`)
	assert.Equal(t, `line 2, column 68: field servrs: is unknown; the nearest known field is "servers"
line 2, column 20: machine 2 ("A"): machine 1 is also called "A"; names must be unique
line 4, column 28: job 1 ("Lid"), field p, machine 2 ("A"): "x" is not a number
line 5, column 25: job 2 ("Base"), field p: 1.0005 has more than three decimals
line 5, column 38: job 2 ("Base"), field s: -1 is negative; only a due date may be
line 5, column 3: job 2 ("Base"), field d: the objective total-tardiness needs a due date
line 6, column 22: field setups, row 2 ("Base"), column 1 ("Lid"): -2 is negative; only a due date may be
line 7, column 45: precedence 1, field after: no job is called "Top"`, faults.Error())
	assert.Equal(t, model.Path{"jobs", 0, "p", 1}, faults[2].Path)
}

func TestEachFaultIsReportedOnce(t *testing.T) {
	const two = `{"machines": 2, "jobs": [{"p": 1}, {"p": 2}], `
	job := func(fields string) string { return `{"machines": 2, "jobs": [{` + fields + `}]}` }
	for text, want := range map[string]string{
		"  ":                                    "the text is empty",
		"{\n  \"machines\": 2,\n}":              "line 3, column 1: this is not valid JSON: remove the comma",
		"// mine\n{}":                           "cannot have comments",
		"```json\n{}":                           "remove the ```",
		"{'a': 1}":                              "plain double quotes",
		strings.Repeat("[", 100_000):            "not valid JSON",
		`[1]`:                                   "must be an instance",
		`{"version": 2, "cranes": 1}`:           "version 2 is newer",
		`{"jobs": [{"p": [1, 2]}]}`:             "field machines: is missing",
		`{"machines": 2}`:                       "field jobs: is missing",
		`{"machines": 2, "jobs": []}`:           "at least one job",
		`{"machines": 2, "jobs": [3]}`:          "must be a job",
		`{"machines": 0, "jobs": [{"p": 1}]}`:   "at least one machine",
		`{"machines": 1.5, "jobs": [{"p": 1}]}`: "1.5 is not a whole number",
		job(`"s": 1`):                           "processing time is missing",
		job(`"p": [null, null]`):                "no machine can do this job",
		job(`"p": [1]`):                         "one time for each of the 2 machines, but has 1",
		job(`"p": "4"`):                         "without quotes",
		job(`"p": "1,5"`):                       "write decimals with a point",
		job(`"p": 1, "p": 2`):                   "is given twice",
		job(`"p": 1, "dueDate": 2`):             `nearest known field is "d"`,
		job(`"p": 1, "name": 7`):                "must be a text",
		job(`"p": 1, "name": " "`):              "the name is empty",
		two + `"objective": "makespn"}`:         `did you mean "makespan"`,
		two + `"servers": -1}`:                  "-1 is negative",
		two + `"anticipatory": "no"}`:           "true or false",
		two + `"setups": [[0, 1]]}`:             "one row for each of the 2 jobs",
		two + `"setups": [[0, null], [1, 0]]}`:  "must be a number, not null",
		two + `"setups": [[[0, 1], [1, 0]]]}`:   "one matrix for each of the 2 machines",
		two + `"setups": [[0, 1], [1, 0]], "familySetups": {}}`:       "cannot be given together",
		two + `"familySetups": {"a": {"b": -1}}}`:                     `from "a", to "b": -1 is negative`,
		two + `"initialSetups": [[1, 2], [1]]}`:                       `machine 2 ("M2"): needs one number for each`,
		two + `"startOrder": []}`:                                     `leaves out "J1" and "J2"`,
		two + `"startOrder": ["J2"]}`:                                 `leaves out "J1"`,
		two + `"startOrder": ["J2", "J1", "J2"]}`:                     "listed twice",
		two + `"precedences": [{"before": "J1"}]}`:                    "field after: is missing",
		two + `"precedences": [{"before": "J1", "after": "J1"}]}`:     `cycle: "J1" → "J1"`,
		`{"machines": 1, "jobs": [{"p": 1, "name": "J2"}, {"p": 1}]}`: "job 1 is also called",
	} {
		faults := faultsOf(t, text)
		assert.Len(t, faults, 1, want)
		assert.Contains(t, faults.Error(), want)
	}
}

func TestEveryCycleIsNamedWithItsJobs(t *testing.T) {
	var arcs []string
	for _, arc := range []string{"12", "23", "31", "34", "45", "54"} {
		arcs = append(arcs, fmt.Sprintf(`{"before": "J%c", "after": "J%c"}`, arc[0], arc[1]))
	}
	faults := faultsOf(t, `{"machines": 1, "jobs": `+repeated(`{"p": 1}`, 5)+`, "precedences": [`+strings.Join(arcs, ",")+`]}`)
	require.Len(t, faults, 2)
	assert.Contains(t, faults[0].Error(), `precedence 3: closes a cycle: "J1" → "J2" → "J3" → "J1"`)
	assert.Contains(t, faults[1].Error(), `precedence 6: closes a cycle: "J4" → "J5" → "J4"`)
}

func repeated(item string, count int) string {
	return "[" + strings.Repeat(item+",", count-1) + item + "]"
}

func TestLimitsAreRefusedByName(t *testing.T) {
	const one = `{"machines": 1, "jobs": [{"p": 1}], `
	for want, text := range map[string]string{
		"limit is 10,000 jobs":                  `{"machines": 1, "jobs": ` + repeated(`{"p": 1}`, 10_001) + `}`,
		"limit is 200 machines":                 `{"machines": 1e12, "jobs": [{"p": 1}]}`,
		"limit is 4,000,000 changeover entries": one + `"setups": ` + repeated(repeated("0", 2001), 2000) + `}`,
		"limit is 200,000 precedences":          one + `"precedences": ` + repeated("{}", 200_001) + `}`,
		"limit is 32 MB":                        strings.Repeat(" ", model.MaxTextBytes+1),
	} {
		_, err := format.Read(text, format.Options{})
		require.ErrorContains(t, err, want)
	}
	assert.Len(t, oracle.Instance(t, `{"machines": 200, "jobs": `+repeated(`{"p": 1}`, 10_000)+`}`).Jobs, 10_000)
}

func TestTheRangeLimitCountsOnlyWhatTheObjectiveUses(t *testing.T) {
	const heavy = `{"machines": 1, "jobs": [{"p": 1e9, "w": 1e9, "d": 0.001}], "objective": `
	oracle.Instance(t, heavy+`"makespan"}`)
	oracle.Instance(t, heavy+`"tardy-jobs"}`)
	oracle.Instance(t, `{"machines": 1, "jobs": [{"p": 9e15}]}`)
	for _, text := range []string{
		heavy + `"total-completion"}`,
		`{"machines": 1, "jobs": [{"p": 9e15}, {"p": 9e15}]}`,
		`{"machines": 1, "jobs": [{"p": 9e15, "s": 0.5}]}`,
		`{"machines": 1, "jobs": [{"p": 9e15, "q": 9e15}]}`,
	} {
		assert.Contains(t, faultsOf(t, text).Error(), "2^53")
	}
}

func TestTheDiagonalIsIgnored(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 1, "jobs": [{"p": 1}, {"p": 1}], "setups": [[null, 2], [3, -9e15]]}`)
	assert.Equal(t, 7*model.One, in.Horizon())
}

func TestOptionsFillInAndOverride(t *testing.T) {
	work, err := format.Read(`{"servers": 1, "jobs": [{"p": 1}]}`, format.Options{Machines: new(3), Servers: new(0), Objective: model.TotalCompletion})
	require.NoError(t, err)
	assert.Equal(t, []any{3, 0, model.TotalCompletion}, []any{len(work.Instance.Machines), work.Instance.Servers, work.Instance.Objective})
}

func TestResultsSurviveWritingAndReading(t *testing.T) {
	result := &model.Result{
		Status: model.Feasible, Value: new(model.ValueOfProduct(1001, 1001)), Bound: new(model.ValueOf(-500)),
		Schedule: model.Schedule{{Job: `"a"`, Machine: "M1", Start: 1, End: 1001}},
	}
	read, err := format.ReadResult(format.ResultJSON(result))
	require.NoError(t, err)
	assert.Equal(t, format.ResultJSON(result), format.ResultJSON(read))

	_, err = format.ReadResult(`[{"job": "a", "machine": "M1", "start": 0.0001, "end": 1}]`)
	require.ErrorContains(t, err, "entry 1, field setupStart: is missing")
	assert.ErrorContains(t, err, "more than three decimals")
}

func FuzzRead(f *testing.F) {
	f.Add(format.InstanceJSON(oracle.Random(1, 3, 2)))
	f.Add(format.InstanceJSON(oracle.Knotted(2, 2, 2)))
	f.Add(frozenLink)
	f.Add("#json=%7B%22machines%22:1,%22jobs%22:[%7B%22p%22:1%7D]%7D")
	f.Fuzz(func(t *testing.T, text string) {
		work, err := format.Read(text, format.Options{})
		if err != nil {
			require.NotEmpty(t, err.Error())
			return
		}
		written := format.InstanceJSON(work.Instance)
		require.Equal(t, written, format.InstanceJSON(oracle.Instance(t, written)))
	})
}
