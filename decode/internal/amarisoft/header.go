package amarisoft

import (
	"encoding/hex"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/lines"
	"nascheck/decode/nas"
)

type layer string

// The layers that tell of NAS.
const (
	layerRRC  layer = "RRC"
	layerNAS  layer = "NAS"
	layerS1AP layer = "S1AP"
	layerNGAP layer = "NGAP"
	// layerStart stands for the line that a program begins its log with.
	layerStart layer = "#"
)

// ueID is the program's number for a UE, and cellID that for a cell.
type (
	ueID   uint32
	cellID string
)

// header is a record's first line: TIME [LAYER] DIRECTION, some ids, and a title.
type header struct {
	time  event.Time
	layer layer
	// direction is that of UL or DL. isPDU says that there is one of these, or TO or FROM, and sent that it is TO.
	direction   nas.Direction
	isPDU, sent bool
	// rest is all that follows the direction.
	rest string
}

var (
	programLine = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^\s*# *lte(enb|mme|ue)\S* version \d`) })
	recordLine  = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?m)^\s*[\d:.,T -]*\d[.,]\d{3,9} +\[(PHY|MAC|RLC|PDCP|RRC|NAS|S1AP|NGAP|GTPU|PROD)\] +(UL|DL|TO|FROM|-) `)
	})
)

// Recognise reports whether a text has the first line or a record of such a log.
func Recognise(head string) bool {
	return strings.Contains(head, " version ") && programLine().MatchString(head) || strings.Contains(head, "] ") && recordLine().MatchString(head)
}

// isDevice reports whether a log is that of the UE simulator.
func isDevice(head string) bool {
	if program := programLine().FindStringSubmatch(head); program != nil {
		return program[1] == "ue"
	}
	return strings.Contains(head, " SIM-Event: ")
}

// readHeader reads a line that may begin a record.
func readHeader(line string, clock *lines.Clock) (h header, ok bool) {
	stamp, rest, _ := strings.Cut(line, " [")
	name, rest, ok := strings.Cut(rest, "] ")
	if !ok {
		return h, false
	}
	if h.time, ok = readTime(strings.TrimSpace(stamp), clock); !ok {
		return h, false
	}
	direction, rest := cutWord(rest)
	switch h.layer, h.rest, h.isPDU = layer(name), rest, true; direction {
	case "UL":
		h.direction = nas.Uplink
	case "DL":
		h.direction = nas.Downlink
	default:
		h.isPDU, h.sent = direction == "TO" || direction == "FROM", direction == "TO"
	}
	return h, true
}

func cutWord(text string) (word, rest string) {
	word, rest, _ = strings.Cut(strings.TrimLeft(text, " \t"), " ")
	return word, strings.TrimLeft(rest, " \t")
}

// readTime reads each form of the log option "time": a time of day, one after a date, or seconds.
func readTime(stamp string, clock *lines.Clock) (event.Time, bool) {
	if size := len(time.DateOnly); len(stamp) > size && stamp[4] == '-' {
		date, err := time.Parse(time.DateOnly, stamp[:size])
		ofDay, ok := lines.TimeOfDay(stamp[size+1:])
		if err != nil || !ok {
			return 0, false
		}
		clock.SetDate(date)
		return clock.At(ofDay), true
	}
	if ofDay, ok := lines.TimeOfDay(stamp); ok {
		return clock.At(ofDay), true
	}
	seconds, err := time.ParseDuration(stamp + "s")
	return event.Time(seconds), err == nil && strings.Contains(stamp, ".")
}

// ue returns the id that the header of an RRC or NAS record begins with.
func (h *header) ue() (ueID, bool) {
	word, _ := cutWord(h.rest)
	id, err := strconv.ParseUint(word, 16, 32)
	return ueID(id), err == nil
}

// channel returns the cell, which older logs lack, and the channel of an RRC record: "0001 01 DCCH-NR: title".
func (h *header) channel() (cell cellID, channel string) {
	const withCell = 3
	ids, _, _ := strings.Cut(h.rest, ":")
	words := strings.Fields(ids)
	if len(words) >= withCell {
		cell = cellID(words[1])
	}
	if len(words) > 0 {
		channel = words[len(words)-1]
	}
	return cell, channel
}

// peer returns the address of the other end in an S1AP or NGAP record. Newer logs have ids before it.
func (h *header) peer() string {
	for word := range strings.FieldsSeq(h.rest) {
		if strings.ContainsAny(word, ".:") {
			return word
		}
	}
	return ""
}

// titled reports whether the title ends in one of some names.
func (h *header) titled(names ...string) bool {
	title := strings.ToLower(strings.TrimSpace(h.rest))
	for _, name := range names {
		if strings.HasSuffix(title, name) {
			return true
		}
	}
	return false
}

// dump is a record's hex dump.
type dump struct {
	bytes []byte
	// broken says that some of it is left out.
	broken bool
}

const dumpRow = 16

// take reads a line such as "0010:  73 39  s9", and reports whether it is one of a dump.
func (d *dump) take(line string) bool {
	const offsetDigits, rowWidth = 4, 3*dumpRow + 1
	if line == "..." && len(d.bytes) > 0 {
		d.broken = true
		return true
	}
	digits, row, found := strings.Cut(line, ": ")
	if !found || len(digits) != offsetDigits {
		return false
	}
	offset, err := strconv.ParseUint(digits, 16, 16)
	if err != nil {
		return false
	}
	d.broken = d.broken || int(offset) != len(d.bytes)
	row = strings.TrimLeft(row, " ")
	// The bytes come again as text, after a wider space than that in the middle of a row.
	for n, group := range strings.SplitN(row[:min(len(row), rowWidth)], "  ", 3) {
		if n == 2 || n == 1 && len(d.bytes)-int(offset) != dumpRow/2 {
			break
		}
		for word := range strings.FieldsSeq(group) {
			octet, err := hex.DecodeString(word)
			if err != nil || len(octet) != 1 {
				d.broken = d.broken || n == 0
				break
			}
			d.bytes = append(d.bytes, octet[0])
		}
	}
	return true
}

// mayBeCut reports whether the dump is broken, or as long as a usual value of the log option max_size.
func (d *dump) mayBeCut() bool {
	n := len(d.bytes)
	return d.broken || n >= 2*dumpRow && n&(n-1) == 0
}
