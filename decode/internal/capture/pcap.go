package capture

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"math/bits"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

const (
	magicMicro    = 0xA1B2C3D4
	magicNano     = 0xA1B23C4D
	magicModified = 0xA1B2CD34 // each record header has 8 more bytes
)

// pcapReader reads classic pcap. pcapgo refuses the modified magic, and records
// longer than their stated original length; real captures have both.
type pcapReader struct {
	in      *bufio.Reader
	swapped bool
	header  int
	tick    event.Time
	link    layers.LinkType
	// ahead is what the buffer holds beyond the last record.
	ahead []byte
}

func pcapMagic(head []byte) (magic uint32, swapped bool) {
	r := octets.NewReader(head)
	first := r.LE32()
	for _, m := range []uint32{magicMicro, magicNano, magicModified} {
		if first == m || bits.ReverseBytes32(first) == m {
			return m, first != m
		}
	}
	return 0, false
}

func newPcapReader(in *bufio.Reader) (*pcapReader, error) {
	const fileHeader, linkOffset = 24, 20
	head, err := in.Peek(fileHeader)
	if err != nil {
		return nil, err
	}
	magic, swapped := pcapMagic(head)
	p := &pcapReader{in: in, swapped: swapped, header: 16, tick: 1000}
	if p.link = layers.LinkType(binary.LittleEndian.Uint32(head[linkOffset:])); swapped {
		p.link = layers.LinkType(binary.BigEndian.Uint32(head[linkOffset:]))
	}
	switch magic {
	case magicNano:
		p.tick = 1
	case magicModified:
		p.header += 8
	}
	p.ahead, _ = in.Peek(in.Buffered())
	p.ahead = p.ahead[fileHeader:]
	return p, nil
}

func (p *pcapReader) Next(f *Frame) error {
	if len(p.ahead) < p.header {
		if err := p.fill(p.header); err != nil {
			return err
		}
	}
	head := (*[16]byte)(p.ahead)
	seconds, fraction := binary.LittleEndian.Uint32(head[:]), binary.LittleEndian.Uint32(head[4:])
	size, original := binary.LittleEndian.Uint32(head[8:]), binary.LittleEndian.Uint32(head[12:])
	if p.swapped {
		seconds, fraction, size, original = bits.ReverseBytes32(seconds), bits.ReverseBytes32(fraction), bits.ReverseBytes32(size), bits.ReverseBytes32(original)
	}
	f.Time, f.Link, f.Short = event.Time(seconds)*1e9+event.Time(fraction)*p.tick, p.link, original > size
	if size > MaxFrame {
		return fmt.Errorf("a record claims %d bytes, over the limit of %d", size, MaxFrame)
	}
	end := p.header + int(size)
	if len(p.ahead) < end {
		if err := p.fill(end); err != nil {
			return err
		}
	}
	f.Data, p.ahead = p.ahead[p.header:end], p.ahead[end:]
	return nil
}

// fill reads on until n bytes lie ahead. Discarding and peeking at what is buffered cannot fail.
func (p *pcapReader) fill(n int) error {
	_, _ = p.in.Discard(p.in.Buffered() - len(p.ahead))
	_, err := p.in.Peek(n)
	p.ahead, _ = p.in.Peek(p.in.Buffered())
	return octets.EndOf(len(p.ahead), err)
}
