package scenario

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// diagLog makes Qualcomm log records, and leaves their container to others.
type diagLog struct {
	record func(a *act, at event.Time, code uint16, body []byte)
	damage func()
}

func le16(n int) []byte { return binary.LittleEndian.AppendUint16(nil, uint16(n)) }

func logRecord(at event.Time, code uint16, body []byte) []byte {
	const epoch, tick, fractions = 315964800e9, 1250000, 49152
	since := uint64(at - epoch)
	stamp := since/tick<<16 | (since%tick*fractions+tick-1)/tick
	return slices.Concat(le16(12+len(body)), le16(int(code)), binary.LittleEndian.AppendUint64(nil, stamp), body)
}

func logPacket(record []byte) []byte { return slices.Concat([]byte{0x10, 0}, record[:2], record) }

func (l diagLog) nas(a *act, at event.Time, protected bool, pdu []byte) {
	code, header := uint16(0xB0EC), []byte{1, 9, 5, 0}
	switch session := nas.TypeOf(pdu).IsSession(); {
	case a.system == nas.FiveGS:
		code, header = 0xB80A-2*uint16(bit(protected)), []byte{1, 0, 0, 0, 15, 4, 0}
	case protected:
		code = 0xB0EA
	case session:
		code = 0xB0E2
	}
	l.record(a, at, code+uint16(bit(a.direction == nas.Uplink)), append(header, pdu...))
}

// nrChannels are the numbers of DIAG from header version 20 on, and of GSMTAP version 3.
var nrChannels = map[channel]byte{broadcast: 2, downlinkCommon: 3, downlinkDedicated: 4, paging: 6, uplinkCommon: 7, uplinkDedicated: 9}

// rrc writes header version 26, of LTE or of NR.
func (l diagLog) rrc(a *act, at event.Time, c channel, pdu []byte) {
	if a.system == nas.FiveGS {
		const arfcn = 630624
		l.record(a, at, 0xB821, slices.Concat(le32(26), []byte{17, 0x40, 1}, le16(int(a.cell.ID)), make([]byte, 8), le32(arfcn),
			[]byte{0, 0, 0, nrChannels[c]}, le32(0), le16(len(pdu)), le32(0), pdu))
		return
	}
	number := map[channel][2]byte{
		broadcast: {3, 46}, paging: {7, 47}, downlinkCommon: {8, 48}, downlinkDedicated: {9, 49}, uplinkCommon: {10, 50}, uplinkDedicated: {11, 52},
	}[c][bit(a.cell.RAT == event.NBIoT)]
	l.record(a, at, 0xB0C0, slices.Concat([]byte{26, 15, 0, 15, 0, 0}, le16(int(a.cell.ID)), []byte{0x9C, 0x18, 0, 0, 0, 0, number, 0, 0, 0, 0}, le16(len(pdu)), pdu))
}

func (l diagLog) other(a *act) {
	switch a.kind {
	case actReport:
		l.record(a, a.time, 0xB0EE, stateRecord(a))
	case actCard:
		l.record(a, a.time, 0xB0EF, append([]byte{1, 3, 1}, digitIdentity(1, string(a.imsi))...))
	case actOtherRAT:
		l.record(a, a.time, 0x713A, []byte{1, 2, 0, 0, 0, 0x08, 0x0A})
	default:
		l.damage()
	}
}

// stateRecord gives the substate NORMAL-SERVICE.
func stateRecord(a *act) []byte {
	state := []byte{2, 1, 5, 0}
	if a.registered {
		state = []byte{2, 3, 0, 0}
	}
	state = append(state, plmnOctets(a.cell.TAI.PLMN)...)
	if a.guti.PLMN == 0 {
		return slices.Concat(state, []byte{0}, bytes.Repeat([]byte{0xFF}, 11))
	}
	return binary.LittleEndian.AppendUint32(
		slices.Concat(state, []byte{1, 6}, plmnOctets(a.guti.PLMN), le16(int(a.guti.Node>>8)), []byte{byte(a.guti.Node)}), a.guti.TMSI)
}

func hdlc(packet []byte) []byte {
	crc := uint16(0xFFFF)
	for _, b := range packet {
		crc ^= uint16(b)
		for range 8 {
			crc = crc>>1 ^ 0x8408*(crc&1)
		}
	}
	frame := bytes.ReplaceAll(append(packet, le16(int(^crc))...), []byte{0x7D}, []byte{0x7D, 0x5D})
	return append(bytes.ReplaceAll(frame, []byte{0x7E}, []byte{0x7D, 0x5E}), 0x7E)
}

// diagFile returns a writer of a file that starts with header, wraps each record, and has damage for a loss.
func diagFile(header []byte, wrap func(record []byte) []byte, damage []byte) func(io.Writer, *Story) error {
	return func(w io.Writer, s *Story) error {
		file := slices.Clone(header)
		logDevice(diagLog{
			record: func(_ *act, at event.Time, code uint16, body []byte) {
				file = append(file, wrap(logRecord(at, code, body))...)
			},
			damage: func() { file = append(file, damage...) },
		}, s)
		_, err := w.Write(file)
		return err
	}
}

var (
	badFrame   = []byte{0x10, 0, 9, 0, 0x7E}
	writeQMDL  = diagFile(nil, func(r []byte) []byte { return hdlc(logPacket(r)) }, badFrame)
	writeQMDL2 = diagFile([]byte{14, 0, 0, 0, 2, 1, 13: 0}, func(r []byte) []byte { return hdlc(append([]byte{0x98, 1, 0, 0, 2, 0, 0, 0}, logPacket(r)...)) }, badFrame)
	writeDLF   = diagFile(nil, slices.Clone, make([]byte, 5))
	writeHDF   = diagFile([]byte("header"), func(r []byte) []byte { return append(logPacket(r), 1, 2, 3) }, nil)
)
