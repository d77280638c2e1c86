//go:build !lean

package api

import (
	"context"
	"errors"
	"slices"

	"ganttlet/core/check"
	"ganttlet/core/format"
	"ganttlet/core/reduction"
	"ganttlet/core/solve"
)

func (*Session) reductions(Request) (any, error) {
	return object{"reductions": reduction.All(), "flaws": reduction.Flaws()}, nil
}

// reducing is the options of the calls that are about one input to one reduction.
type reducing struct {
	Name, Input string
	Solve       bool
	Time        *float64
	Groups      reduction.Groups
}

func (r *Request) construction() (*reduction.Construction, *reducing, error) {
	options := new(reducing)
	if err := r.decodeOptions(options); err != nil {
		return nil, nil, err
	}
	found, err := reduction.Find(options.Name)
	if err != nil {
		return nil, nil, err
	}
	c, err := found.Read(options.Input)
	return c, options, err
}

func (*Session) reduce(r Request) (any, error) {
	c, options, err := r.construction()
	if err != nil {
		return nil, err
	}
	if !options.Solve {
		return c.Report(nil), nil
	}
	limits := solve.Options{Seed: solve.DefaultSeed}
	if options.Time != nil {
		if limits.Time, err = solve.Seconds(*options.Time); err != nil {
			return nil, err
		}
	}
	conclusion, err := c.Solve(context.Background(), limits)
	return c.Report(conclusion), err
}

// lesson is all that a lesson shows of an input. The schedule is the proof's, of a certificate or else of an attempt.
func (*Session) lesson(r Request) (any, error) {
	c, _, err := r.construction()
	if objection, ok := errors.AsType[*reduction.Objection](err); ok {
		return object{"objection": objection}, nil
	}
	if err != nil {
		return nil, err
	}
	conclusion, err := c.Solve(context.Background(), solve.Options{Seed: solve.DefaultSeed})
	if err != nil {
		return nil, err
	}
	groups := conclusion.Groups
	if groups == nil {
		groups = c.Source.Attempt(c.Input)
	}
	proof, err := c.Schedule(groups)
	return object{
		"instance": format.InstanceJSON(c.Instance), "threshold": c.Threshold, "thresholdRule": c.ThresholdRule, "symbols": c.Symbols,
		"input": c.Input, "roles": c.Roles, "remark": c.Remark, "changeovers": changeoverRules(c),
		"conclusion": conclusion, "groups": groups, "written": c.Input.Write(groups), "proof": proof,
		"attempt": c.Source.Attempt(c.Input),
	}, err
}

func changeoverRules(c *reduction.Construction) []string {
	rules := []string{}
	for from, row := range c.Instance.Setups.All[:min(len(c.Instance.Setups.All), 8)] { // the first rows have every kind
		for to := range row {
			if rule := c.ChangeoverRule(from, to); from != to && !slices.Contains(rules, rule) {
				rules = append(rules, rule)
			}
		}
	}
	return rules
}

// sorted is what becomes of the groups that a student has made.
func (*Session) sorted(r Request) (any, error) {
	c, options, err := r.construction()
	if err != nil {
		return nil, err
	}
	schedule, err := c.Schedule(options.Groups)
	if err != nil {
		return nil, err
	}
	value := *check.Value(c.Instance, c.Instance.Objective, schedule)
	return object{
		"schedule": schedule, "value": value, "within": c.Within(value), "over": value.Minus(c.Threshold),
		"faults": append([]string{}, c.Source.Faults(c.Input, options.Groups)...), "last": c.Last(schedule),
	}, nil
}

// readBack gives the certificate in a schedule, or says why it has none.
func (*Session) readBack(r Request) (any, error) {
	c, _, err := r.construction()
	if err != nil {
		return nil, err
	}
	schedule, err := r.schedule()
	if err != nil {
		return nil, err
	}
	groups, err := c.Certificate(schedule)
	if err != nil {
		return object{"whyNot": err.Error()}, nil
	}
	return object{"written": c.Input.Write(groups)}, nil
}

func (*Session) flaw(r Request) (any, error) {
	var options struct{ ID string }
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	flaw, err := reduction.FindFlaw(options.ID)
	if err != nil {
		return nil, err
	}
	in, err := flaw.Read(flaw.Example)
	if err != nil {
		return nil, err
	}
	trial, err := flaw.Try(in)
	if err != nil {
		return nil, err
	}
	return object{"instance": format.InstanceJSON(trial.Instance), "threshold": trial.Threshold, "schedule": trial.Schedule, "text": trial.String()}, nil
}

func (*Session) growth(r Request) (any, error) {
	var options struct{ Digits int }
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	return reduction.Growth(options.Digits), nil
}
