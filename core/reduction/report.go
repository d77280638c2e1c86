package reduction

import (
	"encoding/json"

	"ganttlet/core/format"
	"ganttlet/core/model"
)

// Report is a construction, and what was concluded from it, as the command line and ganttlet.js give it.
type Report struct {
	Instance  json.RawMessage `json:"instance"`
	Threshold model.Value     `json:"threshold"`
	Remark    string          `json:"remark,omitempty"`
	Answer    model.Answer    `json:"answer,omitempty"`
	DecidedBy string          `json:"decidedBy,omitempty"`
	// These are given for a yes.
	Result *model.Result `json:"result,omitempty"`
	Groups [][]int64     `json:"groups,omitempty"`
	Path   []string      `json:"path,omitempty"`
}

// Report takes nil for a construction that has not been solved.
func (c *Construction) Report(conclusion *Conclusion) *Report {
	report := &Report{Instance: json.RawMessage(format.InstanceJSON(c.Instance)), Threshold: c.Threshold, Remark: c.Remark}
	if conclusion == nil {
		return report
	}
	if report.Answer, report.DecidedBy = conclusion.Answer, conclusion.DecidedBy; conclusion.Answer == model.Yes {
		report.Result = conclusion.Result
		report.Groups, report.Path = c.Written(conclusion.Groups)
	}
	return report
}

// Last is the line of a schedule whose job is done last, tail included.
func (c *Construction) Last(schedule model.Schedule) (last model.Slot) {
	reach := c.Instance.Reach(schedule)
	index := c.Instance.JobIndex()
	for _, slot := range schedule {
		if slot.End+c.Instance.Jobs[index[slot.Job]].Q == reach {
			last = slot
		}
	}
	return last
}
