// Package index finds things by number with about one cache miss, where a map takes two or three.
package index

// Table is a map for ids that differ in their low bits, as those handed out in sequence do.
// Others work as well, at the speed of a map. The zero value is empty.
type Table[K ~uint32 | ~uint64, V any] struct {
	slots []slot[K, V]
	used  int
	// displaced are the values whose slot another has.
	displaced map[K]*V
}

type slot[K, V any] struct {
	id    K
	value *V
}

func (t *Table[K, V]) slot(id K) *slot[K, V] { return &t.slots[id&K(len(t.slots)-1)] }

// Get returns the value of an id, or nil.
func (t *Table[K, V]) Get(id K) *V {
	if t.slots == nil {
		return nil
	}
	if s := t.slot(id); s.id == id && s.value != nil {
		return s.value
	}
	if len(t.displaced) == 0 {
		return nil
	}
	return t.displaced[id]
}

// Put gives an id a value, in place of any other.
func (t *Table[K, V]) Put(id K, value *V) {
	if t.Remove(id, t.Get(id)); t.used >= len(t.slots)/2 {
		t.grow()
	}
	t.used++
	t.place(id, value)
}

func (t *Table[K, V]) place(id K, value *V) {
	if s := t.slot(id); s.value == nil {
		s.id, s.value = id, value
	} else {
		t.displaced[id] = value
	}
}

// Remove forgets an id if it has that value.
func (t *Table[K, V]) Remove(id K, value *V) {
	if value == nil || t.Get(id) != value {
		return
	}
	t.used--
	if s := t.slot(id); s.value == value && s.id == id {
		s.value = nil
	} else {
		delete(t.displaced, id)
	}
}

func (t *Table[K, V]) grow() {
	slots, displaced := t.slots, t.displaced
	t.slots, t.displaced = make([]slot[K, V], max(2*len(slots), 8)), map[K]*V{}
	for _, s := range slots {
		if s.value != nil {
			t.place(s.id, s.value)
		}
	}
	for id, value := range displaced {
		t.place(id, value)
	}
}

// Values returns all values, in no order.
func (t *Table[K, V]) Values() []*V {
	all := make([]*V, 0, t.used)
	for _, s := range t.slots {
		if s.value != nil {
			all = append(all, s.value)
		}
	}
	for _, value := range t.displaced {
		all = append(all, value)
	}
	return all
}
