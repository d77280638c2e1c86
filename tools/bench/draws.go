package main

import (
	"fmt"
	"strings"

	"ganttlet/core/generate"
)

// families are twelve settings for each generator, in the ranges of its paper.
var families = []struct{ generator, parameters, settings string }{
	{"herrmann-lee", "jobs machines setup-min setup-max time-min time-max", `
		15 2 1 10 1 30, 15 2 1 30 1 30, 30 2 1 10 1 10, 30 2 11 20 1 30, 30 2 1 30 11 20, 30 2 1 30 1 30,
		30 6 1 10 1 30, 50 3 1 10 11 20, 50 6 1 10 1 30, 100 2 1 100 1 100, 200 4 1 30 1 100, 1000 2 1 100 1 100`},
	{"hasani", "jobs load", `8 1, 20 0.1, 20 0.5, 20 1, 20 2, 50 0.5, 50 1, 50 1.5, 100 0.8, 100 1, 250 0.5, 250 1`},
	{"nessah", "jobs machines alpha", `
		15 3 0.6, 25 2 0.6, 25 3 0.8, 25 5 0.6, 25 5 1.5, 40 2 0.6, 40 2 1.5, 40 5 0.8, 60 3 0.8, 80 2 2, 100 3 1.5, 100 5 0.6`},
	{"lancia", "jobs spread times", `
		20 5 similar, 20 15 similar, 50 5 similar, 50 15 similar, 50 25 similar, 100 5 similar,
		100 10 similar, 100 15 similar, 100 50 similar, 250 10 similar, 250 20 similar, 1000 15 similar`},
	{"hurink-knust", "jobs machines robots", `
		10 2 no, 10 2 yes, 15 2 no, 15 2 yes, 15 3 no, 15 3 yes, 20 3 no, 20 3 yes, 50 3 no, 50 3 yes, 100 5 no, 100 5 yes`},
	{"shop", "jobs machines servers objective", `
		12 2 1 makespan, 12 2 1 max-lateness, 12 2 1 tardy-jobs, 12 2 1 total-tardiness,
		30 3 1 makespan, 30 3 1 max-lateness, 30 3 1 tardy-jobs, 30 3 1 total-tardiness,
		80 5 2 makespan, 80 5 2 max-lateness, 80 5 2 tardy-jobs, 80 5 2 total-tardiness`},
}

func drawSamples(seed int64) (samples []sample, err error) {
	for _, family := range families {
		for _, line := range strings.Split(family.settings, ",") {
			values, settings := strings.Fields(line), generate.Settings{}
			for i, parameter := range strings.Fields(family.parameters) {
				settings[parameter] = values[i]
			}
			in, err := generate.Draw(family.generator, settings, 1000*seed+int64(len(samples)))
			if err != nil {
				return nil, err
			}
			samples = append(samples, sample{name: fmt.Sprintf("%s-n%s", family.generator, strings.Join(values, "-")), family: family.generator, instance: in})
		}
	}
	return samples, nil
}
