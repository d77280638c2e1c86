package solve

import (
	"ganttlet/core/solve/internal/anneal"
	"ganttlet/core/solve/internal/list"
	"ganttlet/core/solve/internal/problem"
	"ganttlet/core/solve/internal/script"
	"ganttlet/core/solve/internal/tree"
)

// task is a solver and its share of the work.
type task struct {
	problem.Solver
	share int // 0: it runs to its end before those that share
	spent int
}

func exactTasks(t *script.Task) []task {
	return []task{{Solver: tree.New(t.P, t.Board, t.Tree), share: 1}}
}

func searchTasks(t *script.Task) []task {
	p, board := t.P, t.Board
	if p.Ties != nil { // the annealer cannot time these; the tree steps in if there is no first schedule
		return []task{{Solver: untilFirstPlan{tree.New(p, board, nil), board}}}
	}
	return []task{{Solver: list.NewGreedy(p, board)}, {Solver: anneal.New(p, board, t.Seed), share: 4}}
}

func autoTasks(t *script.Task) []task {
	p, proof := t.P, exactTasks(t)
	if p.Ties != nil {
		return proof
	}
	// The tree grows with the orders of the jobs. Where it cannot be finished, time spent on it is mostly lost.
	switch {
	case p.Jobs <= 12:
		proof[0].share = 20
	case p.Jobs <= 24 || p.StartOrder != nil:
		proof[0].share = 4
	}
	return append(searchTasks(t), proof...)
}

type untilFirstPlan struct {
	problem.Solver
	board *problem.Board
}

func (u untilFirstPlan) Step(work int) (done int, more bool) {
	if u.board.Best != nil {
		return 0, false
	}
	return u.Solver.Step(work)
}
