package importing_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ganttlet/core/importing"
)

const twoJobs = `{"machines": 1, "jobs": [{"name": "A", "p": 3, "d": 5}, {"name": "B", "p": 4, "d": 9}]}`

func TestOtherWordingsAndLayouts(t *testing.T) {
	for _, text := range []string{
		"Order #,Est. duration,Required by,Weight (kg),Length (mm)\nA,3,5,80,700\nB,4,9,20,300\n",
		"Process,Burst time,Due date (d),Setup (s)\nA,3,5,n/a\nB,4,9,none\n",
		"Job,Time to complete,Time due,Time in queue,Time left\nA,3,5,1,1\nB,4,9,1,1\n",
		"Job,Time per piece,Qty,Total time,Due\nA,1,3,3,5\nB,2,2,4,9\n",
		",p,d\nA,3,5\nB,4,9\n",
		"Order no,Name,Time,Due\nA,Smith,3,5\nB,Smith,4,9\n",
		"Job   Processing time   Due date\n  A   3                 5\n  B   4                 9\n",
		"Exercise 1\nJobs,A,B\nProcessing time,3,4\nDue date,5,9\n\nUse EDD.\n",
		"j A B\np_j 3 4\nd_j 5 9\n",
	} {
		reads(t, text, machines(1), twoJobs)
	}
	reads(t, "Machines: 1\nJob,Time,Due\nA,3,5\nB,4,9\n", importing.Options{}, twoJobs)
	refuses(t, machines(1), map[string]string{
		"Job,A,B\np,3,4\nd,5,soon\n":                     `row 3, column C ("d"): "soon" is not a number`,
		"Job,p\nA,1\nB,1\n\nFrom,To,Time\nA,B,3\nA,B,5":  "row 6 gives another time",
		"Job,Customer no,Start (h),Finish (h)\nA,55,1,2": "no column gives the processing times",
		"Job p s d\nA 3 1 5\nB 4   9\n":                  "spaces do not show which is empty",
	})
}

func TestMachinesUnderOneHeading(t *testing.T) {
	const rows, jobs = "\nA,3,\nB,5,4\n", `"jobs": [{"name": "A", "p": [3, null]}, {"name": "B", "p": [5, 4]}]}`
	for _, header := range []string{"Job,Processing time,\nJob,1,2", "Job,Machine,\n,1,2"} {
		reads(t, header+rows, importing.Options{}, `{"machines": 2, `+jobs)
	}
	reads(t, "Job,Machine H,Machine S"+rows, importing.Options{}, `{"machines": ["Machine H", "Machine S"], `+jobs)
	reads(t, "Job,Lathe,Mill,Ship by\nA,3,,70\nB,5,4,80\n", importing.Options{}, `{"machines": ["Lathe", "Mill"], `+jobs)
}

func TestNoUnitIsLost(t *testing.T) {
	for text, job := range map[string]string{
		"Time (days),Due (weeks)\n3,1":              `"p": 3, "d": 7`,
		"Time (ms),Due (s)\n3,1":                    `"p": 3, "d": 1000`,
		"Time (h),Setup (m)\n3,1":                   `"p": 180, "s": 1`,
		"Time (h),Due (d)\n3,1":                     `"p": 3, "d": 24`,
		"Time (p),Setup (s),Due (d)\n3,2,1":         `"p": 3, "s": 2, "d": 1`,
		"Shift,8 h\nDue (min),Time\n5,3":            `"p": 3, "d": 5`,
		"Time,Due\n45m,1d":                          `"p": 45, "d": 1440`,
		"Time (h; planned),Setup (min)\n3,1":        `"p": 180, "s": 1`,
		",Times (h),\nDue (min),Setup,Run\n5,1,2\n": `"p": 120, "s": 60, "d": 5`,
	} {
		reads(t, text, machines(1), `{"machines": 1, "jobs": [{`+job+`}]}`)
	}
	reads(t, "Job,Time (min),After\nA,3,\nB,4,A + 2h\n", machines(1),
		`{"machines": 1, "jobs": [{"name": "A", "p": 3}, {"name": "B", "p": 4}], "precedences": [{"before": "A", "after": "B", "lag": 120}]}`)
	reads(t, "Job,Time (h)\nA,1\nB,2\n\nChangeovers in minutes (row = from)\n,A,B\nA,,5\nB,7,\n", machines(1),
		`{"machines": 1, "jobs": [{"name": "A", "p": 60}, {"name": "B", "p": 120}], "setups": [[0, 5], [7, 0]]}`)
}

func TestPredecessorsInManyNotations(t *testing.T) {
	const wanted = `{"machines": 1, "jobs": [{"name": "1", "p": 1}, {"name": "2", "p": 1}, {"name": "3", "p": 1}],
		"precedences": [{"before": "1", "after": "3"}, {"before": "2", "after": "3"}]}`
	for _, cell := range []string{"1 and 2", "1 & 2", "1/2", "{1, 2}", "[1,2]", "1FS;2FS+0", "1.0, 2.0"} {
		reads(t, "Job\tTime\tImmediate predecessors\n1\t1\t0\n2\t1\t[]\n3\t1\t"+cell, machines(1), wanted)
	}
	reads(t, "Job,Time,Pred 1,Pred 2\n1,1,--,n/a\n2,1\n3,1,1,2\n", machines(1), wanted)
	reads(t, ",p,pred\n0,3,\n1,4,0\n", machines(1),
		`{"machines": 1, "jobs": [{"name": "0", "p": 3}, {"name": "1", "p": 4}], "precedences": [{"before": "0", "after": "1"}]}`)
	refuses(t, machines(1), map[string]string{"p,pred\n3,\n4,0\n": `no job is called "0"`})
	reads(t, "Job,Time,Successors\n1,1,3\n2,1,3\n3,1\n", machines(1), wanted)
}

func TestAMatrixSaysWhichWayItRuns(t *testing.T) {
	const jobs, shop = "Job,Time\n1,3\n2,4\n\n", `{"machines": 1, "jobs": [{"name": "1", "p": 3}, {"name": "2", "p": 4}], "setups": [[0, 5], [7, 0]]`
	for _, text := range []string{
		jobs + "To (rows) / From (columns),1,2\n1,0,7\n2,5,0\n",
		jobs + ",from 1,from 2\nto 1,0,7\nto 2,5,0\n",
		jobs + ",From\n,1,2\n1,0,7\n2,5,0\n",
		jobs + ",,From\n,,1,2\nTo,1,0,7\n,2,5,0\n",
		jobs + ",,To\n,,1,2\nFrom,1,0,5\nFrom,2,7,0\n",
		jobs + "s_ij,1,2\n1,0,5\n2,7,0\n",
		"Job,Time,from 1,from 2\n1,3,0,7\n2,4,5,0\n",
	} {
		reads(t, text, machines(1), shop+"}")
	}
	reads(t, jobs+"i/j,1,2\n0,8,9\n1,0,5\n2,7,0\n", machines(1), shop+`, "initialSetups": [8, 9]}`)
}

func TestWhatIsOftenMeantOtherwiseGetsANote(t *testing.T) {
	for text, note := range map[string]string{
		"Job,Time (min/pc)\nA,3":                       "the time of the whole job",
		"Job,Time,Delivery\nA,3,50":                    "is read as a tail",
		"Job,Time,Due\nA,3,20260105":                   "seems to hold dates",
		"Job,Time (min),Due (shifts)\nA,3,1":           `No known unit is given for "Due (shifts)"`,
		"Job,p\nA,1\nB,1\n\n,A,B\nA,0,5\nB,,0":         "only half the matrix",
		"Job,M1,M2\nA,3,0":                             "takes no time there",
		"Job,Time,After\n1,3\n2,3\n3,3,1+2":            "one job and a lag",
		"Job,Time\nA,3\nB,4\n\nShift length,480":       `read as jobs too: "Shift length"`,
		"Job,Time,Due\nA,3,5\nB,4,6\nMax,4,6\nMin,3,5": `read as jobs too: "Max" and "Min"`,
	} {
		reading, err := importing.Read(text, machines(2))
		require.NoError(t, err, text)
		assert.Contains(t, strings.Join(reading.Notes, " "), note)
	}
}
