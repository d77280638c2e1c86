package api

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"ganttlet/core/model"
	"ganttlet/core/solve"
)

// run is a solver at work, or paused in case it is asked to go on.
type run struct {
	*solve.Run
	task task
	sent *model.Value // the value of the last schedule sent
}

// task is what must be the same for a run to be resumed.
type task struct {
	instance, algorithm, threshold, list string
	seed, nodes                          int64
	k1, k2                               float64
}

// progress is a result whose schedule is left out unless it is new: it is by far the largest part.
type progress struct {
	*model.Result
	Schedule model.Schedule `json:"schedule,omitzero"`
	Gap      *float64       `json:"gap"`
	Final    bool           `json:"final"` // more time would change nothing
}

// slice is short enough for an edit not to wait for it, and long enough for the pauses to cost little.
const slice = 6 * time.Millisecond

const notable = 25 * time.Millisecond

func (s *Session) start(r Request) (any, error) {
	given := struct {
		Algorithm, Threshold string
		Time                 *float64
		Work, Seed, Nodes    int64
		K1, K2               float64
		Threads              int
		List                 []string
		Resume               bool
	}{Seed: solve.DefaultSeed}
	if err := r.decodeOptions(&given); err != nil {
		return nil, err
	}
	options := solve.Options{
		Algorithm: given.Algorithm, Work: given.Work, Seed: given.Seed, Threads: given.Threads, List: given.List, Nodes: given.Nodes, K1: given.K1, K2: given.K2,
	}
	var err error
	if given.Time != nil {
		if options.Time, err = solve.Seconds(*given.Time); err != nil {
			return nil, err
		}
	}
	if given.Threshold != "" {
		if options.Threshold, err = solve.ParseThreshold(given.Threshold); err != nil {
			return nil, err
		}
	}
	wanted := task{r.Instance, given.Algorithm, given.Threshold, fmt.Sprintf("%q", given.List), given.Seed, given.Nodes, given.K1, given.K2}
	if given.Resume && s.run != nil && s.run.task == wanted {
		if err := s.run.offer(&r); err != nil {
			return nil, err
		}
		s.run.Resume(cmp.Or(options.Time, solve.DefaultTime), options.Work)
		s.run.SetThreads(options.Threads)
		s.run.sent = nil
		return s.run.started()
	}
	if options.Start, err = r.schedule(); err != nil {
		return nil, err
	}
	if s.run != nil {
		s.run.Close()
		s.run = nil
	}
	began := time.Now()
	work, err := s.work(&r)
	if err != nil {
		return nil, err
	}
	reading := time.Since(began)
	solver, err := solve.Start(work.Instance, options)
	if err != nil {
		return nil, err
	}
	s.run = &run{Run: solver, task: wanted}
	began = time.Now()
	reply, err := s.run.started()
	// Reading a large instance and writing its last schedule take long enough to count against the limit.
	if overhead, left := reading+time.Since(began), solver.TimeLeft(); overhead > notable && left > 0 && options.Work == 0 {
		solver.Resume(max(left-overhead, left/4), 0)
	}
	return reply, err
}

func (r *run) started() (any, error) {
	first, err := r.progress()
	return object{"progress": first, "helpers": object{"count": r.Helpers(), "seconds": r.TimeLeft().Seconds()}}, err
}

// offer takes in the request's schedule, if it has one.
func (r *run) offer(request *Request) error {
	schedule, err := request.schedule()
	if err != nil || len(schedule) == 0 {
		return err
	}
	return r.Offer(schedule)
}

var errNoRun = errors.New("no solver has been started")

// step works for one slice, after taking in another thread's schedule if one is given.
// It reports progress if asked to, and always when there is no more to do.
func (s *Session) step(r Request) (any, error) {
	if s.run == nil {
		return nil, errNoRun
	}
	var options struct{ Report bool }
	if err := r.decodeOptions(&options); err != nil {
		return nil, err
	}
	err := s.run.offer(&r)
	if err != nil {
		return nil, err
	}
	reply := object{}
	more := s.run.Advance(slice)
	if reply["more"] = more; options.Report || !more {
		reply["progress"], err = s.run.progress()
	}
	if !more {
		reply["model"] = s.run.Model()
	}
	return reply, err
}

// answer passes on what HiGHS has found for the model that the last step gave.
func (s *Session) answer(r Request) (any, error) {
	if s.run == nil {
		return nil, errNoRun
	}
	var answer solve.ModelAnswer
	if err := r.decodeOptions(&answer); err != nil {
		return nil, err
	}
	if err := s.run.Answer(answer); err != nil {
		return nil, err
	}
	return s.run.progress()
}

func (s *Session) stop(Request) (any, error) {
	if s.run == nil {
		return nil, errNoRun
	}
	s.run.Pause()
	last, err := s.run.progress()
	return object{"more": false, "progress": last}, err
}

func (r *run) progress() (*progress, error) {
	result, err := r.Result()
	if err != nil {
		return nil, err
	}
	p := &progress{Result: result, Final: r.Finished()}
	if gap, known := result.Gap(); known {
		p.Gap = &gap
	}
	if r.sent == nil || result.Value.Compare(*r.sent) != 0 {
		p.Schedule, r.sent = result.Schedule, result.Value
	}
	return p, nil
}
