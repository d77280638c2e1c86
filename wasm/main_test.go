//go:build js && wasm

package main

import (
	"testing"

	"github.com/hack-pad/safejs"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheBridgePassesTextsAndSurvivesBadCalls(t *testing.T) {
	require.Error(t, connect(), "nobody is there to take the function")

	var core safejs.Value
	ready, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		core = args[0]
		return nil
	})
	require.NoError(t, err)
	require.NoError(t, safejs.Global().Set("ganttletReady", ready.Value()))
	require.NoError(t, connect())
	call := func(args ...any) string {
		reply, err := core.Invoke(args...)
		require.NoError(t, err)
		text, err := reply.String()
		require.NoError(t, err)
		return text
	}

	assert.Contains(t, call(), "there is no method")
	assert.Contains(t, call("describe", nil, 42, true, "extra"), "the text is empty")
	assert.Contains(t, call("start", "", `{"machines": 1, "jobs": [{"name": "Tür 🚪", "p": 2}]}`), `"job":"Tür 🚪"`)
}
