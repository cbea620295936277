package ran

import (
	"math/rand/v2"
	"testing"
)

func TestIndexActsAsAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var x index
	want := map[uint64]*leg{}
	for range 20000 {
		// Many ids share their low bits.
		id := random.Uint64N(40)<<20 | random.Uint64N(40)
		switch random.IntN(4) {
		case 0:
			x.remove(id, want[id])
			delete(want, id)
		case 1:
			x.remove(id, &leg{})
		default:
			want[id] = &leg{}
			x.put(id, want[id])
		}
		if x.get(id) != want[id] || x.used != len(want) {
			t.Fatalf("id %#x is wrong, or %d legs are held for %d", id, x.used, len(want))
		}
	}
	for _, s := range x.all() {
		if want[s.id] != s.leg {
			t.Fatalf("id %#x is wrong", s.id)
		}
	}
}
