package mac

import (
	"bytes"
	"cmp"
	"slices"

	"nascheck/decode/internal/per"
)

const (
	// A PDU is given up for lost once this many later ones have come.
	maxWaiting  = 16
	maxSegments = 256
	maxSDU      = 1 << 14
)

type pduKind uint8

const (
	otherPDU pduKind = iota
	dataPDU
	// acknowledgement is a status report that all before sequence has arrived.
	acknowledgement
)

// header is an acknowledged mode PDU or a segment of one. In NR that is an SDU or a segment of one.
type header struct {
	kind     pduKind
	sequence int
	segment
	// lengths are those of the SDUs that end in it, but for one that ends with it.
	lengths []int
	// continues and unfinished say that it starts and ends in the middle of an SDU, and last that it ends its PDU.
	continues, unfinished, last bool
}

type segment struct {
	offset int
	data   []byte
}

// readStatus reads a control PDU after its first bit.
func readStatus(r *per.Reader, sequenceBits int) header {
	kind, sequence, lists := r.Int(3), r.Int(sequenceBits), r.Bool()
	if kind != 0 || lists || !r.OK() {
		return header{}
	}
	return header{kind: acknowledgement, sequence: sequence}
}

// pdu collects the segments of one sequence number, which retransmission may cut anew.
type pdu struct {
	// data is what has come without a hole, and ahead the rest, in order.
	data  []byte
	ahead []segment
	size  int // zero until its end has come
	// ends are the offsets at which an SDU ends.
	ends      map[int]bool
	continues bool
}

func (p *pdu) fill(h *header) {
	end := h.offset + len(h.data)
	if h.offset == 0 {
		p.continues = h.continues
	}
	if h.last {
		p.size = end
	}
	at := h.offset
	for _, n := range h.lengths {
		at += n
		p.ends[at] = true
	}
	p.ends[end] = p.ends[end] || !h.unfinished
	if len(p.ahead) == maxSegments && h.offset > len(p.data) {
		return
	}
	place, _ := slices.BinarySearchFunc(p.ahead, h.offset, func(s segment, offset int) int { return cmp.Compare(s.offset, offset) })
	p.ahead = slices.Insert(p.ahead, place, segment{h.offset, bytes.Clone(h.data)})
	for len(p.ahead) > 0 && p.ahead[0].offset <= len(p.data) {
		s := p.ahead[0]
		p.data, p.ahead = append(p.data, s.data[min(len(p.data)-s.offset, len(s.data)):]...), p.ahead[1:]
	}
}

func (p *pdu) whole() bool { return p != nil && p.size > 0 && len(p.data) >= p.size }

// bearer puts one direction of a radio bearer in order, each PDU once.
type bearer struct {
	// space is how many sequence numbers there are.
	space int
	// started says that next is known.
	started bool
	next    int
	waiting map[int]*pdu
	partial []byte
	// first is the PDU that had the number zero.
	first []byte
}

// receiver takes an SDU, or nil for a loss.
type receiver func(sdu []byte)

// ahead is how far a sequence number lies after the next one, and negative if it lies before.
func (b *bearer) ahead(sequence int) int {
	return (sequence-b.next+b.space/2)&(b.space-1) - b.space/2
}

// restarts reports whether a PDU has the number zero again without being a retransmission.
func (b *bearer) restarts(h *header) bool {
	return h.sequence == 0 && b.started && b.ahead(0) < 0 && b.first != nil &&
		!bytes.HasPrefix(b.first[min(h.offset, len(b.first)):], h.data)
}

// receive takes a data PDU and delivers each SDU that it completes.
func (b *bearer) receive(h *header, deliver receiver) {
	if !b.started {
		b.started, b.next = true, h.sequence
	}
	if b.ahead(h.sequence) < 0 {
		return
	}
	if b.waiting == nil {
		b.waiting = map[int]*pdu{}
	}
	if b.waiting[h.sequence] == nil {
		b.waiting[h.sequence] = &pdu{ends: map[int]bool{}}
	}
	b.waiting[h.sequence].fill(h)
	b.drain(maxWaiting, 0, deliver)
}

// acknowledged gives up on what the peer has received and the capture has not.
func (b *bearer) acknowledged(sequence int, deliver receiver) {
	if b.started {
		b.drain(maxWaiting, b.ahead(sequence), deliver)
	}
}

// drain delivers what is in order. It skips holes among the next overdue PDUs, and until no more than patience wait.
func (b *bearer) drain(patience, overdue int, deliver receiver) {
	for lost := false; len(b.waiting) > 0 || overdue > 0; b.next, overdue = (b.next+1)%b.space, overdue-1 {
		p := b.waiting[b.next]
		if !p.whole() && len(b.waiting) <= patience && overdue <= 0 {
			return
		}
		delete(b.waiting, b.next)
		if b.next == 0 {
			b.first = nil
		}
		if p.whole() {
			b.unpack(p, deliver)
		} else if !lost {
			b.partial = nil
			deliver(nil)
		}
		lost = !p.whole()
	}
}

func (b *bearer) unpack(p *pdu, deliver receiver) {
	if b.next == 0 {
		b.first = p.data
	}
	headless := p.continues && b.partial == nil
	if !p.continues {
		b.partial = nil
	}
	from := 0
	for end := 1; end <= p.size; end++ {
		if !p.ends[end] {
			continue
		}
		if !headless {
			deliver(append(b.partial, p.data[from:end]...))
		}
		b.partial, from, headless = nil, end, false
	}
	if !headless && from < p.size && len(b.partial) < maxSDU {
		b.partial = append(b.partial, p.data[from:p.size]...)
	}
}
