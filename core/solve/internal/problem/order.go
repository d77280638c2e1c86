package problem

import (
	"cmp"
	"container/heap"
	"slices"
)

func (p *Problem) readOrder() {
	index := p.Instance.JobIndex()
	p.Predecessors, p.Successors = make([][]Arc, p.Jobs), make([][]Arc, p.Jobs)
	for _, arc := range p.Instance.Precedences {
		before, after, lag := index[arc.Before], index[arc.After], p.ticks(arc.Lag)
		p.Predecessors[after] = append(p.Predecessors[after], Arc{before, lag})
		p.Successors[before] = append(p.Successors[before], Arc{after, lag})
		p.HasPrecedences = true
	}
	p.StartsAfter, p.StartsNext = slices.Repeat([]int{None}, p.Jobs), slices.Repeat([]int{None}, p.Jobs)
	position := make([]int, p.Jobs)
	for i, name := range p.Instance.StartOrder {
		j := index[name]
		if i > 0 {
			p.StartsAfter[j], p.StartsNext[p.StartOrder[i-1]] = p.StartOrder[i-1], j
		}
		p.StartOrder, position[j] = append(p.StartOrder, j), i
	}
	p.findTies(position)
	p.Topological = p.afterPredecessors(SortedBy(p.Jobs, func(j int) int { return position[j] }))

	p.Tail = make([]Time, p.Jobs)
	for _, j := range slices.Backward(p.Topological) {
		p.Tail[j] = -p.Due[j]
		for _, arc := range p.Successors[j] {
			p.Tail[j] = max(p.Tail[j], p.LeastDelay(arc.Lag, arc.Job)+p.LeastP[arc.Job]+p.Tail[arc.Job])
		}
	}
}

// LeastDelay is the least time from a predecessor's end to the start of a job, given the lag between them.
func (p *Problem) LeastDelay(lag Time, job int) Time {
	if p.Anticipatory {
		return lag
	}
	return lag + p.LeastSetup[job]
}

func (p *Problem) findTies(position []int) {
	first, last := 0, 0 // the positions of the run being gathered
	for i, j := range p.StartOrder {
		if i > last {
			first, last = i, i
		}
		for _, arc := range p.Predecessors[j] {
			last = max(last, position[arc.Job])
		}
		if i == last && first < last {
			p.Ties = append(p.Ties, p.StartOrder[first:last+1])
		}
	}
}

// Listed turns a preferred order of all jobs into the nearest list that precedences and start order allow.
func (p *Problem) Listed(preferred []int) []int {
	if p.StartOrder != nil {
		return slices.Clone(p.Topological)
	}
	return p.afterPredecessors(preferred)
}

func (p *Problem) afterPredecessors(preferred []int) []int {
	rank, waitsFor, ready := make([]int, p.Jobs), make([]int, p.Jobs), &ranks{}
	for i, j := range preferred {
		if rank[j], waitsFor[j] = i, len(p.Predecessors[j]); waitsFor[j] == 0 {
			*ready = append(*ready, i) // ascending, so already a heap
		}
	}
	list := make([]int, 0, p.Jobs)
	for ready.Len() > 0 {
		j := preferred[heap.Pop(ready).(int)]
		list = append(list, j)
		for _, arc := range p.Successors[j] {
			if waitsFor[arc.Job]--; waitsFor[arc.Job] == 0 {
				heap.Push(ready, rank[arc.Job])
			}
		}
	}
	return list
}

// Indices lists 0 to count−1.
func Indices(count int) []int {
	order := make([]int, count)
	for i := range order {
		order[i] = i
	}
	return order
}

// SortedBy lists 0 to count−1 by ascending key, the lower number first on ties.
func SortedBy[Key cmp.Ordered](count int, key func(int) Key) []int {
	order, keys := Indices(count), make([]Key, count)
	for i := range keys {
		keys[i] = key(i)
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), a-b) })
	return order
}

// ByRatio lists the jobs by ascending length ÷ weight, those of weight 0 last.
// It compares exactly, as bounds rest on this order, and is for objectives that multiply weights by times.
func (p *Problem) ByRatio(length func(job int) Time) []int {
	order := Indices(p.Jobs)
	slices.SortStableFunc(order, func(a, b int) int {
		if p.Weight[a] == 0 || p.Weight[b] == 0 {
			return cmp.Compare(p.Weight[b], p.Weight[a])
		}
		return cmp.Compare(length(a)*p.Weight[b], length(b)*p.Weight[a])
	})
	return order
}

type ranks []int

func (r *ranks) Len() int           { return len(*r) }
func (r *ranks) Less(a, b int) bool { return (*r)[a] < (*r)[b] }
func (r *ranks) Swap(a, b int)      { (*r)[a], (*r)[b] = (*r)[b], (*r)[a] }
func (r *ranks) Push(rank any)      { *r = append(*r, rank.(int)) }
func (r *ranks) Pop() any {
	last := (*r)[len(*r)-1]
	*r = (*r)[:len(*r)-1]
	return last
}
