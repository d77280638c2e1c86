// Package gallery holds the example instances.
package gallery

import "embed"

// Example is an instance with a few words on why it is worth a look.
type Example struct {
	ID     string `json:"id"`
	Source string `json:"source"` // the paper; empty for an example from working life
	Blurb  string `json:"blurb"`
	Text   string `json:"text"` // the instance as JSON
}

//go:embed examples/*.json
var files embed.FS

// Examples lists the gallery. The first is what a new visitor sees.
func Examples() []Example {
	examples := []Example{
		{ID: "herrmann-lee", Source: "Herrmann and Lee, 1994", Blurb: "The paper's example. Three machines could finish at 9, were it not for the one operator who does every setup."},
		{ID: "hasani", Source: "Hasani, Kravchenko and Werner, 2013", Blurb: "The paper's Example 1. The list shown there gives 53; the best gives 45."},
		{ID: "nessah", Source: "Nessah, Chu and Yalaoui, 2007", Blurb: "The paper works no example, so this is a small one of its kind, on which its three rules all miss the optimum."},
		{ID: "lancia", Source: "Lancia, 2000", Blurb: "The paper's example. Each job has its own time on each machine, arrives at its release, and is delivered after its tail."},
		{ID: "hurink-knust", Source: "Hurink and Knust, 2000", Blurb: "The paper's example, with job 3 before job 4. Starting each job as early as possible gives 12 or more, whatever the list."},
		{ID: "robots", Source: "after Hurink and Knust, 2000", Blurb: "Robots carry parts between four machines. Empty trips are changeovers; the machining makes releases, lags and tails."},
		{ID: "presses", Blurb: "One setter changes the dies on three presses, and the big parts fit only the big press. Times are in minutes."},
		{ID: "paint-line", Blurb: "Going from a dark colour to a light one means a long flush. The orders have due dates, and some customers count for more."},
		{ID: "build", Blurb: "A release build on three runners. Each step waits for those it depends on. Times are in minutes."},
	}
	for i, example := range examples {
		text, err := files.ReadFile("examples/" + example.ID + ".json")
		if err != nil {
			panic(err) // the list above and the folder differ
		}
		examples[i].Text = string(text)
	}
	return examples
}
