// The proofs, in steps. Formulas are TeX between dollar signs.

/** @import { Kind, ProofStep, Reduction } from "../types.js" */

const tex = String.raw;

/** @typedef {[text: string, ...lit: Kind[]]} Step */

/** @type {Step[]} */
const ROWS_BACKWARD = [
  [
    tex`Take any schedule within $y$. A job that is not first on its machine takes at least $c$ with its changeover. A machine with $3r + 1$ jobs would need $3rc$, which is more than $y$ because $c > b$. There are $3r^2$ jobs, so each of the $r$ machines has exactly $3r$.`,
  ],
  [
    tex`Each machine thus spends $(3r-1)c$ on its later jobs, and has only $b$ to spare. A changeover that does not come from the row before costs $b + 1$ more. So each machine runs one job of every row, from the first row to the last.`,
    "blank",
  ],
  [
    tex`What is left on a machine is the $a_i$ of its jobs $i.1$, at most $b$ in all. The numbers total $rb$, so each machine has exactly $b$. As $b/4 < a_i < b/2$, each has three numbers: the machines' groups are a 3-partition.`,
    "number",
  ],
];

/** @type {Record<string, {idea: Step[], forward: Step[], backward: Step[]}>} */
const PROOFS = {
  partition: {
    idea: [
      [
        tex`A machine stands for a group. Its jobs follow each other with no gap, so it is done at the sum of its numbers.`,
      ],
    ],
    forward: [
      [
        tex`Suppose that two groups have the sum $A/2$ each. Give each group a machine. Both are done at $A/2$, which is the threshold.`,
      ],
    ],
    backward: [
      [
        tex`Take any schedule within the threshold. Each machine then works for at most $\lfloor A/2 \rfloor$, and the two together work for $A$.`,
      ],
      [
        tex`So each works for exactly $A/2$, and the numbers on the first machine have the same sum as those on the second. If $A$ is odd, no schedule can do this, and there is no split either.`,
      ],
    ],
  },
  "partition-server": {
    idea: [
      [
        tex`All jobs run equally long, so the numbers can only be in the setups. Setups and processing total $2A + (2n+2)A$, exactly twice the threshold. Neither machine may ever be idle.`,
        "number",
      ],
      [
        tex`At time 0 the server can set up only one machine. A job Z needs no setup, so it lets the other machine begin at once.`,
        "frame",
      ],
    ],
    forward: [
      [
        tex`Suppose that two groups of $n$ numbers have the sum $A$ each. One machine runs a job Z and then its group by rising setups. The other runs its group by falling setups, and then the other Z. Each is done at $(n+1)A + A$.`,
      ],
      [
        tex`Let $X_k$ and $Y_k$ be the sums of the first $k$ setups on the rising and on the falling machine. Both groups have the same mean, so $X_k \le kA/n \le Y_k$, and $Y_k \le A$.`,
        "number",
      ],
      [
        tex`The falling machine's $k$-th setup ends at $(k-1)A + Y_k \le kA$, before the rising machine's $k$-th begins. That one ends at $kA + X_k \le kA + Y_k$, when the falling machine's next begins. So the setups take turns, and never collide.`,
        "number",
      ],
    ],
    backward: [
      [
        tex`Take any schedule within the threshold. No machine is idle, so each one's setups sum to a multiple of $A$: they are $A$ and $A$, or $2A$ and 0.`,
        "number",
      ],
      [
        tex`Every number is at least 1. A machine with no setups would thus have only jobs Z, but it needs $n + 2$ jobs, and there are just two. So each machine has setups of $A$, and $n + 1$ jobs.`,
        "frame",
      ],
      [
        tex`Suppose that one machine had both jobs Z. The other then has $n + 1$ positive setups with the partial sums $Y_k$, and begins at 0. So the first must begin with a Z. Its own partial sums $X_k$, over the jobs after that Z, must end at $X_n = A > Y_n$. Take the first $k$ with $X_k > Y_k$: that setup starts by $kA + Y_{k-1}$ and is still under way at $kA + Y_k$, when the other machine's next setup starts. The server cannot do both.`,
        "frame",
      ],
      [tex`So each machine has one job Z and $n$ numbers with the sum $A$. These are the two groups.`, "number"],
    ],
  },
  "even-odd-start-order": {
    idea: [
      [
        tex`From the second pair on, a job and the changeover into it take $c + a_i$ together if the machine comes from the pair before. Otherwise they take more than $c + b + a_i$. So the changeovers make each machine take one job of every pair.`,
      ],
    ],
    forward: [
      [
        tex`Suppose that each pair is split, and both groups have the sum $b$. Give each group a machine. Each is done at $(r-1)c$ plus its sum, which is the threshold.`,
      ],
      [
        tex`The start order holds. Both machines end pair $k$ between $(k-1)c$ and $(k-1)c + b$. The next pair's first job starts $b$ after its machine's end and the second $2b$ after its own, so the first is not later. Both start by $kc$, before any job of the pair after them.`,
      ],
    ],
    backward: [
      [
        tex`Take any schedule within the threshold. A job that is not first on its machine takes at least $c = 3b$ with its changeover. So no machine has more than $r$ jobs, each has exactly $r$, and each has only $b$ to spare.`,
      ],
      [
        tex`A changeover of $4b + 1$ would use more than that. So each machine runs one job of every pair, in order, and is busy for $(r-1)c$ plus the sum of its numbers.`,
      ],
      [tex`Each sum is at most $b$, and together they are $2b$. So both are $b$, and every pair is split.`],
    ],
  },
  "3-partition-release": {
    idea: [
      [
        tex`A divider has $r + p + q = y$. Within the threshold it can therefore run at one time only: at its release. The dividers cut the machine's time into $n$ gaps of length $B$.`,
        "frame",
      ],
    ],
    forward: [
      [
        tex`Suppose that the numbers form $n$ triples of sum $B$. Run each divider at its release, and one triple in each gap. The last job ends at $y$, and every divider's tail ends at $y$ too.`,
        "number",
      ],
    ],
    backward: [
      [
        tex`Take any schedule within the threshold. The dividers are at their releases, and a job cannot be interrupted, so each number lies wholly in one gap.`,
        "frame",
      ],
      [tex`The gaps offer $nB$, and the numbers need $nB$. So each gap is filled exactly.`, "number"],
      [
        tex`As $B/4 < a_i < B/2$, two numbers are less than $B$ and four are more. Each gap holds a triple of sum $B$.`,
        "number",
      ],
    ],
  },
  "3-partition-server": {
    idea: [
      [
        tex`The $4n + 1$ setups and all processing total $6nB + B/2$. Two machines have $6nB + B$ up to the threshold. One of them must wait $B/2$ at the start, for the server. Beyond that, neither may ever be idle.`,
      ],
      [
        tex`A short job runs for less than $B/2$, too little for the server to set up the other machine. So short jobs fit only beside a long job, which keeps the other machine busy for $3B$.`,
        "frame",
      ],
    ],
    forward: [
      [
        tex`Suppose that the numbers form $n$ triples of sum $B$. The long jobs take the two machines in turn, with their setups at $0, 3B, 6B$ and so on.`,
        "frame",
      ],
      [
        tex`While a long job runs, the other machine does one triple: three setups and the sum $B$ take $5B/2$. That leaves $B/2$ for the next long job's setup. After the last triple, the filler has it, and ends at the threshold.`,
        "number",
        "filler",
      ],
    ],
    backward: [
      [
        tex`Take any schedule within the threshold. After the first $B/2$, no machine is idle. When a short job or the filler is done, less than $B/2$ after its setup, its machine needs the server again at once. In between, the other machine cannot be set up.`,
        "number",
        "filler",
      ],
      [
        tex`So short jobs come in blocks, each closed by a long job's setup or by the end. Throughout a block the other machine runs one job, which can only be a long one. With its closing setup, a block lasts at most $3B$.`,
        "frame",
      ],
      [
        tex`A long job covers at most one block: the long job that closes the block keeps that machine busy past the covering job's end. So there are at most $n$ blocks. Four numbers would take more than $4 \cdot 3B/4 = 3B$, so there are $n$ blocks of three numbers each.`,
        "number",
      ],
      [
        tex`The first job is a long one: a short one's machine would need the server again before $B$, during the other machine's first setup. It closes no block, so one block is closed by the end. Each of the others has a long job's setup as its fourth, and no room for the filler.`,
        "frame",
      ],
      [
        tex`So the filler is somewhere in the last block, and every block has four setups, which take $2B$. Its numbers thus have a sum of at most $B$. The total is $nB$, so each triple has exactly the sum $B$.`,
        "number",
        "filler",
      ],
    ],
  },
  "3-partition-start-order": {
    idea: [
      [
        tex`From the second row on, a job and the changeover into it take $c$ together, plus $a_i$ for job $i.1$, plus $b + 1$ if the machine does not come from the row before. So only the jobs $i.1$ carry the numbers, and the others keep the machines in step.`,
        "number",
      ],
    ],
    forward: [
      [
        tex`Suppose that the numbers form $r$ triples of sum $b$. Give job $i.1$ to the machine of $a_i$'s triple, and the rest of its row to the other machines, one each. Each machine is done at $(3r-1)c + b$.`,
        "number",
      ],
      [
        tex`The start order holds. All machines end row $i$ between $(i-1)c$ and $(i-1)c + b$. Job $l$ of the next row starts $lb$ after that, so no earlier than job $l - 1$. All start before $ic$, as $c > (r+1)b$, and so before the row after them.`,
      ],
    ],
    backward: ROWS_BACKWARD,
  },
  "3-partition-precedences": {
    idea: [
      [
        tex`This is the construction for a start order, with the order written as precedences. A marker takes no time, and the changeovers keep it directly before its job. The chain of markers thus orders the starts.`,
        "marker",
      ],
    ],
    forward: [
      [
        tex`Suppose that the numbers form $r$ triples of sum $b$. Take the schedule of the construction for a start order, and put each marker directly before its job, at the same time. The markers start in the order of the chain and take no time, so every precedence holds.`,
        "marker",
      ],
    ],
    backward: [
      [
        tex`A schedule within $y$ uses no changeover of $y + 1$. So whatever follows a job is a marker, and whatever follows a marker is its job. Without the markers, the jobs have the changeovers of the construction for a start order. The rest of that proof does not use the order.`,
        "marker",
      ],
      ...ROWS_BACKWARD,
    ],
  },
  "hamiltonian-path": {
    idea: [
      [
        tex`The jobs take $n$ in all. So the makespan is $n$, plus 1 for each step from one job to the next that is not an arc.`,
      ],
    ],
    forward: [
      [
        tex`Suppose that a path visits every vertex once. Run the jobs in its order. Every changeover is 0, and the last job ends at $n$.`,
      ],
    ],
    backward: [
      [
        tex`Take any schedule within $n$. It has no time for a changeover, so every step is an arc. The order of the jobs is a path that visits every vertex once.`,
      ],
    ],
  },
};

/** @param {Reduction} reduction */
function conclusion({ source }) {
  const size = source.strong
    ? `Its times are bounded by a polynomial in the input's size and numbers, and ${source.name} is strongly NP-complete. So the scheduling problem is strongly NP-hard.`
    : `${source.name} is NP-complete, so the scheduling problem is NP-hard. ${source.name} is hard only through large numbers, so this reduction does not rule out a pseudo-polynomial algorithm.`;
  return `The answer is yes exactly if some schedule meets the threshold, and the instance is built in polynomial time. ${size}`;
}

/**
 * @param {Reduction} reduction
 * @returns {ProofStep[]}
 */
export function stepsOf(reduction) {
  const { idea, forward, backward } = PROOFS[reduction.name];
  /** @type {[string, Step[]][]} */
  const parts = [
    ["The construction", [[reduction.recipe]]],
    ["The idea", idea],
    ["Yes ⇒ a schedule", forward],
    ["A schedule ⇒ yes", backward],
    ["What follows", [[conclusion(reduction)]]],
  ];
  return parts.flatMap(([part, steps]) =>
    steps.map(([text, ...lit]) => ({ part, text, lit: lit.length > 0 ? lit : undefined })),
  );
}
