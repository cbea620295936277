package modem

import (
	"bytes"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Nothing guards a log's bytes but that its copies of a message agree.

// leastAlike is how many equal octets it takes to rule out chance.
const leastAlike = 2

// differences counts the octets in which two records differ, of how many.
// Both are zero where the records cannot be held against each other, or may lawfully differ.
func differences(a, b *record) (differing, size int) {
	if b.form == plain {
		a, b = b, a
	}
	if a.Decoded != nil || a.exported || b.exported || a.headerOnly || b.headerOnly || !mayBeCopies(a, b) {
		return 0, 0
	}
	x, y := a.bytes, b.bytes
	if a.form == plain {
		e := nas.Unwrap(y)
		if y = e.Body; len(x) == len(y)+len(padding) {
			x = x[:len(y)]
		}
		// These are logged before their MAC is known, or their container is ciphered.
		if kind := nas.TypeOf(x); kind == nas.TypeOf(y) && (kind == nas.ServiceRequest || e.PartlyCiphered || a.isCipheredIn(y)) {
			return 0, 0
		}
	}
	if len(x) != len(y) || bytes.Equal(x, y) {
		return 0, 0
	}
	for i := range x {
		if x[i] != y[i] {
			differing++
		}
	}
	return differing, len(x)
}

// isCipheredIn reports whether a message as sent is a plain 5GS request but for its container, which is ciphered (TS 24.501 4.4.6).
func (r *record) isCipheredIn(sent []byte) bool {
	if r.system != nas.FiveGS || len(sent) != len(r.bytes) || !nas.TypeOf(sent).Role().IsRequest() {
		return false
	}
	inner := r.container()
	at := len(sent) - len(inner)
	return len(inner) > 0 && bytes.HasSuffix(r.bytes, inner) && bytes.Equal(r.bytes[:at], sent[:at]) &&
		nas.TypeOf(inner) == nas.TypeOf(sent) && nas.TypeOf(sent[at:]) != nas.TypeOf(sent)
}

// disagree reports whether two copies differ, yet are too alike for one to be the other's ciphertext.
func disagree(a, b *record) bool {
	differing, size := differences(a, b)
	return size-differing >= max(differing, leastAlike)
}

// nearlyEqual reports whether two records are closer than two messages are likely to be.
func nearlyEqual(a, b *record) bool {
	const octetsPerFault = 16
	differing, size := differences(a, b)
	return size-differing >= leastAlike && differing <= 1+size/octetsPerFault
}

// takeDamaged adds to a message's copies those that a few wrong octets have kept from matching.
func (m *Modem) takeDamaged(head *record, copies *[request]*record) {
	for _, r := range m.reach(0, false) {
		if r.Kind != event.Message || r.taken || r.form == request || copies[r.form] != nil {
			continue
		}
		if slices.ContainsFunc(copies[:], func(c *record) bool { return c != nil && nearlyEqual(c, r) }) && !m.hasPartner(r, copies) {
			m.takeCopy(head, r, copies)
		}
	}
}

// hasPartner reports whether a record is the copy of another message than the one in copies.
func (m *Modem) hasPartner(r *record, copies *[request]*record) bool {
	return slices.ContainsFunc(m.queue[1:], func(other *record) bool {
		return other.Kind == event.Message && !other.taken && other.form != request && copies[other.form] != nil && compare(other, r) == identical
	})
}

// inDispute reports whether any two of a message's copies disagree, or the two of the request in its container.
func inDispute(copies *[request]*record) bool {
	for i, a := range copies {
		if a != nil && a.whole != nil && a.whole.Decoded == nil && disagree(a.whole, &record{bytes: a.container()}) {
			return true
		}
		for _, b := range copies[i+1:] {
			if a != nil && b != nil && disagree(a, b) {
				return true
			}
		}
	}
	return false
}

// outvote corrects a plain record by the two copies as sent, if they agree and are not ciphered.
func outvote(copies *[request]*record) {
	text, twin, carrier := copies[plain], copies[protected], copies[carried]
	if text != nil && twin != nil && carrier != nil && bytes.Equal(twin.bytes, carrier.bytes) && disagree(text, twin) {
		text.bytes = append(text.bytes[:0], twin.text()...)
	}
}
