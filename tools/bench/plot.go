package main

import (
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
)

// leastGap is where a gap of 0 is drawn, as the scale is logarithmic.
const leastGap = 0.01

// plotGaps draws each family's mean gap against the time limit.
func plotGaps(series []report, path string) error {
	plot.DefaultFont.Variant = "Sans"
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = "time limit in seconds", "mean gap to own bound in %"
	p.X.Scale, p.Y.Scale = plot.LogScale{}, plot.LogScale{}
	p.Y.Tick.Marker = plot.ConstantTicks{{Value: leastGap, Label: "≤ 0.01"}, tick(0.1), tick(1), tick(10), tick(100)}
	var limits plot.ConstantTicks
	for _, r := range series {
		limits = append(limits, tick(r.limit.Seconds()))
	}
	var lines []any
	for i, family := range series[0].families() {
		var points plotter.XYs
		for _, r := range series {
			gap := summarise(r.families()[i]).gap
			points = append(points, plotter.XY{X: r.limit.Seconds(), Y: max(leastGap, gap.sum/float64(gap.count))})
		}
		lines = append(lines, family[0].family, points)
	}
	p.Add(plotter.NewGrid())
	if err := plotutil.AddLinePoints(p, lines...); err != nil {
		return err
	}
	const roomForLegend = 3.5
	p.X.Tick.Marker, p.X.Max, p.Y.Min, p.Y.Max, p.Legend.Top = limits, roomForLegend*p.X.Max, leastGap, 100, true
	return p.Save(18*vg.Centimeter, 10*vg.Centimeter, path)
}

func tick(value float64) plot.Tick {
	return plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'g', -1, 64)}
}
