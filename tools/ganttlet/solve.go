package main

import (
	"errors"
	"fmt"
	"runtime"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"
	"unicode"

	"github.com/spf13/pflag"

	"ganttlet/core/format"
	"ganttlet/core/model"
	"ganttlet/core/notation"
	"ganttlet/core/solve"
)

func defaultOptions() solve.Options {
	return solve.Options{Algorithm: solve.DefaultAlgorithm, Time: solve.DefaultTime, Seed: solve.DefaultSeed, Threads: min(4, runtime.GOMAXPROCS(0))}
}

func solveCommand(flags *pflag.FlagSet) action {
	options := defaultOptions()
	flags.StringVar(&options.Algorithm, "algorithm", options.Algorithm, "the algorithm's `NAME`")
	limit := flags.String("time", options.Time.String(), "the time `LIMIT`, such as 500ms, 10s or 2m")
	flags.Int64Var(&options.Work, "work", 0, "in place of time, a budget of `N` steps on one thread, which repeats exactly")
	flags.Int64Var(&options.Seed, "seed", options.Seed, "the seed `N` of the local search")
	flags.IntVar(&options.Threads, "threads", options.Threads, "use up to `N` threads")
	flags.StringSliceVar(&options.List, "list", nil, "build the first schedule from the list `JOB,…`")
	start := flags.String("start", "", "improve the schedule in the file `RESULT`")
	threshold := flags.String("threshold", "", "only decide whether a value of at most `X` can be reached")
	asJSON := flags.Bool("json", false, "write the result as JSON")

	return func(c *console, source *source, args []string) (_ string, err error) {
		if options.Time, err = parseTime(*limit); err != nil {
			return "", err
		}
		if options.Threads < 1 || flags.Changed("work") && options.Work < 1 {
			return "", errors.New("--threads and --work must be at least 1")
		}
		if flags.Changed("threshold") {
			if options.Threshold, err = solve.ParseThreshold(*threshold); err != nil {
				return "", err
			}
		}
		work, err := source.work(c, args[0])
		if err != nil {
			return "", err
		}
		if flags.Changed("start") {
			if options.Start, err = source.schedule(c, *start); err != nil {
				return "", err
			}
		}
		result, err := c.solve(work.Instance, options)
		switch {
		case err != nil:
			return "", err
		case *asJSON:
			return format.ResultJSON(result), nil
		}
		return report(work.Instance, result, options.Threshold), nil
	}
}

// parseTime takes a bare number as seconds.
func parseTime(text string) (time.Duration, error) {
	if seconds, err := strconv.ParseFloat(text, 64); err == nil {
		return solve.Seconds(seconds)
	}
	limit, err := time.ParseDuration(text)
	if err != nil {
		return 0, fmt.Errorf("--time %q is not a time; write it like 500ms, 10s or 2m", text)
	}
	return solve.Seconds(limit.Seconds())
}

// solve shows progress on a terminal. Ctrl-C ends it with the best schedule so far.
func (c *console) solve(in *model.Instance, options solve.Options) (*model.Result, error) {
	ctx, done := c.interruptible()
	defer done()
	if !c.terminal {
		return solve.Solve(ctx, in, options, nil)
	}
	const clearLine = "\r\x1b[K"
	defer c.tell(clearLine)
	return solve.Solve(ctx, in, options, func(result *model.Result) {
		line := standing(result)
		if result.Value != nil {
			line = fmt.Sprintf("value %s, %s", result.Value, line)
		}
		c.tell(fmt.Sprintf("%s%.1f s  %s", clearLine, result.Seconds, line))
	})
}

func standing(result *model.Result) string {
	gap, known := result.Gap()
	if !known {
		return fmt.Sprintf("no schedule yet, bound %s", result.Bound)
	}
	percent := fmt.Sprintf("%.2f %%", 100*gap)
	if gap < 0.0001 {
		percent = "under 0.01 %"
	}
	return fmt.Sprintf("bound %s, gap %s", result.Bound, percent)
}

func report(in *model.Instance, result *model.Result, threshold *model.Value) string {
	var out strings.Builder
	if in.Name != "" {
		fmt.Fprintln(&out, printable(in.Name))
	}
	fmt.Fprintf(&out, "%s, solved by %s in %.3f s\n", notation.Of(in).Text, result.Algorithm, result.Seconds)
	switch result.Status {
	case model.Optimal:
		fmt.Fprintf(&out, "%s %s, proved optimal\n", in.Objective.Label(), result.Value)
	case model.Infeasible:
		fmt.Fprintf(&out, "Proved infeasible. %s\n", result.Reason)
	case model.Feasible:
		fmt.Fprintf(&out, "%s %s, feasible: %s\n", in.Objective.Label(), result.Value, standing(result))
	case model.Unknown:
		fmt.Fprintf(&out, "Unknown: %s. Try a longer --time.\n", standing(result))
	}
	if threshold != nil {
		fmt.Fprintf(&out, "Can %s be reached? %s\n", threshold, result.Answer)
	}
	if len(result.Schedule) > 0 {
		rows := [][]string{{"machine", "job", "setup", "start", "end"}}
		for _, slot := range result.Schedule {
			rows = append(rows, []string{printable(slot.Machine), printable(slot.Job), slot.SetupStart.String(), slot.Start.String(), slot.End.String()})
		}
		out.WriteString("\n" + table(rows))
	}
	return out.String()
}

func table(rows [][]string) string {
	var out strings.Builder
	w := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(w, strings.Join(row, "\t")) // a Builder takes any write
	}
	_ = w.Flush()
	return out.String()
}

// printable keeps a name from steering the terminal.
func printable(name string) string {
	if strings.ContainsFunc(name, unicode.IsControl) {
		return strconv.Quote(name)
	}
	return name
}
