package api

import (
	"ganttlet/core/format"
	"ganttlet/core/measure"
	"ganttlet/core/model"
	"ganttlet/core/solve"
)

// The calls that look into the algorithms.

// withOptions gives the request's instance, and decodes its options.
func (s *Session) withOptions(r *Request, options any) (*model.Instance, error) {
	if err := r.decodeOptions(options); err != nil {
		return nil, err
	}
	work, err := s.work(r)
	if err != nil {
		return nil, err
	}
	return work.Instance, nil
}

func (s *Session) survey(r Request) (any, error) {
	var options struct{ List []string }
	in, err := s.withOptions(&r, &options)
	if err != nil {
		return nil, err
	}
	return solve.Survey(in, solve.Options{List: options.List}), nil
}

func (s *Session) bounds(r Request) (any, error) {
	in, err := s.withOptions(&r, &struct{}{})
	if err != nil {
		return nil, err
	}
	return solve.Bounds(in), nil
}

func (s *Session) measure(r Request) (any, error) {
	var options struct{ Bound string }
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	work, err := s.workWithSchedule(&r)
	if err != nil {
		return nil, err
	}
	reply := struct {
		*measure.Measures
		Gap *float64 `json:"gap"`
	}{}
	if reply.Measures, err = measure.Of(work.Instance, work.Schedule); err != nil || options.Bound == "" {
		return reply, err
	}
	bound, err := model.ParseValue(options.Bound)
	if gap, known := (&model.Result{Value: &reply.Value, Bound: &bound}).Gap(); known {
		reply.Gap = &gap
	}
	return reply, err
}

func (s *Session) trace(r Request) (any, error) {
	var options format.Settings
	in, err := s.withOptions(&r, &options)
	if err != nil {
		return nil, err
	}
	given := solve.Options{Algorithm: options.Algorithm, K1: options.K1, K2: options.K2}
	if options.List != nil {
		given.List = *options.List
	}
	return solve.Trace(in, given)
}

func (s *Session) lp(r Request) (any, error) {
	var options struct{ Algorithm string }
	in, err := s.withOptions(&r, &options)
	if err != nil {
		return nil, err
	}
	return solve.LP(in, options.Algorithm)
}
