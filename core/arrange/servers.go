package arrange

import (
	"cmp"
	"slices"

	"ganttlet/core/check"
	"ganttlet/core/model"
)

// serverSearch finds the first moment with more setups than servers, and tries each way to put one of them behind
// another. Some two of them do not overlap in any schedule, so given the budget it finds the best times.
type serverSearch struct {
	*timing
	served  []int
	urgency func(job int) model.Number // the job with the greatest is put back first
	best    model.Schedule
	value   *model.Value
	// Both count jobs timed. The first is spent only once there is a schedule.
	toImprove, toFind int
}

const (
	improveBudget = 20_000
	findBudget    = 20_000_000
)

func (t *timing) shareServers(like model.Schedule) (model.Schedule, error) {
	s := &serverSearch{timing: t, served: slices.DeleteFunc(slices.Clone(t.order), func(j int) bool { return t.setup[j] == 0 }), toFind: findBudget}
	before := map[string]model.Number{}
	for _, slot := range like {
		before[slot.Job] = slot.SetupStart
	}
	if len(like) > 0 {
		s.urgency = func(j int) model.Number { return before[t.in.Jobs[j].Name] }
		s.search(true)
	}
	s.urgency, s.toImprove = func(j int) model.Number { return t.times[setupOf(j)] }, improveBudget
	if s.search(true); s.best == nil {
		return nil, refuse(check.Servers, "no order of the setups was found in which the servers can do them all")
	}
	return s.best, nil
}

// search always follows its first way down to a schedule. It takes the others while the budget lasts.
func (s *serverSearch) search(firstWay bool) {
	if s.toFind -= len(s.order); !firstWay && s.best != nil {
		if s.toImprove -= len(s.order); check.Value(s.in, s.in.Objective, s.schedule()).Compare(*s.value) >= 0 {
			return
		}
	}
	clash := s.firstClash()
	if clash == nil {
		schedule := s.schedule()
		if value := check.Value(s.in, s.in.Objective, schedule); s.best == nil || value.Compare(*s.value) < 0 {
			s.best, s.value = schedule, value
		}
		return
	}
	saved := slices.Clone(s.times)
	for _, pair := range s.ways(clash) {
		if s.toFind < 0 || !firstWay && s.best != nil && s.toImprove <= 0 {
			return
		}
		if s.require(setupOf(pair[0]), setupOf(pair[1]), s.setup[pair[0]]) {
			s.search(firstWay)
			firstWay = false
		}
		s.retract(setupOf(pair[0]))
		copy(s.times, saved)
	}
}

func (s *serverSearch) setupEnd(job int) model.Number { return s.times[setupOf(job)] + s.setup[job] }

// firstClash gives one setup more than there are servers, all under way at one moment; or nil.
func (s *serverSearch) firstClash() (running []int) {
	slices.SortFunc(s.served, func(a, b int) int {
		return cmp.Or(cmp.Compare(s.times[setupOf(a)], s.times[setupOf(b)]), s.machine[a]-s.machine[b])
	})
	for _, j := range s.served {
		running = append(slices.DeleteFunc(running, func(i int) bool { return s.setupEnd(i) <= s.times[setupOf(j)] }), j)
		if len(running) > s.in.Servers {
			return running
		}
	}
	return nil
}

// ways lists who could go first and who would wait, the most natural first.
func (s *serverSearch) ways(clash []int) (pairs [][2]int) {
	slices.SortStableFunc(clash, func(a, b int) int { return cmp.Compare(s.urgency(a), s.urgency(b)) })
	// Ends are by the same times as the urgency. So the first way keeps an order that those times have, and loses nothing on them.
	byEnd := slices.SortedStableFunc(slices.Values(clash), func(a, b int) int { return cmp.Compare(s.urgency(a)+s.setup[a], s.urgency(b)+s.setup[b]) })
	for _, waits := range slices.Backward(clash) {
		for _, first := range byEnd {
			if first != waits {
				pairs = append(pairs, [2]int{first, waits})
			}
		}
	}
	return pairs
}
