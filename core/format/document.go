package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tidwall/gjson"

	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// node is a JSON value, parsed only when it is asked for, so that a large matrix needs no tree in memory.
type node = gjson.Result

// document reads typed values from JSON. It notes each fault and goes on with a harmless value.
type document struct {
	text   string
	root   node
	faults model.Faults
}

const byteOrderMark = "\ufeff"

func parseDocument(text string) (*document, error) {
	text = strings.TrimPrefix(text, byteOrderMark)
	d := &document{text: text}
	var syntax *json.SyntaxError
	switch {
	case len(text) > model.MaxTextBytes:
		return nil, model.ErrTextTooLong
	case strings.TrimSpace(text) == "":
		d.faults.Add(nil, "the text is empty")
	case !utf8.ValidString(text):
		d.faults.Add(nil, "the text is not UTF-8; save it with that encoding")
	case json.Valid([]byte(text)):
		d.root = gjson.Parse(text)
		return d, nil
	case errors.As(json.Unmarshal([]byte(text), new(json.RawMessage)), &syntax):
		d.faults.Add(nil, "this is not valid JSON: %s", syntax)
		d.faults[0].Line, d.faults[0].Column = d.position(max(0, int(syntax.Offset)-1))
	}
	return nil, d.faults
}

// given treats null like a field left out.
func given(n node) bool { return n.Type != gjson.Null }

func describe(n node) string {
	switch {
	case n.IsArray():
		return "a list"
	case n.IsObject():
		return "an object"
	case n.Type == gjson.String:
		return "the text " + words.Quote(n.Str)
	}
	return words.Shorten(strings.TrimSpace(n.Raw), 30)
}

func (d *document) expect(ok bool, n node, at model.Path, wanted string) bool {
	switch {
	case ok:
	case !n.Exists():
		d.faults.Add(at, "is missing; give %s", wanted)
	default:
		d.faults.Add(at, "must be %s, not %s", wanted, describe(n))
	}
	return ok
}

// entries visits the members of an object, and reports whether it is one.
func (d *document) entries(n node, at model.Path, wanted string, visit func(key string, value node)) bool {
	if !d.expect(n.IsObject(), n, at, wanted) {
		return false
	}
	seen := map[string]bool{}
	n.ForEach(func(key, value node) bool {
		if seen[key.Str] {
			d.faults.Add(at.With(key.Str), "is given twice")
		} else {
			seen[key.Str] = true
			visit(key.Str, value)
		}
		return true
	})
	return true
}

// fields gives the members of an object by name, or nil if it is none. It refuses names that are not known.
func (d *document) fields(n node, at model.Path, wanted string, known ...string) map[string]node {
	fields := map[string]node{}
	if !d.entries(n, at, wanted, func(key string, value node) {
		if slices.Contains(known, key) {
			fields[key] = value
		} else {
			d.faults.Add(at.With(key), "is unknown; did you mean %q?", nearestField(key, known))
		}
	}) {
		return nil
	}
	return fields
}

// spelledOut maps the words that people try to the one-letter fields, which no edit distance would find.
var spelledOut = [][2]string{
	{"duration", "p"}, {"processing", "p"}, {"processingTime", "p"}, {"time", "p"}, {"setup", "s"}, {"setupTime", "s"},
	{"release", "r"}, {"releaseTime", "r"}, {"tail", "q"}, {"delivery", "q"}, {"due", "d"}, {"dueDate", "d"},
	{"deadline", "d"}, {"weight", "w"}, {"from", "before"}, {"to", "after"}, {"title", "name"}, {"tasks", "jobs"},
}

func nearestField(key string, known []string) string {
	candidates, meaning := slices.Clone(known), map[string]string{}
	for _, pair := range spelledOut {
		if slices.Contains(known, pair[1]) {
			candidates, meaning[pair[0]] = append(candidates, pair[0]), pair[1]
		}
	}
	nearest := words.Nearest(key, candidates)
	if field, spelled := meaning[nearest]; spelled {
		return field
	}
	return nearest
}

// list reads each item of a list. It gives nil if n is no list.
func list[T any](d *document, n node, at model.Path, wanted string, read func(item node, i int) T) []T {
	if !d.expect(n.IsArray(), n, at, wanted) {
		return nil
	}
	items := []T{}
	n.ForEach(func(_, item node) bool {
		items = append(items, read(item, len(items)))
		return true
	})
	return items
}

// child is the member of an object or list that a step of a path names.
func child(n node, step any) (found node) {
	position := 0
	n.ForEach(func(key, value node) bool {
		if n.IsArray() && step == position || n.IsObject() && step == key.Str {
			found = value
		}
		position++
		return !found.Exists()
	})
	return found
}

func (d *document) string(n node, at model.Path) string {
	d.expect(n.Type == gjson.String, n, at, "a text in quotes")
	return n.Str
}

func (d *document) number(n node, at model.Path) model.Number {
	if !d.expect(n.Type == gjson.Number || n.Type == gjson.String, n, at, "a number") {
		return 0
	}
	written, shown := n.Raw, words.Shorten(n.Raw, 30)
	if n.Type == gjson.String {
		written, shown = n.Str, words.Quote(n.Str)
	}
	number, err := model.ParseNumber(written)
	switch {
	case errors.Is(err, model.ErrNotANumber) && strings.Contains(written, ","):
		d.faults.Add(at, "%s %s; write decimals with a point, and thousands with no separator", shown, err)
	case err != nil:
		d.faults.Add(at, "%s %s", shown, err)
	case n.Type == gjson.String:
		d.faults.Add(at, "%s is a text; write the number without quotes", shown)
	}
	return number
}

func (d *document) numberOr(fallback model.Number, n node, at model.Path) model.Number {
	if !given(n) {
		return fallback
	}
	return d.number(n, at)
}

func (d *document) integer(n node, at model.Path) int {
	number := d.number(n, at)
	if number%model.One != 0 {
		d.faults.Add(at, "%s is not a whole number", number)
	}
	return int(number / model.One)
}

func (d *document) position(offset int) (line, column int) {
	before := d.text[:offset]
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
}

// merge adds the faults found in what was read, but for those that only follow from a value that could not be read.
func (d *document) merge(faults model.Faults) {
	key := func(path model.Path) string { return fmt.Sprintf("%#v", path) }
	unread := map[string]bool{}
	for _, fault := range d.faults {
		unread[key(fault.Path)] = true
	}
	for _, fault := range faults {
		follows := false
		for length := 1; length <= len(fault.Path); length++ {
			follows = follows || unread[key(fault.Path[:length])]
		}
		if !follows {
			d.faults = append(d.faults, fault)
		}
	}
}

// err gives the faults with their places, in the order of the text, or nil.
func (d *document) err(in *model.Instance) error {
	if len(d.faults) == 0 {
		return nil
	}
	// Finding a line takes a pass over the text, so a long text gets fewer of them.
	const passBytes = 64 << 20
	located := min(len(d.faults), max(1, passBytes/max(len(d.text), 1<<16)))
	for i := range d.faults {
		fault := &d.faults[i]
		fault.Place = in.Place(fault.Path)
		if i < located && len(fault.Path) > 0 {
			fault.Line, fault.Column = d.position(d.offset(fault.Path))
		}
	}
	slices.SortStableFunc(d.faults[:located], func(a, b model.Fault) int { return a.Line - b.Line })
	return d.faults
}

// offset is where the value at a path begins or, if that is missing, the nearest value around it.
func (d *document) offset(path model.Path) int {
	n := d.root
	for _, step := range path {
		next := child(n, step)
		if !next.Exists() {
			break
		}
		n = next
	}
	return n.Index
}
