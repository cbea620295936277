package memory

import (
	"math/bits"
	"math/rand/v2"
)

// Table is a hash table that keeps ids in sequence side by side, so that it finds one with
// about one cache miss, where a map takes two or three. The zero value is empty.
type Table[K ~uint32 | ~uint64, V any] struct {
	slots []slot[K, V]
	used  int
}

// slot is empty if it has no value. Those that hash alike hang from the one in the table.
type slot[K, V any] struct {
	id    K
	value *V
	next  *slot[K, V]
}

const spread = 0x9E3779B97F4A7C15

// seed is random, so that no trace can be made of ids that hash alike.
var seed = rand.Uint64()

func (t *Table[K, V]) home(id K) *slot[K, V] {
	// The bits above the table's size choose where a run of ids starts.
	at, mask := uint64(id), uint64(len(t.slots)-1)
	if at > mask {
		high, low := bits.Mul64((at&^mask)^seed, spread)
		at += high ^ low>>32
	}
	return &t.slots[at&mask]
}

// Get returns the value of an id, or nil.
func (t *Table[K, V]) Get(id K) *V {
	if t.used == 0 {
		return nil
	}
	for s := t.home(id); s != nil; s = s.next {
		if s.id == id {
			return s.value
		}
	}
	return nil
}

// Put gives an id a value, in place of any other.
func (t *Table[K, V]) Put(id K, value *V) {
	if t.used >= len(t.slots) {
		t.grow()
	}
	home := t.home(id)
	for s := home; s != nil && s.value != nil; s = s.next {
		if s.id == id {
			s.value = value
			return
		}
	}
	if t.used++; home.value == nil {
		home.id, home.value = id, value
	} else {
		home.next = &slot[K, V]{id, value, home.next}
	}
}

// Remove forgets an id if it has that value.
func (t *Table[K, V]) Remove(id K, value *V) {
	if t.used == 0 || value == nil {
		return
	}
	home := t.home(id)
	for s := home; s != nil; s = s.next {
		if s.id != id || s.value != value {
			continue
		}
		// The first of the chain takes its place, and the second that of the first.
		s.id, s.value = home.id, home.value
		if t.used--; home.next == nil {
			home.value = nil
		} else {
			*home = *home.next
		}
		return
	}
}

func (t *Table[K, V]) grow() {
	old := *t
	t.slots, t.used = make([]slot[K, V], max(2*len(old.slots), 8)), 0
	clear(t.slots) // see Slab
	for id, value := range old.All {
		t.Put(id, value)
	}
}

// All yields the ids and their values in no order.
func (t *Table[K, V]) All(yield func(K, *V) bool) {
	for i := range t.slots {
		for s := &t.slots[i]; s != nil && s.value != nil; s = s.next {
			if !yield(s.id, s.value) {
				return
			}
		}
	}
}
