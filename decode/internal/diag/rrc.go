package diag

import (
	"fmt"
	"slices"

	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// rrcLayout is where a header version has its fields.
type rrcLayout struct {
	// lastVersion is the highest that is known to use it.
	lastVersion                       uint8
	cell, frequencySize, length, body int
	segmented                         bool
}

var rrcLayouts = []rrcLayout{
	{4, 4, 2, 11, 13, false},
	{7, 4, 2, 15, 17, false},
	{24, 4, 4, 17, 19, false},
	{29, 6, 4, 19, 21, false},
	{31, 6, 4, 19, 24, true},
}

// numbering maps channel numbers to channels.
type numbering map[uint8]rrc.Channel

// numbered lists Broadcast, Paging, DownlinkCommon, DownlinkDedicated, UplinkCommon and
// UplinkDedicated, and then their NB-IoT forms.
func numbered(numbers ...uint8) numbering {
	const classes = 6
	n := numbering{}
	for i, number := range numbers {
		n[number] = rrc.Broadcast + rrc.Channel(i%classes) + rrc.Narrowband*rrc.Channel(i/classes)
	}
	return n
}

// withReduced adds BCCH-DL-SCH-BR, the broadcast of LTE-M, whose class follows BCCH-DL-SCH (TS 36.331 6.2.1).
func (n numbering) withReduced(number uint8) numbering {
	n[number] = rrc.Broadcast
	return n
}

var numberings = []struct {
	versions []uint8
	numbering
}{
	{[]uint8{2, 3, 4, 6, 7, 8, 13, 22}, numbered(2, 4, 5, 6, 7, 8)},
	{[]uint8{9, 12}, numbered(9, 11, 12, 13, 14, 15)},
	{[]uint8{14, 15, 16}, numbered(2, 5, 6, 7, 8, 9, 41, 42, 43, 44, 45, 46).withReduced(3)},
	{[]uint8{20, 24, 25}, numbered(2, 5, 6, 7, 8, 9, 55, 56, 57, 58, 59, 61).withReduced(3)},
	{[]uint8{19, 26, 27, 29, 30, 31}, numbered(3, 7, 8, 9, 10, 11, 46, 47, 48, 49, 50, 52).withReduced(4)},
}

// channels returns the numbering of a version, or of the nearest below it, and whether that is exact.
func channels(version uint8) (numbering, bool) {
	for v := version; v > 1; v-- {
		for _, n := range numberings {
			if slices.Contains(n.versions, v) {
				return n.numbering, v == version
			}
		}
	}
	return numberings[0].numbering, false
}

func (y rrcLayout) fits(body []byte) bool {
	r := octets.NewReader(body)
	r.Skip(y.length)
	return int(r.LE16()) == len(body)-y.body && r.OK()
}

// layoutOf returns the version's layout or, for an unknown one, any whose length field fits.
func layoutOf(body []byte) (rrcLayout, bool) {
	if i := slices.IndexFunc(rrcLayouts, func(y rrcLayout) bool { return len(body) > 0 && body[0] <= y.lastVersion }); i >= 0 && rrcLayouts[i].fits(body) {
		return rrcLayouts[i], true
	}
	for _, y := range slices.Backward(rrcLayouts) {
		if y.fits(body) {
			return y, true
		}
	}
	return rrcLayout{}, false
}

// unread counts an RRC record whose header is not understood. Its CRC or its length was right, so that is no damage.
func (l *Logs) unread(rec *Record, version uint32) {
	l.Modems.WarnOnce(fmt.Sprintf("RRC records (0x%X) of version %d have an unknown layout and are not read, so cells and connections may be missing", uint16(rec.Code), version))
	l.Modems.Slot(rec.Slot).Unread(rec.Code.System())
}

func (l *Logs) rrc(rec *Record) {
	version := octets.NewReader(rec.Body)
	y, ok := layoutOf(rec.Body)
	if !ok {
		l.unread(rec, uint32(version.U8()))
		return
	}
	r := octets.NewReader(rec.Body[y.cell:])
	carrier := modem.Carrier{Physical: r.LE16(), HasPhysical: true, Frequency: uint32(r.LE16())}
	if y.frequencySize == 4 {
		carrier.Frequency |= uint32(r.LE16()) << 16
	}
	r.Skip(2)
	numbers, exact := channels(rec.Body[0])
	channel, pdu := numbers[r.U8()], rec.Body[y.body:]
	if y.segmented {
		pdu = l.join(rec.Slot, nas.EPS, rec.Body[y.body-1], pdu)
	}
	switch {
	case channel == rrc.NoChannel || pdu == nil:
		l.Tracker.Skip("other RRC")
	case !exact && !l.Modems.Slot(rec.Slot).Plausible(channel, pdu):
		l.unread(rec, uint32(version.U8()))
	default:
		l.Modems.Slot(rec.Slot).RRC(channel, carrier, pdu)
	}
}

// join collects the segments of a message, and returns it once it is whole.
func (l *Logs) join(slot modem.Slot, s nas.System, segment byte, part []byte) []byte {
	const whole, first, last, longest = 0, 1, 7, 7 << 16
	held := &l.segments[slot][s]
	switch {
	case segment == whole:
		return part
	case segment == first:
		*held = append((*held)[:0], part...)
	case len(*held) > 0 && len(*held) < longest:
		if *held = append(*held, part...); segment == last {
			part, *held = *held, nil
			return part
		}
	}
	return nil
}
