package reduction

import (
	"fmt"
	"slices"
	"strings"

	"ganttlet/core/internal/words"
)

// Source is a problem that is known to be NP-complete.
type Source struct {
	ID       string `json:"id"`
	Name     string `json:"name"`
	Question string `json:"question"`
	Strong   bool   `json:"strong"` // it stays hard if the numbers are small

	read func(text string) (Input, *Objection)
	// form asks what an input must be for the question to make sense; size asks what the reductions need beyond that.
	form, size func(numbers []int64) *Objection
	groups     func(in Input) int
	// fault says what is wrong with groups that hold every item once, beside their sums.
	fault  func(in Input, groups Groups) string
	search func(in Input, budget *int) Groups
}

// The sources.
var (
	Partition = &Source{
		ID: "partition", Name: "Partition", Question: "Can the numbers be split into two groups of equal sum?",
		read: readNumbers, size: positiveByDropping, groups: two, search: halves(anyHalves),
	}
	EqualPartition = &Source{
		ID: "equal-partition", Name: "Equal-size Partition", Question: "Can the numbers be split into two groups of equal sum and equal size?",
		read: readNumbers, form: countBy(2), size: positiveByAdding, groups: two, fault: sizeFault, search: halves(equalHalves),
	}
	EvenOddPartition = &Source{
		ID: "even-odd-partition", Name: "Even-Odd Partition", Question: "The numbers come in pairs. Can each pair be split so that the two groups have equal sums?",
		read: readNumbers, form: countBy(2), size: positiveByAdding, groups: two, fault: pairFault, search: halves(pairedHalves),
	}
	ThreePartition = &Source{
		ID: "3-partition", Name: "3-Partition", Question: "Can the numbers be split into triples that all have the same sum B?", Strong: true,
		read: readNumbers, form: wholeBound, size: withinQuarterAndHalf, groups: func(in Input) int { return in.Size() / 3 }, fault: sizeFault, search: triples,
	}
	HamiltonianPath = &Source{
		ID: "hamiltonian-path", Name: "Directed Hamiltonian Path", Question: "Is there a path along the arcs that visits every vertex once?", Strong: true,
		read: readGraph, groups: func(Input) int { return 1 }, fault: pathFault, search: path,
	}
)

func two(Input) int { return 2 }

// Read gives an input that meets the preconditions, or an *Objection.
func (s *Source) Read(text string) (Input, error) { return s.readWith(text, s.form, s.size) }

func (s *Source) readWith(text string, conditions ...func([]int64) *Objection) (Input, error) {
	in, objection := s.read(text)
	for _, condition := range conditions {
		if objection == nil && condition != nil {
			objection = condition(in.Numbers)
		}
	}
	if objection != nil {
		return in, objection
	}
	return in, nil
}

func countBy(size int) func([]int64) *Objection {
	return func(numbers []int64) *Objection {
		extra := len(numbers) % size
		if extra == 0 {
			return nil
		}
		padded := append(slices.Clone(numbers), slices.Repeat(numbers[len(numbers)-1:], size-extra)...)
		return object("the count of numbers must be a multiple of %d, and it is %d", size, len(numbers)).
			offering(padded, "Repeating the last number makes it one, though that is another question")
	}
}

func wholeBound(numbers []int64) *Objection {
	if objection := countBy(3)(numbers); objection != nil {
		return objection
	}
	if count := int64(len(numbers) / 3); sum(numbers)%count != 0 {
		return object("the total %d cannot be shared among %d triples in whole numbers, so the answer is no, and there is no bound B to build with", sum(numbers), count).
			offering(changed(numbers, count, 0), "Multiplying all by %d makes B whole and keeps the answer", count)
	}
	return nil
}

func positiveByAdding(numbers []int64) *Objection {
	if least := slices.Min(numbers); least < 1 {
		return object("every number must be at least 1, and %d is not", least).
			offering(changed(numbers, 1, 1-least), "Adding %d to each keeps the answer, as both groups have equally many", 1-least)
	}
	return nil
}

func positiveByDropping(numbers []int64) *Objection {
	var sizes []int64
	for _, number := range numbers {
		if number != 0 {
			sizes = append(sizes, max(number, -number))
		}
	}
	if least := slices.Min(numbers); least < 1 {
		return object("every number must be at least 1, and %d is not", least).
			offering(sizes, "Dropping zeros and signs keeps the answer, as a negative number counts for the other group")
	}
	return nil
}

func withinQuarterAndHalf(numbers []int64) *Objection {
	bound, least, most := 3*sum(numbers)/int64(len(numbers)), slices.Min(numbers), slices.Max(numbers)
	shift, outside := max(bound-4*least, 2*most-bound)+1, least
	if shift <= 0 {
		return nil
	}
	if 4*least > bound {
		outside = most
	}
	return object("with B = %d every number must lie strictly between B/4 = %g and B/2 = %g, and %d does not. Only then must a group of sum B be a triple",
		bound, float64(bound)/4, float64(bound)/2, outside).
		offering(changed(numbers, 1, shift), "Adding %d to each keeps the answer, as every triple gains the same", shift)
}

// GroupCount is how many groups a certificate has.
func (s *Source) GroupCount(in Input) int { return s.groups(in) }

// Faults says why groups are no certificate. It is empty if they are one.
func (s *Source) Faults(in Input, groups Groups) (faults []string) {
	if fault := s.coverFault(in, groups); fault != "" {
		return []string{fault}
	}
	if s.fault != nil {
		if fault := s.fault(in, groups); fault != "" {
			faults = append(faults, fault)
		}
	}
	if in.Numbers == nil {
		return faults
	}
	var sums []string
	equal := true
	for _, group := range groups {
		sums, equal = append(sums, fmt.Sprint(in.sumOf(group))), equal && in.sumOf(group) == in.sumOf(groups[0])
	}
	if !equal {
		faults = append(faults, fmt.Sprintf("The sums are %s, but each must be %g.", words.List(sums, "and"), float64(sum(in.Numbers))/float64(len(groups))))
	}
	return faults
}

func (s *Source) coverFault(in Input, groups Groups) string {
	if len(groups) != s.groups(in) {
		return fmt.Sprintf("There must be %s.", words.Count(s.groups(in), "group"))
	}
	used := make([]bool, in.Size())
	for _, position := range slices.Concat(groups...) {
		if position < 0 || position >= len(used) || used[position] {
			return "Each item must be used exactly once."
		}
		used[position] = true
	}
	if position := slices.Index(used, false); position >= 0 {
		return fmt.Sprintf("Each item must be used, and %s is not.", in.Item(position))
	}
	return ""
}

func sizeFault(in Input, groups Groups) string {
	for g, group := range groups {
		if len(group)*len(groups) != in.Size() {
			return fmt.Sprintf("Group %d has %s, but each must have %d.", g+1, words.Count(len(group), "number"), in.Size()/len(groups))
		}
	}
	return ""
}

func pairFault(in Input, groups Groups) string {
	for first := 0; first < in.Size(); first += 2 {
		if slices.Contains(groups[0], first) == slices.Contains(groups[0], first+1) {
			return fmt.Sprintf("Pair %d, %s and %s, is in one group, but each pair must be split.", first/2+1, in.Item(first), in.Item(first+1))
		}
	}
	return ""
}

func pathFault(in Input, groups Groups) string {
	var missing []string
	for i, vertex := range groups[0][1:] {
		if !in.hasArc(groups[0][i], vertex) {
			missing = append(missing, in.Item(groups[0][i])+" to "+in.Item(vertex))
		}
	}
	if missing == nil {
		return ""
	}
	return "There is no arc from " + strings.Join(missing, ", nor from ") + "."
}

// Write gives groups as "3 + 2 and 4 + 1", or a path as "a → b".
func (in Input) Write(groups Groups) string {
	written, sign := make([]string, len(groups)), " + "
	if in.Vertices != nil {
		sign = " → "
	}
	for g, group := range groups {
		var items []string
		for _, position := range group {
			items = append(items, in.Item(position))
		}
		written[g] = strings.Join(items, sign)
	}
	return words.List(written, "and")
}

// Same reports whether two certificates are one, whatever the order of groups and numbers and whichever of equal numbers is where.
func (in Input) Same(a, b Groups) bool {
	canonical := func(groups Groups) (all [][]int64) {
		for _, group := range groups {
			var numbers []int64
			for _, position := range group {
				numbers = append(numbers, in.Numbers[position])
			}
			all = append(all, slices.Sorted(slices.Values(numbers)))
		}
		return slices.SortedFunc(slices.Values(all), slices.Compare)
	}
	if in.Vertices != nil {
		return slices.Equal(a[0], b[0])
	}
	return slices.EqualFunc(canonical(a), canonical(b), slices.Equal)
}
