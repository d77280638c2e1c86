package reduction

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ganttlet/core/internal/words"
	"ganttlet/core/model"
)

// The limits on an input.
const (
	MaxNumbers  = 300
	MaxNumber   = 1_000_000_000
	MaxVertices = 60
)

// Input is an instance of a source problem: numbers, or a directed graph.
type Input struct {
	Numbers  []int64  `json:"numbers,omitempty"`
	Vertices []string `json:"vertices,omitempty"`
	Arcs     [][2]int `json:"arcs,omitempty"`
}

// Groups is a certificate, or an attempt at one, by positions in the input. A path is one group, in its order.
type Groups [][]int

// Objection is why an input is outside a reduction's preconditions.
type Objection struct {
	Reason string `json:"reason"`
	// Repair is an input that is a step nearer, if there is one; How says what it changes, and whether that keeps the answer.
	Repair string `json:"repair,omitempty"`
	How    string `json:"how,omitempty"`
}

func (o *Objection) Error() string {
	if o.Repair == "" {
		return o.Reason
	}
	return fmt.Sprintf("%s. %s: %s", o.Reason, o.How, o.Repair)
}

func object(format string, args ...any) *Objection {
	return &Objection{Reason: fmt.Sprintf(format, args...)}
}

// offering adds a repair, unless that would pass a limit.
func (o *Objection) offering(numbers []int64, how string, args ...any) *Objection {
	if len(numbers) > 0 && slices.Max(numbers) <= MaxNumber {
		o.Repair, o.How = Input{Numbers: numbers}.String(), fmt.Sprintf(how, args...)
	}
	return o
}

// Size counts the numbers or the vertices.
func (in Input) Size() int { return len(in.Numbers) + len(in.Vertices) }

// Item writes one of them.
func (in Input) Item(position int) string {
	if in.Vertices != nil {
		return in.Vertices[position]
	}
	return strconv.FormatInt(in.Numbers[position], 10)
}

// String is a text that reads back as the input.
func (in Input) String() string {
	var items []string
	named := make([]bool, in.Size())
	for _, arc := range in.Arcs {
		items, named[arc[0]], named[arc[1]] = append(items, in.Vertices[arc[0]]+"-"+in.Vertices[arc[1]]), true, true
	}
	for position := range named {
		if !named[position] {
			items = append(items, in.Item(position))
		}
	}
	return strings.Join(items, " ")
}

func (in Input) hasArc(from, to int) bool { return slices.Contains(in.Arcs, [2]int{from, to}) }

func sum(numbers []int64) (total int64) {
	for _, number := range numbers {
		total += number
	}
	return total
}

func (in Input) sumOf(group []int) (total int64) {
	for _, position := range group {
		total += in.Numbers[position]
	}
	return total
}

func changed(numbers []int64, times, plus int64) []int64 {
	all := make([]int64, len(numbers))
	for i, number := range numbers {
		all[i] = number*times + plus
	}
	return all
}

func items(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(",;()[]{}", c) })
}

func readNumbers(text string) (Input, *Objection) {
	written, thousandths, divisor := items(text), []int64{}, int64(model.One)
	if len(written) == 0 || len(written) > MaxNumbers {
		return Input{}, object("there must be 1 to %d numbers, with spaces between them", MaxNumbers)
	}
	for i, item := range written {
		number, err := model.ParseNumber(strings.Replace(item, "−", "-", 1))
		if err != nil {
			return Input{}, object("item %d, %s, %v", i+1, words.Quote(item), err)
		}
		if max(number, -number) > MaxNumber*model.One {
			return Input{}, object("item %d, %s, is too large: the limit is %s", i+1, words.Quote(item), words.Thousands(MaxNumber))
		}
		for thousandths = append(thousandths, int64(number)); int64(number)%divisor != 0; {
			divisor /= 10
		}
	}
	for i := range thousandths {
		thousandths[i] /= divisor
	}
	if factor := int64(model.One) / divisor; factor > 1 {
		return Input{}, object("the numbers must be whole").offering(thousandths, "Multiplying all by %d keeps the answer", factor)
	}
	return Input{Numbers: thousandths}, nil
}

// withPlainArcs writes a → b, a - b and (a, b) as a-b.
func withPlainArcs(text string) string {
	text = regexp.MustCompile(`\(\s*([^\s(),-]+)\s*,\s*([^\s(),-]+)\s*\)`).ReplaceAllString(text, " $1-$2 ")
	return regexp.MustCompile(`\s*(->|→|-)\s*`).ReplaceAllString(text, "-")
}

func readGraph(text string) (in Input, _ *Objection) {
	for i, item := range items(withPlainArcs(text)) {
		names := strings.Split(item, "-")
		if slices.Contains(names, "") || strings.ContainsFunc(item, unicode.IsControl) {
			return in, object("item %d, %s, is neither an arc such as a-b nor a vertex", i+1, words.Quote(item))
		}
		previous := -1
		for _, name := range names {
			if !slices.Contains(in.Vertices, name) {
				in.Vertices = append(in.Vertices, name)
			}
			if len(in.Vertices) > MaxVertices {
				return in, object("the graph is too large: the limit is %d vertices", MaxVertices)
			}
			vertex := slices.Index(in.Vertices, name)
			if previous >= 0 && previous != vertex && !in.hasArc(previous, vertex) { // no path has a use for a loop
				in.Arcs = append(in.Arcs, [2]int{previous, vertex})
			}
			previous = vertex
		}
	}
	if in.Vertices == nil {
		return in, object("there must be at least one arc, such as a-b, or one vertex")
	}
	return in, nil
}
