package nas

import (
	"slices"
	"strings"
	"sync"
)

// IE is an information element as it was sent.
type IE struct {
	// Name is the specification's.
	Name  string
	Value []byte
	// first is the number that the specification gives the first octet of its value.
	first int
}

// Octet returns an octet by the specification's number, which counts the IEI and the length. One that was not sent is zero.
func (e IE) Octet(number int) byte {
	if i := number - e.first; i >= 0 && i < len(e.Value) {
		return e.Value[i]
	}
	return 0
}

var firstOctets = [...]int{formHalf: 1, formFixed: 2, formShort: 3, formLong: 4, formRest: 1}

// EachIE visits the IEs of a message and of its session container; a 5GS SECURITY MODE COMPLETE has
// those of its request too. It reports whether these are all. It reads the message again, so it is for the few that need it.
func (m *Message) EachIE(visit func(IE)) (whole bool) {
	if m.Bytes == nil || !m.Type.Readable() {
		return false
	}
	whole = eachIE(m.Bytes, m.Direction, !m.Knows(FieldSession), visit) && m.Knows(FieldSession)
	switch {
	case m.Type.System() != FiveGS:
	case m.Role.IsRequest():
		// The others are in a container that could not be opened, or are yet to come (TS 24.501 4.4.6).
		return whole && m.Whole
	case m.Role == RoleSecured && m.Has(FieldReplay):
		return m.Whole && eachIE(m.Value(FieldReplay), Uplink, false, visit) && whole
	}
	return whole
}

func eachIE(plain []byte, d Direction, sealed bool, visit func(IE)) bool {
	w := walker{m: &Message{}, alone: true, sealed: sealed, visit: visit}
	return w.decode(plain, d) == nil
}

// Find returns the first IE with a name. Where there is none, known says whether it is sure that none was sent.
func (m *Message) Find(name string) (found IE, sent, known bool) {
	known = m.EachIE(func(e IE) {
		if !sent && strings.EqualFold(e.Name, name) {
			found, sent = e, true
		}
	})
	return found, sent, known || sent
}

// IENames lists the names of all IEs, sorted.
var IENames = sync.OnceValue(func() (names []string) {
	for _, l := range append(slices.Clone(layouts[:]), &networkDetachLayout) {
		if l != nil {
			for _, e := range slices.Concat(l.mandatory, l.optional) {
				names = append(names, e.name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
})
