package track

import "nascheck/decode/nas"

// joinNative takes the additional GUTI of a UE that comes from the other system. Whoever
// holds it is the same UE, met here before under a name that the other system did not show.
func (t *Tracker) joinNative(s *subscriber, native nas.GUTI) *subscriber {
	a := t.find(native, 0)
	if a == nil {
		return s
	}
	switch earlier := t.holder(a); {
	case a.owner == nil:
		t.own(s, a)
	case earlier == nil || earlier == s || a.retired || t.single:
	case earlier.imsi == "":
		t.merge(earlier, s)
	case s.imsi == "":
		return t.name(s, earlier.imsi)
	}
	return s
}
