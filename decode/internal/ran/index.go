package ran

// index finds legs by id. Ids are mostly handed out in sequence, so a table by
// their low bits is far kinder to the processor's caches than a hash map.
type index struct {
	slots []slot
	used  int
	// displaced are the legs whose slot another has.
	displaced map[uint64]*leg
}

type slot struct {
	id  uint64
	leg *leg
}

func (x *index) slot(id uint64) *slot { return &x.slots[id&uint64(len(x.slots)-1)] }

func (x *index) get(id uint64) *leg {
	if x.slots == nil {
		return nil
	}
	if s := x.slot(id); s.leg != nil && s.id == id {
		return s.leg
	}
	return x.displaced[id]
}

func (x *index) put(id uint64, l *leg) {
	if x.remove(id, x.get(id)); x.used >= len(x.slots)/2 {
		x.grow()
	}
	x.used++
	if s := x.slot(id); s.leg == nil {
		*s = slot{id, l}
	} else {
		x.displaced[id] = l
	}
}

// remove forgets an id if it is that leg's.
func (x *index) remove(id uint64, l *leg) {
	if l == nil || x.get(id) != l {
		return
	}
	x.used--
	if s := x.slot(id); s.leg == l && s.id == id {
		s.leg = nil
	} else {
		delete(x.displaced, id)
	}
}

func (x *index) grow() {
	old := x.all()
	*x = index{slots: make([]slot, max(4*len(x.slots), 8)), displaced: map[uint64]*leg{}}
	for _, s := range old {
		x.put(s.id, s.leg)
	}
}

func (x *index) all() []slot {
	all := make([]slot, 0, x.used)
	for _, s := range x.slots {
		if s.leg != nil {
			all = append(all, s)
		}
	}
	for id, l := range x.displaced {
		all = append(all, slot{id, l})
	}
	return all
}
