package solve

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// The defaults.
const (
	DefaultAlgorithm = "auto"
	DefaultTime      = time.Second
	DefaultSeed      = 1
	// MaxThreads bounds the memory that one call can ask for.
	MaxThreads = 64
)

// Options say how to solve. The zero Options ask for auto, for one second, on one thread.
type Options struct {
	Algorithm string
	Time      time.Duration // covers all the solver's work
	// Work, if positive, replaces Time with a budget in placements of one job. The run then uses one thread,
	// and the same instance and options always give the same schedule.
	Work    int64
	Seed    int64
	Threads int            // used by Solve; a Run is one thread
	Start   model.Schedule // a schedule to improve; it is returned as it is until a better one is found
	List    []string       // job names: the list from which the first schedule is built
	// Threshold, if given, asks only whether some schedule has at most this value. The run ends with the answer.
	Threshold *model.Value
}

var errTime = errors.New("the time limit must be positive")

func (o Options) withDefaults() (Options, error) {
	switch {
	case o.Time < 0:
		return o, errTime
	case o.Work < 0:
		return o, errors.New("the work limit must be positive")
	case o.Threads < 0 || o.Threads > MaxThreads:
		return o, fmt.Errorf("the number of threads must be from 1 to %d", MaxThreads)
	}
	o.Algorithm, o.Time = cmp.Or(o.Algorithm, DefaultAlgorithm), cmp.Or(o.Time, DefaultTime)
	return o, nil
}

// Seconds converts a time limit given in seconds.
func Seconds(seconds float64) (time.Duration, error) {
	const year = 365 * 24 * 3600 // beyond any patience, and far from overflow
	if seconds > 0 {
		return max(1, time.Duration(min(seconds, year)*float64(time.Second))), nil
	}
	return 0, errTime
}

// ParseThreshold reads a value for Options.Threshold.
func ParseThreshold(text string) (*model.Value, error) {
	threshold, err := model.ParseValue(text)
	if err != nil {
		return nil, fmt.Errorf("the threshold %s %w", words.Quote(text), err)
	}
	return &threshold, nil
}

func jobList(in *model.Instance, names []string) ([]int, error) {
	index, order := in.JobIndex(), make([]int, 0, len(names))
	for _, name := range names {
		j, known := index[name]
		if !known {
			return nil, fmt.Errorf("the list names %s twice, or no job is called that", words.Quote(name))
		}
		order = append(order, j)
		delete(index, name)
	}
	var missing []string
	for _, job := range in.Jobs {
		if _, left := index[job.Name]; left {
			missing = append(missing, job.Name)
		}
	}
	if missing != nil {
		return nil, fmt.Errorf("the list leaves out %s", words.Names(missing))
	}
	return order, nil
}
