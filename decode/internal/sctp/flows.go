package sctp

import (
	"encoding/binary"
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
	// A flow is recognised on another path within this many chunks of where it was.
	maxStride = 16

	recentBits = 10
)

// flow is one direction of an association.
type flow struct {
	association *association
	highest     uint32
	number      Flow
	started     bool
	// wanted is its last path with data that the receiver wants, which was of protocol.
	wanted   *path
	protocol Protocol
	// missing counts the chunks passed over, and reached is when the highest came.
	missing int
	reached event.Time
	// forwarded is the last TSN that its sender gave up.
	forwarded uint32
	fragments
}

// way is where packets go.
type way struct {
	endpoints
	source, destination Node
	ports               [2]uint16
}

// path is a flow between one pair of addresses.
type path struct {
	flow   *flow
	window *window
	// addresses and lead are its packets' IP addresses, and their ports and tag, as sent.
	addresses string
	lead      uint64
	way
	checksummed bool
	// suspect says that a packet had a wrong checksum before any had a right one, first at suspectSince.
	suspect      bool
	suspectSince event.Time
	// wanted is the receiver's answer for protocol, once it has been asked.
	asked, wanted bool
	protocol      Protocol
}

// window holds the latest chunks under one verification tag, whatever their addresses.
type window struct {
	chunks []seenChunk
	count  int
	latest *path
	// owner is what packets without data have shown of the tag.
	owner *owner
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
	// senders are the latest flows between two endpoints.
	senders map[endpoints]*flow
	// unanswered are the latest wanted associations that have shown packets of one direction only.
	unanswered []*association
	nodes      map[netip.Addr]Node
	// checksummed are the senders that have sent a right checksum. Offloading leaves all of the others' wrong.
	checksummed map[netip.AddrPort]bool
	latest      Association
	latestFlow  Flow
	// previousTSN and previousFlow are those of the last wanted chunk.
	previousTSN  uint32
	previousFlow Flow
	// ownCounters says that some flow has been seen to number its chunks by itself.
	ownCounters bool
	// recent saves hashing the addresses of every packet.
	recent [1 << recentBits]*path
	seed   maphash.Seed
}

func newFlows() flows {
	return flows{
		paths: map[pathKey]*path{}, windows: map[uint32]*window{}, checksummed: map[netip.AddrPort]bool{},
		senders: map[endpoints]*flow{}, associations: map[endpoints]*association{}, nodes: map[netip.Addr]Node{}, seed: maphash.MakeSeed(),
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

func keyOf(packet *capture.Packet) pathKey {
	return pathKey{endsOf(packet), binary.BigEndian.Uint32(packet.Payload[4:])}
}

func (f *flows) way(e endpoints) way {
	return way{e, f.node(e.from.Addr()), f.node(e.to.Addr()), [2]uint16{e.from.Port(), e.to.Port()}}
}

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

func (f *flows) window(tag uint32) *window {
	if f.windows[tag] == nil {
		f.windows[tag] = &window{chunks: make([]seenChunk, minWindow)}
	}
	return f.windows[tag]
}

func (f *flows) lookUp(packet *capture.Packet, lead uint64, tsn uint32) *path {
	key := keyOf(packet)
	if p := f.paths[key]; p != nil {
		return p
	}
	p := &path{addresses: string(packet.Addresses), lead: lead, window: f.window(key.tag), way: f.way(key.endpoints)}
	if !f.recognise(p, key.tag, tsn) {
		f.begin(p)
	}
	f.paths[key], f.senders[p.endpoints], f.associations[p.unordered()] = p, p.flow, p.flow.association
	return p
}

// repeats notes a chunk and reports whether it was seen before. A copy under other
// addresses, as on both sides of a NAT, shows that two associations are one.
func (f *flows) repeats(p *path, c *chunk) bool {
	w, tsn, sum := p.window, c.tsn, uint32(maphash.Bytes(f.seed, c.data))
	if seen := &w.chunks[int(tsn)&(len(w.chunks)-1)]; seen.path != nil && seen.tsn == tsn && seen.sum == sum {
		if first := seen.path.flow; first != p.flow {
			p.flow.association.unite(first.association)
			p.flow = first
			f.equate(&p.way, &seen.path.way)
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

// advance notes a TSN and returns how many were passed over, or -1 for one that is not the highest.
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

// expects reports whether a TSN goes on in sequence, give or take chunks that are missing.
func (f *flow) expects(tsn uint32) bool {
	step := int32(tsn - f.highest)
	return step > 0 && step <= maxStride || step < 0 && step >= -maxStride && f.missing > 0
}
