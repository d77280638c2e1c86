package reduction

import (
	"fmt"
	"slices"

	"ganttlet/core/arrange"
	"ganttlet/core/model"
)

// rowsInOrder is Theorem 1. Each number has a row of r jobs, of which the first carries it. A changeover into a job
// and the job itself take c together, plus the number that it carries, plus b + 1 unless it is from the row before.
func rowsInOrder(in Input) *Construction {
	r, b := len(in.Numbers)/3, boundOf(in.Numbers)
	step := int64(r+1)*b + 1
	c := newConstruction(r, 0, int64(3*r-1)*step+b, "(3r-1)c + b", map[string]int64{"r": int64(r), "b": b, "c": step})
	for i, a := range in.Numbers {
		for j := range r {
			kind, p := "blank", field{"p", step - int64(j+1)*b, fmt.Sprintf("c - %db", j+1)}
			switch {
			case i == 0 && j == 0:
				kind, p = carrier, field{"p", a, symbol(i)}
			case i == 0:
				p = field{"p", 0, "0"}
			case j == 0:
				kind, p = carrier, field{"p", step - b + a, "c - b + " + symbol(i)}
			}
			c.add(fmt.Sprintf("%d.%d", i+1, j+1), kind, i, p)
		}
	}
	c.setChangeovers(func(from, to int) (int64, string) {
		switch l := int64(to%r + 1); to / r {
		case from/r + 1:
			return l * b, `lb \text{ into job } l \text{ of the next row}`
		case 0:
			return step + b + 1, `c + b + 1 \text{ into the first row}`
		default:
			return (l+1)*b + 1, `(l+1)b + 1 \text{ into job } l \text{ of any other row}`
		}
	})
	c.startInOrder()
	c.sequences = func(groups Groups) arrange.Sequences {
		sequences := make(arrange.Sequences, r)
		for i := range in.Numbers {
			home := slices.IndexFunc(groups, func(group []int) bool { return slices.Contains(group, i) })
			for j, k := range slices.Insert(slices.Delete(positions(r), home, home+1), 0, home) {
				sequences[k] = append(sequences[k], i*r+j)
			}
		}
		return sequences
	}
	c.read = c.byMachine
	return c
}

// pairsInOrder is Theorem 2: the same idea with a row for each pair, and two machines.
func pairsInOrder(in Input) *Construction {
	return evened(in.Numbers, sum(in.Numbers), oddTotal, func(numbers []int64) *Construction { return pairsInOrderOf(numbers, sum(numbers)/2) })
}

func pairsInOrderOf(numbers []int64, b int64) *Construction {
	r := int64(len(numbers) / 2)
	c := newConstruction(2, 0, (r-1)*3*b+b, "(r-1)c + b", map[string]int64{"r": r, "b": b, "c": 3 * b})
	for i, a := range numbers {
		p := field{"p", a, symbol(i)}
		if i >= 2 {
			p = field{"p", int64(2-i%2)*b + a, [...]string{"2b + ", "b + "}[i%2] + symbol(i)}
		}
		c.add(fmt.Sprint("a", i+1), carrier, i, p)
	}
	c.setChangeovers(func(from, to int) (int64, string) {
		if to/2 != from/2+1 {
			return 4*b + 1, `4b + 1 \text{ unless it leads to the next pair}`
		}
		return int64(1+to%2) * b, [...]string{`b \text{ into the first job of the next pair}`, `2b \text{ into the second job of the next pair}`}[to%2]
	})
	c.startInOrder()
	c.sequences, c.read = asTheyAre, c.byMachine
	return c
}

// markers is Section 5, with the changeovers that the paper leaves open made too long to use.
func markers(in Input) *Construction {
	rows := rowsInOrder(in)
	return markersOf(rows, rows.Threshold.Steps(model.ValueOf(model.One))+1)
}

// markersOf puts a marker of length zero before each job, and chains the markers in the start order.
// Job u becomes job 2u + 1, behind its marker 2u.
func markersOf(rows *Construction, undefined int64) *Construction {
	c := newConstruction(len(rows.Instance.Machines), 0, 0, rows.ThresholdRule, rows.Symbols)
	c.Threshold = rows.Threshold
	for u, job := range rows.Instance.Jobs {
		role, marker := rows.Roles[u], job.Name+"′"
		c.add(marker, "marker", role.Item, field{"p", 0, "0"})
		c.add(job.Name, role.Kind, role.Item, field{"p", int64(job.P.All / model.One), role.Rules["p"]})
		if c.Instance.Precedences = append(c.Instance.Precedences, model.Precedence{Before: marker, After: job.Name}); u > 0 {
			c.Instance.Precedences = append(c.Instance.Precedences, model.Precedence{Before: c.Instance.Jobs[2*u-2].Name, After: marker})
		}
	}
	c.setChangeovers(func(from, to int) (int64, string) {
		switch {
		case from%2 == 0 && to == from+1:
			return 0, `0 \text{ from a marker to its job}`
		case from%2 == 1 && to%2 == 0 && to != from-1:
			return int64(rows.Instance.Setups.All[from/2][to/2] / model.One), rows.ChangeoverRule(from/2, to/2)
		}
		return undefined, `y + 1 \text{ where it must not be used}`
	})
	c.sequences = func(groups Groups) arrange.Sequences {
		sequences := rows.sequences(groups)
		for k, jobs := range sequences {
			sequences[k] = nil
			for _, u := range jobs {
				sequences[k] = append(sequences[k], 2*u, 2*u+1)
			}
		}
		return sequences
	}
	c.read = c.byMachine
	return c
}
