package demux

import (
	"hash/crc32"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
)

// datagrams are the latest that held signalling over UDP, which has no numbers to tell a copy by.
type datagrams struct {
	seen [32]datagram
	next int
	// tunnelled says that one has come through a tunnel.
	tunnelled bool
}

type datagram struct {
	time  event.Time
	sum   uint32
	depth uint8
}

// repeats reports whether a datagram was just seen at another depth, as on both sides of a tunnel's end.
func (s *datagrams) repeats(p *capture.Packet, now event.Time) bool {
	// The UDP checksum may be filled in between the two.
	const udpHeader = 8
	this := datagram{now, crc32.ChecksumIEEE(p.Payload[min(udpHeader, len(p.Payload)):]), p.Depth}
	if s.tunnelled = s.tunnelled || p.Depth > 0; s.tunnelled {
		for _, earlier := range s.seen[:min(s.next, len(s.seen))] {
			if age, _ := now.Since(earlier.time); earlier.sum == this.sum && earlier.depth != this.depth && age.Abs() < time.Second {
				return true
			}
		}
	}
	s.seen[s.next%len(s.seen)] = this
	s.next++
	return false
}
