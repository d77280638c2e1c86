package list

import "slices"

// RotateLeft moves the first jobs of a span of a list to its end.
func RotateLeft(span []int, by int) {
	slices.Reverse(span[:by])
	slices.Reverse(span[by:])
	slices.Reverse(span)
}
