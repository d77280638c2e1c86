package reduction

import (
	"fmt"
	"slices"

	"ganttlet/core/arrange"
	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// Construction is what a reduction builds from one input. Its objective is the makespan.
type Construction struct {
	Source    *Source
	Input     Input
	Instance  *model.Instance
	Threshold model.Value
	Roles     []Role           // by job
	Symbols   map[string]int64 // the quantities that the proof names
	Remark    string           // on how an odd total is handled

	// ThresholdRule is the threshold's formula, and changeoverRule a changeover's, in TeX.
	ThresholdRule  string
	changeoverRule func(from, to int) string

	sequences func(groups Groups) arrange.Sequences
	read      func(sequences arrange.Sequences, schedule model.Schedule) Groups
}

// Role is what a job stands for.
type Role struct {
	Kind  string            `json:"kind"`
	Item  int               `json:"item"`  // the position in the input that it belongs to, or −1
	Rules map[string]string `json:"rules"` // by field: its formula, in TeX
}

// The job of kind carrier is the one whose place says which group its number is in.
const carrier = "number"

func newConstruction(machines, servers int, threshold int64, rule string, symbols map[string]int64) *Construction {
	return &Construction{
		Instance:  &model.Instance{Machines: model.DefaultMachines(machines), Servers: servers, Objective: model.Makespan},
		Threshold: model.ValueOf(model.One).Times(threshold), ThresholdRule: rule, Symbols: symbols,
	}
}

func (c *Construction) of(title string, source *Source, in Input) *Construction {
	c.Source, c.Input, c.Instance.Name = source, in, title+": "+words.Shorten(in.String(), 40)
	return c
}

// field is a job's time with its formula.
type field struct {
	letter string
	value  int64
	rule   string
}

func whole(time int64) model.Number { return model.Number(time) * model.One }

func (c *Construction) add(name, kind string, item int, fields ...field) {
	job, role := model.Job{Name: name, W: model.One}, Role{kind, item, map[string]string{}}
	for _, f := range fields {
		*map[string]*model.Number{"p": &job.P.All, "s": &job.S, "r": &job.R, "q": &job.Q}[f.letter], role.Rules[f.letter] = whole(f.value), f.rule
	}
	c.Instance.Jobs, c.Roles = append(c.Instance.Jobs, job), append(c.Roles, role)
}

// addNumber adds the job of the i-th number, which has that number as one of its times.
func (c *Construction) addNumber(i int, letter string, number int64, others ...field) {
	c.add(fmt.Sprint("a", i+1), carrier, i, append(others, field{letter, number, symbol(i)})...)
}

func symbol(i int) string { return fmt.Sprintf("a_{%d}", i+1) }

func (c *Construction) setChangeovers(changeover func(from, to int) (length int64, rule string)) {
	n := len(c.Instance.Jobs)
	c.Instance.Setups.All = make([][]model.Number, n)
	for from := range n {
		row := make([]model.Number, n)
		for to := range n {
			if length, _ := changeover(from, to); from != to {
				row[to] = whole(length)
			}
		}
		c.Instance.Setups.All[from] = row
	}
	c.changeoverRule = func(from, to int) string {
		_, rule := changeover(from, to)
		return rule
	}
}

// ChangeoverRule is the formula of a changeover, in TeX. The instance must have changeovers.
func (c *Construction) ChangeoverRule(from, to int) string { return c.changeoverRule(from, to) }

func (c *Construction) startInOrder() {
	for _, job := range c.Instance.Jobs {
		c.Instance.StartOrder = append(c.Instance.StartOrder, job.Name)
	}
}

// carriedBy lists the items whose carriers are among some jobs.
func (c *Construction) carriedBy(jobs []int) []int {
	items := []int{}
	for _, j := range jobs {
		if c.Roles[j].Kind == carrier {
			items = append(items, c.Roles[j].Item)
		}
	}
	slices.Sort(items)
	return items
}

// byMachine reads each machine's numbers as a group.
func (c *Construction) byMachine(sequences arrange.Sequences, _ model.Schedule) (groups Groups) {
	for _, sequence := range sequences {
		groups = append(groups, c.carriedBy(sequence))
	}
	return groups
}

// asTheyAre is for constructions whose first jobs are the items, and whose machines are the groups.
func asTheyAre(groups Groups) (sequences arrange.Sequences) {
	for _, group := range groups {
		sequences = append(sequences, slices.Sorted(slices.Values(group)))
	}
	return sequences
}

// evened doubles the numbers if a quantity that must be halved is odd. That keeps the answer; rounding would not.
func evened(numbers []int64, quantity int64, remark string, build func(numbers []int64) *Construction) *Construction {
	if quantity%2 == 0 {
		return build(numbers)
	}
	c := build(changed(numbers, 2, 0))
	c.Remark = fmt.Sprintf(remark, quantity)
	return c
}

const oddTotal = "The total %d is odd, so the answer is no. To show that by a schedule, all numbers are doubled, which keeps the answer. " +
	"Rounding half the total up could turn it into a yes."
