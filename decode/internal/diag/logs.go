package diag

import (
	"bytes"
	"fmt"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// Code says what a log record holds.
type Code uint16

// The codes that are read. Those of security contexts and keys are not among them.
const (
	CodeRRC         Code = 0xB0C0
	CodeServingCell Code = 0xB0C2
	CodeState       Code = 0xB0EE
	CodeCardMode    Code = 0xB0EF
	CodeCardRead    Code = 0xB0F5

	codeNRRRC         Code = 0xB821
	codeNRServingCell Code = 0xB823

	codeUMTSNAS Code = 0x713A
)

// NAS returns where a record's message starts and which way it goes. The offset is zero for other records.
func (c Code) NAS() (offset int, d nas.Direction) {
	d = nas.Downlink - nas.Direction(c&1)
	switch {
	case c >= 0xB0E0 && c <= 0xB0E3, c >= 0xB0EA && c <= 0xB0ED:
		return 4, d
	case c|1 == 0xB801, c >= 0xB808 && c <= 0xB80B:
		return 7, d
	}
	return 0, d
}

// System is the core network that a record of the LTE or NR layers concerns.
func (c Code) System() nas.System {
	if c>>8 == 0xB8 {
		return nas.FiveGS
	}
	return nas.EPS
}

// IsProtected reports whether a NAS record holds its message as sent.
func (c Code) IsProtected() bool { return c|1 == 0xB0E1 || c|1 == 0xB0EB || c|1 == 0xB809 }

// isContext reports whether a record that holds no NAS message is read.
func (c Code) isContext() bool {
	switch c {
	case CodeRRC, CodeServingCell, CodeState, CodeCardMode, CodeCardRead, codeNRRRC, codeNRServingCell, codeUMTSNAS:
		return true
	}
	return false
}

// Logs passes log records to the modems of a trace.
type Logs struct {
	Tracker   *track.Tracker
	Modems    *modem.Modems
	segments  [maxSlot + 1][2][]byte // by slot and system
	signalled bool
}

// Record takes one record.
func (l *Logs) Record(rec *Record) error {
	offset, direction := rec.Code.NAS()
	if offset == 0 && !rec.Code.isContext() {
		l.Tracker.Skip("other log record")
		return nil
	}
	if l.Modems.Repeats(rec.Time, uint32(rec.Slot)<<16|uint32(rec.Code), rec.Body) {
		return nil
	}
	r := octets.NewReader(rec.Body)
	if offset > 0 {
		if r.Skip(offset); r.OK() {
			l.signalled = true
			l.Modems.Slot(rec.Slot).NAS(direction, r.Rest())
		}
		return r.Err("NAS record header")
	}
	switch rec.Code {
	case CodeRRC:
		l.rrc(rec)
	case codeNRRRC:
		l.nrRRC(rec)
	case codeNRServingCell:
		l.nrServingCell(rec.Slot, &r)
	case CodeServingCell:
		l.servingCell(rec.Slot, &r)
	case CodeState:
		l.state(rec.Slot, &r)
	case CodeCardMode:
		r.Skip(3)
		digits, _, _ := bytes.Cut(r.Bytes(8), []byte{0xFF})
		id, _ := nas.DecodeIdentity(digits)
		l.Modems.Slot(rec.Slot).CardRead(id.IMSI())
	case CodeCardRead:
		l.Modems.Slot(rec.Slot).CardRead("")
	case codeUMTSNAS:
		l.Modems.Slot(rec.Slot).OtherRAT()
		l.Tracker.Skip("2G or 3G signalling")
	default:
	}
	return nil
}

func (l *Logs) servingCell(slot modem.Slot, r *octets.Reader) {
	version := r.U8()
	carrier := modem.Carrier{Physical: r.LE16(), HasPhysical: true}
	if version == 2 {
		carrier.Frequency = uint32(r.LE16())
		r.Skip(2 + 2)
	} else {
		carrier.Frequency = r.LE32()
		r.Skip(4 + 2)
	}
	id, tac := r.LE32(), r.LE16()
	r.Skip(4)
	if mcc, digits, mnc := r.LE16(), r.U8(), r.LE16(); r.OK() && (version == 2 || version == 3) {
		l.Serving(slot, nas.EPS, carrier, int64(id), int(tac), int(mcc), int(digits), int(mnc))
	} else {
		l.Tracker.Skip("other log record")
	}
}

// Serving takes the fields of a serving cell record.
func (l *Logs) Serving(slot modem.Slot, s nas.System, carrier modem.Carrier, id int64, tac, mcc, mncDigits, mnc int) {
	if plmn, ok := nas.ParsePLMN(fmt.Sprintf("%03d%0*d", mcc, min(mncDigits, 4), mnc)); ok {
		l.Modems.Slot(slot).Serving(s, carrier, event.Cell{TAI: nas.TAI{PLMN: plmn, TAC: nas.TAC(tac)}, ID: event.CellID(id), HasID: true})
	}
}

// The modem's names for its states, and for the substates that were seen in real logs.
var (
	stateNames = []string{
		"EMM-NULL", "EMM-DEREGISTERED", "EMM-REGISTERED-INITIATED", "EMM-REGISTERED",
		"EMM-TRACKING-AREA-UPDATING-INITIATED", "EMM-SERVICE-REQUEST-INITIATED", "EMM-DEREGISTERED-INITIATED",
	}
	substateNames = map[uint8][]string{
		1: {"NO-IMSI", "PLMN-SEARCH", "ATTACH-NEEDED", "NO-CELL-AVAILABLE", "ATTEMPTING-TO-ATTACH", "NORMAL-SERVICE", "LIMITED-SERVICE"},
		3: {"NORMAL-SERVICE", "UPDATE-NEEDED", "ATTEMPTING-TO-UPDATE", "NO-CELL-AVAILABLE", "PLMN-SEARCH", "LIMITED-SERVICE"},
	}
)

func (l *Logs) state(slot modem.Slot, r *octets.Reader) {
	version, state, substate := r.U8(), r.U8(), int(r.LE16())
	r.Skip(3)
	valid := r.U8() == 1
	r.Skip(1)
	guti := nas.GUTI{PLMN: nas.PLMN(r.U24()), Node: uint32(r.LE16())<<8 | uint32(r.U8()), TMSI: r.LE32()}
	if !r.OK() || version != 2 || int(state) >= len(stateNames) {
		l.Tracker.Skip("other log record")
		return
	}
	own := event.ModemState{State: stateNames[state]}
	if names := substateNames[state]; substate < len(names) {
		own.State += "." + names[substate]
	}
	if valid {
		own.GUTI = guti
	}
	l.Modems.Slot(slot).State(own)
}
