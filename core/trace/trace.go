// Package trace is the form in which an algorithm tells what it did, for people to step through.
// solve.Trace makes one by listening to the algorithm itself.
package trace

import "ganttlet/core/model"

// Kind says how an algorithm's course is told.
type Kind string

// The kinds.
const (
	List Kind = "list" // job by job, in Steps
	Tree Kind = "tree" // node by node, in Nodes
)

// Trace is the course of one run. The same instance and options always give the same one.
type Trace struct {
	Kind  Kind   `json:"kind"`
	Steps []Step `json:"steps,omitempty"`
	Nodes []Node `json:"nodes,omitempty"` // in the order in which they were made; the first is the root
	// Made counts all nodes, of which Nodes may hold only the first.
	Made int `json:"made"`
	// Whole is false if the run was cut off.
	Whole bool `json:"whole"`
	// Until is the latest time in any of the schedules, tails included, so that their charts can share an axis.
	Until  model.Number  `json:"until"`
	Result *model.Result `json:"result"`
}

// Step places one job.
type Step struct {
	Slot    model.Slot `json:"slot"`
	Reasons []string   `json:"reasons"`
	Tables  []Table    `json:"tables"`
}

// Table lists what a choice was made from.
type Table struct {
	Title   string   `json:"title"`
	Columns []string `json:"columns"`
	Rows    []Row    `json:"rows"`
}

// Row is one candidate.
type Row struct {
	Cells  []string `json:"cells"`
	Chosen bool     `json:"chosen,omitempty"`
	Out    string   `json:"out,omitempty"` // why it could not be chosen
}

// Fate says what became of a node.
type Fate string

// The fates.
const (
	Open      Fate = "open"
	Branched  Fate = "branched"
	Bounded   Fate = "bounded"   // its bound cannot beat the best schedule
	Dominated Fate = "dominated" // another node does at least as well
	Solved    Fate = "solved"    // it is a whole schedule, or its best one is known
)

// Node is one part of a search.
type Node struct {
	Parent int          `json:"parent"` // −1 for the root
	Label  string       `json:"label"`  // the decision that leads to it
	Bound  *model.Value `json:"bound"`  // nil if it was cut before it got one
	Best   *model.Value `json:"best"`   // of all schedules found until the next node was made
	Facts  []string     `json:"facts"`
	// Schedule is partial, or the one that a heuristic found at the node. If it is empty, the parent's stands for it.
	Schedule model.Schedule `json:"schedule"`

	Fate Fate   `json:"fate"`
	Why  string `json:"why"`
	// Decided is the position of the newest node at the moment when the fate was settled.
	Decided int `json:"decided"`
}
