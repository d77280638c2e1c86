package measure_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/internal/oracle"
	"ganttlet/core/measure"
	"ganttlet/core/model"
)

func TestAScheduleIsMeasuredByEveryObjective(t *testing.T) {
	in := oracle.Instance(t, `{"machines": 2, "servers": 1, "objective": "tardy-jobs", "setups": [[0, 0, 2], [0, 0, 0], [0, 0, 0]],
		"jobs": [{"s": 1, "p": 3, "d": 2, "w": 2}, {"s": 1, "p": 1, "d": 9, "q": 20}, {"p": 4, "d": 7}]}`)
	schedule := model.Schedule{oracle.Slot("J1", "M1", 0, 1, 4), oracle.Slot("J3", "M1", 4, 6, 10), oracle.Slot("J2", "M2", 1, 2, 3)}
	measures, err := measure.Of(in, schedule)
	require.NoError(t, err)
	text, err := json.Marshal(measures)
	require.NoError(t, err)
	assert.JSONEq(t, `{"value": 3, "makespan": 23, "completion": 21, "lateness": 3, "tardiness": 7, "tardy": 3, "setup": 4, "machineUse": 0.6, "serverUse": 0.4}`, string(text))

	in.Objective, in.Servers, in.Jobs[0].D = model.Makespan, 0, nil
	measures, err = measure.Of(in, schedule)
	require.NoError(t, err)
	assert.True(t, measures.Tardiness == nil && measures.ServerUse == nil)
	_, err = measure.Of(in, schedule[:2])
	assert.ErrorContains(t, err, "missing")
}
