package capture

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"time"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

// erfType is the type of a record in Endace's extensible record format.
type erfType uint8

// The types.
const (
	erfPOS           erfType = 1
	erfEthernet      erfType = 2
	erfChannelHDLC   erfType = 5
	erfColourPOS     erfType = 10
	erfColourEth     erfType = 11
	erfStreamPOS     erfType = 15
	erfStreamEth     erfType = 16
	erfChannelPOS    erfType = 17
	erfHashPOS       erfType = 19
	erfHashEth       erfType = 20
	erfIPv4, erfIPv6 erfType = 22, 23
	erfProvenance    erfType = 27
	erfPadding       erfType = 48
)

const erfHeaderSize, erfExtended = 16, 0x80

type erfHeader struct {
	time       event.Time
	kind       erfType
	extended   bool
	size, wire int
}

func readERFHeader(r *octets.Reader) erfHeader {
	const fractionBits = 32
	stamp, kind, _, size, _, wire := r.LE64(), r.U8(), r.U8(), r.U16(), r.U16(), r.U16()
	at := resolution(binaryResolution | fractionBits).time(stamp)
	return erfHeader{at, erfType(kind &^ erfExtended), kind&erfExtended != 0, int(size), int(wire)}
}

// erf reads a record's headers.
func (d *Dissector) erf(r *octets.Reader) layers.EthernetType {
	h := readERFHeader(r)
	for more := h.extended; more; r.Skip(7) {
		more = r.U8()&erfExtended != 0
	}
	kind := typeNone
	switch h.kind {
	case erfEthernet, erfColourEth, erfStreamEth, erfHashEth:
		r.Skip(2)
		kind = typeEthernet
	case erfChannelHDLC, erfChannelPOS:
		r.Skip(4)
		kind = typePPP
	case erfPOS, erfColourPOS, erfStreamPOS, erfHashPOS:
		kind = typePPP
	case erfIPv4, erfIPv6:
		kind = typeIP
	default:
	}
	d.short = d.short || h.wire > r.Len()
	return kind
}

// isERF reports whether a file starts with records that chain by their lengths, near in time. It has no magic.
func isERF(head []byte) bool {
	const enough, apart = 8, 7 * 24 * time.Hour
	var d Dissector
	var first event.Time
	packets := 0
	for n := 0; n < enough && len(head) >= erfHeaderSize; n++ {
		r := octets.NewReader(head)
		h := readERFHeader(&r)
		if h.size < erfHeaderSize || h.kind == 0 || h.kind > erfProvenance && h.kind != erfPadding {
			return false
		} else if h.size > len(head) {
			break
		}
		r = octets.NewReader(head[:h.size])
		if ip, err := d.datagram(layer{d.erf(&r), r.Ahead()}); err == nil && statedSize(ip) > 0 && statedSize(ip) <= h.wire {
			if packets++; packets == 1 {
				first = h.time
			} else if time.Duration(h.time-first).Abs() > apart {
				return false
			}
		}
		head = head[h.size:]
	}
	return packets > 1 || packets == 1 && len(head) == 0
}

// erfReader reads a file that is nothing but records.
type erfReader struct {
	in *bufio.Reader
	// taken is the size of the last record, which is still in the buffer.
	taken int
}

func (e *erfReader) Next(f *Frame) error {
	const sizeOffset = 10
	for {
		_, _ = e.in.Discard(e.taken) // it is buffered
		head, err := e.in.Peek(erfHeaderSize)
		if err != nil {
			return octets.EndOf(len(head), err)
		}
		if e.taken = int(binary.BigEndian.Uint16(head[sizeOffset:])); e.taken < erfHeaderSize {
			return fmt.Errorf("a record claims %d bytes, less than its header", e.taken)
		}
		record, err := e.in.Peek(e.taken)
		if err != nil {
			return octets.EndOf(len(record), err)
		}
		r := octets.NewReader(record)
		if h := readERFHeader(&r); h.kind != erfPadding {
			*f = Frame{Time: h.time, Link: linkERF, Data: record}
			return nil
		}
	}
}
