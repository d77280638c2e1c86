// Package notation names an instance's problem in the three-field notation of Graham, Lawler, Lenstra and
// Rinnooy Kan (1979), and says what that means in plain words. It goes by the numbers, not by which fields are
// written: a list of equal times is still identical machines, and a field that has no effect is left out.
package notation

import (
	"fmt"
	"slices"
	"strings"

	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// Notation describes a problem.
type Notation struct {
	Text     string `json:"text"`   // such as P3,S1||Cmax
	Markup   string `json:"markup"` // the same with subscripts in braces, such as P3,S1||C{max}
	Sentence string `json:"sentence"`
}

// Of describes a valid instance.
func Of(in *model.Instance) Notation {
	f := featuresOf(in)
	alpha, shop := f.machines()
	beta, rules := f.constraints()
	gamma, goal := f.objective()
	markup := alpha + "|" + strings.Join(beta, ",") + "|" + gamma
	sentence := fmt.Sprintf("Schedule %s on %s so that %s.", words.Count(len(in.Jobs), "job"), shop, goal)
	if rules != nil {
		all := strings.Join(rules, "; ")
		sentence += " " + words.Capitalised(all) + "."
	}
	return Notation{Text: strings.ReplaceAll(Plain(markup), "_max", "max"), Markup: markup, Sentence: sentence}
}

// Plain writes a text that has subscripts in braces with underscores instead.
func Plain(markup string) string { return strings.NewReplacer("{", "_", "}", "").Replace(markup) }

func (f features) machines() (alpha, shop string) {
	m := len(f.Machines)
	switch {
	case m == 1:
		alpha, shop = "1", "one machine"
	case f.unrelated:
		alpha, shop = fmt.Sprintf("R%d", m), fmt.Sprintf("%d machines that differ from job to job", m)
	case f.barred || f.setupsByMachine:
		alpha, shop = fmt.Sprintf("P%d", m), fmt.Sprintf("%d equally fast machines", m)
	default:
		alpha, shop = fmt.Sprintf("P%d", m), fmt.Sprintf("%d identical machines", m)
	}
	if f.served() {
		alpha += fmt.Sprintf(",S%d", f.Servers)
	}
	return alpha, shop
}

func (f features) served() bool { return f.Servers > 0 && f.anySetup() }

func (f features) anySetup() bool { return f.ownSetups || f.changeovers || f.initialSetups }

func (f features) constraints() (beta, rules []string) {
	add := func(present bool, symbol, rule string) {
		if present && symbol != "" {
			beta = append(beta, symbol)
		}
		if present && rule != "" {
			rules = append(rules, rule)
		}
	}
	either := func(condition bool, yes, no string) string {
		if condition {
			return yes
		}
		return no
	}
	add(f.served(), "", either(f.Servers == 1, "one server does all setups, one at a time", fmt.Sprintf("%d servers share the setups", f.Servers)))
	add(len(f.Precedences) > 0, either(f.lags, "prec(l{ij})", "prec"), "some jobs must wait until others have ended"+either(f.lags, ", plus a lag", ""))
	add(f.barred, "M{j}", "not every machine can do every job")
	add(f.ownSetups && !f.served() && !f.changeovers && !f.initialSetups, "s{j}", "a job's setup comes before it runs")
	machine := either(f.setupsByMachine, " and on the machine", "")
	switch {
	case f.changeovers && f.FamilySetups != nil:
		add(true, "s{fg}", "a setup depends on the families of the job and of the one before it"+machine)
	case f.changeovers:
		add(true, either(f.setupsByMachine, "s{ijk}", "s{ij}"), "a setup depends on the job before it"+machine)
	default:
		add(f.initialSetups, "s{0j}", "a machine's first job needs an extra setup")
	}
	add(f.releases, "r{j}", "no job starts before its release")
	add(f.tails, "q{j}", "")
	add(f.NonAnticipatory && f.anySetup() && (f.releases || len(f.Precedences) > 0), "non-ant", "a setup may not begin before its job is ready")
	add(len(f.StartOrder) > 0, "order", "the jobs start in a given order")
	return beta, rules
}

func (f features) objective() (gamma, goal string) {
	weight, weighted := "", ""
	if f.weights {
		weight, weighted = "w{j}", "weighted "
	}
	switch f.Objective {
	case model.MaxLateness:
		return "L{max}", "the worst lateness is as small as possible"
	case model.TotalCompletion:
		return "Σ" + weight + "C{j}", "the " + weighted + "sum of their completion times is as small as possible"
	case model.TotalTardiness:
		return "Σ" + weight + "T{j}", "the " + weighted + "sum of the times by which they miss their due dates is as small as possible"
	case model.TardyJobs:
		return "Σ" + weight + "U{j}", "the " + weighted + "number of jobs that miss their due dates is as small as possible"
	default:
	}
	if f.tails {
		return "C{max}", "the last one is delivered, after its tail, as early as possible"
	}
	return "C{max}", "the last one ends as early as possible"
}

type features struct {
	*model.Instance
	unrelated, barred                                      bool
	ownSetups, changeovers, initialSetups, setupsByMachine bool
	releases, tails, weights, lags                         bool
}

func featuresOf(in *model.Instance) features {
	f := features{Instance: in}
	families := map[string]int{}
	for _, job := range in.Jobs {
		times := slices.DeleteFunc(slices.Clone(job.P.Written()), func(p model.Number) bool { return p == model.Barred })
		f.unrelated = f.unrelated || slices.Min(times) != slices.Max(times)
		f.barred = f.barred || len(times) < len(job.P.Written())
		f.ownSetups, f.releases = f.ownSetups || job.S > 0, f.releases || job.R > 0
		f.tails, f.weights = f.tails || job.Q > 0 && in.Objective.UsesTails(), f.weights || job.W != model.One
		families[job.Family]++
	}
	delete(families, "")
	for from, row := range in.FamilySetups {
		for to, length := range row {
			f.changeovers = f.changeovers || length > 0 && families[from] > 0 && families[to] > 0 && (from != to || families[to] > 1)
		}
	}
	for _, matrix := range in.Setups.Written() {
		for i, row := range matrix {
			for j, length := range row {
				f.changeovers = f.changeovers || i != j && length > 0
				f.setupsByMachine = f.setupsByMachine || i != j && length != in.Setups.On(0)[i][j]
			}
		}
	}
	for _, row := range in.InitialSetups.Written() {
		f.initialSetups = f.initialSetups || slices.ContainsFunc(row, func(length model.Number) bool { return length > 0 })
		f.setupsByMachine = f.setupsByMachine || !slices.Equal(row, in.InitialSetups.On(0))
	}
	f.lags = slices.ContainsFunc(in.Precedences, func(arc model.Precedence) bool { return arc.Lag > 0 })
	return f
}
