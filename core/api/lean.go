//go:build lean

package api

// The lean build has only what the playground needs, because the first chart waits for it.
// ganttlet.js fetches the full build when it first calls another method.

type extras struct{} //nolint:unused // only the full build has any

var extraMethods map[string]method
