package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/tidwall/gjson"
)

const instance = `{"machines": 2, "jobs": [{"p": 3}, {"p": 3}, {"p": 2}, {"p": 2}, {"p": 2}]}`

func TestErrorsComeAsReplies(t *testing.T) {
	for want, request := range map[string]Request{
		"there is no method":          {Method: "fly"},
		"no solver has been started":  {Method: "step"},
		`no option "timeLimit"`:       {Method: "start", Instance: instance, Options: `{"timeLimit": 3}`},
		"seed must be a whole number": {Method: "start", Instance: instance, Options: `{"seed": "x"}`},
		"time limit must be positive": {Method: "start", Instance: instance, Options: `{"time": 0}`},
	} {
		assert.Contains(t, gjson.Get(new(Session).Call(request), "error.message").Str, want)
	}
	reply := new(Session).Call(Request{Method: "describe", Instance: `{"machines": 1, "jobs": [{"p": -1}]}`})
	assert.JSONEq(t, `["jobs", 0, "p"]`, gjson.Get(reply, "error.faults.0.path").Raw)
}

func TestAPanicDoesNotEndTheSession(t *testing.T) {
	session := &Session{run: &run{}}
	assert.Contains(t, session.Call(Request{Method: "step"}), "internal error in step")
	assert.Contains(t, session.Call(Request{Method: "describe", Instance: instance}), "P2||Cmax")
}

func TestAScheduleIsSentOnlyWhenItIsNew(t *testing.T) {
	session := new(Session)
	progress := func(request Request) string {
		return gjson.Get(session.Call(request), `value.progress.[status,value,schedule.#]`).Raw
	}
	assert.Equal(t, `["feasible",7,5]`, progress(Request{Method: "start", Instance: instance}))
	assert.Equal(t, `["feasible",7]`, progress(Request{Method: "stop"}))
	assert.Equal(t, `["feasible",7,5]`, progress(Request{Method: "start", Instance: instance, Options: `{"resume": true, "time": 600}`}))
	last := ""
	for last == "" { // a step reports nothing while there is more to do
		last = progress(Request{Method: "step"})
	}
	assert.Equal(t, `["optimal",6,5]`, last)
}
