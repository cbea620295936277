package capture

import (
	"bytes"
	"net/netip"
	"time"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
)

const (
	maxDatagrams = 128
	maxDatagram  = 1 << 16
	// Identifications are reused, so a fragment does not wait longer than a host would let it.
	fragmentLifetime = 30 * time.Second
	// copyDelay is how long after a packet its copy from another interface or tunnel may come.
	copyDelay = time.Second
)

type datagramKey struct {
	source, destination netip.Addr
	protocol            layers.IPProtocol
	id                  uint32
}

// datagram collects fragments in blocks of 8 bytes, so order and repeats do not matter.
type datagram struct {
	key    datagramKey
	began  event.Time
	data   []byte
	seen   [maxDatagram / 8 / 64]uint64
	blocks int
	size   int // zero until the last fragment has come
	// wholeIn is the frame that completed it, or zero.
	wholeIn uint64
}

// reassembler joins IPv4 and IPv6 fragments in a fixed ring of reused buffers.
type reassembler struct {
	open map[datagramKey]*datagram
	ring [maxDatagrams]*datagram
	next int
	// frame counts the frames.
	frame uint64
}

// add takes p's payload as a fragment, and replaces it by the whole once that is there.
func (r *reassembler) add(p *Packet, now event.Time, id uint32, offset int, more bool) error {
	end := offset + len(p.Payload)
	if end > maxDatagram {
		return ErrFragment
	}
	source, destination := p.Ends()
	key := datagramKey{source, destination, p.Protocol, id}
	d := r.open[key]
	if d != nil && d.repeats(p.Payload, offset, now) {
		return ErrFragment
	} else if d == nil || d.wholeIn != 0 || d.age(now) >= fragmentLifetime {
		d = r.begin(key, now)
	}
	if end > len(d.data) {
		d.data = append(d.data, make([]byte, end-len(d.data))...)
	}
	copy(d.data[offset:], p.Payload)
	if !more {
		d.size, end = end, end+7
	}
	for block := offset / 8; block < end/8; block++ {
		if bit := uint64(1) << (block % 64); d.seen[block/64]&bit == 0 {
			d.seen[block/64] |= bit
			d.blocks++
		}
	}
	if d.size == 0 || d.blocks != (d.size+7)/8 {
		return ErrFragment
	}
	d.wholeIn, p.Payload = r.frame, d.data[:d.size]
	return nil
}

func (d *datagram) age(now event.Time) time.Duration {
	age, _ := now.Since(d.began)
	return age
}

// repeats reports whether a fragment is a late copy of part of a whole datagram, which must not start another.
func (d *datagram) repeats(fragment []byte, offset int, now event.Time) bool {
	return d.wholeIn != 0 && d.age(now) < copyDelay && offset < d.size && bytes.HasPrefix(d.data[offset:], fragment)
}

func (r *reassembler) begin(key datagramKey, now event.Time) *datagram {
	if r.open == nil {
		r.open = map[datagramKey]*datagram{}
	}
	r.next = (r.next + 1) % maxDatagrams
	// The fragment may lie in a tunnel's datagram that this frame has completed.
	for tries := maxDepth; tries > 0 && r.ring[r.next] != nil && r.ring[r.next].wholeIn == r.frame; tries-- {
		r.next = (r.next + 1) % maxDatagrams
	}
	d := r.ring[r.next]
	if d == nil {
		d = &datagram{}
		r.ring[r.next] = d
	} else if r.open[d.key] == d {
		delete(r.open, d.key)
	}
	*d = datagram{key: key, began: now, data: d.data[:0]}
	r.open[key] = d
	return d
}
