package diag

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

const delimiter, escape = 0x7E, 0x7D

var errBadFrame = errors.New("a DIAG frame has a wrong CRC")

// Stream reads HDLC-like frames: .qmdl, .qmdl2 and .mi2log.
type Stream struct {
	reader
	buffer []byte
	// begun says that the zeros before the first frame, if any, have been passed.
	begun bool
	zeros int
}

// NewStream reads frames from in, after the .qmdl2 header if there is one.
func NewStream(l *Logs, in *bufio.Reader, head []byte) *Stream {
	size, _ := qmdl2Header(head)
	_, _ = in.Discard(size) // head holds that much
	return &Stream{reader: reader{Logs: l, in: in, time: event.NoTime}}
}

// qmdl2Header returns the size of the header, or zero, and whether HDLC frames follow it.
func qmdl2Header(head []byte) (size int, framed bool) {
	const fixed, guid = 10, 16
	r := octets.NewReader(head)
	length, version, kind, guids := int(r.LE32()), r.U8(), r.U8(), int(r.LE32())
	switch {
	case !r.OK() || length < fixed || length > len(head) || startsWithFrame(head):
		return 0, true
	case startsWithFrame(head[length:]):
		return length, true
	case version == 0 || version > 3 || kind > 1 || guids > len(head) || length < fixed+guid*guids:
		return 0, true
	}
	return length, kind == 1
}

func startsWithFrame(b []byte) bool {
	frame, _, closed := bytes.Cut(bytes.TrimPrefix(b, []byte{delimiter}), []byte{delimiter})
	return closed && new(Stream).unframe(frame) != nil
}

// IsStream reports whether a file's head holds frames with good CRCs. The first may be cut.
// A long head of nothing but zeros is taken for one too, until what follows it shows.
func IsStream(head []byte) bool {
	size, _ := qmdl2Header(head)
	frames := bytes.TrimLeft(head[size:], "\x00")
	if len(frames) < sniffed/2 && len(head)-len(frames) >= sniffed/2 {
		return true
	}
	var s Stream
	good := 0
	for frame := range bytes.SplitSeq(frames, []byte{delimiter}) {
		if packet := s.unframe(frame); packet != nil {
			if good++; good == 3 || isLogHeader(packet) || packet[0] == commandWrapper && isLogHeader(packet[min(len(packet), wrapperSize):]) {
				return true
			}
		}
	}
	return false
}

// unframe returns the packet in a frame, or nil if the CRC is wrong.
func (s *Stream) unframe(frame []byte) []byte {
	if i := bytes.IndexByte(frame, escape); i >= 0 {
		out := s.buffer[:0]
		for ; i >= 0 && i+1 < len(frame); i = bytes.IndexByte(frame, escape) {
			out, frame = append(append(out, frame[:i]...), frame[i+1]^0x20), frame[i+2:]
		}
		s.buffer = append(out, frame...)
		frame = s.buffer
	}
	n := len(frame) - 2
	if n < 1 || checksum(frame[:n]) != binary.LittleEndian.Uint16(frame[n:]) {
		return nil
	}
	return frame[:n]
}

// Next reads one frame.
func (s *Stream) Next() (uint32, event.Time, error) {
	if s.number++; !s.begun {
		if err := s.skipZeros(); err != nil || !s.begun {
			return s.number, s.time, err
		}
	}
	frame, err := s.in.ReadSlice(delimiter)
	for err == nil && len(frame) == 1 {
		frame, err = s.in.ReadSlice(delimiter)
	}
	switch {
	case errors.Is(err, bufio.ErrBufferFull):
		s.skipOversized()
		return s.number, s.time, nil
	case errors.Is(err, io.EOF) && len(bytes.Trim(frame, "\x00\r\n")) > 0:
		return s.number, s.time, io.ErrUnexpectedEOF
	case err != nil:
		return s.number, s.time, err
	}
	if packet := s.unframe(frame[:len(frame)-1]); packet != nil {
		s.packet(packet)
	} else {
		s.damage = errBadFrame
	}
	return s.number, s.time, nil
}

// skipOversized passes over a stretch without delimiter, such as a hole of zeros.
func (s *Stream) skipOversized() {
	for err := bufio.ErrBufferFull; errors.Is(err, bufio.ErrBufferFull); {
		_, err = s.in.ReadSlice(delimiter)
	}
	s.damage = fmt.Errorf("a DIAG frame is longer than the limit of %d bytes", s.in.Size())
}
