package mac

import (
	"slices"

	"nascheck/decode/internal/per"
)

const (
	sequenceSpace = 1 << 10
	// A PDU is given up for lost once this many later ones have come.
	maxWaiting = 16
	maxSDU     = 1 << 14
)

// pdu is an acknowledged mode PDU, which retransmission may deliver in segments (TS 36.322 6.2.1.4, 6.2.1.5).
type pdu struct {
	data []byte
	seen []bool
	size int // zero until its end has come
	// ends are the offsets at which an SDU ends.
	ends map[int]bool
	// continues says that it starts in the middle of an SDU.
	continues bool
}

// bearer puts one direction of a radio bearer in order, each PDU once.
type bearer struct {
	started bool
	next    int
	waiting map[int]*pdu
	partial []byte
}

// receive takes a PDU and calls deliver for each SDU that it completes, with nil for a loss.
func (b *bearer) receive(data []byte, deliver func(sdu []byte)) error {
	r := per.Unaligned(data)
	if isData := r.Bool(); !isData {
		return nil
	}
	segment := r.Bool()
	r.Skip(1)
	continues, unfinished, listed, sequence := r.Bool(), r.Bool(), r.Bool(), r.Int(10)
	last, offset, header := true, 0, 2
	if segment {
		last, offset, header = r.Bool(), r.Int(15), 4
	}
	var lengths []int
	for listed {
		listed = r.Bool()
		lengths = append(lengths, r.Int(11))
	}
	if header += (3*len(lengths) + 1) / 2; !r.OK() {
		return r.Err("RLC header")
	}
	if !b.started {
		b.started, b.next, b.waiting = true, sequence, map[int]*pdu{}
	}
	if (sequence-b.next)&(sequenceSpace-1) >= sequenceSpace/2 {
		return nil
	}
	if b.waiting[sequence] == nil {
		b.waiting[sequence] = &pdu{ends: map[int]bool{}}
	}
	p := b.waiting[sequence]
	p.fill(offset, data[header:], lengths, unfinished)
	if offset == 0 {
		p.continues = continues
	}
	if last {
		p.size = offset + len(data) - header
	}
	b.drain(maxWaiting, deliver)
	return nil
}

func (p *pdu) fill(offset int, data []byte, lengths []int, unfinished bool) {
	end := offset + len(data)
	if grow := end - len(p.data); grow > 0 {
		p.data, p.seen = append(p.data, make([]byte, grow)...), append(p.seen, make([]bool, grow)...)
	}
	for i := range copy(p.data[offset:], data) {
		p.seen[offset+i] = true
	}
	for _, n := range lengths {
		offset += n
		p.ends[offset] = true
	}
	p.ends[end] = p.ends[end] || !unfinished
}

func (p *pdu) whole() bool { return p != nil && p.size > 0 && !slices.Contains(p.seen[:p.size], false) }

// drain delivers what is in order, and skips holes until no more than patience PDUs wait.
func (b *bearer) drain(patience int, deliver func(sdu []byte)) {
	for lost := false; len(b.waiting) > 0; b.next = (b.next + 1) % sequenceSpace {
		p := b.waiting[b.next]
		if !p.whole() && len(b.waiting) <= patience {
			return
		}
		delete(b.waiting, b.next)
		if p.whole() {
			b.unpack(p, deliver)
		} else if !lost {
			b.partial = nil
			deliver(nil)
		}
		lost = !p.whole()
	}
}

func (b *bearer) unpack(p *pdu, deliver func(sdu []byte)) {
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
