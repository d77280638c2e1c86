package portfolio

import (
	"time"

	"ganttlet/core/solve/internal/anneal"
	"ganttlet/core/solve/internal/decide"
	"ganttlet/core/solve/internal/heat"
	"ganttlet/core/solve/internal/layer"
	"ganttlet/core/solve/internal/load"
	"ganttlet/core/solve/internal/packing"
	"ganttlet/core/solve/internal/pair"
	"ganttlet/core/solve/internal/price"
	"ganttlet/core/solve/internal/script"
	"ganttlet/core/solve/internal/sequence"
	"ganttlet/core/solve/internal/split"
	"ganttlet/core/solve/internal/timed"
)

// chainFor chooses the annealer's form. A list suits machines that are alike and coupled, as it needs no moves between them.
func chainFor(t *script.Task) heat.Chain {
	p, dice := t.P, heat.NewDice(t.Seed)
	switch {
	case pair.Applies(p):
		return pair.NewAnnealer(p, t.Board, dice)
	case sequence.Applies(p) && (!p.Coupled() || !p.Interchangeable()):
		return sequence.New(p, t.Board, dice)
	}
	return anneal.New(p, t.Board, dice)
}

// specialistFor gives nil if there is none.
func specialistFor(t *script.Task) *decide.Asker {
	switch {
	case packing.Applies(t.P):
		return &decide.Asker{Specialist: packing.New(t)}
	case split.Applies(t.P):
		return &decide.Asker{Specialist: split.New(t)}
	}
	return nil
}

// tableFor chooses the relaxation of a sum, or gives nil. One that leaves out servers or precedences is worth less effort.
func tableFor(t *script.Task) price.Table {
	if table := pair.NewTable(t); table != nil {
		return table
	}
	nodes := 500_000
	if t.P.Coupled() {
		nodes = 100_000
	}
	if table := timed.New(t, nodes); table != nil {
		return table
	}
	return nil
}

// guideFor chooses the relaxation of a maximum, or gives nil.
func guideFor(t *script.Task, deadline time.Duration) layer.Guide {
	switch {
	case load.Serves(t.P) && pair.Applies(t.P):
		return load.NewServed(t.P, pair.NewPotentials(t, deadline))
	case load.Serves(t.P):
		return load.NewServed(t.P, nil)
	}
	if guide := load.NewLinked(t); guide != nil {
		return guide
	}
	return nil
}
