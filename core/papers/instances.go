package papers

import (
	"fmt"
	"strings"
)

// instance writes an instance as JSON. Each column is a field of the jobs and its values, such as "p 3 4 5".
func instance(name, fields string, columns ...string) string {
	jobs := make([][]string, len(strings.Fields(columns[0]))-1)
	for _, column := range columns {
		cells := strings.Fields(column)
		for j, cell := range cells[1:] {
			jobs[j] = append(jobs[j], fmt.Sprintf("%q:%s", cells[0], cell))
		}
	}
	written := make([]string, len(jobs))
	for j, job := range jobs {
		written[j] = "{" + strings.Join(job, ",") + "}"
	}
	return fmt.Sprintf(`{"name":%q,%s,"jobs":[%s]}`, name, fields, strings.Join(written, ","))
}

// arcs writes precedences, given as the numbers of two jobs after another two.
func arcs(ends ...int) string {
	var written []string
	for i := 0; i < len(ends); i += 2 {
		written = append(written, fmt.Sprintf(`{"before":"J%d","after":"J%d"}`, ends[i], ends[i+1]))
	}
	return `"precedences":[` + strings.Join(written, ",") + "]"
}
