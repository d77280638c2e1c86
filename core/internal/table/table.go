// Package table reads an instance from the tables that people keep in spreadsheets, and writes one as such a table.
// docs/importing.md describes them.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ganttlet/core/internal/cells"
	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// Options settle what a table leaves open.
type Options struct {
	Pick     int             // which job table, from 0
	Columns  map[string]Role // by heading, or by position from 1 as in "#3"
	Decimal  string          // Point, Comma or empty
	Machines int             // the count that the user gave, or 0
}

// Table is what was understood.
type Table struct {
	Instance *model.Instance // not yet validated; without machines if the tables name none
	Names    []string        // of all job tables, if there are several
	Notes    []string        // what was assumed or passed over
	Preview  *Preview        // nil if there is nothing like a table

	jobs    *block
	columns []column
	jobRows []cells.Row
}

// These errors say what a text holds in place of a job table.
var (
	ErrNoTable         = errors.New("the format is not recognised: it is no JSON, link or benchmark file, and no table with headings such as Job and Processing time")
	ErrOnlyChangeovers = errors.New("this is a table of changeovers, but no table of jobs comes with it")
)

// maxBlocks bounds the work on a file of countless little tables. Each machine may have its matrix.
const maxBlocks = 5 * model.MaxMachines

type reader struct {
	Table
	options  Options
	numerals numerals
	faults   model.Faults
	inDoubt  bool           // a fault is for lack of the decimal mark
	byName   map[string]int // the jobs
}

func newReader(sheets []cells.Sheet, options Options) (*reader, []*block, error) {
	r := &reader{options: options, numerals: numerals{decimal: map[byte]bool{}, grouping: map[byte]bool{}, units: map[unit]bool{}}}
	mark, known := map[string]byte{"": 0, Point: '.', Comma: ','}[options.Decimal]
	if r.numerals.stated = mark; !known {
		return r, nil, fmt.Errorf("the decimal mark must be %s or %s, not %s", Point, Comma, words.Quote(options.Decimal))
	}
	var blocks []*block
	for i := range sheets {
		r.numerals.separator = sheets[i].Separator
		blocks = append(blocks, findBlocks(&sheets[i])...)
	}
	if blocks = slices.DeleteFunc(blocks, func(b *block) bool { return b.kind == remarks && b.rows == nil }); len(blocks) > maxBlocks {
		return r, nil, fmt.Errorf("the file holds too many tables: the limit is %s", words.Thousands(maxBlocks))
	}
	return r, blocks, nil
}

// Read reads the instance in a file's sheets. Even with an error, the Table has what was understood.
func Read(sheets []cells.Sheet, options Options) (*Table, error) {
	r, blocks, err := newReader(sheets, options)
	if err != nil {
		return &r.Table, err
	}
	beside, err := r.choose(blocks)
	if err != nil {
		return &r.Table, err
	}
	r.Instance = &model.Instance{Objective: model.Makespan}
	for _, b := range ofKind(beside, settingList) {
		r.readSettings(b)
	}
	if r.jobs.across > 0 {
		r.note("The headings stand down the side, so each column is read as a job.")
	}
	if err := r.assignColumns(); err != nil {
		return &r.Table, err
	}
	r.selectJobRows()
	r.preview()
	if err := r.checkShape(); err != nil {
		return &r.Table, err
	}
	r.survey(beside)
	r.readJobs()
	r.noteDoubtfulColumns()
	r.noteLastRows()
	r.readPrecedences(ofKind(beside, precedenceList))
	r.readChangeovers(ofKind(beside, matrix, changeoverList))
	for _, b := range ofKind(beside, remarks) {
		r.passOver(b, b.rows)
	}
	return &r.Table, r.err()
}

func ofKind(blocks []*block, kinds ...kind) []*block {
	return slices.DeleteFunc(slices.Clone(blocks), func(b *block) bool { return !slices.Contains(kinds, b.kind) })
}

// choose picks the job table, and gives the other blocks that go with it.
func (r *reader) choose(blocks []*block) (beside []*block, err error) {
	lists := ofKind(blocks, jobList)
	// Headings with no number below them are a legend or a blank form, unless there is nothing else.
	if full := slices.DeleteFunc(slices.Clone(lists), func(b *block) bool { return !b.hasNumbers() }); len(full) > 0 {
		for _, b := range lists {
			if !slices.Contains(full, b) {
				b.kind, b.rows = remarks, append([]cells.Row{b.header}, b.rows...)
			}
		}
		lists = full
	}
	if len(lists) == 0 {
		if len(ofKind(blocks, matrix, changeoverList)) > 0 {
			return nil, ErrOnlyChangeovers
		}
		i := slices.IndexFunc(blocks, func(b *block) bool { return b.kind == remarks && b.hasNumbers() })
		if i < 0 {
			return nil, ErrNoTable
		}
		lists = append(lists, blocks[i].asJobList())
	}
	own := map[*cells.Sheet]int{} // how many job tables each sheet has
	for _, b := range lists {
		own[b.sheet]++
	}
	for _, b := range lists {
		if name := b.sheet.Name; len(lists) > 1 && own[b.sheet] == 1 {
			r.Names = append(r.Names, name)
		} else if len(lists) > 1 {
			r.Names = append(r.Names, b.place(b.header.Number))
		}
	}
	if r.options.Pick >= len(lists) {
		return nil, fmt.Errorf("there is no instance %d: the file holds %s", r.options.Pick+1, words.Count(len(lists), "job table"))
	}
	r.jobs = lists[r.options.Pick]
	return slices.DeleteFunc(blocks, func(b *block) bool { return b.sheet != r.jobs.sheet && own[b.sheet] > 0 }), nil
}

func (b *block) hasNumbers() bool {
	return slices.ContainsFunc(b.rows, func(row cells.Row) bool { return numbersIn(row) > 0 })
}

// asJobList takes rows without known headings for jobs, so that the user can say what the columns are.
func (b *block) asJobList() *block {
	first := slices.IndexFunc(b.rows, func(row cells.Row) bool { return numbersIn(row) > 0 })
	list := &block{kind: jobList, sheet: b.sheet, rows: b.rows[first:]}
	if b.rows = b.rows[:first]; first > 0 {
		list.header, b.rows = b.rows[first-1], b.rows[:first-1]
	}
	return list
}

func (b *block) place(row int) string {
	if b.across > 0 {
		return b.onSheet("column " + cells.ColumnName(row-1))
	}
	return b.onSheet(fmt.Sprintf("row %d", row))
}

func (b *block) onSheet(place string) string {
	if b.sheet.Name == "" {
		return place
	}
	return fmt.Sprintf("sheet %s, %s", words.Quote(b.sheet.Name), place)
}

// cellPlace names a cell. For a cell of the job table, the path has its row's number and its column from 0.
func (t *Table) cellPlace(b *block, row cells.Row, column int) (model.Path, string) {
	place := b.place(row.Number) + ", column " + cells.ColumnName(column)
	if b.across > 0 {
		place = b.onSheet(fmt.Sprintf("row %d, column %s", b.across+column, cells.ColumnName(row.Number-1)))
	}
	if heading := b.header.At(column); heading != "" && row.Number != b.header.Number {
		place += " (" + words.Quote(heading) + ")"
	}
	if b != t.jobs {
		return model.Path{}, place
	}
	return model.Path{row.Number, column}, place
}

// maxFaults is more than anyone reads. The same slip in a whole column would otherwise fill the screen.
const maxFaults = 50

func (r *reader) fail(b *block, row cells.Row, column int, format string, args ...any) {
	if len(r.faults) < maxFaults {
		path, place := r.cellPlace(b, row, column)
		r.faults = append(r.faults, model.Fault{Path: path, Place: place, Cause: fmt.Sprintf(format, args...)})
	} else if len(r.faults) == maxFaults {
		r.faults.Add(nil, "there are more faults; only the first %d are listed", maxFaults)
	}
}

// admits reports whether something of this size may be built.
func (r *reader) admits(size model.Size) bool {
	tooLarge := size.Faults()
	r.faults = append(r.faults, tooLarge...)
	return tooLarge == nil
}

func (r *reader) err() error {
	switch {
	case r.inDoubt:
		return undecided{r.faults}
	case r.faults != nil:
		return r.faults
	}
	return nil
}

// undecided is faults of which some are an ErrDecimalMark.
type undecided struct{ model.Faults }

func (u undecided) Unwrap() []error { return []error{u.Faults, ErrDecimalMark} }

func (r *reader) note(format string, args ...any) {
	if len(r.Notes) < maxFaults {
		text := fmt.Sprintf(format, args...)
		r.Notes = append(r.Notes, strings.ToUpper(text[:1])+text[1:])
	} else if len(r.Notes) == maxFaults {
		r.Notes = append(r.Notes, "There are more such notes.")
	}
}

func (r *reader) passOver(b *block, rows []cells.Row) {
	switch {
	case len(rows) == 0:
	case len(rows) == len(b.sheet.Rows) && b.sheet.Name != "":
		r.note("Sheet %s is not used.", words.Quote(b.sheet.Name))
	case len(rows) == 1:
		r.note("%s (%s) is not used.", b.place(rows[0].Number), words.Quote(firstCell(rows[0])))
	default:
		r.note("%s (%s) to row %d are not used.", b.place(rows[0].Number), words.Quote(firstCell(rows[0])), rows[len(rows)-1].Number)
	}
}

// number reads a cell, and notes a fault if it is none.
func (r *reader) number(b *block, row cells.Row, column int, u unit) model.Number {
	cell := row.At(column)
	number, err := r.numerals.read(cell, u)
	if err != nil && len(r.faults) <= maxFaults {
		r.fail(b, row, column, "%s %s", words.Quote(cell), err)
		r.inDoubt = r.inDoubt || errors.As(err, new(doubt))
	}
	return number
}

// survey shows the numerals every number, and says what follows for the units.
func (r *reader) survey(beside []*block) {
	var bare, unclear []string // the times that have no unit, and those of them with something else in brackets
	bareLags := false
	for _, row := range r.jobRows {
		for c := range row.Cells {
			if column := &r.columns[c]; column.role.isLink() {
				bareLags = r.surveyLags(row.At(c)) || bareLags
			} else if column.role.isTime() || column.role == Weight {
				r.numerals.see(row.At(c), column.unit)
			}
		}
	}
	for c, column := range r.columns {
		if _, own := tidy(r.jobRows[0].At(c)); column.role.isTime() && cmp.Or(column.unit, own) == 0 {
			if bare = append(bare, column.title); column.machine != "" && !column.role.isPerMachine() {
				unclear = append(unclear, column.title)
			}
		}
	}
	for _, b := range ofKind(beside, matrix, changeoverList, precedenceList) {
		if r.surveyBlock(b); b.unit() == 0 && b.kind != precedenceList {
			bare = append(bare, "changeovers")
		} else if pair, _ := pairColumns(b.header); b.unit() == 0 && pair.length >= 0 {
			bareLags = true
		}
	}
	if bareLags {
		bare = append(bare, "lags")
	}
	if finest := r.numerals.finest(); len(r.numerals.units) > 1 {
		r.note("The times come in several units. All are converted to %s.", finest)
		if r.numerals.units[week] {
			r.note("A week is taken to have 7 days.")
		}
		if finest < day && (r.numerals.units[day] || r.numerals.units[week]) {
			r.note("A day is taken to have 24 hours.")
		}
		if bare != nil {
			r.note("No unit is given for %s, so they are taken to be in %s.", words.Names(slices.Compact(bare)), finest)
		}
	} else if finest != 0 && unclear != nil {
		r.note("No known unit is given for %s, so they are taken to be in %s.", words.Names(unclear), finest)
	}
}

func (r *reader) surveyBlock(b *block) {
	u := b.unit()
	pair, _ := pairColumns(b.header)
	for _, row := range b.rows {
		if b.kind != matrix {
			r.numerals.see(row.At(pair.length), u)
			continue
		}
		for c := firstFilled(row) + 1; c < len(row.Cells); c++ {
			r.numerals.see(row.At(c), u)
		}
	}
}

// Locate puts faults that validation found in the jobs at their rows and columns.
func (t *Table) Locate(faults model.Faults) {
	for i, fault := range faults {
		if len(fault.Path) < 3 || fault.Path[0] != "jobs" {
			continue
		}
		j, _ := fault.Path[1].(int)
		c := slices.IndexFunc(t.columns, func(c column) bool {
			if k, perMachine := fault.Path[len(fault.Path)-1].(int); perMachine {
				return c.role == MachineTime && c.position == k
			}
			return string(c.role) == fault.Path[2]
		})
		if faults[i].Place = t.jobs.place(t.jobRows[j].Number) + ", " + fault.Place; c >= 0 {
			faults[i].Path, faults[i].Place = t.cellPlace(t.jobs, t.jobRows[j], c)
		}
	}
}
