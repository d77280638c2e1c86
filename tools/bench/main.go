// Command bench measures a solver's quality, family by family: natively, as WebAssembly in Node, or in Chromium.
package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/spf13/pflag"
)

type settings struct {
	folder, best, peer string
	seed               int64
	engines            []string
	algorithm          string
	times              []time.Duration
	threads            int
	each               bool
	plot, write        string
}

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(args []string, out io.Writer) error {
	var s settings
	flags := pflag.NewFlagSet("bench", pflag.ExitOnError)
	flags.StringVar(&s.folder, "instances", "", "a `FOLDER` of instances, in place of drawn ones")
	flags.StringVar(&s.best, "best", "", "a `TSV` of best known values: instance, value, bound; by default best.tsv in or beside the folder")
	flags.StringVar(&s.peer, "peer", "", "a `TSV` of another solver's results: instance, value, bound; by default cpsat.tsv, likewise")
	flags.Int64Var(&s.seed, "seed", 1, "of the drawn instances")
	flags.StringSliceVar(&s.engines, "engines", []string{"native", "node"}, "native, node or chromium; the last two need make site")
	flags.StringVar(&s.algorithm, "algorithm", "auto", "the algorithm's name")
	flags.DurationSliceVar(&s.times, "time", []time.Duration{time.Second}, "one or more time limits")
	flags.IntVar(&s.threads, "threads", 1, "for each solve")
	flags.BoolVar(&s.each, "each", false, "print a line for each instance too")
	flags.StringVar(&s.plot, "plot", "", "draw the last engine's gap against the time limits into this SVG or PNG `FILE`")
	flags.StringVar(&s.write, "write", "", "only write the instances into this `FOLDER`, for another solver")
	if err := flags.Parse(args); err != nil {
		return err
	}
	samples, err := s.samples()
	if err != nil {
		return err
	}
	if s.write != "" {
		return writeSamples(samples, s.write)
	}
	var series []report
	for _, name := range s.engines {
		if series, err = s.measure(name, samples, out); err != nil {
			return err
		}
	}
	if s.plot != "" {
		return plotGaps(series, s.plot)
	}
	return nil
}

// measure prints a report for each time limit.
func (s *settings) measure(name string, samples []sample, out io.Writer) (series []report, err error) {
	e, err := startEngine(name)
	if err != nil {
		return nil, err
	}
	defer e.stop()
	// A tab keeps its module, which the engine optimises as it runs. So each family is met once before it counts.
	for i, sample := range samples {
		if i+1 == len(samples) || samples[i+1].family != sample.family {
			if _, err := e.solve(sample, request{s.algorithm, 0.3, s.threads}); err != nil {
				return nil, err
			}
		}
	}
	for _, limit := range s.times {
		r := report{title: fmt.Sprintf("%s, %s, %s, %d thread(s)", s.algorithm, name, limit, s.threads), limit: limit}
		for _, sample := range samples {
			o, err := e.solve(sample, request{s.algorithm, limit.Seconds(), s.threads})
			if err != nil {
				return nil, fmt.Errorf("%s: %w", sample.name, err)
			}
			r.rows = append(r.rows, row{sample, o})
		}
		if _, err := io.WriteString(out, r.text(s.each)); err != nil {
			return nil, err
		}
		if err := r.contradictions(); err != nil {
			return nil, err
		}
		series = append(series, r)
	}
	return series, nil
}
