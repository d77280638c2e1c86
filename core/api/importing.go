//go:build !lean

package api

import (
	"encoding/base64"
	"errors"

	"ganttlet/core/format"
	"ganttlet/core/importing"
	"ganttlet/core/model"
	"ganttlet/core/notation"
)

// form says how a file was sent in place of an instance.
type form struct {
	Base64 bool // only texts cross into Go
	Size   int  // a file that is too large is not sent at all
}

// file decodes the options, of which f is a part, and gives the file's content.
func (r *Request) file(options any, f *form) (string, error) {
	if err := r.decodeOptions(options); err != nil {
		return "", err
	}
	if f.Size > model.MaxTextBytes {
		return "", model.ErrTextTooLong
	}
	if !f.Base64 {
		return r.Instance, nil
	}
	bytes, err := base64.StdEncoding.DecodeString(r.Instance)
	return string(bytes), err
}

// needs names what an error of package importing asks for, or finds in place of what was expected.
var needs = map[error]string{
	importing.ErrNoMachines: "machines", importing.ErrAmbiguous: "format", importing.ErrNoTimes: "columns",
	importing.ErrDecimalMark: "decimal", importing.ErrOnlyChangeovers: "jobs", importing.ErrNoChangeovers: "labels",
}

// understood answers even if the file was refused, so that the page can show how far it got.
func understood(reading *importing.Reading, err error) object {
	reply := object{"format": reading.Format, "notes": append([]string{}, reading.Notes...), "instances": append([]string{}, reading.Instances...)}
	if err == nil {
		return reply
	}
	refusal := object{"message": err.Error(), "faults": model.Faults{}}
	if faults, ok := errors.AsType[model.Faults](err); ok {
		refusal["faults"] = faults
	}
	for question, name := range needs {
		if errors.Is(err, question) {
			refusal["needs"] = name
		}
	}
	reply["refusal"] = refusal
	return reply
}

// read opens a file of any format.
func (s *Session) read(r Request) (any, error) {
	var options struct {
		importing.Options
		form
	}
	content, err := r.file(&options, &options.form)
	if err != nil {
		return nil, err
	}
	reading, err := importing.Read(content, options.Options)
	reply := understood(reading, err)
	var roles []object
	for _, meaning := range importing.Roles() {
		roles = append(roles, object{"role": meaning.Role, "label": meaning.Label, "repeats": meaning.Role.Repeats()})
	}
	reply["table"], reply["formats"], reply["roles"] = reading.Table, importing.Formats(), roles
	if err == nil {
		in := reading.Work.Instance
		reply["opened"] = s.opened(reading.Work)
		reply["summary"] = object{
			"name": in.Name, "notation": notation.Of(in), "jobs": len(in.Jobs), "machines": len(in.Machines), "servers": in.Servers,
			"objective": in.Objective, "precedences": len(in.Precedences), "families": len(in.FamilySetups), "matrix": in.HasSetupMatrix(),
		}
	}
	return reply, nil
}

// changeovers matches a labelled table with the jobs that the page has, which need not make a valid instance yet.
func (*Session) changeovers(r Request) (any, error) {
	var options struct {
		Jobs     []struct{ Name, Family string }
		Machines []string
		Decimal  string
		form
	}
	content, err := r.file(&options, &options.form)
	if err != nil {
		return nil, err
	}
	shop := &model.Instance{Machines: options.Machines}
	for _, job := range options.Jobs {
		shop.Jobs = append(shop.Jobs, model.Job{Name: job.Name, Family: job.Family})
	}
	reading, err := importing.ReadChangeovers(content, shop, options.Decimal)
	reply := understood(reading, err)
	if err == nil {
		reply["text"] = format.InstanceJSON(reading.Work.Instance)
	}
	return reply, nil
}

func (s *Session) instanceCSV(r Request) (any, error) {
	work, err := s.work(&r)
	if err != nil {
		return nil, err
	}
	return importing.InstanceCSV(work.Instance)
}
