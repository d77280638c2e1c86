//go:build js && wasm

// Command wasm is the bridge between JavaScript and package api, and nothing more.
//
// It hands one function, call(method, options, instance, result) → reply, all strings, to the global function
// ganttletReady, and then waits to be called.
package main

import (
	"runtime"

	"github.com/hack-pad/safejs"

	"ganttlet/core/api"
)

// ballastBytes make the heap look larger than it is. With a small one the collector would run in nearly every
// call, and in WebAssembly it has no thread of its own.
const ballastBytes = 16 << 20

func main() {
	defer runtime.KeepAlive(make([]byte, ballastBytes))
	if err := connect(); err != nil {
		panic(err)
	}
	select {}
}

func connect() error {
	session := new(api.Session)
	call, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any { return session.Call(request(args)) })
	if err != nil {
		return err
	}
	_, err = safejs.Global().Call("ganttletReady", call.Value())
	return err
}

// request takes an argument that is missing or no string as empty; the core then says what is wrong.
func request(args []safejs.Value) api.Request {
	var texts [4]string
	for i, arg := range args[:min(len(args), len(texts))] {
		if arg.Type() == safejs.TypeString {
			texts[i], _ = arg.String() // cannot fail for a string
		}
	}
	return api.Request{Method: texts[0], Options: texts[1], Instance: texts[2], Result: texts[3]}
}
