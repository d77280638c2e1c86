package api

import (
	"encoding/json"
	"fmt"

	"ganttlet/core/arrange"
	"ganttlet/core/chart"
	"ganttlet/core/check"
	"ganttlet/core/format"
	"ganttlet/core/gallery"
	"ganttlet/core/model"
	"ganttlet/core/notation"
	"ganttlet/core/papers"
	"ganttlet/core/solve"
)

type object = map[string]any

func (*Session) catalog(Request) (any, error) {
	var objectives, examples []object
	for _, o := range model.Objectives() {
		objectives = append(objectives, object{"name": o, "label": o.Label(), "usesDueDates": o.UsesDueDates(), "usesTails": o.UsesTails(), "usesWeights": o.IsSum()})
	}
	for _, example := range gallery.Examples() {
		work, err := format.Read(example.Text, format.Options{})
		if err != nil {
			return nil, err
		}
		examples = append(examples, object{
			"id": example.ID, "name": work.Instance.Name, "source": example.Source, "blurb": example.Blurb,
			"text": example.Text, "notation": notation.Of(work.Instance),
		})
	}
	return object{
		"papers": papers.Names(), "tuning": object{"k1": solve.DefaultK1, "k2": solve.DefaultK2},
		"objectives": objectives, "examples": examples, "algorithms": solve.Algorithms(nil), "palette": chart.Palette(),
		"defaults": format.Settings{Algorithm: solve.DefaultAlgorithm, Time: solve.DefaultTime.Seconds(), Seed: new(int64(solve.DefaultSeed))},
		"limits":   object{"jobs": model.MaxJobs, "machines": model.MaxMachines, "changeovers": model.MaxChangeovers, "bytes": model.MaxTextBytes, "byHand": arrange.MaxJobs},
	}, nil
}

func (s *Session) algorithms(r Request) (any, error) {
	if r.Instance == "" {
		return solve.Algorithms(nil), nil
	}
	work, err := s.work(&r)
	if err != nil {
		return nil, err
	}
	return solve.Algorithms(work.Instance), nil
}

func (s *Session) describe(r Request) (any, error) {
	work, err := s.work(&r)
	if err != nil {
		return nil, err
	}
	jobs := make([]string, len(work.Instance.Jobs))
	for j, job := range work.Instance.Jobs {
		jobs[j] = job.Name
	}
	return object{
		"notation": notation.Of(work.Instance), "objective": work.Instance.Objective, "jobs": jobs, "machines": work.Instance.Machines,
		"cases": append([]solve.Case{}, solve.Cases(work.Instance)...), "hues": chart.FamilyHues(work.Instance),
	}, nil
}

func (s *Session) check(r Request) (any, error) {
	work, err := s.work(&r)
	if err != nil {
		return nil, err
	}
	result, err := format.ReadResult(r.Result)
	if err != nil {
		return nil, err
	}
	return check.Result(work.Instance, result), nil
}

func (s *Session) chart(r Request) (any, error) {
	var view struct {
		chart.View
		Partial, Broken, Critical bool
		Threshold                 string
		Hues                      []int
	}
	if err := r.decodeOptions(&view); err != nil {
		return nil, err
	}
	drawn, err := s.charts.get([3]string{r.Instance, r.Result, fmt.Sprint(view.Partial, view.Broken)}, func() (*chart.Chart, error) {
		work, err := s.workWithSchedule(&r)
		if err != nil {
			return nil, err
		}
		if view.Broken {
			return chart.NewBroken(work.Instance, work.Schedule), nil
		}
		if view.Partial {
			return chart.NewPartial(work.Instance, work.Schedule)
		}
		return chart.New(work.Instance, work.Schedule)
	})
	if err != nil {
		return nil, err
	}
	marks := chart.Marks{Hues: view.Hues}
	if view.Critical && !view.Partial && !view.Broken {
		marks.Lit, err = s.lit.get([3]string{r.Instance, r.Result}, func() ([]chart.Stretch, error) {
			work, err := s.workWithSchedule(&r)
			if err != nil {
				return nil, err
			}
			return critical(work), nil
		})
		if err != nil {
			return nil, err
		}
	}
	if view.Threshold != "" {
		if marks.Threshold, err = solve.ParseThreshold(view.Threshold); err != nil {
			return nil, err
		}
	}
	layout := drawn.With(marks).Layout(view.View)
	return object{"svg": layout.SVG(), "frame": layout.Frame}, nil
}

func (s *Session) workWithSchedule(r *Request) (*format.Work, error) {
	work, err := s.work(r)
	if err != nil {
		return nil, err
	}
	schedule, err := r.schedule()
	return &format.Work{Instance: work.Instance, Schedule: schedule}, err
}

func (s *Session) link(r Request) (any, error) {
	var options struct {
		Site     string
		Settings format.Settings
		Hand     json.RawMessage
		Pasted   bool
	}
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	work, err := s.workWithSchedule(&r)
	if err != nil {
		return nil, err
	}
	if work.Hand, err = (&Request{Result: string(options.Hand)}).schedule(); err != nil {
		return nil, err
	}
	work.Settings, work.Pasted = options.Settings, options.Pasted
	return format.Link(work, options.Site)
}

func (s *Session) open(r Request) (any, error) {
	work, err := s.work(&r)
	if err != nil {
		return nil, err
	}
	return s.opened(work), nil
}

// opened leaves a schedule that breaks a rule behind, and names the rule; the instance still opens.
func (s *Session) opened(work *format.Work) object {
	text := format.InstanceJSON(work.Instance)
	s.works.put([3]string{text}, &format.Work{Instance: work.Instance}) // the next call is about this text
	opened := object{"text": text, "settings": work.Settings, "schedule": model.Schedule{}, "violations": []check.Violation{}}
	if work.Hand != nil {
		opened["hand"], opened["pasted"] = work.Hand, work.Pasted
	}
	if work.Schedule != nil {
		if report := check.Schedule(work.Instance, work.Schedule); report.Value != nil {
			opened["schedule"] = work.Schedule
		} else {
			opened["violations"] = report.Violations
		}
	}
	return opened
}

func (s *Session) arrange(r Request) (any, error) {
	var move arrange.Move
	if err := r.decodeOptions(&move); err != nil {
		return nil, err
	}
	work, err := s.workWithSchedule(&r)
	if err != nil {
		return nil, err
	}
	return arrange.Apply(work.Instance, work.Schedule, move)
}

// schedule reads the schedule in a text, whatever rules it breaks.
func (*Session) schedule(r Request) (any, error) { return r.schedule() }
