package ran

// seconds are the legs' MME UE S1AP ID 2: the MME's own id where a gateway has put in another. The base station keeps it
// for the next path switch (TS 36.413 8.3.1.2, 8.4.2.2, 8.4.4.2).
type seconds struct {
	legs map[coreKey]*leg
	ids  map[*leg]coreKey
}

// noteSecond keeps a leg's second id. After a path switch the core may go on under either.
func (n *Network) noteSecond(l *leg, m *Message) {
	s := &n.seconds
	if s.legs == nil {
		s.legs, s.ids = map[coreKey]*leg{}, map[*leg]coreKey{}
	}
	s.remove(l)
	key := keyOf(l.station.core, m.Rare.SecondCore)
	s.legs[key], s.ids[l], l.hasSecond = l, key, true
	l.renamed = l.renamed || m.Step == PathSwitched
}

func (s *seconds) remove(l *leg) {
	if key := s.ids[l]; s.legs[key] == l {
		delete(s.legs, key)
	}
	delete(s.ids, l)
	l.hasSecond = false
}

// choose returns the leg that an id at the core stands for. First has it as its first id, or is nil.
func (s *seconds) choose(first *leg, core coreKey, step Step) *leg {
	second := s.legs[core]
	if second != nil && (step == PathSwitch && (first == nil || first.hasSecond) || first == nil && second.renamed) {
		return second
	}
	return first
}
