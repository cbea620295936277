package diag

import (
	"slices"

	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// nrLayout is where some versions of an NR RRC record have their fields. The length follows the channel and the SIB mask.
type nrLayout struct {
	versions                 []uint32
	frequency, channel, body int
	segmented                bool
	// channels are by their numbers. Those past the end are parts of LTE messages, or configurations.
	channels []rrc.Channel
}

var (
	nrChannels = []rrc.Channel{
		2: rrc.Broadcast, rrc.DownlinkCommon, rrc.DownlinkDedicated, rrc.Paging, rrc.UplinkCommon, nrrrc.UplinkCommon1, rrc.UplinkDedicated,
	}
	// Release 17 put MCCH among them.
	nrChannels17 = []rrc.Channel{
		2: rrc.Broadcast, rrc.DownlinkCommon, rrc.DownlinkDedicated, 6: rrc.Paging, rrc.UplinkCommon, nrrrc.UplinkCommon1, rrc.UplinkDedicated,
	}
	nrChannels28 = []rrc.Channel{
		2: rrc.Broadcast, rrc.DownlinkCommon, rrc.DownlinkDedicated, 6: rrc.Paging, rrc.UplinkCommon, nrrrc.UplinkCommon1, rrc.UplinkDedicated, rrc.UplinkDedicated,
	}
	nrLayouts = []nrLayout{
		{[]uint32{7, 8, 9}, 9, 17, 24, false, nrChannels},
		{[]uint32{12, 14}, 9, 16, 23, false, nrChannels},
		{[]uint32{17}, 17, 24, 31, false, nrChannels},
		{[]uint32{19, 25}, 17, 24, 32, false, nrChannels},
		{[]uint32{20}, 17, 24, 32, false, nrChannels17},
		{[]uint32{23, 24, 26}, 17, 24, 35, true, nrChannels17},
		{[]uint32{28}, 17, 24, 35, true, nrChannels28},
	}
)

func (l *Logs) nrRRC(rec *Record) {
	r := octets.NewReader(rec.Body)
	version := r.LE32()
	i := slices.IndexFunc(nrLayouts, func(y nrLayout) bool { return slices.Contains(y.versions, version) })
	if i < 0 {
		l.unread(rec, version)
		return
	}
	y := &nrLayouts[i]
	r.Skip(3)
	carrier := modem.Carrier{Physical: r.LE16(), HasPhysical: true}
	r.Skip(y.frequency - r.Offset())
	carrier.Frequency = r.LE32()
	r.Skip(y.channel - r.Offset())
	number := int(r.U8())
	r.Skip(4)
	length := int(r.LE16())
	r.Skip(y.body - r.Offset())
	pdu := r.Rest()
	if !r.OK() || length != len(pdu) {
		l.unread(rec, version)
		return
	}
	if y.segmented {
		pdu = l.join(rec.Slot, nas.FiveGS, rec.Body[y.body-1], pdu)
	}
	if number >= len(y.channels) || y.channels[number] == rrc.NoChannel || pdu == nil {
		l.Tracker.Skip("other RRC")
		return
	}
	l.Modems.Slot(rec.Slot).NR(y.channels[number], carrier, pdu)
}

func (l *Logs) nrServingCell(slot modem.Slot, r *octets.Reader) {
	const globalID = 8
	var before, after int // what stands on either side of the physical cell id
	switch r.LE32() {
	case 4:
	case 0x30000:
		after = globalID
	case 0x30002, 0x30003:
		before, after = 3, globalID
	default:
		l.Tracker.Skip("other log record")
		return
	}
	r.Skip(before)
	carrier := modem.Carrier{Physical: r.LE16(), HasPhysical: true}
	r.Skip(after)
	carrier.Frequency = r.LE32()
	r.Skip(4 + 2 + 2)
	id, mcc, digits, mnc := r.LE64(), r.LE16(), r.U8(), r.LE16()
	r.Skip(1)
	// A secondary cell has no identity or tracking area.
	if tac := r.LE32(); r.OK() && id < 1<<36 && tac > 0 && tac < 0xFFFFFE {
		l.Serving(slot, nas.FiveGS, carrier, int64(id), int(tac), int(mcc), int(digits), int(mnc))
	} else {
		l.Tracker.Skip("other log record")
	}
}
