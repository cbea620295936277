package sctp

import (
	"encoding/binary"
	"slices"

	"nascheck/decode/internal/capture"
)

const (
	chunkInit         = 1
	chunkInitAck      = 2
	chunkSack         = 3
	chunkHeartbeatAck = 5
	chunkForward      = 192
	chunkIForward     = 194

	// maxUnanswered bounds the search for the association that a SACK belongs to.
	maxUnanswered = 64
)

// control reads a chunk without user data. All that matter have a tag or a TSN after their header.
func (a *Reassembler) control(packet *capture.Packet, chunk []byte) {
	if len(chunk) < chunkHeader+4 {
		return
	}
	switch kind, value := chunk[0], binary.BigEndian.Uint32(chunk[chunkHeader:]); {
	case kind == chunkInit || kind == chunkInitAck:
		a.flows.handshake(keyOf(packet), kind, value)
	case kind == chunkForward || kind == chunkIForward:
		a.forward(keyOf(packet), value)
	case len(a.flows.unanswered) > 0:
		a.overhear(keyOf(packet), kind, value)
	}
}

// handshake notes the tag that the sender of an INIT or INIT ACK wants on packets to it (RFC 9260 5.1).
func (f *flows) handshake(key pathKey, kind byte, tag uint32) {
	w := f.way(key.endpoints)
	if kind == chunkInitAck {
		f.claim(&w, f.window(key.tag))
	}
	a := f.between(key.endpoints)
	a.initiated = true
	f.window(tag).owner = &owner{a, w.reversed(), true}
}

// forward takes a sender's word that it has given up the chunks up to a TSN (RFC 3758 3.2).
func (a *Reassembler) forward(key pathKey, tsn uint32) {
	p := a.flows.paths[key]
	if w := a.flows.windows[key.tag]; p == nil && w != nil && w.latest != nil && w.latest.from.Port() == key.from.Port() {
		p = w.latest
	}
	if p == nil || p.flow.wanted == nil || p.flow.forwarded == tsn {
		return
	}
	f, n := p.flow, Notice{What: Withdrawn, First: tsn, Since: p.flow.reached}
	if seen := p.window.chunks[int(tsn)&(len(p.window.chunks)-1)]; seen.path != nil && seen.tsn == tsn {
		n.What = Abandoned
	}
	f.forwarded = tsn
	f.advance(tsn)
	f.drop(tsn)
	a.notify(f.wanted, n)
}

// want notes the path of a flow's wanted data.
func (a *Reassembler) want(p *path) {
	p.flow.wanted, p.flow.protocol = p, p.protocol
	association := p.flow.association.root()
	if association.restarted {
		association.restarted = false
		a.notify(p, Notice{What: Restarted})
	}
	switch first := association.first; {
	case first == nil:
		association.first = p
		list := a.flows.unanswered
		a.flows.unanswered = append(list[max(len(list)-maxUnanswered+1, 0):], association)
	case first.source != p.source || first.ports != p.ports:
		a.answer(association)
	}
}

func (a *Reassembler) answer(answered *association) {
	if answered.answered || answered.first == nil {
		return
	}
	answered.answered = true
	a.flows.unanswered = slices.DeleteFunc(a.flows.unanswered, func(other *association) bool { return other.root() == answered.root() })
	a.notify(answered.first, Notice{What: Answered})
}

// overhear learns from a control chunk whether both directions of its association are captured.
func (a *Reassembler) overhear(key pathKey, kind byte, value uint32) {
	f := &a.flows
	association := f.associations[key.unordered()]
	if association != nil && (association.root().answered || association.root().first == nil) {
		return
	}
	w := f.way(key.endpoints)
	if association == nil {
		if association = f.acknowledged(&w, key.tag, kind, value); association == nil {
			return
		}
	}
	association = association.root()
	switch first := association.first; {
	case first == nil || association.answered:
	case w.source != first.source || w.ports != first.ports:
		tag := f.window(key.tag)
		if tag.hasOtherHalf(association, &w) {
			return
		}
		if tag.owner == nil && key.tag != 0 && tag != first.window {
			tag.owner = &owner{association, w, false}
		}
		a.answer(association)
	case kind == chunkHeartbeatAck || kind == chunkSack && value != association.acknowledged:
		// The first may answer a packet from before the capture.
		const proof = 2
		if kind == chunkSack {
			association.acknowledged = value
		}
		if association.signs++; association.signs == proof {
			a.notify(first, Notice{What: Unanswered})
		}
	}
}

// hasOtherHalf reports whether the tag of an answer to an association has had data between other addresses, itself
// unanswered. The two are then likely the directions of one, which the receiver joins as long as neither is answered.
func (w *window) hasOtherHalf(a *association, answer *way) bool {
	if w.latest == nil || w == a.first.window || w.latest.ports != answer.ports {
		return false
	}
	other := w.latest.flow.association.root()
	return other != a && other.first != nil && !other.answered
}

// acknowledged finds the association of a control chunk between new addresses, by its tag or by the TSN of a SACK.
func (f *flows) acknowledged(w *way, tag uint32, kind byte, tsn uint32) *association {
	if known := f.windows[tag]; known != nil && known.owner != nil && (known.owner.agreed || tag >= leastRandomTag) {
		f.claim(w, known)
	}
	if a := f.associations[w.unordered()]; a != nil || kind != chunkSack {
		return a
	}
	for _, a := range f.unanswered {
		back := a.first.reversed()
		if tsn >= leastRandomTag && a.first.flow.highest-tsn <= maxStride && back.ports == w.ports {
			f.associations[w.unordered()] = a
			f.equate(w, &back)
			return a
		}
	}
	return nil
}
