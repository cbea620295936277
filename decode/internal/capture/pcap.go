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
	p.link = layers.LinkType(p.word(head[linkOffset:]))
	switch magic {
	case magicNano:
		p.tick = 1
	case magicModified:
		p.header += 8
	}
	_, err = in.Discard(fileHeader)
	return p, err
}

func (p *pcapReader) word(b []byte) uint32 {
	if p.swapped {
		return binary.BigEndian.Uint32(b)
	}
	return binary.LittleEndian.Uint32(b)
}

func (p *pcapReader) Next(f *Frame) error {
	head, err := p.in.Peek(p.header)
	if err != nil {
		return octets.EndOf(len(head), err)
	}
	size := p.word(head[8:])
	if size > MaxFrame {
		return fmt.Errorf("a record claims %d bytes, over the limit of %d", size, MaxFrame)
	}
	record, err := p.in.Peek(p.header + int(size))
	if err != nil {
		return octets.EndOf(len(record), err)
	}
	f.Time = event.Time(p.word(record))*1e9 + event.Time(p.word(record[4:]))*p.tick
	f.Link, f.Data = p.link, record[p.header:]
	_, err = p.in.Discard(len(record))
	return err
}
