// Package tree is a depth-first branch and bound that is exact for every mix of features.
//
// It lists the jobs in the order in which their setups begin (in which they start, if no setup can have to wait
// for a server), and gives each a machine and a server. Every schedule has such a list, and the list's earliest
// times are no later than the schedule's, so searching all lists is complete.
// Invariant: every schedule below the board's cutoff is matched by one under a choice still on the stack.
package tree

import (
	"cmp"
	"slices"

	"ganttlet/core/solve/internal/bound"
	"ganttlet/core/solve/internal/problem"
	"ganttlet/core/solve/internal/tie"
)

// batch is about how many children are bounded and sorted at a time, which keeps the stack's memory linear.
const batch = 64

// Search is a problem.Solver that ends with a proof.
type Search struct {
	p       *problem.Problem
	board   *problem.Board
	bounder *bound.Bounder
	memo    *memo
	node    *partial
	stack   []frame
}

// frame is a node on the path from the root.
type frame struct {
	bound    problem.Cost
	previous int      // to undo the choice that led here
	nextJob  int      // the position in Topological from which children are still to be made
	children []choice // made and not yet searched; best last once all are bounded
	bounded  int      // how many of them are
}

// New starts a search at the root.
func New(p *problem.Problem, board *problem.Board) *Search {
	return &Search{p: p, board: board, bounder: bound.New(p), memo: newMemo(p), node: newPartial(p), stack: []frame{{bound: board.Bound}}}
}

// Step implements problem.Solver.
func (t *Search) Step(work int) (done int, more bool) {
	t.node.work = 0
	for t.node.work < work && len(t.stack) > 0 && !t.board.Settled() {
		t.node.work++
		switch top := &t.stack[len(t.stack)-1]; {
		case top.bound >= t.board.Cutoff() || len(top.children) == 0 && top.nextJob == t.p.Jobs:
			t.leave()
		case len(top.children) == 0:
			t.branch(top)
		case top.bounded < len(top.children):
			t.boundChild(top)
		default:
			t.enter(top)
		}
	}
	if least := t.leastOpenBound(); least < problem.Never {
		t.board.Prove(least)
	} else {
		t.board.Refute(tie.Exhausted(t.p))
	}
	return t.node.work, len(t.stack) > 0
}

func (t *Search) leave() {
	if len(t.stack) > 1 {
		t.node.pop(t.stack[len(t.stack)-1].previous)
	}
	t.stack = t.stack[:len(t.stack)-1]
}

func (t *Search) branch(f *frame) {
	t.node.settle(true)
	for f.bounded = 0; f.nextJob < t.p.Jobs && len(f.children) < batch; f.nextJob++ {
		if job := t.p.Topological[f.nextJob]; !t.node.Placed[job] {
			f.children = t.node.choices(job, f.children)
			t.node.work += t.p.Machines
		}
	}
}

func (t *Search) boundChild(f *frame) {
	child := &f.children[f.bounded]
	previous := t.node.push(*child)
	if child.bound = problem.Never; t.node.settle(true) {
		child.bound = t.bounder.Completions(t.node.Frontier, t.board.Cutoff())
		t.node.work += t.node.size + (t.p.Jobs-len(t.node.order))*(t.p.Machines+4)
	}
	t.node.pop(previous)
	if f.bounded++; f.bounded == len(f.children) {
		slices.Reverse(f.children) // so that of equal bounds the first made is the first searched
		slices.SortStableFunc(f.children, func(a, b choice) int { return cmp.Compare(b.bound, a.bound) })
	}
}

func (t *Search) enter(f *frame) {
	child := f.children[len(f.children)-1]
	f.children = f.children[:len(f.children)-1]
	if child.bound >= t.board.Cutoff() {
		return
	}
	previous, childBound := t.node.push(child), max(child.bound, f.bound)
	complete := len(t.node.order) == t.p.Jobs
	t.node.settle(!complete)
	switch {
	case complete:
		t.board.Offer(t.p.NewPlan(t.node.order, t.node.Jobs))
	case !t.node.firm || !t.memo.covers(t.node, childBound, t.board.Cutoff() == problem.Never):
		var reused []choice
		if len(t.stack) < cap(t.stack) {
			reused = t.stack[:len(t.stack)+1][len(t.stack)].children[:0]
		}
		t.stack = append(t.stack, frame{bound: childBound, previous: previous, children: reused})
		return
	}
	t.node.pop(previous)
}

// leastOpenBound is a bound on every schedule, by the invariant.
func (t *Search) leastOpenBound() problem.Cost {
	least := t.board.Cutoff()
	for _, f := range t.stack {
		if f.nextJob < t.p.Jobs || f.bounded < len(f.children) {
			least = min(least, f.bound)
		} else if len(f.children) > 0 {
			least = min(least, max(f.bound, f.children[len(f.children)-1].bound))
		}
	}
	return least
}
