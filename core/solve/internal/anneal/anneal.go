// Package anneal improves a schedule by simulated annealing on a list of all jobs.
//
// Each job goes to the machine where it ends first, unless it is pinned to one. A move changes the list or a
// pin, and the list is timed again from the first change, in O(n·m). The annealer does not know how long it
// may run, so it cools in rounds, each longer than the last and each starting from the best schedule known.
// Invariant: the list always respects the precedences and the start order.
package anneal

import (
	"math"
	"math/rand/v2"
	"slices"

	"ganttlet/core/solve/internal/list"
	"ganttlet/core/solve/internal/problem"
)

const (
	stages  = 26 // temperatures in a round
	cooling = 0.9
	growth  = 1.5 // of one round's length over the last's
)

// Annealer is a problem.Solver that never ends. It needs a plan on its board, and a problem without Ties.
type Annealer struct {
	p      *problem.Problem
	board  *problem.Board
	random *rand.Rand
	scale  scale

	current, trial state
	energy         float64

	round, stage, movesLeft int
	stageLength, heat       float64
	worst                   []problem.Cost // by machine; scratch
	waitsFor                []int          // by job; scratch, all 0 between moves
}

// state is a list, its pins, and the schedule that they give.
type state struct {
	order   []int
	pins    []int // by job: its machine, or None
	builder *list.Builder
}

// New makes an annealer whose course depends only on the seed and on the plans that reach its board.
func New(p *problem.Problem, board *problem.Board, seed uint64) *Annealer {
	newState := func() state { return state{make([]int, p.Jobs), make([]int, p.Jobs), list.NewBuilder(p)} }
	return &Annealer{
		p: p, board: board, random: rand.New(rand.NewPCG(seed, 0)), scale: newScale(p),
		current: newState(), trial: newState(), stage: stages, stageLength: min(float64(p.Jobs), 50),
		worst: make([]problem.Cost, p.Machines), waitsFor: make([]int, p.Jobs),
	}
}

// Step implements problem.Solver.
func (a *Annealer) Step(work int) (done int, more bool) {
	for done < work && !a.board.Settled() {
		if a.movesLeft == 0 {
			done += a.nextStage()
		}
		a.movesLeft--
		done += a.tryMove()
	}
	return done, true
}

func (a *Annealer) nextStage() (work int) {
	a.heat *= cooling
	if a.stage++; a.stage >= stages {
		a.round, a.stage, a.stageLength = a.round+1, 0, a.stageLength*growth
		// A round too short to rebuild a schedule must not melt it.
		a.heat = a.scale.heat * min(1, a.stageLength/float64(4*a.p.Jobs))
		if a.round%2 == 0 {
			a.heat *= 0.4
		}
		work = a.adopt(a.board.Best)
	}
	a.movesLeft = int(a.stageLength)
	return work
}

// adopt finds a list that gives the plan or comes close to it, with as few pins as it can.
func (a *Annealer) adopt(plan *problem.Plan) (work int) {
	begins := problem.SortedBy(a.p.Jobs, func(i int) problem.Time {
		placed := plan.Jobs[plan.Order[i]]
		if a.p.Servers > 0 {
			return placed.SetupStart
		}
		return placed.Start
	})
	for i, position := range begins {
		begins[i] = plan.Order[position]
	}
	s := &a.current
	s.order = a.p.Listed(begins)
	s.builder.Reset()
	for _, j := range s.order {
		entry, machine := s.builder.Try(j, problem.None), plan.Jobs[j].Machine
		if s.pins[j] = problem.None; entry.Machine != machine {
			entry, s.pins[j] = s.builder.Try(j, machine), machine
		}
		s.builder.Append(j, entry)
	}
	a.energy = a.judge(s)
	return a.p.Jobs * (a.p.Machines + 20)
}

func (a *Annealer) tryMove() (work int) {
	const overhead = 10 // of drawing a move, in placements
	trial := &a.trial
	copy(trial.order, a.current.order)
	copy(trial.pins, a.current.pins)
	changed, pinned := a.move(trial)
	if changed == problem.None {
		return overhead + a.p.Jobs/8
	}
	trial.builder.Reset()
	for _, j := range trial.order[:changed] {
		trial.builder.Append(j, a.current.builder.Entries[j])
	}
	for _, j := range trial.order[changed:] {
		trial.builder.Append(j, trial.builder.Try(j, trial.pins[j]))
		work += a.p.Machines + len(a.p.Predecessors[j])
	}
	energy := a.judge(trial)
	// Log gives the same bits natively and in WebAssembly, which Exp does not.
	accepted := energy <= a.energy || energy-a.energy < -a.heat*math.Log(a.random.Float64())
	// A pin that changes nothing would only hinder later moves.
	if accepted && (!pinned || energy != a.energy) {
		a.current, a.trial, a.energy = a.trial, a.current, energy
	}
	return overhead + a.p.Jobs + work
}

// judge offers the state's schedule if it is the best yet, and returns its energy.
func (a *Annealer) judge(s *state) float64 {
	cost, ends := a.p.NoCost(), 0.0
	for k := range a.worst {
		a.worst[k] = a.scale.idleCost
	}
	for j := range s.builder.Entries {
		entry := &s.builder.Entries[j]
		cost, ends = a.p.AddCost(cost, j, entry.End), ends+float64(entry.End)
		a.worst[entry.Machine] = max(a.worst[entry.Machine], entry.End-a.p.Due[j])
	}
	if cost < a.board.BestCost() {
		a.board.Offer(s.builder.Plan(s.order))
	}
	return a.scale.energy(cost, ends, a.worst)
}

// scale fits energy and temperature to the problem's own times and weights.
// Most moves leave a maximum or a count unchanged, so the energy also rewards what makes room for a later gain.
type scale struct {
	heat, perCost, perEnd, perWorst float64
	idleCost                        problem.Cost // what an empty machine counts as
}

func newScale(p *problem.Problem) scale {
	jobs, machines := float64(p.Jobs), float64(p.Machines)
	length, weight := 0.0, 0.0
	for j := range p.Jobs {
		length += float64(p.LeastP[j]+p.Setup(0, (j+1)%p.Jobs, j)) / jobs
		weight += float64(p.Weight[j]) / jobs
	}
	length = max(length, 1)
	sumHeat := 0.15 * length * weight * math.Sqrt(jobs/machines)
	switch p.Goal {
	case problem.Maximum:
		return scale{heat: 0.04 * length, perCost: 0.5, perWorst: 0.5 / machines, idleCost: -slices.Max(p.Due)}
	case problem.Completion:
		return scale{heat: sumHeat, perCost: 1}
	case problem.Tardiness:
		return scale{heat: sumHeat, perCost: 1, perEnd: 0.05 * weight}
	default:
		return scale{heat: 0.3 * weight, perCost: 1, perEnd: weight * machines / (length * jobs)}
	}
}

func (s *scale) energy(cost problem.Cost, ends float64, worst []problem.Cost) float64 {
	sum := problem.Cost(0)
	for _, w := range worst {
		sum += w
	}
	// The conversions keep a compiler from fusing multiply and add, which would change a seed's course.
	return float64(s.perCost*float64(cost)) + float64(s.perEnd*ends) + float64(s.perWorst*float64(sum))
}
