package papers

import "fmt"

func herrmannLee() Paper {
	served := func(name string, machines int, s, p string) string {
		return instance(name, fmt.Sprintf(`"machines":%d,"servers":1`, machines), "s "+s, "p "+p)
	}
	return Paper{
		ID: "herrmann-lee", Title: "One operator for all setups", Notation: "P,S1||C{max}",
		Citation: "J. W. Herrmann, C.-Y. Lee. On parallel-machine scheduling with operator-constrained setups. " +
			"Technical Report 94-85, Institute for Systems Research, University of Maryland, 1994.",
		Problem: []string{
			"Identical machines run by themselves once they are set up, but one operator, the server, does every setup. " +
				"Job j takes s{j} of both the server and its machine, and then p{j} of the machine alone. The last job is to end as early as possible.",
			"Only the order of the setups has to be found: giving each job in turn to the machine that is free first loses nothing. " +
				"So the heuristics are orders, and the branch and bound searches orders.",
			"The paper lines up every job for the server. In Ganttlet a setup of length zero needs none, which matters only where there is such a job.",
		},
		Complexity: []Fact{
			{"P2,S1|p{j}=p|C{max}", weak, "Theorem 1, from Partition into halves of equal size"},
			{"P2,S1|s{j}=s|C{max}", strong, "Theorem 2, from 3-Partition"},
			{"A machine for every job", polynomial, "longest p first meets LB1"},
			{"Some k < m shortest setups outlast every job", polynomial, "Lemma 2, with Corollaries 1 and 2 for equal times and equal setups"},
			{"No setup shorter than any job, m ≥ 2", polynomial, "Mixed gives Σs + min p"},
			{"Any list; LPT; Combine", "within 3 − 1/m; 7/3 − 1/(3m); 2 + 2/11", "Corollaries 3 to 5; none is known to be tight"},
		},
		Examples: []Example{{
			Shows:    "An instance of Lemma 2: any two setups outlast the longest job, so three machines keep the server busy to the end.",
			Instance: served("A polynomial case", 3, "3 4 3 5 4 3", "6 2 5 4 1 3"), Algorithm: "herrmann-lee", Optimum: "23",
		}},
		Corrections: []Correction{
			{
				"LB1 leaves out the job's own setup", "The sum of setups runs over i < j.",
				"It should run over i ≤ j. The printed form is true but weak, and the paper's own table fits the stronger one.",
				Example{Shows: "For one job with s = p = 1, the printed LB1 is 1. The right one is 2, the optimum.", Instance: served("LB1 needs the own setup", 1, "1", "1"), Bound: "LB1", BoundValue: "2", Optimum: "2"},
			},
			{
				"Property 1 is not strict", "Without the operator, the optimum is less.", "It is less or equal.",
				Example{Shows: "These two jobs end at 3, with the server and without.", Instance: served("The server costs nothing", 2, "1 1", "1 2"), Optimum: "3"},
			},
			{
				"The partial bounds fail with setups of length zero", "No job left starts before the server is free.",
				"A job without a setup can. It counts from the first free machine, and while one is left no machine is taken to be idle.",
				Example{Shows: "After J1 and J3 both printed bounds round up to 3, yet that list ends at 2.", Instance: served("A job that needs no server", 2, "0 0 2", "1 1 0"), Algorithm: "first-available", List: []string{"J1", "J3", "J2"}, Value: "2", Optimum: "2"},
			},
			{
				"Lemma 3 needs positive setups", "If all jobs run equally long, some optimum uses the machines in turn.", "That holds only if every job needs the server.",
				Example{Shows: "The optimum is 4, with three jobs on one machine. Using the machines in turn gives 5 at best.", Instance: served("Not in turn", 2, "0 0 0 3", "1 1 1 1"), Optimum: "4"},
			},
			{
				"Mixed cannot be sorted by its condition", "Job i goes before j if min(s{i}, p{j}) ≤ min(s{j}, p{i}).",
				"Ties under this condition are not transitive. Take the jobs with s < p by ascending s, and then the others by descending p.",
				Example{Shows: "J1 ties with J2 and J2 with J3, so a stable sort changes nothing and gives 6. Yet J3 belongs before J1, which gives 5.", Instance: served("Ties that mislead a sort", 3, "2 1 1", "1 1 2"), Algorithm: "mixed", Value: "5", Optimum: "5"},
			},
			{
				"Long setups need two machines", "If no setup is shorter than any job, Mixed ends at Σs + min p.", "This needs m ≥ 2. On one machine every order ends at Σ(s + p).",
				Example{Shows: "The formula gives 6, but one machine needs 8.", Instance: served("Long setups on one machine", 1, "2 3", "2 1"), Algorithm: "mixed", Value: "8", Optimum: "8"},
			},
			{
				"Theorem 2 needs an even B", "Every setup is B/2. The schedule is given for odd n only, and without the filler job.",
				"If B is odd, double B and all numbers first. Rounding B/2 either way gives false answers.",
				Example{
					Shows:    "4, 4, 4, 4, 4, 6 have no two triples of sum B = 13. With B/2 rounded down, the jobs still end at 83, within the threshold 3·2·13 + 6 = 84.",
					Instance: served("Theorem 2 with B/2 rounded down", 2, "6 6 6 6 6 6 6 6 6", "39 39 4 4 4 4 4 6 0"), Optimum: "83",
				},
			},
			{
				"Table 1 contradicts the paper on s506cx", "Mixed lies 0.21 % above the lower bound there.", "In that set no setup is shorter than any job, so Mixed meets the bound every time.",
				Example{Shows: "With setups of 11 to 20 and times of 1 to 10, Mixed ends at Σs + min p = 109, which is LB1.", Instance: served("Like s506cx", 6, "11 20 14 17 12 19 15", "10 3 7 1 9 4 6"), Algorithm: "mixed", Value: "109", Bound: "LB1", BoundValue: "109"},
			},
		},
		Slips: []string{
			"Corollaries 3 to 5 speak of errors. Their numbers are ratios of the makespan to the optimum.",
			"The text calls the truncated search the best method throughout. On s302bz its own table has three list rules ahead of it.",
		},
	}
}
