// Package reduction turns instances of NP-complete problems into scheduling instances with a threshold, such that the
// answer is yes exactly if some schedule is within the threshold. It carries certificates over in both directions.
package reduction

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"ganttlet/core/arrange"
	"ganttlet/core/check"
	"ganttlet/core/internal/words"
	"ganttlet/core/model"
	"ganttlet/core/solve"
)

// Reduction is one proof of hardness.
type Reduction struct {
	Name   string   `json:"name"`
	Title  string   `json:"title"`
	Source *Source  `json:"source"`
	Target string   `json:"target"` // in the three-field notation, with subscripts in braces
	Credit string   `json:"credit"`
	Papers []string `json:"papers"` // whose problems contain the target
	Yes    string   `json:"yes"`    // an input of each kind
	No     string   `json:"no"`
	Recipe string   `json:"recipe"` // the construction in words; formulas are TeX between dollar signs

	build func(in Input) *Construction
	jobs  func(size int) int // if they need a matrix that can pass the limit
}

// All lists the reductions, the easiest first.
func All() []*Reduction {
	const sixYes, sixNo = "4 4 4 5 4 5", "4 4 4 4 4 6"
	hl, lancia, hk := []string{"herrmann-lee"}, []string{"lancia"}, []string{"hurink-knust"}
	return []*Reduction{
		{"partition", "Two machines", Partition, "P2||C{max}", "Lancia, Section 4", lancia, "3 3 2 2 2", "2 3 7", recipes["partition"], twoMachines, nil},
		{"partition-server", "One server, equal times", EqualPartition, "P2,S1|p{j}=p|C{max}", "Herrmann and Lee, Theorem 1", hl, "1 2 3 4", "1 1 1 3", recipes["partition-server"], equalTimes, nil},
		{"even-odd-start-order", "A start order on two machines", EvenOddPartition, "P2|s{ij},order|C{max}", "Hurink and Knust, Theorem 2", hk, "1 2 3 4", "1 3 2 2", recipes["even-odd-start-order"], pairsInOrder, nil},
		{"3-partition-release", "One machine, heads and tails", ThreePartition, "1|r{j},q{j}|C{max}", "Textbook", lancia, "5 6 7 5 5 6 6 5 6", "5 5 5 5 5 7", recipes["3-partition-release"], dividers, nil},
		{"3-partition-server", "One server, equal setups", ThreePartition, "P2,S1|s{j}=s|C{max}", "Herrmann and Lee, Theorem 2", hl, "5 5 5 5 6 6", "5 5 5 5 5 7", recipes["3-partition-server"], equalSetups, nil},
		{"3-partition-start-order", "A start order", ThreePartition, "P|s{ij},order|C{max}", "Hurink and Knust, Theorem 1", hk, sixYes, sixNo, recipes["3-partition-start-order"], rowsInOrder, func(n int) int { return n * n / 3 }},
		{"3-partition-precedences", "The order as precedences", ThreePartition, "P|prec,s{ij}|C{max}", "Hurink and Knust, Section 5", hk, sixYes, sixNo, recipes["3-partition-precedences"], markers, func(n int) int { return 2 * n * n / 3 }},
		{"hamiltonian-path", "One machine, changeovers", HamiltonianPath, "1|s{ij}|C{max}", "Textbook", []string{"hurink-knust", "nessah"}, "a-c c-b b-d d-a a-e c-d", "a-b a-c c-d b-d", recipes["hamiltonian-path"], vertices, nil},
	}
}

// Find gives the reduction with a name.
func Find(name string) (*Reduction, error) {
	var names []string
	for _, r := range All() {
		if names = append(names, r.Name); r.Name == name {
			return r, nil
		}
	}
	return nil, fmt.Errorf("there is no reduction %s; use %s", words.Quote(name), words.List(names, "or"))
}

// Read builds from a text of numbers, or of arcs such as a-b. Input outside the preconditions gives an *Objection.
func (r *Reduction) Read(text string) (*Construction, error) {
	in, err := r.Source.Read(text)
	if err != nil {
		return nil, err
	}
	if r.jobs != nil && r.jobs(in.Size())*r.jobs(in.Size()) > model.MaxChangeovers {
		return nil, object("%d numbers would make %s jobs, whose changeovers pass the limit of %s",
			in.Size(), words.Thousands(r.jobs(in.Size())), words.Thousands(model.MaxChangeovers))
	}
	c := r.Build(in)
	if faults := c.Instance.Validate(); faults != nil {
		return nil, faults
	}
	return c, nil
}

// Build needs an input that meets the preconditions.
func (r *Reduction) Build(in Input) *Construction { return r.build(in).of(r.Title, r.Source, in) }

// Schedule is what the proof makes of a certificate. It makes a schedule of any groups that hold each item once,
// and that is within the threshold only if the answer is yes.
func (c *Construction) Schedule(groups Groups) (model.Schedule, error) {
	if fault := c.Source.coverFault(c.Input, groups); fault != "" {
		return nil, errors.New(fault)
	}
	return arrange.Time(c.Instance, c.sequences(groups), nil)
}

// Within reports whether a value meets the threshold.
func (c *Construction) Within(value model.Value) bool { return value.Compare(c.Threshold) <= 0 }

// Certificate reads the answer back from any schedule within the threshold.
func (c *Construction) Certificate(schedule model.Schedule) (Groups, error) {
	report := check.Schedule(c.Instance, schedule)
	if err := report.Err(); err != nil {
		return nil, err
	}
	if !c.Within(*report.Value) {
		return nil, fmt.Errorf("the schedule's makespan %s is above the threshold %s", report.Value, c.Threshold)
	}
	groups := c.read(arrange.Of(c.Instance, schedule), schedule)
	if faults := c.Source.Faults(c.Input, groups); faults != nil {
		return nil, fmt.Errorf("%w: what was read back is no certificate. %s", solve.ErrInternal, faults[0])
	}
	return groups, nil
}

// The ways in which a Conclusion is reached.
const (
	BySchedule = "schedule" // the scheduling instance was solved
	Directly   = "source"   // that was not finished in time, and the source problem was decided by itself
)

// Conclusion is the answer to the source problem.
type Conclusion struct {
	Answer    model.Answer  `json:"answer"`
	DecidedBy string        `json:"decidedBy,omitempty"`
	Result    *model.Result `json:"result"` // for yes, within the threshold; else the best that was found
	Groups    Groups        `json:"-"`      // read back from the result's schedule
}

// Solve decides the scheduling instance within the options' limit, and concludes from that.
func (c *Construction) Solve(ctx context.Context, options solve.Options) (*Conclusion, error) {
	options.Threshold = &c.Threshold
	result, err := solve.Solve(ctx, c.Instance, options, nil)
	if err != nil {
		return nil, err
	}
	return c.Conclude(result)
}

// Conclude takes the result of a solve with the threshold. If that is undecided, it decides the input directly.
func (c *Construction) Conclude(result *model.Result) (_ *Conclusion, err error) {
	conclusion := &Conclusion{Answer: cmp.Or(result.Answer, model.Undecided), DecidedBy: BySchedule, Result: new(*result)}
	if conclusion.Answer == model.Undecided {
		var groups Groups
		conclusion.Answer, groups = c.Source.Decide(c.Input)
		switch conclusion.DecidedBy = Directly; conclusion.Answer {
		case model.Undecided:
			conclusion.DecidedBy = ""
		case model.Yes:
			if conclusion.Result, err = c.carried(groups, *result); err != nil {
				return nil, err
			}
		case model.No:
		}
	}
	if conclusion.Answer == model.Yes {
		conclusion.Groups, err = c.Certificate(conclusion.Result.Schedule)
	}
	return conclusion, err
}

// carried puts a certificate's schedule in the place of a result's.
func (c *Construction) carried(groups Groups, result model.Result) (_ *model.Result, err error) {
	if result.Schedule, err = c.Schedule(groups); err != nil {
		return nil, err
	}
	result.Status, result.Answer, result.Value = model.Feasible, model.Yes, check.Value(c.Instance, model.Makespan, result.Schedule)
	if result.Bound != nil && result.Bound.Compare(*result.Value) == 0 {
		result.Status = model.Optimal
	}
	return &result, nil
}

// Written gives a certificate in the input's own terms: groups of its numbers as they were given, or a path of its vertices.
func (c *Construction) Written(groups Groups) (numbers [][]int64, path []string) {
	for _, group := range groups {
		var own []int64
		for _, position := range group {
			if c.Input.Vertices != nil {
				path = append(path, c.Input.Vertices[position])
			} else {
				own = append(own, c.Input.Numbers[position])
			}
		}
		numbers = append(numbers, own)
	}
	return slices.DeleteFunc(numbers, func(own []int64) bool { return own == nil }), path
}
