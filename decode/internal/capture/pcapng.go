package capture

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/bits"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

type blockType uint32

// The blocks (draft-ietf-opsawg-pcapng 10.1).
const (
	blockSection        blockType = 0x0A0D0D0A
	blockInterface      blockType = 1
	blockObsolete       blockType = 2
	blockSimple         blockType = 3
	blockEnhanced       blockType = 6
	blockJournal        blockType = 9
	blockEvent          blockType = 0x204
	blockEvent2         blockType = 0x216
	blockLargeEvent     blockType = 0x221
	blockCustom         blockType = 0xBAD
	blockCustomUncopied blockType = 0x40000BAD
)

const (
	blockHeader, blockTrailer = 8, 4
	maxInterfaces             = 1 << 16
	maxBlock                  = 128 << 20
)

// resolution is the unit of a timestamp: a negative power of 10, or of 2 (4.2).
type resolution uint8

const microseconds, nanoseconds, binaryResolution = 6, 9, 0x80

// time converts a timestamp. One beyond the year 2262 is no time.
func (r resolution) time(ticks uint64) event.Time {
	var high uint64
	if r&binaryResolution != 0 {
		high, ticks = bits.Mul64(ticks, 1e9)
		high, ticks = shiftRounded(high, ticks, uint(r&^binaryResolution))
	} else {
		scale := uint64(1)
		for ; r < nanoseconds; r++ {
			scale *= 10
		}
		for ; r > nanoseconds; r-- {
			ticks /= 10
		}
		high, ticks = bits.Mul64(ticks, scale)
	}
	if high != 0 || ticks > math.MaxInt64 {
		return event.NoTime
	}
	return event.Time(ticks)
}

// shiftRounded divides 128 bits by a power of 2. It rounds, since few decimal times have an exact binary form.
func shiftRounded(high, low uint64, shift uint) (uint64, uint64) {
	if shift > 64 {
		high, low, shift = 0, high, shift-64
	}
	low, carry := bits.Add64(low, 1<<(shift-1), 0)
	high += carry
	return high >> shift, low>>shift | high<<(64-shift)
}

// ngInterface is what a section says of one interface.
type ngInterface struct {
	link       layers.LinkType
	resolution resolution
	snapshot   uint32
	offset     event.Time
}

// ngReader reads pcapng. pcapgo gets the finer binary resolutions wrong, and does
// not count the blocks that Wireshark numbers as frames though they are no packets.
type ngReader struct {
	in         *bufio.Reader
	bigEndian  bool
	interfaces []ngInterface
	// taken is how much of the last block is still in the buffer.
	taken int
	// start holds the start of a block that the buffer cannot.
	start []byte
}

func newNgReader(in *bufio.Reader) (*ngReader, error) {
	n := &ngReader{in: in}
	_, body, err := n.block()
	if err == nil {
		err = n.section(body)
	}
	return n, err
}

func (n *ngReader) u16(b []byte) uint16 {
	if n.bigEndian {
		return binary.BigEndian.Uint16(b)
	}
	return binary.LittleEndian.Uint16(b)
}

func (n *ngReader) u32(b []byte) uint32 {
	if n.bigEndian {
		return binary.BigEndian.Uint32(b)
	}
	return binary.LittleEndian.Uint32(b)
}

func (n *ngReader) Next(f *Frame) error {
	for {
		kind, body, err := n.block()
		if err != nil {
			return err
		}
		switch kind {
		case blockEnhanced, blockObsolete:
			return n.packet(kind, body, f)
		case blockSimple:
			return n.simplePacket(body, f)
		case blockJournal, blockEvent, blockEvent2, blockLargeEvent, blockCustom, blockCustomUncopied:
			*f = Frame{Time: event.NoTime, Link: linkNone}
			return nil
		case blockSection:
			err = n.section(body)
		case blockInterface:
			err = n.describe(body)
		}
		if err != nil {
			return err
		}
	}
}

// block returns the next block's body, or the first MaxFrame bytes of a longer one.
func (n *ngReader) block() (blockType, []byte, error) {
	const byteOrderMagic = 0x1A2B3C4D
	_, _ = n.in.Discard(n.taken) // it is buffered
	n.taken = 0
	head, err := n.in.Peek(blockHeader + blockTrailer)
	if err != nil {
		return 0, nil, octets.EndOf(len(head), err)
	}
	kind := blockType(n.u32(head))
	if kind == blockSection {
		if n.bigEndian = head[blockHeader] == byteOrderMagic>>24; n.u32(head[blockHeader:]) != byteOrderMagic {
			return 0, nil, errors.New("a section names no byte order")
		}
	}
	stated := n.u32(head[4:])
	if stated < blockHeader+blockTrailer {
		return 0, nil, fmt.Errorf("a block claims %d bytes", stated)
	} else if stated > maxBlock {
		return 0, nil, fmt.Errorf("a block claims %d bytes, over the limit of %d MiB", stated, maxBlock>>20)
	}
	// Some writers leave the padding out of the length.
	size := int(stated+3) &^ 3
	body, trailer, err := n.contents(size)
	if err != nil {
		return 0, nil, octets.EndOf(1, err)
	}
	if again := n.u32(trailer); int(again+3)&^3 != size {
		return 0, nil, fmt.Errorf("a block claims %d bytes at its start and %d at its end", stated, again)
	}
	return kind, body, nil
}

func (n *ngReader) contents(size int) (body, trailer []byte, err error) {
	block, err := n.in.Peek(min(size, MaxFrame))
	if err != nil {
		return nil, nil, err
	}
	if size <= MaxFrame {
		n.taken = size
		return block[blockHeader : size-blockTrailer], block[size-blockTrailer:], nil
	}
	n.start = append(n.start[:0], block[blockHeader:]...)
	if _, err = n.in.Discard(size - blockTrailer); err == nil {
		trailer, err = n.in.Peek(blockTrailer)
		n.taken = len(trailer)
	}
	return n.start, trailer, err
}

var errSmallBlock = errors.New("a block is too small for its kind")

func (n *ngReader) section(body []byte) error {
	const fixed = 16
	if len(body) < fixed {
		return errSmallBlock
	}
	if major := n.u16(body[4:]); major != 1 {
		return fmt.Errorf("a section is of version %d, and only version 1 is read", major)
	}
	n.interfaces = n.interfaces[:0]
	return nil
}

// describe takes an interface description (4.2).
func (n *ngReader) describe(body []byte) error {
	const fixed, optionHeader, optionEnd, optionResolution, optionOffset = 8, 4, 0, 9, 14
	if len(body) < fixed {
		return errSmallBlock
	} else if len(n.interfaces) == maxInterfaces {
		return fmt.Errorf("a section has more than the limit of %d interfaces", maxInterfaces)
	}
	i := ngInterface{link: layers.LinkType(n.u16(body)), resolution: microseconds, snapshot: n.u32(body[4:])}
	for r := octets.NewReader(body[fixed:]); r.Len() >= optionHeader; {
		code, size := n.u16(r.Bytes(2)), int(n.u16(r.Bytes(2)))
		switch value := r.Bytes(size); {
		case !r.OK():
			return errors.New("an option of an interface runs past the end of its block")
		case code == optionEnd:
			r.Rest()
		case code == optionResolution && size == 1:
			i.resolution = resolution(value[0])
		case code == optionOffset && size == 8 && n.bigEndian:
			i.offset = event.Time(binary.BigEndian.Uint64(value)) * 1e9
		case code == optionOffset && size == 8:
			i.offset = event.Time(binary.LittleEndian.Uint64(value)) * 1e9
		}
		r.Skip(-size & 3)
	}
	n.interfaces = append(n.interfaces, i)
	return nil
}

// packet takes an enhanced packet block (4.3), or the obsolete kind, whose interface id is half as long.
func (n *ngReader) packet(kind blockType, body []byte, f *Frame) error {
	const fixed = 20
	if len(body) < fixed {
		return errSmallBlock
	}
	id, size, data := n.u32(body), n.u32(body[12:]), body[fixed:]
	if kind == blockObsolete {
		id = uint32(n.u16(body))
	}
	if id >= uint32(len(n.interfaces)) {
		return fmt.Errorf("a packet is of interface %d, which is not described", id)
	}
	if size <= uint32(len(data)) {
		data = data[:size]
	} else if len(body) < MaxFrame-blockHeader {
		return fmt.Errorf("a packet claims %d bytes, and its block holds %d", size, len(data))
	}
	i := &n.interfaces[id]
	f.Link, f.Data, f.Short = i.link, data, n.u32(body[16:]) > uint32(len(data))
	if f.Time = i.resolution.time(uint64(n.u32(body[4:]))<<32 | uint64(n.u32(body[8:]))); f.Time != event.NoTime {
		f.Time += i.offset
	}
	return nil
}

// simplePacket takes a packet of the first interface, which has no time (4.4).
func (n *ngReader) simplePacket(body []byte, f *Frame) error {
	const fixed = 4
	if len(body) < fixed {
		return errSmallBlock
	} else if len(n.interfaces) == 0 {
		return errors.New("a packet comes before any interface is described")
	}
	i, original := &n.interfaces[0], n.u32(body)
	size := min(original, uint32(len(body)-fixed))
	if i.snapshot != 0 {
		size = min(size, i.snapshot)
	}
	*f = Frame{Time: event.NoTime, Link: i.link, Short: original > size, Data: body[fixed:][:size]}
	return nil
}
