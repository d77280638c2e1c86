package bound

import (
	"cmp"
	"slices"

	"ganttlet/core/solve/internal/problem"
)

// task is a job's use of a resource: not before head, for work, with tail to follow.
type task struct{ head, work, tail problem.Time }

// preemptive bounds a maximum by the tightest set of jobs on the machines, on the servers, or on one machine that
// alone can do them. f is the root frontier with its times raised.
func preemptive(p *problem.Problem, f *Frontier) problem.Cost {
	var onMachines, onServers []task
	dedicated := make([][]task, p.Machines)
	for j := range p.Jobs {
		// A job holds its machine at least from its least setup before its start.
		held := task{max(0, f.Jobs[j].Start-p.LeastSetup[j]), p.LeastWork(j), p.Tail[j]}
		onMachines = append(onMachines, held)
		if k := onlyMachine(p, j); k != problem.None {
			dedicated[k] = append(dedicated[k], held)
		}
		if p.Servers > 0 && p.LeastSetup[j] > 0 {
			setup := task{0, p.LeastSetup[j], p.LeastP[j] + p.Tail[j]}
			if !p.Anticipatory {
				setup.head = f.Ready(p, j)
			}
			onServers = append(onServers, setup)
		}
	}
	bound := max(tightestSet(onMachines, p.Machines), tightestSet(onServers, p.Servers))
	for _, tasks := range dedicated {
		bound = max(bound, tightestSet(tasks, 1))
	}
	return bound
}

func onlyMachine(p *problem.Problem, job int) int {
	only := problem.None
	for k := range p.Machines {
		if p.P(job, k) != problem.Barred {
			if only != problem.None {
				return problem.None
			}
			only = k
		}
	}
	return only
}

// tightestSet is the greatest least head + work ÷ units + least tail over all sets of tasks. That is the value of
// Jackson's preemptive schedule, longest tail first, on one unit as fast as all together.
func tightestSet(tasks []task, units int) problem.Cost {
	speed, bound := int64(units), problem.Cost(-problem.Never)
	slices.SortFunc(tasks, func(a, b task) int { return cmp.Or(cmp.Compare(a.head, b.head), cmp.Compare(a.tail, b.tail)) })
	var waiting []task // by ascending tail
	for i, arrived := range tasks {
		place, _ := slices.BinarySearchFunc(waiting, arrived.tail+1, func(t task, tail problem.Time) int { return cmp.Compare(t.tail, tail) })
		waiting = slices.Insert(waiting, place, arrived)
		now, until := arrived.head*speed, problem.Time(problem.Never)*2
		if i+1 < len(tasks) {
			until = tasks[i+1].head * speed
		}
		for len(waiting) > 0 {
			running := &waiting[len(waiting)-1]
			if now+running.work > until {
				running.work -= until - now
				break
			}
			now += running.work
			bound, waiting = max(bound, ceilDiv(now, speed)+running.tail), waiting[:len(waiting)-1]
		}
	}
	return bound
}
