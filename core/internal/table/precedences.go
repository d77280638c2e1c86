package table

import (
	"strconv"
	"strings"

	"ganttlet/core/internal/cells"
	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// references finds the job that a text means: by its name, else by another column that names it, or in another case.
type references map[string]int

func (r *reader) references() references {
	refs := references{}
	for j, job := range r.Instance.Jobs {
		if r.columnOf(Name) < 0 {
			refs[strconv.Itoa(j+1)] = j
		}
		if earlier, taken := refs[strings.ToLower(job.Name)]; taken && earlier != j {
			j = model.NoJob
		}
		refs[strings.ToLower(job.Name)] = j
	}
	for c, column := range r.columns {
		for j := 0; column.alias && j < len(r.jobRows); j++ {
			refs[r.jobRows[j].At(c)] = j
		}
	}
	for name, j := range r.byName {
		refs[name] = j
	}
	return refs
}

func (refs references) find(text string) (int, bool) {
	j, found := refs[text]
	if !found {
		j, found = refs[strings.ToLower(text)]
	}
	return j, found && j != model.NoJob && text != ""
}

func (r *reader) readPrecedences(lists []*block) {
	refs, count := r.references(), 0
	add := func(before, after int, lag model.Number) {
		if in := r.Instance; count < model.MaxPrecedences {
			in.Precedences = append(in.Precedences, model.Precedence{Before: in.Jobs[before].Name, After: in.Jobs[after].Name, Lag: lag})
		}
		count++
	}
	if c := r.columnOf(Predecessors); c >= 0 {
		for j, row := range r.jobRows {
			r.readPredecessors(refs, row, c, func(before int, lag model.Number) { add(before, j, lag) })
		}
	}
	for _, b := range lists {
		p, _ := pairColumns(b.header)
		for _, row := range b.rows {
			job := func(c int) int {
				j, found := refs.find(textOf(row.Raw(c)))
				if !found {
					r.fail(b, row, c, "no job is called %s", words.Quote(row.At(c)))
				}
				return max(0, j)
			}
			lag := model.Number(0)
			if !isNothing(row.At(p.length)) {
				lag = r.number(b, row, p.length, p.unit)
			}
			add(job(p.from), job(p.to), lag)
		}
	}
	r.admits(model.Size{Precedences: count})
}

// readPredecessors reads a cell such as "Lid, Base + 2", where 2 is a lag.
func (r *reader) readPredecessors(refs references, row cells.Row, c int, add func(before int, lag model.Number)) {
	// Names may have any of these signs in them, so a text is cut only where it is no name.
	var read func(text string, separators []string)
	read = func(text string, separators []string) {
		text = strings.TrimSpace(text)
		plus := strings.LastIndexByte(text, '+')
		if before, found := refs.find(text); found {
			add(before, 0)
		} else if before, found := refs.find(strings.TrimSpace(text[:max(0, plus)])); found && isNumber(strings.TrimSpace(text[plus+1:])) {
			lag, err := r.numerals.read(strings.TrimSpace(text[plus+1:]), 0)
			if add(before, lag); err != nil {
				r.fail(r.jobs, row, c, "the lag in %s %s", words.Quote(text), err)
			}
		} else if isNothing(text) || strings.EqualFold(text, "none") || len(r.faults) > maxFaults {
			return
		} else if first, _, _ := strings.Cut(text, " "); len(separators) == 0 || separators[0] == " " && !refs.has(first) {
			r.fail(r.jobs, row, c, "no job is called %s", words.Quote(text))
		} else {
			for part := range strings.SplitSeq(text, separators[0]) {
				read(part, separators[1:])
			}
		}
	}
	read(textOf(row.Raw(c)), []string{"\n", ";", "|", ",", " "})
}

func (refs references) has(text string) bool {
	_, found := refs.find(text)
	return found
}
