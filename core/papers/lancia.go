package papers

func lancia() Paper {
	two := func(name string, columns ...string) string { return instance(name, `"machines":2`, columns...) }
	fixed := two("The example with job 3 fixed", "p [8,10] [3,4] [null,9] [15,10] [5,2] [10,10] [5,4]", "r 2 2 8 12 15 18 29", "q 10 12 9 2 7 3 1")
	return Paper{
		ID: "lancia", Title: "Two unrelated machines, heads and tails", Notation: "R2|r{j},q{j}|C{max}",
		Citation: "G. Lancia. Scheduling jobs with release dates and tails on two unrelated parallel machines to minimize the makespan. " +
			"European Journal of Operational Research 120 (2000), 277–288.",
		Problem: []string{
			"Each job has its own time on each of two machines. It cannot start before its release r{j}, and is delivered a tail q{j} after it ends. The last delivery is to be as early as possible. With tails of −d{j} this is the maximum lateness.",
			"The paper carries Carlier's method for one machine over to two. A heuristic finds a schedule, and the jobs that fix its value, the critical sequence, say what to branch on: " +
				"which machine one of them gets, or whether one goes before or after the rest.",
			"Ganttlet runs it on any number of machines. On one, it is Schrage's rule and Carlier's search.",
		},
		Complexity: []Fact{
			{"1|r{j},q{j}|C{max}", strong, "from 3-Partition; the paper's problem contains it"},
			{"R2||C{max}", weak, "Section 4, from Partition; so the bound relaxes it to a linear programme"},
			{"1|q{j}|C{max}", polynomial, "longest tail first"},
		},
		Examples: []Example{
			{Shows: "With job 3 fixed to the second machine the heuristic gives 36, and the search needs both kinds of branching to reach 34.", Instance: fixed, Algorithm: "lancia", Optimum: "34"},
			{Shows: "A Partition instance. The heuristic gives 7, and only a search finds the two halves of 6.", Instance: two("Partition on two machines", "p 3 3 2 2 2"), Algorithm: "schrage", Value: "7", Optimum: "6"},
		},
		Corrections: []Correction{
			{
				"Equation 5.1 takes the wrong job's time", "A job's head and tail are raised by its own processing time.", "Both lines need the time of the other job on the arc.",
				Example{Shows: "As printed, the search returns 5. The optimum is 4.", Instance: two("The wrong job's time", "p [1,5] [2,6]", "r 1 0", "q 2 0"), Algorithm: "lancia", Optimum: "4"},
			},
			{
				"The sequence branching bounds on the wrong machine", "Its jobs are fixed to the first machine, whichever is critical.", "They belong on the critical machine.",
				Example{Shows: "As printed, the search returns 6. The optimum is 5.", Instance: two("The second machine is critical", "p [6,3] [5,1]", "r 0 1", "q 0 2"), Algorithm: "lancia", Optimum: "5"},
			},
			{
				"The critical sequence must be the longest", "This is printed correctly, but is easy to miss.", "Go back to where the machine was last idle, not just to the nearest job that starts at its release.",
				Example{Shows: "With the shorter sequence the search returns 4. The optimum is 3.", Instance: two("The longest critical sequence", "p [2,5] [1,2] [1,5]", "r 1 0 0", "q 0 1 0"), Algorithm: "lancia", Optimum: "3"},
			},
			{
				"The relaxed loads need not be equal", "Jobs move to the second machine until the loads meet.", "Once jobs are fixed, the second machine may be fuller from the start, or the free jobs may run out.",
				Example{Shows: "J1 alone gives the second machine a load of 9, and nothing can be moved to even that out.", Instance: two("Loads that do not meet", "p [null,9] [2,2] [3,3]"), Bound: "Load balancing", BoundValue: "9", Optimum: "9"},
			},
			{
				"A mixed number has lost its space", "The example's relaxation is 232/9.", "It is 23 and 2/9.",
				Example{Shows: "The bound is 2 + 24 + 1 = 27.", Instance: fixed, Bound: "Load balancing", BoundValue: "27"},
			},
			{
				"Precedences are no immediate extension", "The search is said to handle them already.",
				"Heads and tails keep an arc only between two jobs on one machine. Ganttlet uses the method only where every arc joins jobs fixed to the same one.",
				Example{Shows: "The method would start J3 before both of the others have ended, and report 2. The optimum is 3.", Instance: instance("Arcs across machines", `"machines":2,`+arcs(1, 3, 2, 3), "p [1,2] [1,2] [1,1]"), Optimum: "3"},
			},
		},
		Slips: []string{
			"The assignment branching bounds by the free jobs only. That is true but weak, so Ganttlet also bounds by the whole critical sequences.",
			"In the heuristic, the candidate's processing time lacks its machine.",
			"The two references to a heuristic of Section 4 mean the one of Section 3.",
		},
	}
}
