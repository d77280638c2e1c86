package problem

import "ganttlet/core/model"

// Solver is one method at work on one problem. It tells its Board what it finds.
type Solver interface {
	// Step does about the given work, in units of placing one job on one machine, and keeps its state for the
	// next call. It returns the work done, and whether it has more to do.
	Step(work int) (done int, more bool)
}

// Board is what the solvers of one thread know together: the best plan and the best proved bound.
type Board struct {
	Best   *Plan
	Bound  Cost        // no schedule costs less; Never if none exists
	Basis  model.Basis // of the bound
	Reason string      // why none exists

	threshold Cost
	asked     bool
}

// NoBound is the bound of which nothing has been proved.
const NoBound = -Never

// NewBoard starts with nothing known.
func NewBoard() *Board { return &Board{Bound: NoBound} }

// AskOnly narrows the task to whether some plan costs no more than threshold. Call it before any Step.
func (b *Board) AskOnly(threshold Cost) { b.threshold, b.asked = threshold, true }

// Cutoff is the cost that a plan must stay below to be of interest. It never rises.
func (b *Board) Cutoff() Cost {
	if b.asked {
		return min(b.BestCost(), b.threshold+1)
	}
	return b.BestCost()
}

// BestCost is the best plan's cost, or Never.
func (b *Board) BestCost() Cost {
	if b.Best == nil {
		return Never
	}
	return b.Best.Cost
}

// Offer keeps a plan if it is strictly better, so that an equal one never changes the chart.
func (b *Board) Offer(plan *Plan) {
	if plan != nil && plan.Cost < b.BestCost() {
		b.Best = plan
	}
}

// Prove records that no schedule costs less than bound.
func (b *Board) Prove(bound Cost) { b.ProveBy("", bound) }

// ProveBy is Prove with what the bound rests on.
func (b *Board) ProveBy(basis model.Basis, bound Cost) {
	if bound > b.Bound {
		b.Bound, b.Basis = bound, basis
	}
}

// Refute records that no schedule exists.
func (b *Board) Refute(reason string) { b.Bound, b.Reason = Never, reason }

// Settled reports whether the task is done.
func (b *Board) Settled() bool {
	return b.Bound >= b.Cutoff() || b.asked && b.BestCost() <= b.threshold
}
