package experiment

import (
	"fmt"
	"strconv"

	"ganttlet/core/generate"
	"ganttlet/core/model"
	"ganttlet/core/solve"
)

func percentAbove(value, base float64) float64 { return 100 * (value - base) / base }

// paperBound is the best of a paper's own lower bounds.
func paperBound(paper string) func(*model.Instance) float64 {
	return func(in *model.Instance) (best float64) {
		for _, bound := range solve.Bounds(in) {
			if bound.Paper == paper {
				best = max(best, bound.Value.Float())
			}
		}
		return best
	}
}

func counted(name, algorithm, count string) Column {
	return Column{Name: name, Unit: "mean count", Decimals: 1, Log: true, needs: []string{algorithm}, slack: 3,
		figure: func(o Outcome) float64 { return float64(o.Results[algorithm].Counts[count]) }}
}

func unsolved(algorithm string) Column {
	return Column{Name: "Unsolved", Unit: "% of the instances", needs: []string{algorithm}, slack: 20, figure: func(o Outcome) float64 {
		if o.Results[algorithm].Status == model.Optimal {
			return 0
		}
		return 100
	}}
}

func herrmannLee() *Experiment {
	column := func(name, algorithm string) Column {
		return Column{Name: name, Unit: "% above the lower bound", Decimals: 2, needs: []string{algorithm}, slack: 0.5,
			figure: func(o Outcome) float64 { return percentAbove(o.Results[algorithm].Value, o.Bound) }}
	}
	ranges := [][2]string{{"1", "10"}, {"1", "30"}, {"11", "20"}}
	return &Experiment{
		ID: "herrmann-lee-1", Paper: "herrmann-lee", Title: "Table 1: four heuristics and a truncated search",
		About: "The makespan's excess over max(LB1, Σ(s + p)/m). A set's name gives its jobs and machines (s152: 15 on 2), " +
			"then its setups (a 1–10, b 1–30, c 11–20) and its times (x, y, z likewise).",
		Remarks: []string{
			"The paper's instances are not published, and it names neither the distribution nor which bound it measures against. Only rough agreement can be expected.",
			"Our search starts from the best heuristic, so it never loses to one. The paper's does, on s302bz.",
			"Mixed is optimal on s506cx, so the published 0.21 must be 0. The rows s302bx and s506bz cannot be read in our copy.",
		},
		Heads: []string{"Set"}, Defaults: Settings{Seed: 1, Instances: 10, Nodes: 100_000}, published: herrmannLeeTable, paperInstances: 10,
		Columns: []Column{
			column("Branch and bound", "herrmann-lee"), column("Mixed", "mixed"), column("LPT", "lpt"), column("Shortest setup", "shortest-setup"), column("Combine", "combine"),
		},
		parameters: func(labels []string, _ int) generate.Settings {
			set := labels[0]
			s, p := ranges[set[4]-'a'], ranges[set[5]-'x']
			return generate.Settings{"jobs": set[1:3], "machines": set[3:4], "setup-min": s[0], "setup-max": s[1], "time-min": p[0], "time-max": p[1]}
		},
		bound: func(in *model.Instance) float64 {
			work := 0.0
			for _, job := range in.Jobs {
				work += (job.S + job.P.All).Float()
			}
			return max(solve.Bounds(in)[0].Value.Float(), work/float64(len(in.Machines)))
		},
	}
}

func hasani() (tables []*Experiment) {
	column := func(name, algorithm string, highs bool) Column {
		return Column{Name: name, Unit: "ratio to the lower bound", Decimals: 3, HiGHS: highs, needs: []string{algorithm}, slack: 0.005,
			figure: func(o Outcome) float64 { return o.Results[algorithm].Value / o.Bound }}
	}
	for i, table := range hasaniTables {
		e := &Experiment{
			ID: fmt.Sprintf("hasani-%d", i+1), Paper: "hasani", Title: fmt.Sprintf("Table %d: %d jobs", i+1, table.jobs),
			About:   "The total completion time over max(LB1, LB2), by the server's load L. The paper does not report shortest first.",
			Remarks: []string{"The paper gives its solver up to an hour for a model. Where HiGHS is cut off long before, its figure is higher, and may be that of the shortest-first schedule which stands in until HiGHS beats it."},
			Heads:   []string{"L"}, Defaults: Settings{Seed: 1, Instances: table.instances}, published: table.figures, paperInstances: table.instances,
			Columns: []Column{column("Annealing", "annealing", false), column("M2", "milp-m2", true)}, bound: paperBound("hasani"),
			parameters: func(labels []string, _ int) generate.Settings {
				return generate.Settings{"jobs": strconv.Itoa(table.jobs), "load": labels[0]}
			},
		}
		if table.jobs <= 20 {
			e.Columns = append(e.Columns, column("M1", "milp-m1", true))
		}
		switch e.Columns = append(e.Columns, column("Shortest first", "spt", false)); {
		case table.jobs == 8:
			e.Columns = append(e.Columns, column("Optimum", "exact", false))
			e.Remarks = append(e.Remarks, "The published 1.00 cannot be reached: the proved optimum itself lies 2 to 6 % above the lower bound.")
		case table.jobs >= 100:
			e.Remarks = append(e.Remarks, "At this size our annealing ends above the paper's for loads near 1. It stops after the 10,304 iterations that the paper derives, within seconds; the paper's ran for half an hour or more.")
		}
		tables = append(tables, e)
	}
	return tables
}

func nessah() *Experiment {
	alphas := []string{"0.6", "0.8", "1.5", "2", "3"}
	shares := [][2]string{{"0.01", "0.1"}, {"0.05", "0.1"}, {"0.1", "0.2"}, {"0.2", "0.5"}, {"0.1", "0.5"}}
	best := func(o Outcome) float64 { return o.Results["nessah"].Value }
	return &Experiment{
		ID: "nessah-1", Paper: "nessah", Title: "Table 1: the branch and bound",
		About: "The nodes made; how far the best of ECT, PRTF and PRTS lies above the optimum; and how far the root's bound lies below it. " +
			"A row's instances go through the five values of α and the five ranges of changeovers.",
		Remarks: []string{
			"Our search makes far more nodes than the paper reports, and leaves more unsolved. The paper's bound and dominance cut more, but also cut optima; and even with them its counts could not be reproduced.",
			"For an unsolved instance the count is the node limit, and the best schedule found stands for the optimum.",
		},
		Heads: []string{"n", "m"}, Defaults: Settings{Seed: 1, Instances: 5, Nodes: 20_000}, published: nessahTable, paperInstances: 100, bound: paperBound("nessah"),
		Columns: []Column{
			counted("Nodes", "nessah", "nodes"), unsolved("nessah"),
			{Name: "Heuristics' gap", Unit: "% of the optimum", Decimals: 2, needs: []string{"nessah", "ect", "prtf", "prts"}, slack: 0.5, figure: func(o Outcome) float64 {
				return percentAbove(min(o.Results["ect"].Value, o.Results["prtf"].Value, o.Results["prts"].Value), best(o))
			}},
			{Name: "Bound's gap", Unit: "% of the optimum", Decimals: 2, needs: []string{"nessah"}, slack: 0.5, figure: func(o Outcome) float64 {
				return percentAbove(2*best(o)-o.Bound, best(o))
			}},
		},
		parameters: func(labels []string, k int) generate.Settings {
			share := shares[(2*k+k/5)%5] // all 25 pairs in 25 instances
			return generate.Settings{"jobs": labels[0], "machines": labels[1], "alpha": alphas[k%5], "share-min": share[0], "share-max": share[1]}
		},
	}
}

func lancia() []*Experiment {
	table := func(number int, title, about, published string, paperInstances, instances int, parameters func([]string, int) generate.Settings, heads ...string) *Experiment {
		return &Experiment{
			ID: fmt.Sprintf("lancia-%d", number), Paper: "lancia", Title: fmt.Sprintf("Table %d: %s", number, title),
			About: "The calls of the heuristic, and the branchings of each kind. " + about,
			Remarks: []string{
				"Our search needs far more calls than the paper reports where releases and tails are short, although it also bounds by the whole critical sequences.",
				"With longer ones most instances are solved at the root, as published. But now and then one reaches the limit, which none of the paper's did, and that one then makes its row's mean.",
				"For an unsolved instance the calls are the limit.",
			},
			Heads: heads, Defaults: Settings{Seed: 1, Instances: instances, Nodes: 20_000}, published: published, paperInstances: paperInstances, parameters: parameters,
			Columns: []Column{
				counted("Heuristic calls", "lancia", "nodes"), counted("Assignment branchings", "lancia", "assignments"),
				counted("Sequence branchings", "lancia", "sequencings"), unsolved("lancia"),
			},
		}
	}
	// A stride of 12 goes through all 29 or 17 values of k, and spreads the first few over their range.
	return []*Experiment{
		table(1, "short releases and tails", "Here k = 5; the paper has one instance to a row.", lanciaTable1, 1, 3, func(labels []string, _ int) generate.Settings {
			return generate.Settings{"jobs": labels[0], "spread": "5"}
		}, "n"),
		table(2, "longer releases and tails", "A row's instances go through k = 10, 15, … 100, 110, … 200.", lanciaTable2, 29, 29, func(labels []string, k int) generate.Settings {
			step := 12 * k % 29
			return generate.Settings{"jobs": labels[0], "spread": strconv.Itoa(10 + 5*step + 5*max(0, step-18))}
		}, "n"),
		table(3, "similar times on both machines", "The last rows' instances go through k = 20, 25, … 100.", lanciaTable3, 5, 5, func(labels []string, k int) generate.Settings {
			spread := labels[0]
			if spread == "≥20" {
				spread = strconv.Itoa(20 + 5*(12*k%17))
			}
			return generate.Settings{"jobs": labels[1], "spread": spread, "times": "similar"}
		}, "k", "n"),
	}
}

func hurinkKnust() *Experiment {
	column := func(name, algorithm string) Column {
		return Column{Name: name, Unit: "% above the optimum", Decimals: 2, needs: []string{algorithm, "exact"},
			figure: func(o Outcome) float64 { return percentAbove(o.Results[algorithm].Value, o.Results["exact"].Value) }}
	}
	return &Experiment{
		ID: "hurink-knust-1", Paper: "hurink-knust", Title: "List rules against the optimum",
		About:   "The makespan's excess over the optimum when the list is the jobs' own order, and beside it that of the critical path rule.",
		Remarks: []string{"The paper has no experiments. This one is ours, so there are no published figures."},
		Heads:   []string{"n", "m", "robots"}, Defaults: Settings{Seed: 1, Instances: 20},
		published: "6 2 no\n8 2 no\n10 2 no\n10 3 no\n6 2 yes\n8 2 yes\n10 2 yes\n10 3 yes",
		Columns: []Column{
			column("First free machine", "first-available"), column("Earliest start", "earliest-start"), column("Best in that start order", "start-order"),
			column("Critical path", "critical-path"),
		},
		parameters: func(labels []string, _ int) generate.Settings {
			return generate.Settings{"jobs": labels[0], "machines": labels[1], "robots": labels[2]}
		},
	}
}
