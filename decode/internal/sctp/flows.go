package sctp

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/maphash"
	"net/netip"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/octets"
)

const (
	// A retransmission is recognised up to maxWindow chunks after the original.
	minWindow, maxWindow = 16, 1 << 13
	// A larger step in TSN is a restart, not a loss.
	maxLoss = 1 << 16

	recentBits = 10

	maxFragments = 1024
	maxMessage   = 1 << 20
)

type association struct {
	number Association
	same   *association
}

func (a *association) root() *association {
	for a.same != nil {
		a = a.same
	}
	return a
}

func (a *association) id() Association { return a.root().number }

// flow is one direction of an association.
type flow struct {
	association *association
	highest     uint32
	started     bool
	// missing counts the chunks passed over since whole, the last time that none was.
	missing   int
	whole     event.Time
	fragments map[uint32]chunk
	held      int
}

// path is a flow between one pair of addresses.
type path struct {
	flow   *flow
	window *window
	// addresses and lead are its packets' IP addresses, and their ports and tag, as sent.
	addresses string
	lead      uint64
	endpoints
	source, destination Node
	ports               [2]uint16
	checksummed         bool
	// wanted is the receiver's answer for protocol, once it has been asked.
	asked, wanted bool
	protocol      Protocol
}

// window holds the latest chunks under one verification tag, whatever their addresses.
type window struct {
	chunks []seenChunk
	count  int
	latest *path
}

type seenChunk struct {
	tsn, sum uint32
	path     *path
}

type endpoints struct{ from, to netip.AddrPort }

type pathKey struct {
	endpoints
	tag uint32
}

type flows struct {
	paths        map[pathKey]*path
	windows      map[uint32]*window
	associations map[endpoints]*association
	nodes        map[netip.Addr]Node
	// checksummed are the senders that have sent a right checksum. Offloading leaves all of the others' wrong.
	checksummed map[netip.AddrPort]bool
	latest      Association
	previousTSN uint32
	// recent saves hashing the addresses of every packet.
	recent [1 << recentBits]*path
	seed   maphash.Seed
}

func newFlows() flows {
	return flows{
		paths: map[pathKey]*path{}, windows: map[uint32]*window{}, checksummed: map[netip.AddrPort]bool{},
		associations: map[endpoints]*association{}, nodes: map[netip.Addr]Node{}, seed: maphash.MakeSeed(),
	}
}

func (e endpoints) unordered() endpoints {
	if e.from.Compare(e.to) > 0 {
		return endpoints{e.to, e.from}
	}
	return e
}

func endsOf(packet *capture.Packet) endpoints {
	source, destination := packet.Ends()
	r := octets.NewReader(packet.Payload)
	return endpoints{netip.AddrPortFrom(source, r.U16()), netip.AddrPortFrom(destination, r.U16())}
}

func (f *flows) restart(e endpoints) { delete(f.associations, e.unordered()) }

func (f *flows) node(addr netip.Addr) Node {
	if f.nodes[addr] == 0 {
		f.nodes[addr] = Node(len(f.nodes) + 1)
	}
	return f.nodes[addr]
}

func (f *flows) find(packet *capture.Packet, tsn uint32) *path {
	const spread = 0x9E3779B97F4A7C15
	lead := binary.BigEndian.Uint64(packet.Payload)
	slot := &f.recent[(lead+binary.LittleEndian.Uint64(packet.Addresses)*spread)*spread>>(64-recentBits)]
	if p := *slot; p == nil || p.lead != lead || p.addresses != string(packet.Addresses) {
		*slot = f.lookUp(packet, lead, tsn)
	}
	return *slot
}

func (f *flows) lookUp(packet *capture.Packet, lead uint64, tsn uint32) *path {
	key := pathKey{endsOf(packet), uint32(lead)}
	from, to, tag := key.from, key.to, key.tag
	if p := f.paths[key]; p != nil {
		return p
	}
	if f.windows[tag] == nil {
		f.windows[tag] = &window{chunks: make([]seenChunk, minWindow)}
	}
	p := &path{
		addresses: string(packet.Addresses), lead: lead, endpoints: key.endpoints, window: f.windows[tag],
		source: f.node(from.Addr()), destination: f.node(to.Addr()), ports: [2]uint16{from.Port(), to.Port()},
	}
	f.paths[key] = p
	pair := key.unordered()
	// The same tag and ports going on in sequence are a multi-homed peer's other address.
	if other := p.window.latest; other != nil && tag > 0xFFFF && other.ports == p.ports && other.flow.highest+1 == tsn && f.associations[pair] == nil {
		f.equate(p, other)
		f.associations[pair] = p.flow.association
		return p
	}
	if f.associations[pair] == nil {
		f.latest++
		f.associations[pair] = &association{number: f.latest}
	}
	p.flow = &flow{association: f.associations[pair]}
	return p
}

// equate makes a path another view of the same flow, between the same nodes.
func (f *flows) equate(p, same *path) {
	p.flow, p.source, p.destination = same.flow, same.source, same.destination
	f.nodes[p.from.Addr()], f.nodes[p.to.Addr()] = same.source, same.destination
}

// repeats notes a chunk and reports whether it was seen before. A copy under other
// addresses, as on both sides of a NAT, shows that two associations are one.
func (f *flows) repeats(p *path, c *chunk) bool {
	w, tsn, sum := p.window, c.tsn, uint32(maphash.Bytes(f.seed, c.data))
	if seen := &w.chunks[int(tsn)&(len(w.chunks)-1)]; seen.path != nil && seen.tsn == tsn && seen.sum == sum {
		if first := seen.path.flow; first != p.flow {
			if ours, theirs := p.flow.association.root(), first.association.root(); ours != theirs {
				ours.same = theirs
			}
			f.equate(p, seen.path)
		}
		return true
	}
	if w.count++; w.count > len(w.chunks) && len(w.chunks) < maxWindow {
		// Doubling by repetition leaves every chunk where its TSN now points.
		w.chunks = append(w.chunks, w.chunks...)
	}
	w.chunks[int(tsn)&(len(w.chunks)-1)], w.latest = seenChunk{tsn, sum, p}, p
	return false
}

// advance notes a TSN and returns how many were passed over, or -1 for one that fills a hole.
func (f *flow) advance(tsn uint32) int {
	step := int(int32(tsn - f.highest))
	if !f.started || step > maxLoss || step < -maxLoss {
		step = 1
	}
	if step > 0 {
		f.started, f.highest = true, tsn
	}
	return max(step-1, -1)
}

// count keeps a flow's missing chunks. Generated captures that number all flows with one counter miss none.
func (f *flows) count(fl *flow, tsn uint32) {
	if n := fl.advance(tsn); n < 0 || tsn != f.previousTSN+1 {
		fl.missing = max(fl.missing+n, 0)
	}
	f.previousTSN = tsn
}

// join keeps a fragment, and returns the message that it completes, if any.
// The fragments of a message have consecutive TSNs (RFC 9260 6.9).
func (f *flow) join(c *chunk) ([]byte, error) {
	if len(f.fragments) >= maxFragments || f.held > maxMessage {
		f.fragments, f.held = nil, 0
		return nil, fmt.Errorf("an SCTP message exceeds the limit of %d fragments or %d bytes", maxFragments, maxMessage)
	}
	if f.fragments == nil {
		f.fragments = map[uint32]chunk{}
	}
	f.fragments[c.tsn] = chunk{flags: c.flags, data: bytes.Clone(c.data)}
	f.held += len(c.data)
	last, ok := f.reach(c.tsn, 1, flagEnd)
	if !ok {
		return nil, nil
	}
	first, ok := f.reach(c.tsn, ^uint32(0), flagBegin)
	if !ok {
		return nil, nil
	}
	var whole []byte
	for tsn := first; tsn != last+1; tsn++ {
		whole = append(whole, f.fragments[tsn].data...)
		delete(f.fragments, tsn)
	}
	f.held -= len(whole)
	return whole, nil
}

// reach steps through held fragments to the one with a flag.
func (f *flow) reach(tsn, step uint32, flag byte) (uint32, bool) {
	for ; ; tsn += step {
		c, ok := f.fragments[tsn]
		if !ok || c.flags&flag != 0 {
			return tsn, ok
		}
	}
}
