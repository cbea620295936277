package memory

import (
	"maps"
	"math/rand/v2"
	"testing"
)

func TestTableActsAsAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var x Table[uint64, int]
	want := map[uint64]*int{}
	for range 20000 {
		// Many ids share their low bits.
		id := random.Uint64N(40)<<20 | random.Uint64N(40)
		switch random.IntN(4) {
		case 0:
			x.Remove(id, want[id])
			delete(want, id)
		case 1:
			x.Remove(id, new(int))
		default:
			want[id] = new(int)
			x.Put(id, want[id])
		}
		if x.Get(id) != want[id] || x.used != len(want) {
			t.Fatalf("id %#x is wrong, or %d values are held for %d", id, x.used, len(want))
		}
	}
	if got := maps.Collect(x.All); !maps.Equal(got, want) {
		t.Fatalf("it holds %d values, and not the %d wanted", len(got), len(want))
	}
}
