package reduction

import (
	"fmt"
	"slices"

	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// Flaw is a plausible but wrong variant of a reduction. Each shows why a precondition or a detail is there.
type Flaw struct {
	ID        string  `json:"id"`
	Reduction string  `json:"reduction"`
	Title     string  `json:"title"`
	Change    string  `json:"change"` // what is done differently; formulas are TeX between dollar signs
	Why       string  `json:"why"`    // it fails
	Example   string  `json:"example"`
	Source    *Source `json:"source"` // that it claims to decide

	size   func([]int64) *Objection // in place of the source's
	build  func(in Input) *Construction
	family func(k int64) []int64
}

func notNegative(numbers []int64) *Objection {
	if slices.Min(numbers) < 0 {
		return object("no number may be negative")
	}
	return nil
}

func halfUp(total int64) int64 { return (total + 1) / 2 }

// Flaws lists them all.
func Flaws() []*Flaw {
	neighbours := func(k int64) []int64 { return []int64{k - 1, k} }
	nearlyEqual := func(k int64) []int64 { return []int64{k, k, k, k, k, k + 2} }
	noLimits := func(reduction string, build func(Input) *Construction, last int64, why string) *Flaw {
		return &Flaw{
			reduction + "-any-size", reduction, "Numbers of any size", "The numbers need only be positive. They need not lie between a quarter and a half of the triples' sum.",
			why, fmt.Sprint("1 1 1 1 1 ", last), ThreePartition, positiveByDropping, build, func(k int64) []int64 { return []int64{k, k, k, k, k, last * k} },
		}
	}
	const notTriples = "The threshold still forces groups of equal sum, but no longer groups of three."
	const roundedUp = "With an odd total there is no split, but the rounded threshold has room for groups that differ by 1."
	return []*Flaw{
		{
			"partition-round-up", "partition", "The threshold rounded up", `The threshold is $\lceil A/2 \rceil$.`, roundedUp, "1 2", Partition, positiveByDropping,
			func(in Input) *Construction { return twoMachinesWithin(in.Numbers, halfUp(sum(in.Numbers))) }, neighbours,
		},
		{
			"partition-server-zeros", "partition-server", "Zeros allowed", "The numbers may be 0.",
			"A job with no setup needs no server, so it can stand in for a job Z. One machine can then take all the positive numbers.",
			"0 2", EqualPartition, notNegative, equalTimes, func(k int64) []int64 { return []int64{0, k} },
		},
		{
			"partition-server-round-up", "partition-server", "Half the total rounded up", "For an odd total nothing is doubled, and $A$ is half the total, rounded up.",
			roundedUp, "1 2", EqualPartition, positiveByAdding,
			func(in Input) *Construction { return equalTimesOf(in.Numbers, halfUp(sum(in.Numbers))) }, neighbours,
		},
		{
			"partition-server-any-halves", "partition-server", "Groups of any size", "The construction is unchanged, but it is said to decide plain Partition, for an even count of numbers.",
			"Every job also brings a time A to its machine, so the two groups must have equally many.", "1 1 1 3", Partition,
			func(numbers []int64) *Objection {
				if objection := countBy(2)(numbers); objection != nil {
					return objection
				}
				return positiveByDropping(numbers)
			}, equalTimes, func(k int64) []int64 { return []int64{1, 1, k - 2, k} },
		},
		{
			"even-odd-start-order-round-up", "even-odd-start-order", "Half the total rounded up", "For an odd total nothing is doubled, and $b$ is half the total, rounded up.",
			roundedUp, "1 2", EvenOddPartition, positiveByAdding,
			func(in Input) *Construction { return pairsInOrderOf(in.Numbers, halfUp(sum(in.Numbers))) }, neighbours,
		},
		noLimits("3-partition-release", dividers, 5, notTriples),
		{
			"3-partition-release-no-tails", "3-partition-release", "Dividers without tails", "The dividers keep their releases, but have no tails.",
			"Nothing holds a divider to its release any more, so all can run at the end.", "5 5 5 5 5 7", ThreePartition, withinQuarterAndHalf, withoutTails, nearlyEqual,
		},
		noLimits("3-partition-server", equalSetups, 3, "Very short jobs let four fit beside a long job, and a job of B/2 or more leaves the server time for the other machine."),
		{
			"3-partition-server-round-down", "3-partition-server", "B/2 rounded down", `For an odd $B$ nothing is doubled. Setups and threshold use $\lfloor B/2 \rfloor$.`,
			"The shorter setups leave room for a triple whose sum is above B.", "4 4 4 4 4 6", ThreePartition, withinQuarterAndHalf,
			func(in Input) *Construction { return equalSetupsOf(in.Numbers, boundOf(in.Numbers)/2) }, nearlyEqual,
		},
		{
			"3-partition-server-round-up", "3-partition-server", "B/2 rounded up", `For an odd $B$ nothing is doubled. Setups and threshold use $\lceil B/2 \rceil$.`,
			"With the longer setups, even a triple of sum B no longer fits beside a long job.", "1 1 1", ThreePartition, withinQuarterAndHalf,
			func(in Input) *Construction { return equalSetupsOf(in.Numbers, halfUp(boundOf(in.Numbers))) }, func(k int64) []int64 { return []int64{k, k, k + 1} },
		},
		noLimits("3-partition-start-order", rowsInOrder, 5, notTriples),
		{
			"3-partition-start-order-no-empty-jobs", "3-partition-start-order", "Jobs of length zero left out", "The jobs of the first row that take no time are left out.",
			"A machine then begins in the second row, and saves the changeover into it. An empty job still costs its changeover.",
			"4 4 4 4 4 6", ThreePartition, withinQuarterAndHalf, withoutEmptyJobs, nearlyEqual,
		},
		noLimits("3-partition-precedences", markers, 5, notTriples),
		{
			"3-partition-precedences-free-changeovers", "3-partition-precedences", "The other changeovers at 0", "The changeovers that were $y + 1$ are 0. The paper does not define them.",
			"All markers can then run first, and the jobs follow each other with no changeover at all.", "4 4 4 4 4 6", ThreePartition, withinQuarterAndHalf,
			func(in Input) *Construction { return markersOf(rowsInOrder(in), 0) }, nearlyEqual,
		},
		{
			"hamiltonian-path-both-ways", "hamiltonian-path", "Arcs in both directions", "A changeover is 0 if there is an arc between the two vertices in either direction.",
			"The machine may then follow an arc backwards, which a path may not.", "a-b a-c", HamiltonianPath, nil, bothWays, nil,
		},
	}
}

func withoutTails(in Input) *Construction {
	c := dividers(in)
	for j := range c.Instance.Jobs {
		c.Instance.Jobs[j].Q = 0
	}
	return c
}

func withoutEmptyJobs(in Input) *Construction {
	c := rowsInOrder(in)
	shop, r := c.Instance, len(c.Instance.Machines)
	shop.Jobs, shop.StartOrder, shop.Setups.All = slices.Delete(shop.Jobs, 1, r), slices.Delete(shop.StartOrder, 1, r), slices.Delete(shop.Setups.All, 1, r)
	for from, row := range shop.Setups.All {
		shop.Setups.All[from] = slices.Delete(row, 1, r)
	}
	c.Roles = slices.Delete(c.Roles, 1, r)
	return c
}

func bothWays(in Input) *Construction {
	for _, arc := range in.Arcs {
		in.Arcs = append(slices.Clip(in.Arcs), [2]int{arc[1], arc[0]})
	}
	return vertices(in)
}

// FindFlaw gives the flaw with an ID.
func FindFlaw(id string) (*Flaw, error) {
	for _, flaw := range Flaws() {
		if flaw.ID == id {
			return flaw, nil
		}
	}
	return nil, fmt.Errorf("there is no flawed reduction %s", words.Quote(id))
}

// The limits on an input to a flawed reduction, which keep an exact answer quick.
const (
	MaxFlawedItems  = 6
	MaxFlawedNumber = 1000
)

// Read gives an input that the flawed reduction claims to decide, or an *Objection.
func (f *Flaw) Read(text string) (Input, error) {
	in, err := f.Source.readWith(text, f.Source.form, f.size)
	if err == nil && (in.Size() > MaxFlawedItems || slices.Max(append(in.Numbers, 0)) > MaxFlawedNumber) {
		return in, object("keep to %d items, and to numbers up to %d; a small counterexample exists", MaxFlawedItems, MaxFlawedNumber)
	}
	return in, err
}

// Build gives the wrong instance and threshold.
func (f *Flaw) Build(in Input) (*model.Instance, model.Value) {
	c := f.build(in).of(f.Title, f.Source, in)
	return c.Instance, c.Threshold
}

// Counterexample is one that has the number k, for an even k from 4; or, for a graph, k vertices, from 3.
func (f *Flaw) Counterexample(k int) Input {
	if f.family != nil {
		return Input{Numbers: f.family(int64(k))}
	}
	in := Input{Vertices: []string{"a"}, Arcs: [][2]int{{1, 0}}}
	for v := 1; v < k; v++ {
		if in.Vertices = append(in.Vertices, string(rune('a'+v))); v > 1 {
			in.Arcs = append(in.Arcs, [2]int{v - 1, v})
		}
	}
	return in
}
