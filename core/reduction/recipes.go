package reduction

// recipes state the constructions, for the lessons and the exercises. Formulas are TeX between dollar signs.
var recipes = map[string]string{
	"partition": `Let $A$ be the total. There are two machines, and each number $a_i$ becomes a job with $p = a_i$. The threshold is $\lfloor A/2 \rfloor$.`,
	"partition-server": `Let the $2n$ numbers be at least 1 and total $2A$; if the total is odd, double them all first. There are two machines and one server. Each number $a_i$ becomes a job with $s = a_i$ and $p = A$. ` +
		`Two more jobs, Z1 and Z2, have $s = 0$ and $p = A$. The threshold is $(n+2)A$.`,
	"even-odd-start-order": `Let the $r$ pairs of positive numbers total $2b$; if the total is odd, double them all first. Let $c = 3b$. There are two machines, and a job for each number; the jobs start in that order. ` +
		`The first pair's jobs have $p = a_i$. In any later pair the first job has $p = 2b + a_i$ and the second $p = b + a_i$. ` +
		`The changeover into the next pair is $b$ for its first job and $2b$ for its second; any other is $4b + 1$. The threshold is $(r-1)c + b$.`,
	"3-partition-release": `Let the $3n$ numbers total $nB$, with $B/4 < a_i < B/2$. There is one machine, and the threshold is $y = nB + n - 1$. Each number $a_i$ becomes a job with $p = a_i$. ` +
		`For $k = 1, \dots, n-1$ a divider D$k$ has $p = 1$, the release $r = k(B+1) - 1$ and the tail $q = y - k(B+1)$.`,
	"3-partition-server": `Let the $3n$ numbers total $nB$, with $B/4 < a_i < B/2$; if $B$ is odd, double them all first. There are two machines and one server, and every job has $s = B/2$. Each number $a_i$ becomes a job with $p = a_i$. ` +
		`There are also $n$ long jobs L with $p = 3B$, and a filler F with $p = 0$. The threshold is $3nB + B/2$.`,
	"3-partition-start-order": rowsRecipe + ` The jobs start in the order 1.1, 1.2, and so on, row by row. The threshold is $y = (3r-1)c + b$.`,
	"3-partition-precedences": rowsRecipe + ` Each job then gets a marker with $p = 0$ as its predecessor, and the markers form a chain, row by row. ` +
		`From a marker to its own job the changeover is 0. From a job to another's marker it is the one between the two jobs, and all others are $y + 1$. ` +
		`The threshold is $y = (3r-1)c + b$.`,
	"hamiltonian-path": `There is one machine, and each of the $n$ vertices becomes a job with $p = 1$. ` +
		`The changeover from $u$ to $v$ is 0 if there is an arc from $u$ to $v$, and 1 if not. The threshold is $n$.`,
}

const rowsRecipe = `Let the $3r$ numbers total $rb$, with $b/4 < a_i < b/2$: this paper writes $r$ for $n$ and $b$ for $B$. Let $c = (r+1)b + 1$. There are $r$ machines, and the number $a_i$ gets a row of $r$ jobs $i.1, \dots, i.r$. ` +
	`Job 1.1 has $p = a_1$, and the rest of the first row $p = 0$. In a later row, job $i.1$ has $p = c - b + a_i$, and any other job $i.l$ has $p = c - lb$. ` +
	`The changeover into job $l$ of a row is $lb$ from the row before, and $(l+1)b + 1$ from elsewhere; into the first row it is $c + b + 1$.`
