package amarisoft

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strings"

	"nascheck/decode/internal/lines"
	"nascheck/decode/internal/ran"
)

const maxRecord = 4 << 20

// record is a header, and what was read from the lines under it.
type record struct {
	header
	line uint32
	// size is that of its text.
	size int
	// digest is a hash of the lines under the header.
	digest uint32
	// At most one of these is set: an RRC message, one of S1AP or NGAP, the bytes of a NAS record, or the damage.
	radio *radioMessage
	core  *ran.Message
	dump  *dump
	err   error
	// twins has, for each NAS message that it carries, the record of the other layer that does too, or nil.
	twins []*twin
}

// carried lists the NAS messages in an RRC, S1AP or NGAP record.
func (r *record) carried() [][]byte {
	switch {
	case r.radio != nil:
		return r.radio.NAS
	case r.core != nil:
		return r.core.NAS
	}
	return nil
}

// namesNAS reports whether a record is by its title a NAS message, or one that may carry some.
func (r *record) namesNAS() bool {
	switch r.layer {
	case layerNAS:
		return r.isPDU
	case layerRRC:
		return r.titled("information transfer", "setup complete", "reconfiguration", "early data request")
	case layerS1AP, layerNGAP:
		return r.titled("initial ue message", "nas transport", "initial context setup request")
	default:
		return false
	}
}

// scanner cuts a log into records.
type scanner struct {
	lines *lines.Reader
	clock lines.Clock
	// open is the record whose lines are being read.
	open *record
	text strings.Builder
	dump dump
	// scratch spares an allocation for each line.
	scratch []byte
}

// next returns a record, or why there is none.
func (s *scanner) next() (*record, error) {
	for {
		text, err := s.lines.Next()
		if err != nil {
			return s.last(err)
		}
		line := strings.TrimSpace(string(text))
		h, begins := s.begins(line)
		if !begins {
			s.take(line)
			continue
		}
		finished := s.finish()
		if s.open = (&record{header: h, line: s.lines.Number, size: len(line)}); finished != nil {
			return finished, nil
		}
	}
}

// last ends the final record. If that is cut, so is the file.
func (s *scanner) last(end error) (*record, error) {
	r := s.finish()
	switch {
	case r == nil:
		return nil, end
	case errors.Is(end, io.EOF) && (errors.Is(r.err, errUnfinished) || r.dump != nil && r.dump.broken):
		s.lines.Number = r.line
		return nil, io.ErrUnexpectedEOF
	}
	return r, nil
}

func (s *scanner) begins(line string) (header, bool) {
	if line != "" && line[0] >= '0' && line[0] <= '9' {
		return readHeader(line, &s.clock)
	} else if !strings.HasPrefix(line, "#") {
		return header{}, false
	}
	for _, start := range []string{"# Started on ", "# Rotated on "} {
		if stamp, found := strings.CutPrefix(line, start); found {
			readTime(stamp, &s.clock)
		}
	}
	if s.open != nil && programLine().MatchString(line) {
		return header{time: s.open.time, layer: layerStart}, true
	}
	return header{}, false
}

func (s *scanner) take(line string) {
	r := s.open
	if r == nil || r.err != nil || line == "" || line[0] == '#' {
		return
	}
	s.scratch = append(s.scratch[:0], line...)
	r.digest = crc32.Update(r.digest, crc32.IEEETable, s.scratch)
	switch r.size += len(line); {
	case r.layer != layerRRC && r.layer != layerS1AP && r.layer != layerNGAP:
		if namesPDU(line) && strings.Contains(line, "'") || line == "id id-NAS-PDU," {
			r.err = errors.New("a NAS message stands under this record, so the first line of its own is lost")
		} else if r.layer == layerNAS && r.size < maxRecord {
			s.dump.take(line)
		}
	case r.size > maxRecord:
		r.err = fmt.Errorf("the record is longer than the limit of %d MiB", maxRecord>>20)
	case !s.dump.take(line):
		s.text.WriteString(line)
		s.text.WriteByte('\n')
	}
}

func (s *scanner) finish() *record {
	r, text, dumped := s.open, s.text.String(), s.dump
	s.open, s.dump = nil, dump{}
	if s.text.Reset(); r == nil || r.err != nil {
		return r
	}
	// A max_size of 1 is the usual way to ask for the text alone.
	if len(dumped.bytes) < 2 {
		dumped = dump{}
	}
	v, err := parse(text)
	switch {
	case err != nil:
	case r.layer == layerRRC:
		r.radio, err = readRadio(&r.header, v, &dumped)
	case r.layer == layerS1AP, r.layer == layerNGAP:
		r.core, err = readCore(r.layer, v, &dumped)
	case r.layer == layerNAS && r.isPDU && dumped.bytes != nil:
		r.dump = &dump{dumped.bytes, dumped.broken}
	}
	if err != nil {
		r.radio, r.core, r.err = nil, nil, fmt.Errorf("%s: %w", r.layer, err)
	}
	return r
}
