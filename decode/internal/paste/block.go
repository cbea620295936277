package paste

import (
	"slices"
	"strconv"
	"strings"
)

const (
	maxBlock = 1 << 16
	// minMessage is the length of the shortest NAS message.
	minMessage = 2
	fullRow    = 16
)

// block is bytes that may go on in the next line.
type block struct {
	found
	// label is the text before the bytes in their line, and title the line before that.
	label, title string
	// offsets says that its rows have them, and swapped that they hold little-endian words, as hexdump prints.
	offsets, swapped bool
	// open says that its last row may have been wrapped, and quoted that a '…'H string has not ended.
	open, quoted bool
	// alone says that the bytes are all that their line holds, and numeric that they could be one decimal number.
	alone, numeric bool
	// announced says that it is the value of a NAS-PDU element.
	announced bool
	// ends says that no words follow the bytes.
	ends bool
}

// continues adds a line to the block, if it belongs there.
func (s *scanner) continues(text string) bool {
	b := &s.block
	switch {
	case b.pdu == nil && !b.quoted || len(b.pdu) > maxBlock:
		return false
	case b.quoted:
		digits, _, ended := strings.Cut(text, "'")
		octets, ok := onlyOctets(digits)
		if ok || ended && digits == "" {
			b.pdu, b.quoted = append(b.pdu, octets...), !ended
			return true
		}
		return false
	case b.offsets:
		return b.takeRow(text)
	}
	text, _, _ = strings.Cut(text, "/*")
	octets, ok := onlyOctets(text)
	if !ok || !b.open || isPlainMobility(octets) || len(carried(octets)) > 0 {
		return false
	}
	b.pdu, b.open = append(b.pdu, octets...), mayWrap(text, octets)
	return true
}

func (b *block) takeRow(text string) bool {
	offset, rest, ok := row(text)
	switch {
	case !ok || strings.Trim(offset, "0") == "":
		return false
	case rest == "" && b.swapped && isOffset(offset, len(b.pdu)-1):
		// The closing offset shows that the last word was padded.
		b.pdu = append(b.pdu[:len(b.pdu)-2], b.pdu[len(b.pdu)-1])
	case isOffset(offset, len(b.pdu)):
		b.pdu, b.dumped = append(b.pdu, rowOctets(rest)...), true
	default:
		return false
	}
	return true
}

func mayWrap(text string, octets []byte) bool {
	return len(octets)%(fullRow/2) == 0 || strings.HasSuffix(strings.TrimSpace(text), ",")
}

// beginBlock starts a block with the bytes in a line, if it has any.
func (s *scanner) beginBlock(text string) bool {
	b := block{title: s.title, ends: true}
	offset, rest, isRow := row(text)
	before, quoted, hasQuote := strings.Cut(text, "'")
	digits, after, ended := strings.Cut(quoted, "'")
	octets, isString := onlyOctets(digits)
	switch {
	case isRow && strings.Trim(offset, "0") == "" && len(rowOctets(rest)) > 0:
		first, _, _ := strings.Cut(rest, " ")
		b.pdu, b.offsets, b.alone = rowOctets(rest), true, true
		b.swapped = len(text)-len(rest) == len("0000000 ") && len(offset) == len("0000000") && len(first) == len("4407")
	case hasQuote && isString && (!ended || strings.HasPrefix(after, "H")):
		b.pdu, b.label, b.quoted = octets, before, !ended
		b.announced = strings.HasPrefix(before, "value") && strings.Contains(s.element, "NAS-PDU")
	default:
		if !b.takeRun(text) {
			return false
		}
	}
	here := s.here()
	b.line, b.time = here.line, here.time
	if s.block = b; !b.alone {
		s.title = ""
	}
	return true
}

// run is neighbouring words of a line that are all bytes.
type run struct {
	start  int
	octets [][]byte
}

func runsOf(words []string) (runs []run) {
	within := false
	for i, word := range words {
		octets, ok := octetsOf(word)
		if name, value, cut := strings.Cut(word, ":"); !ok && cut {
			// A label may touch its bytes.
			if octets, ok = octetsOf(value); ok {
				within, words[i] = false, name
			}
		}
		if ok && !within {
			runs = append(runs, run{start: i})
		}
		if within = ok; ok {
			runs[len(runs)-1].octets = append(runs[len(runs)-1].octets, octets)
		}
	}
	return runs
}

// message returns the run from where a message starts in it. A count or a word such as "ad" may come before.
func (r run) message(words []string) (run, bool) {
	const longestLead = 3
	for lead := range min(longestLead, len(r.octets)) {
		rest := slices.Concat(r.octets[lead:]...)
		if (lead == 0 || isLead(words[r.start+lead-1], r.octets[lead:])) && (isNAS(rest, false) || len(carried(rest)) > 0) {
			return run{r.start + lead, r.octets[lead:]}, true
		}
	}
	return r, false
}

// takeRun takes the last run of bytes in a line that is a message, or else the last that is long enough for one.
func (b *block) takeRun(text string) bool {
	text, _, _ = strings.Cut(text, "/*")
	words := strings.FieldsFunc(text, isSeparator)
	var best run
	for _, r := range slices.Backward(runsOf(words)) {
		if m, ok := r.message(words); ok {
			best = m
			break
		}
		if best.octets == nil && (length(r.octets) > minMessage || strings.HasSuffix(text, ",") && strings.HasPrefix(words[r.start], "0x")) {
			best = r
		}
	}
	if best.octets == nil {
		return false
	}
	end := best.start + len(best.octets)
	b.pdu, b.label = slices.Concat(best.octets...), strings.Join(words[:best.start+1], " ")
	b.alone = best.start == 0 && end == len(words)
	b.numeric = len(best.octets) == 1 && strings.Trim(words[best.start], "0123456789.") == ""
	b.ends = end == len(words)
	b.open = b.ends && mayWrap(text, b.pdu)
	return b.alone || len(b.pdu) > minMessage || len(best.octets) > 1
}

// isLead reports whether a word before bytes is none of them: it is their count, or written in another way.
func isLead(word string, rest [][]byte) bool {
	return word == strconv.Itoa(length(rest)) || len(word) > len("0x00") && len(rest[0]) == 1 || len(rest) == 1 && len(word) > len("00")
}

func length(run [][]byte) (n int) {
	for _, octets := range run {
		n += len(octets)
	}
	return n
}

// endBlock passes on the messages in the block, and counts it if it has none.
func (s *scanner) endBlock() {
	b, p := s.block, patterns()
	if s.block = (block{}); b.pdu == nil {
		return
	}
	for i := 1; b.swapped && i < len(b.pdu); i += 2 {
		b.pdu[i-1], b.pdu[i] = b.pdu[i], b.pdu[i-1]
	}
	words := b.label
	if b.alone {
		words, s.title = b.title+" "+b.label, ""
	}
	if inside := carried(b.pdu); len(inside) > 0 {
		for _, f := range inside {
			f.line, f.time, f.dumped = b.line, b.time, b.dumped
			s.add(f)
		}
		return
	}
	// A layer's tag or file name stands before keys and identifiers too, so it announces only bytes that end a line.
	announced := p.nas.MatchString(words) && b.ends || b.announced
	if b.quoted || namesSecret(words) || b.numeric && !b.alone && (!announced || !isPlainMobility(b.pdu)) || !isNAS(b.pdu, announced) {
		s.skip("hex that is no NAS message")
		return
	}
	b.direction = s.direction(b.pdu, words)
	s.add(b.found)
}

// namesSecret reports whether the last words before bytes call them a key or an identifier.
func namesSecret(label string) bool {
	const near = 3
	var names []string
	for _, word := range strings.FieldsFunc(label, isSeparator) {
		if _, isHex := octetsOf(word); !isHex && strings.Trim(word, "0123456789:-") != "" {
			names = append(names, word)
		}
	}
	for _, name := range slices.Backward(names[max(0, len(names)-near):]) {
		if patterns().secret.MatchString(name) {
			return true
		} else if patterns().nas.MatchString(name) {
			return false
		}
	}
	return false
}
