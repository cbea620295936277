package sctp

import (
	"bytes"
	"fmt"
	"maps"
)

const (
	maxFragments = 1024
	maxMessage   = 1 << 20
)

// place is where a fragment belongs. Those of a DATA message have consecutive TSNs (RFC 9260 6.9).
// Those of an I-DATA message share a stream and a message identifier, and count from zero (RFC 8260 2.1).
type place struct {
	message uint64
	index   uint32
}

// fragments are those of a flow whose messages are not whole yet.
type fragments struct {
	held map[place]chunk
	size int
}

// join keeps a fragment, and reports whether it completes a message, which it then becomes.
func (f *fragments) join(c *chunk) (bool, error) {
	if len(f.held) >= maxFragments || f.size > maxMessage {
		*f = fragments{}
		return false, fmt.Errorf("an SCTP message exceeds the limit of %d fragments or %d bytes", maxFragments, maxMessage)
	}
	if f.held == nil {
		f.held = map[place]chunk{}
	}
	kept := *c
	kept.data = bytes.Clone(c.data)
	f.size += len(c.data) - len(f.held[c.place].data)
	f.held[c.place] = kept
	last, ok := f.reach(c.place, 1, flagEnd)
	if !ok {
		return false, nil
	}
	at, ok := f.reach(c.place, ^uint32(0), flagBegin)
	if !ok {
		return false, nil
	}
	c.protocol, c.data = f.held[at].protocol, nil
	for ; at.index != last.index+1; at.index++ {
		c.data = append(c.data, f.held[at].data...)
		delete(f.held, at)
	}
	f.size -= len(c.data)
	return true, nil
}

// reach steps through held fragments to the one with a flag.
func (f *fragments) reach(at place, step uint32, flag byte) (place, bool) {
	for ; ; at.index += step {
		c, ok := f.held[at]
		if !ok || c.flags&flag != 0 {
			return at, ok
		}
	}
}

// drop forgets the fragments up to a TSN.
func (f *fragments) drop(tsn uint32) {
	maps.DeleteFunc(f.held, func(_ place, c chunk) bool {
		gone := int32(c.tsn-tsn) <= 0
		if gone {
			f.size -= len(c.data)
		}
		return gone
	})
}
