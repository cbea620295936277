package diag

import (
	"bufio"
	"bytes"
	"errors"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

// DLF reads log records that lie back to back.
type DLF struct {
	reader
	era uint64
}

// NewDLF reads records from in.
func NewDLF(l *Logs, in *bufio.Reader) *DLF {
	return &DLF{reader: reader{Logs: l, in: in, time: event.NoTime}}
}

// header returns a record's size and the top of its timestamp, which changes every two months.
func header(b []byte) (size int, era uint64, ok bool) {
	r := octets.NewReader(b)
	size = int(r.LE16())
	code, stamp := r.LE16(), r.LE64()
	// The timestamp would pass the year 2100.
	return size, stamp >> 48, r.OK() && size >= recordHeader && code>>12 != 0 && stamp>>56 < 3
}

// IsDLF reports whether a file's head is records that chain by their lengths.
func IsDLF(head []byte) bool {
	const enough = 8
	for n := range enough {
		size, _, ok := header(head)
		if !ok || size > len(head) {
			return n > 0 && len(head) == 0 || n > 1 && (ok || len(head) < recordHeader)
		}
		head = head[size:]
	}
	return true
}

// Next reads one record. After damage it looks for the next that fits.
func (d *DLF) Next() (uint32, event.Time, error) {
	const longestSearch = 16 << 20
	d.number++
	for skipped := range longestSearch {
		head, err := d.in.Peek(recordHeader)
		if err != nil {
			return d.number, d.time, octets.EndOf(len(head)+skipped, err)
		}
		if size, era, ok := header(head); ok && (skipped == 0 || era == d.era) {
			record, err := d.in.Peek(size)
			switch {
			case err != nil && skipped == 0:
				return d.number, d.time, octets.EndOf(len(record), err)
			case skipped > 0:
				d.damage = errors.New("damaged bytes between DLF records")
				return d.number, d.time, nil
			}
			d.era = era
			d.record(1, record)
			_, err = d.in.Discard(size)
			return d.number, d.time, err
		}
		_, _ = d.in.Discard(1) // it was just peeked
	}
	return d.number, d.time, errors.New("no DLF record within the limit of 16 MiB")
}

// Scanner finds unescaped log packets in a container whose own structure is not public:
// .hdf, and .qmdl2 without HDLC.
type Scanner struct{ reader }

// NewScanner reads packets from in.
func NewScanner(l *Logs, in *bufio.Reader) *Scanner {
	return &Scanner{reader{Logs: l, in: in, time: event.NoTime}}
}

var logStart = []byte{commandLog, 0}

// isLogHeader reports whether b starts like a log packet: its length twice, then a plausible record.
func isLogHeader(b []byte) bool {
	if len(b) < logPrefix+recordHeader || !bytes.HasPrefix(b, logStart) || b[2] != b[4] || b[3] != b[5] {
		return false
	}
	_, _, ok := header(b[logPrefix:])
	return ok
}

func findLog(b []byte) int {
	for from := 0; ; from++ {
		i := bytes.Index(b[from:], logStart)
		if i < 0 {
			return -1
		}
		if from += i; isLogHeader(b[from:]) {
			return from
		}
	}
}

// HoldsPackets reports whether a file's head starts with a log packet, or holds several LTE or NR ones.
func HoldsPackets(head []byte) bool {
	const enough, codeHigh = 3, 7
	if _, framed := qmdl2Header(head); !framed || isLogHeader(head) {
		return findLog(head) >= 0
	}
	found := 0
	for i := findLog(head); i >= 0 && found < enough; i = findLog(head) {
		if head[i+codeHigh]>>4 == 0xB {
			found++
		}
		head = head[i+1:]
	}
	return found == enough
}

// Next reads one packet.
func (s *Scanner) Next() (uint32, event.Time, error) {
	const window, overlap = 4096, wrapperSize + logPrefix + recordHeader
	s.number++
	for {
		ahead, err := s.in.Peek(window)
		at := findLog(ahead)
		if at < 0 && err != nil {
			return s.number, s.time, err
		} else if at < 0 {
			_, _ = s.in.Discard(window - overlap) // it was just peeked
			continue
		}
		size, _, _ := header(ahead[at+logPrefix:])
		whole, err := s.in.Peek(at + logPrefix + size)
		if err != nil {
			return s.number, s.time, octets.EndOf(1, err)
		}
		if from := at - wrapperSize; from >= 0 && bytes.HasPrefix(whole[from:], []byte{commandWrapper, 1, 0, 0}) {
			at = from
		}
		s.packet(whole[at:])
		_, err = s.in.Discard(len(whole))
		return s.number, s.time, err
	}
}
