package reduction

import (
	"cmp"
	"slices"

	"ganttlet/core/model"
)

// directBudget counts states. It takes a browser about a second, and some 50 MB.
const directBudget = 1_000_000

// Decide answers the source problem itself, with no scheduling. A large input may stay undecided.
func (s *Source) Decide(in Input) (model.Answer, Groups) {
	budget := directBudget
	switch groups := s.search(in, &budget); {
	case groups != nil:
		return model.Yes, groups
	case budget < 0:
		return model.Undecided, nil
	}
	return model.No, nil
}

// Attempt gives groups of the right form that come near a certificate, to show where there is none.
func (s *Source) Attempt(in Input) Groups {
	groups, order := make(Groups, s.groups(in)), positions(in.Size())
	if in.Numbers == nil {
		return Groups{order}
	}
	if s != EvenOddPartition {
		order = descending(in)
	}
	for i, position := range order {
		best := -1
		for g, group := range groups {
			full := s == EvenOddPartition && len(group) > i/2 || s != Partition && len(group)*len(groups) == in.Size()
			if !full && (best < 0 || in.sumOf(group) < in.sumOf(groups[best])) {
				best = g
			}
		}
		groups[best] = append(groups[best], position)
	}
	for g := range groups {
		groups[g] = append([]int{}, slices.Sorted(slices.Values(groups[g]))...)
	}
	return groups
}

func positions(count int) []int {
	all := make([]int, count)
	for i := range all {
		all[i] = i
	}
	return all
}

func descending(in Input) []int {
	return slices.SortedStableFunc(slices.Values(positions(in.Size())), func(a, b int) int { return cmp.Compare(in.Numbers[b], in.Numbers[a]) })
}

// A halving says whether the first group may have taken so many of the first so many numbers, of count in all.
type halving func(taken, of, count int) bool

func anyHalves(int, int, int) bool          { return true }
func equalHalves(taken, of, count int) bool { return 2*taken <= count && 2*(of-taken) <= count }
func pairedHalves(taken, of, _ int) bool    { return of/2 <= taken && taken <= (of+1)/2 }

// halves is the dynamic programme over the first group's sum, run depth first so that it stops at the first certificate.
func halves(allowed halving) func(Input, *int) Groups {
	return func(in Input, budget *int) Groups {
		n, total, groups, seen := in.Size(), sum(in.Numbers), Groups{{}, {}}, map[[3]int64]bool{}
		counted := !allowed(n, n, n)
		var extend func(of int, first, second int64) bool
		extend = func(of int, first, second int64) bool {
			state := [3]int64{int64(of), first}
			if counted {
				state[2] = int64(len(groups[0]))
			}
			if 2*max(first, second) > total || !allowed(len(groups[0]), of, n) || seen[state] || *budget < 0 {
				return false
			}
			if *budget, seen[state] = *budget-1, true; of == n {
				return true
			}
			for _, g := range [][2]int{{0, 1}, {1, 0}}[min(1, max(0, first-second))] { // the lighter group first
				groups[g] = append(groups[g], of)
				if extend(of+1, first+in.Numbers[of]*int64(1-g), second+in.Numbers[of]*int64(g)) {
					return true
				}
				groups[g] = groups[g][:len(groups[g])-1]
			}
			return false
		}
		if total%2 == 0 && extend(0, 0, 0) {
			return groups
		}
		return nil
	}
}

// triples gives the largest number left its two partners in every way, trying equal numbers once.
func triples(in Input, budget *int) (groups Groups) {
	bound := 3 * sum(in.Numbers) / int64(in.Size())
	var extend func(left []int) bool
	extend = func(left []int) bool {
		for i := 1; i < len(left) && *budget >= 0; i++ {
			*budget--
			j := i + 1 + slices.IndexFunc(left[i+1:], func(third int) bool { return in.sumOf([]int{left[0], left[i], third}) == bound })
			if j == i || i > 1 && in.Numbers[left[i]] == in.Numbers[left[i-1]] {
				continue
			}
			groups = append(groups, slices.Sorted(slices.Values([]int{left[0], left[i], left[j]})))
			if extend(slices.Concat(left[1:i], left[i+1:j], left[j+1:])) {
				return true
			}
			groups = groups[:len(groups)-1]
		}
		return len(left) == 0
	}
	if !extend(descending(in)) {
		return nil
	}
	return groups
}

// path is the dynamic programme over the vertices visited and the last of them, run depth first.
func path(in Input, budget *int) Groups {
	next, seen, visited := make([][]int, in.Size()), map[[2]uint64]bool{}, []int{}
	for _, arc := range in.Arcs {
		next[arc[0]] = append(next[arc[0]], arc[1])
	}
	var extend func(choices []int, set uint64) bool
	extend = func(choices []int, set uint64) bool {
		for _, vertex := range choices {
			state := [2]uint64{set, uint64(vertex)}
			if set>>vertex&1 == 1 || seen[state] || *budget < 0 {
				continue
			}
			*budget, seen[state], visited = *budget-1, true, append(visited, vertex)
			if len(visited) == in.Size() || extend(next[vertex], set|1<<vertex) {
				return true
			}
			visited = visited[:len(visited)-1]
		}
		return false
	}
	if !extend(positions(in.Size()), 0) {
		return nil
	}
	return Groups{visited}
}
