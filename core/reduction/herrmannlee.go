package reduction

import (
	"cmp"
	"fmt"
	"slices"

	"ganttlet/core/arrange"
	"ganttlet/core/model"
)

// equalTimes is Theorem 1: the numbers are setups, and every job runs for half their total.
func equalTimes(in Input) *Construction {
	return evened(in.Numbers, sum(in.Numbers), oddTotal, func(numbers []int64) *Construction { return equalTimesOf(numbers, sum(numbers)/2) })
}

func equalTimesOf(numbers []int64, half int64) *Construction {
	count := len(numbers)
	n := int64(count / 2)
	c := newConstruction(2, 1, (n+2)*half, "(n+2)A", map[string]int64{"n": n, "A": half})
	for i, a := range numbers {
		c.addNumber(i, "s", a, field{"p", half, "A"})
	}
	for _, name := range []string{"Z1", "Z2"} {
		c.add(name, "frame", -1, field{"s", 0, "0"}, field{"p", half, "A"})
	}
	// With the directions exchanged, the setups can collide.
	c.sequences = func(groups Groups) arrange.Sequences {
		ascending := func(a, b int) int { return cmp.Compare(numbers[a], numbers[b]) }
		first, second := slices.SortedStableFunc(slices.Values(groups[0]), ascending), slices.SortedStableFunc(slices.Values(groups[1]), ascending)
		slices.Reverse(second)
		return arrange.Sequences{append([]int{count}, first...), append(second, count+1)}
	}
	c.read = c.byMachine
	return c
}

// equalSetups is Theorem 2: long jobs on the two machines in turn leave room for one triple each on the other.
func equalSetups(in Input) *Construction {
	const odd = "B = %d is odd, and every setup is to take B/2. So all numbers are doubled, which keeps the answer. Rounding B/2 either way could change it."
	return evened(in.Numbers, boundOf(in.Numbers), odd, func(numbers []int64) *Construction { return equalSetupsOf(numbers, boundOf(numbers)/2) })
}

func boundOf(numbers []int64) int64 { return 3 * sum(numbers) / int64(len(numbers)) }

func equalSetupsOf(numbers []int64, setup int64) *Construction {
	count, b := len(numbers), boundOf(numbers)
	n, s := count/3, field{"s", setup, "B/2"}
	c := newConstruction(2, 1, 3*int64(n)*b+setup, "3nB + B/2", map[string]int64{"n": int64(n), "B": b})
	for i, a := range numbers {
		c.addNumber(i, "p", a, s)
	}
	for g := range n {
		c.add(fmt.Sprint("L", g+1), "frame", -1, s, field{"p", 3 * b, "3B"})
	}
	c.add("F", "filler", -1, s, field{"p", 0, "0"})
	c.sequences = func(groups Groups) arrange.Sequences {
		sequences := make(arrange.Sequences, 2)
		for g, group := range groups {
			sequences[g%2], sequences[1-g%2] = append(sequences[g%2], count+g), append(sequences[1-g%2], group...)
		}
		sequences[n%2] = append(sequences[n%2], count+n)
		return sequences
	}
	c.read = func(_ arrange.Sequences, schedule model.Schedule) (groups Groups) {
		index := c.Instance.JobIndex()
		for _, long := range slices.SortedFunc(slices.Values(schedule), func(a, b model.Slot) int { return cmp.Compare(a.Start, b.Start) }) {
			if c.Roles[index[long.Job]].Kind != "frame" {
				continue
			}
			var beside []int
			for _, slot := range schedule {
				if long.Start <= slot.SetupStart && slot.SetupStart < long.End {
					beside = append(beside, index[slot.Job])
				}
			}
			groups = append(groups, c.carriedBy(beside))
		}
		return groups
	}
	return c
}
