//go:build !lean

package api

import (
	"ganttlet/core/chart"
	"ganttlet/core/format"
)

func (s *Session) tikz(r Request) (any, error) {
	var options struct{ Width float64 }
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	work, err := s.workWithSchedule(&r)
	if err != nil {
		return nil, err
	}
	drawn, err := chart.New(work.Instance, work.Schedule)
	if err != nil {
		return nil, err
	}
	return drawn.TikZ(options.Width), nil
}

func (s *Session) scheduleCSV(r Request) (any, error) {
	work, err := s.workWithSchedule(&r)
	if err != nil {
		return nil, err
	}
	return format.ScheduleCSV(work.Instance, work.Schedule)
}
