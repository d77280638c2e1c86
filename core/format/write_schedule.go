package format

import (
	"slices"

	"ganttlet/core/check"
	"ganttlet/core/internal/cells"
	"ganttlet/core/model"
)

// ScheduleCSV writes a job to a row, machine by machine and in running order. It refuses a schedule that breaks a rule.
// The columns for families and due dates are there if any job has one.
func ScheduleCSV(in *model.Instance, schedule model.Schedule) (string, error) {
	report := check.Schedule(in, schedule)
	if err := report.Err(); err != nil {
		return "", err
	}
	families := slices.ContainsFunc(in.Jobs, func(job model.Job) bool { return job.Family != "" })
	dueDates := slices.ContainsFunc(in.Jobs, func(job model.Job) bool { return job.D != nil })
	heads := []string{"job", "machine", "setupStart", "setupEnd", "start", "end"}
	if families {
		heads = append(heads, "family")
	}
	if dueDates {
		heads = append(heads, "due", "lateness")
	}
	jobs, machines, rows := in.JobIndex(), in.MachineIndex(), [][]string{heads}
	schedule = slices.SortedStableFunc(slices.Values(schedule), func(a, b model.Slot) int { return machines[a.Machine] - machines[b.Machine] })
	for i, slot := range schedule {
		job, previous := in.Jobs[jobs[slot.Job]], model.NoJob
		if i > 0 && schedule[i-1].Machine == slot.Machine {
			previous = jobs[schedule[i-1].Job]
		}
		setupEnd := slot.SetupStart + in.SetupLength(machines[slot.Machine], previous, jobs[slot.Job])
		row := []string{cells.Guard(slot.Job), cells.Guard(slot.Machine), slot.SetupStart.String(), setupEnd.String(), slot.Start.String(), slot.End.String()}
		if families {
			row = append(row, cells.Guard(job.Family))
		}
		if job.D != nil {
			row = append(row, job.D.String(), model.ValueOf(slot.End).Minus(model.ValueOf(*job.D)).String())
		} else if dueDates {
			row = append(row, "", "")
		}
		rows = append(rows, row)
	}
	return cells.ForExcel(rows), nil
}
