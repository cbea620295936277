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
		Prefetch(&values[0])
		if slices.Min(values) != i+1 || slices.Max(values) != i+1 {
			t.Fatalf("take %d now holds %v", i, values)
		}
	}
}

func TestRingGivesEachItemItsStepsBeforeItsUse(t *testing.T) {
	var r Ring[int]
	for i := 1; i < 50; i++ {
		first, second, third := r.Turn()
		if *first = i; *second != max(i-step, 0) || *third != max(i-2*step, 0) {
			t.Fatalf("turn %d has items %d and %d due", i, *second, *third)
		}
	}
}
