package solve

import (
	"fmt"

	"ganttlet/core/internal/words"
	"ganttlet/core/model"
	"ganttlet/core/solve/internal/anneal"
	"ganttlet/core/solve/internal/list"
	"ganttlet/core/solve/internal/problem"
	"ganttlet/core/solve/internal/tree"
)

// Algorithm describes one way to solve.
type Algorithm struct {
	Name    string `json:"name"`
	Paper   string `json:"paper"` // empty if it is from none
	Exact   bool   `json:"exact"` // given the time, it always ends with a proof
	Summary string `json:"summary"`

	// tasks are the solvers that take turns once the first schedule and the bounds are there.
	tasks func(p *problem.Problem, board *problem.Board, seed uint64) []task
	// helped says whether further threads, which run local search, are of use to it.
	helped bool
}

// task is a solver and its share of the work.
type task struct {
	problem.Solver
	share int // 0: it runs to its end before those that share
	spent int
}

var registry = []Algorithm{
	{
		Name: "auto", Exact: true, helped: true, tasks: autoTasks,
		Summary: "Local search and branch and bound in turns, sharing the best schedule.",
	},
	{
		Name: "exact", Exact: true, tasks: exactTasks,
		Summary: "Branch and bound over the order of the setups and each job's machine.",
	},
	{
		Name: "search", helped: true, tasks: searchTasks,
		Summary: "Simulated annealing. It proves a schedule optimal only by meeting a lower bound.",
	},
}

// Algorithms lists all algorithms, the default first. Given an instance, it lists those that apply to it;
// each of the present ones applies to every instance.
func Algorithms(*model.Instance) []Algorithm { return append([]Algorithm{}, registry...) }

func findAlgorithm(name string) (Algorithm, error) {
	var names []string
	for _, algorithm := range registry {
		if algorithm.Name == name {
			return algorithm, nil
		}
		names = append(names, algorithm.Name)
	}
	return Algorithm{}, fmt.Errorf("the algorithm %s is unknown; use %s", words.Quote(name), words.List(names, "or"))
}

func exactTasks(p *problem.Problem, board *problem.Board, _ uint64) []task {
	return []task{{Solver: tree.New(p, board), share: 1}}
}

func searchTasks(p *problem.Problem, board *problem.Board, seed uint64) []task {
	if p.Ties != nil { // the annealer cannot time these; the tree steps in if there is no first schedule
		return []task{{Solver: untilFirstPlan{tree.New(p, board), board}}}
	}
	return []task{{Solver: list.NewGreedy(p, board)}, {Solver: anneal.New(p, board, seed), share: 4}}
}

func autoTasks(p *problem.Problem, board *problem.Board, seed uint64) []task {
	proof := exactTasks(p, board, seed)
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
	return append(searchTasks(p, board, seed), proof...)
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
