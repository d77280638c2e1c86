package chart

import (
	"slices"
	"strings"

	"ganttlet/core/model"
)

// namedHues are the positions in the palette that suit a family named after a colour, the best first.
var namedHues = map[string][]int{
	"black": {0}, "blue": {5, 0}, "orange": {1, 8}, "green": {2, 7}, "yellow": {3}, "purple": {4}, "violet": {4},
	"red": {6, 1}, "pink": {6}, "brown": {8}, "beige": {8}, "white": {9}, "grey": {9, 0}, "gray": {9, 0},
}

// family is a product family with its position in the palette.
type family struct {
	name string
	hue  int
}

// colouredFamilies is nil unless every job has a family, and there are several but no more than colours.
func colouredFamilies(in *model.Instance) (families []family) {
	for _, job := range in.Jobs {
		if !slices.Contains(families, family{job.Family, -1}) {
			families = append(families, family{job.Family, -1})
		}
		if job.Family == "" || len(families) > len(palette) {
			return nil
		}
	}
	if len(families) < 2 {
		return nil
	}
	taken := make([]bool, len(palette))
	// Those with one suitable colour choose first, then those with two, and the rest take what is left.
	for _, choices := range []int{1, 2, 0} {
		for i, f := range families {
			suitable := namedHues[strings.ToLower(f.name)]
			if choices == 0 && f.hue < 0 {
				suitable = []int{slices.Index(taken, false)}
			} else if len(suitable) != choices {
				continue
			}
			if free := slices.IndexFunc(suitable, func(hue int) bool { return !taken[hue] }); free >= 0 {
				families[i].hue, taken[suitable[free]] = suitable[free], true
			}
		}
	}
	return families
}

// FamilyHues gives each job its family's position in the palette, so that a run of one family shows as one colour.
// It is nil where the jobs are coloured by their own positions.
func FamilyHues(in *model.Instance) (hues []int) {
	families := colouredFamilies(in)
	for j := 0; families != nil && j < len(in.Jobs); j++ {
		hues = append(hues, families[slices.IndexFunc(families, func(f family) bool { return f.name == in.Jobs[j].Family })].hue)
	}
	return hues
}
