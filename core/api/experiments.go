//go:build !lean

package api

import (
	"ganttlet/core/experiment"
	"ganttlet/core/format"
	"ganttlet/core/generate"
	"ganttlet/core/papers"
	"ganttlet/core/solve"
)

func (*Session) papers(Request) (any, error) { return papers.All(), nil }

func (*Session) experiments(Request) (any, error) { return experiment.All(), nil }

func (*Session) generators(Request) (any, error) { return generate.Generators(), nil }

func (*Session) generate(r Request) (any, error) {
	options := struct {
		Name     string
		Settings generate.Settings
		Seed     int64
	}{Seed: solve.DefaultSeed}
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	in, err := generate.Draw(options.Name, options.Settings, options.Seed)
	if err != nil {
		return nil, err
	}
	return format.InstanceJSON(in), nil
}

// planned is the options of the two calls that run an experiment.
type planned struct {
	ID       string
	Settings experiment.Settings
	Index    int
	Outcomes []experiment.Outcome
}

func (r *Request) plan() (*experiment.Plan, *planned, error) {
	options := &planned{Settings: experiment.Settings{Seed: solve.DefaultSeed}}
	if err := r.decodeOptions(options); err != nil {
		return nil, nil, err
	}
	plan, err := experiment.NewPlan(options.ID, options.Settings)
	return plan, options, err
}

func (*Session) trial(r Request) (any, error) {
	plan, options, err := r.plan()
	if err != nil {
		return nil, err
	}
	trial, err := plan.Trial(options.Index)
	if err != nil {
		return nil, err
	}
	return object{"instance": format.InstanceJSON(trial.Instance), "solves": trial.Solves, "outcome": trial.Outcome}, nil
}

func (*Session) tabulate(r Request) (any, error) {
	plan, options, err := r.plan()
	if err != nil {
		return nil, err
	}
	report := plan.Tabulate(options.Outcomes)
	return struct {
		*experiment.Report
		CSV string `json:"csv"`
	}{report, report.CSV()}, nil
}
