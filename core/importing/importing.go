// Package importing reads an instance from any file that people bring: tables, workbooks and benchmark files,
// besides the JSON and links of package format. docs/importing.md describes them.
package importing

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"ganttlet/core/format"
	"ganttlet/core/internal/benchmark"
	"ganttlet/core/internal/charset"
	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// Options set what a file leaves out, or override it. The zero Options take the file as it is.
type Options struct {
	format.Options
}

// Reading is what was understood of a file.
type Reading struct {
	Work      *format.Work // nil if there was an error
	Format    string       // one of Names, or empty if none was recognised
	Instances []string     // the names of the file's instances, if there are several
	Notes     []string     // what was assumed or passed over
}

// These errors ask for an option.
var (
	ErrNoMachines = errors.New("the file does not say how many machines there are")
	ErrAmbiguous  = errors.New("the file could be read in several ways")
)

// Names lists the formats that Read knows.
func Names() []string {
	names := format.Names()
	for _, f := range benchmark.Formats {
		names = append(names, f.Name)
	}
	return names
}

// Read gives the valid instance in a file's content. With an error, the Reading still has what was understood.
func Read(content string, options Options) (*Reading, error) {
	r := &Reading{Format: options.Format}
	switch {
	case len(content) > model.MaxTextBytes:
		return r, model.ErrTextTooLong
	case options.Instance < 0:
		return r, errors.New("instances are counted from 1")
	case r.Format != "" && !slices.Contains(Names(), r.Format):
		return r, fmt.Errorf("the format %s is unknown; use %s", words.Quote(r.Format), strings.Join(Names(), ", "))
	}
	text := charset.Decode(content)
	var err error
	if r.Format == "" {
		if r.Format, err = recognise(text); err != nil {
			return r, err
		}
	}
	for _, f := range benchmark.Formats {
		if f.Name == r.Format {
			file, err := f.Read(text, max(0, options.Instance-1))
			if r.Instances, r.Notes = file.Names, file.Notes; err != nil {
				return r, err
			}
			return r, r.finish(file.Instance, options)
		}
	}
	r.Work, err = format.Read(content, options.Options)
	return r, err
}

func recognise(text string) (string, error) {
	if format.IsLink(text) {
		return "link", nil
	}
	var names []string
	for _, f := range benchmark.Recognise(text) {
		names = append(names, f.Name)
	}
	switch len(names) {
	case 0:
		return "json", nil
	case 1:
		return names[0], nil
	}
	return "", fmt.Errorf("%w, as %s", ErrAmbiguous, words.List(names, "or"))
}

// finish applies the options to an instance, and keeps it if it is valid.
func (r *Reading) finish(in *model.Instance, options Options) error {
	if count := options.Machines; count != nil && *count != len(in.Machines) {
		if faults := (model.Size{Machines: *count}).Faults(); faults != nil {
			return faults
		}
		in.Machines = model.DefaultMachines(max(0, *count))
	} else if count == nil && len(in.Machines) == 0 {
		return ErrNoMachines
	}
	if options.Servers != nil {
		in.Servers = *options.Servers
	}
	if options.Objective != "" {
		in.Objective = options.Objective
	}
	if faults := in.Validate(); faults != nil {
		return faults
	}
	r.Work = &format.Work{Instance: in}
	return nil
}
