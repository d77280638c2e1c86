package reduction

import (
	"fmt"
	"slices"

	"ganttlet/core/arrange"
	"ganttlet/core/model"
)

// twoMachines is Partition as P2||Cmax.
func twoMachines(in Input) *Construction {
	total := sum(in.Numbers)
	c := twoMachinesWithin(in.Numbers, total/2)
	if total%2 == 1 {
		c.Remark = fmt.Sprintf("The total %d is odd, so the answer is no. The threshold is half of it rounded down, which two machines cannot meet. "+
			"Rounding up could turn it into a yes.", total)
	}
	return c
}

func twoMachinesWithin(numbers []int64, threshold int64) *Construction {
	c := newConstruction(2, 0, threshold, `\lfloor A/2 \rfloor`, map[string]int64{"A": sum(numbers)})
	for i, a := range numbers {
		c.addNumber(i, "p", a)
	}
	c.sequences, c.read = asTheyAre, c.byMachine
	return c
}

// dividers is 3-Partition as 1|r,q|Cmax: jobs that can run at one time only cut the machine's time into gaps of B.
func dividers(in Input) *Construction {
	count := len(in.Numbers)
	n := int64(count / 3)
	b := sum(in.Numbers) / n
	threshold := n*b + n - 1
	c := newConstruction(1, 0, threshold, "nB + n - 1", map[string]int64{"n": n, "B": b})
	for i, a := range in.Numbers {
		c.addNumber(i, "p", a)
	}
	for k := int64(1); k < n; k++ {
		c.add(fmt.Sprint("D", k), "frame", -1, field{"p", 1, "1"},
			field{"r", k*(b+1) - 1, fmt.Sprintf("%d(B+1) - 1", k)}, field{"q", threshold - k*(b+1), fmt.Sprintf("y - %d(B+1)", k)})
	}
	c.sequences = func(groups Groups) arrange.Sequences {
		sequence := slices.Clone(groups[0])
		for g, group := range groups[1:] {
			sequence = append(append(sequence, count+g), group...)
		}
		return arrange.Sequences{sequence}
	}
	c.read = func(sequences arrange.Sequences, _ model.Schedule) Groups {
		groups := Groups{nil}
		for _, j := range sequences[0] {
			if j >= count {
				groups = append(groups, nil)
			} else {
				groups[len(groups)-1] = append(groups[len(groups)-1], j)
			}
		}
		return groups
	}
	return c
}

// vertices is Hamiltonian Path as 1|s_ij|Cmax: going from one job to the next is free only along an arc.
func vertices(in Input) *Construction {
	n := int64(len(in.Vertices))
	c := newConstruction(1, 0, n, "n", map[string]int64{"n": n})
	for v, name := range in.Vertices {
		c.add(name, carrier, v, field{"p", 1, "1"})
	}
	c.setChangeovers(func(from, to int) (int64, string) {
		if in.hasArc(from, to) {
			return 0, `0 \text{ along an arc}`
		}
		return 1, `1 \text{ where there is no arc}`
	})
	c.sequences = func(groups Groups) arrange.Sequences { return arrange.Sequences(groups) }
	c.read = func(sequences arrange.Sequences, _ model.Schedule) Groups { return Groups(sequences) }
	return c
}
