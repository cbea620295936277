package scenario

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// nrRRC encodes the messages of TS 38.331.
type nrRRC struct{ *act }

// longestWait is the most seconds that a waitTime can hold.
const longestWait = 16

// fiveGSTMSI restores the octet of the AMF set that nas.STMSI leaves out.
func fiveGSTMSI(id nas.STMSI) uint64 { return 1<<40 | uint64(id) }

// nrCause is the establishment cause of NR RRC and NGAP.
func nrCause(e event.Establishment) uint64 {
	const moData, moVoiceCall = 4, 5
	if e == event.ForVoice {
		return moVoiceCall
	}
	return min(uint64(e-1), moData)
}

// sib1 has cellSelectionInfo with q-QualMin, and a RAN area code.
func (r nrRRC) sib1() *bits {
	bars := bit(r.barring != event.BarsNone)
	return fields(2, 1, 11, 1<<10|bars<<3, 4, 0b0010, 6, 0, 5, 23, 2, 0, 4, 0, 1, 0, 2, 0b11, 4, 0).plmn(r.cell.TAI.PLMN).
		put(24, uint64(r.cell.TAI.TAC), 8, 5, 36, uint64(r.cell.ID), 1, 1).
		put(3*bars, 0b100, 6*bars, 0, 6*bars, 2, 3*bars, 0). // uac-BarringForCommon, for mo-Signalling
		put(3*bars, 0, 4*bars, 8*bit(r.barring == event.BarsSome), 3*bars, 0, 7*bars, 0x7F)
}

func (r nrRRC) paging() *bits {
	return fields(2, 0, 3, 0b100, 5, 0, 2, 0, 2, 0, 48, fiveGSTMSI(r.stmsi))
}

func (r nrRRC) request() *bits {
	return fields(3, 0, 1, bit(r.stmsi == 0), 39, uint64(r.stmsi), 4, nrCause(r.establishment), 1, 0)
}

// emptyCellGroup is a CellGroupConfig with only its id.
var emptyCellGroup = []byte{0, 0}

// setup adds SRB1.
func (nrRRC) setup() *bits {
	return fields(3, 1, 2, 0, 1, 0, 2, 0).put(1, 0, 5, 0b10000, 1, 0, 4, 0, 2, 0).text(emptyCellGroup)
}

// setupComplete names a slice, and has the rest of the 5G-S-TMSI that the request began.
func (r nrRRC) setupComplete() *bits {
	named := bit(r.stmsi != 0)
	return fields(5, 2, 2, 0, 1, 0, 3, 0b001, 1, named, 2, 0, 4, 0).put(3, 0, 1, 0, 8, 1).text(r.wire).
		put(named, 1, 9*named, fiveGSTMSI(r.stmsi)>>39)
}

func (r nrRRC) waitTime() uint64 { return min(uint64(r.wait/time.Second), longestWait) - 1 }

func (r nrRRC) reject() *bits { return fields(3, 0, 1, 0, 3, 0b100, 4, r.waitTime()) }

func (r nrRRC) release() *bits {
	waits := bit(r.wait > 0)
	return fields(5, 2, 2, 0, 1, 0, 6, waits, 2*waits, 0b10, 4*waits, r.waitTime())
}

func (nrRRC) reestablishmentRequest() *bits { return fields(3, 2, 16, 1, 10, 1, 16, 0, 2, 1, 1, 0) }

func (r nrRRC) downlinkTransfer() *bits { return fields(5, 5, 2, 0, 1, 0, 3, 0b100).text(r.wire) }
func (r nrRRC) uplinkTransfer() *bits   { return fields(5, 7, 1, 0, 3, 0b100).text(r.wire) }

// securityModeCommand selects NEA0 and NIA2.
func (nrRRC) securityModeCommand() *bits {
	return fields(5, 4, 2, 0, 1, 0, 2, 0, 1, 0, 1, 0, 1, 1, 4, 0, 4, 2)
}
func (nrRRC) securityModeComplete() *bits { return fields(5, 5, 2, 0, 1, 0, 2, 0) }

// reconfiguration has its NAS message behind SRB2 and a data bearer, which have no length to skip them by.
func (r nrRRC) reconfiguration() *bits {
	b := fields(5, 0, 2, 0, 1, 0, 5, 0b10001).put(1, 0, 5, 0b10100)
	b.put(1, 0, 4, 0, 2, 1)                                                 // SRB-ToAddModList
	b.put(5, 0, 1, 0, 4, 0b1000, 1, 1)                                      // DRB-ToAddModList, up to its choice of SDAP
	b.put(1, 0, 2, 0b10, 8, 1, 1, 1, 1, 1, 1, 1, 6, 0, 6, 1).put(5, 0)      // SDAP-Config, and the bearer's id
	return b.put(8, 0b10100000).text(emptyCellGroup).put(5, 0).text(r.wire) // RRCReconfiguration-v1530-IEs
}

func (nrRRC) reconfigurationComplete() *bits { return fields(5, 1, 2, 0, 1, 0, 2, 0) }
