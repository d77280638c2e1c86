package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/format"
	"ganttlet/core/gallery"
	"ganttlet/core/internal/oracle"
	"ganttlet/core/model"
)

// judges gives what the published schema and the reader each have against a text.
func judges(t *testing.T) func(text string) (bySchema, byReader error) {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile("../../web/instance.schema.json")
	require.NoError(t, err)
	return func(text string) (error, error) {
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
		require.NoError(t, err, text)
		_, err = format.Read(text, format.Options{Format: "json"})
		return schema.Validate(value), err
	}
}

func TestTheSchemaTakesTheExamplesAndAllThatIsWritten(t *testing.T) {
	judge := judges(t)
	var texts []string
	for _, example := range gallery.Examples() {
		texts = append(texts, example.Text)
	}
	for seed := range uint64(200) {
		texts = append(texts, format.InstanceJSON(oracle.Random(seed, 5, 3)))
	}
	for _, text := range texts {
		bySchema, byReader := judge(text)
		require.NoError(t, byReader)
		require.NoError(t, bySchema, text)
	}
}

func TestTheSchemaAndTheReaderAgreeOnEveryField(t *testing.T) {
	judge := judges(t)
	values := []string{`null`, `true`, `0`, `1`, `2.0`, `1.5`, `-1`, `""`, `" "`, `"J2"`, `[]`, `{}`, `[1, 2]`, `[null, 2]`, `[null, null]`, `[1, -2]`,
		`["J2", "J1"]`, `["J1", "J1"]`, `[[0, 1], [2, 0]]`, `[["-", 1], [2, -1]]`, `[[null, -1], [2, 0]]`, `[[[0, 1], [2, 0]], [[0, 3], [4, 0]]]`,
		`{"a": {"b": 1}}`, `{"a": {"b": -1}}`, `{"a": 1}`, `[{"p": 1}]`, fmt.Sprint(model.MaxMachines), fmt.Sprint(model.MaxMachines + 1)}
	for _, objective := range model.Objectives() {
		values = append(values, fmt.Sprintf("%q", objective))
	}
	const jobs = `"jobs": [{"p": 1}, {"p": 1}]`
	forms := []string{
		`%s`, `{"machines": %s, ` + jobs + `}`, `{"machines": 2, "jobs": %s}`, `{"machines": 2, "jobs": [{"p": %s}]}`,
		`{"machines": 2, "objective": "tardy-jobs", "jobs": [{"p": 1, "d": %s}]}`,
		`{"machines": 2, ` + jobs + `, "familySetups": {}, "setups": %s}`,
		`{"machines": 2, ` + jobs + `, "precedences": [{"before": "J1", "after": "J2", "lag": %s}]}`,
	}
	for _, field := range strings.Fields("version name servers anticipatory objective setups familySetups initialSetups precedences startOrder other") {
		forms = append(forms, `{"machines": 2, `+jobs+`, "`+field+`": %s}`)
	}
	for _, field := range strings.Fields("name s r q d w family other") {
		forms = append(forms, `{"machines": 2, "jobs": [{"p": 1, "`+field+`": %s}]}`)
	}
	for _, form := range forms {
		for _, value := range values {
			text := fmt.Sprintf(form, value)
			bySchema, byReader := judge(text)
			assert.Equal(t, byReader == nil, bySchema == nil, "%s\nschema: %v\nreader: %v", text, bySchema, byReader)
		}
	}
}

func TestTheSchemaHasTheReadersLimitOnJobs(t *testing.T) {
	judge := judges(t)
	for count, fits := range map[int]bool{model.MaxJobs: true, model.MaxJobs + 1: false} {
		bySchema, byReader := judge(`{"machines": 1, "jobs": [` + strings.Repeat(`{"p": 1},`, count-1) + `{"p": 1}]}`)
		assert.Equal(t, []bool{fits, fits}, []bool{bySchema == nil, byReader == nil})
	}
}
