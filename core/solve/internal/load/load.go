// Package load has the guides of the layered search for a maximum. Each adds up what the machines, or the servers,
// must still do, and shares it out evenly.
//
// Invariant: bounds are whole numbers, and divisions round so that they stay bounds. Only ranks are heuristic.
package load

import "ganttlet/core/solve/internal/problem"

// least keeps the least of some jobs' values, and the least without that job.
type least struct {
	first, second int64
	job           int
}

var noLeast = least{problem.Never, problem.Never, problem.None}

func (l *least) add(value int64, job int) {
	if value < l.first {
		l.first, l.second, l.job = value, l.first, job
	} else {
		l.second = min(l.second, value)
	}
}

func (l *least) without(job int) int64 {
	if job == l.job {
		return l.second
	}
	return l.first
}
