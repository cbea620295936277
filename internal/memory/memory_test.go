package memory

import (
	"slices"
	"testing"
)

func TestSlabValuesAreZeroAndApart(t *testing.T) {
	var s Slab[int]
	var taken [][]int
	for i := range 3000 {
		values := s.Take(1 + i%7*i%40)
		if slices.Max(values) != 0 || cap(values) != len(values) {
			t.Fatalf("take %d gives %v with room for %d", i, values, cap(values))
		}
		for k := range values {
			values[k] = i + 1
		}
		taken = append(taken, values)
	}
	for i, values := range taken {
		if slices.Min(values) != i+1 || slices.Max(values) != i+1 {
			t.Fatalf("take %d now holds %v", i, values)
		}
	}
}
