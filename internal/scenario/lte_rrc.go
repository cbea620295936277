package scenario

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// lteRRC encodes the messages of TS 36.331, for LTE or NB-IoT.
type lteRRC struct{ *act }

// resumeIdentity names the one suspended connection of a story.
const resumeIdentity = 0x12345_00001

func (r lteRRC) narrowband() bool { return r.cell.RAT == event.NBIoT }

func (r lteRRC) pick(wide, narrow *bits) *bits {
	if r.narrowband() {
		return narrow
	}
	return wide
}

// plmn adds a PLMN-Identity with its MCC, which NR has too.
func (b *bits) plmn(p nas.PLMN) *bits {
	b.put(1, 1)
	digits := p.String()
	for i, d := range digits {
		if i == 3 {
			b.put(1, uint64(len(digits)-5))
		}
		b.put(4, uint64(d-'0'))
	}
	return b
}

func (r lteRRC) sib1() *bits {
	c, closed := r.cell, bit(r.cell.Access == event.Closed)
	b := r.pick(fields(2, 1, 3, 0, 1, closed, 3, 0), fields(2, 1, 10, 0, 8, 0, 3, 0, 1, 0)).plmn(c.TAI.PLMN)
	b.put(1, 1, 16, uint64(c.TAI.TAC), 28, uint64(c.ID), 1, bit(!r.narrowband() || r.barring != event.BarsAll), 1, 0)
	if r.narrowband() {
		return b.put(6, 0, 5, 0, 8, 7, 3, 0, 13, 0, 3, 0)
	}
	return b.put(1, closed, 27*closed, uint64(c.CSG), 7, 0, 6, 6, 5, 0, 3, 0, 5, 0, 3, 4, 5, 0)
}

// systemInformation is a SIB2 that bars signalling with p00 or p50, or a SIB14-NB that bars half of the access classes.
func (r lteRRC) systemInformation() *bits {
	const restOfSIB2 = 174
	bars, some := bit(r.barring != event.BarsNone), bit(r.barring == event.BarsSome)
	return r.pick(
		fields(3, 0, 1, 0, 5, 0, 5, 0, 3, bars<<1, 3*bars, 0b100, 4*bars, 8*some, 3*bars, 0, 5*bars, 0b11111*(1-some), restOfSIB2, 0),
		fields(3, 0, 2, 0, 5, 0, 4, 4, 3, some<<1, 4*some, 0, 10*some, 0b11111, 5*some, 0))
}

func (r lteRRC) paging() *bits {
	b := fields(1, 0, 4, 8, 4, 0, 1, 0, 2, bit(r.imsi != ""))
	if r.imsi == "" {
		b.put(40, uint64(r.stmsi))
	} else {
		b.put(4, uint64(len(r.imsi)-6))
	}
	for _, d := range r.imsi {
		b.put(4, uint64(d-'0'))
	}
	return b.put(1-bit(r.narrowband()), bit(r.forCS))
}

var narrowbandCauses = map[event.Establishment]uint64{event.ForSignalling: 1, event.ForData: 2, event.ForExceptionData: 3, event.ForDelayTolerant: 4}

func (r lteRRC) request() *bits {
	identity := []uint64{1, bit(r.stmsi == 0), 40, uint64(r.stmsi)}
	return r.pick(
		fields(3, 2).put(identity...).put(3, uint64(r.establishment-1), 1, 0),
		fields(3, 1, 3, 0).put(identity...).put(3, narrowbandCauses[r.establishment], 22, 0))
}

func (r lteRRC) setup() *bits {
	return r.pick(fields(3, 3, 2, 0, 4, 0, 1, 0, 7, 0), fields(4, 3, 2, 0, 2, 0, 2, 0, 7, 0))
}

func (r lteRRC) setupComplete() *bits {
	given, mapped := bit(r.mme.Given()), bit(r.mme.Kind == event.MMEMapped)
	b := r.pick(fields(5, 4, 2, 0, 3, 0, 2, 0b11*given, 3, 0), fields(5, 2, 2, 0, 1, 0, 2, given, 4, mapped, 3, 0))
	if b.put(given, bit(r.mme.PLMN != 0)); r.mme.PLMN != 0 {
		b.plmn(r.mme.PLMN)
	}
	b.put(24*given, uint64(r.mme.Node())).text(r.wire)
	if r.narrowband() {
		return b.put(3*mapped, 0b100)
	}
	return b.put(2*given, 1, 5*given, 0b10000, given, mapped)
}

// reject gives a wait beyond LTE's 16 s as an extended wait time, which is the only kind on NB-IoT.
func (r lteRRC) reject() *bits {
	seconds := uint64(r.wait / time.Second)
	extended := bit(seconds > longestWait)
	return r.pick(
		fields(3, 2, 3, 0, 1, extended, 4, min(seconds, longestWait)-1, 2*extended, 1, 2*extended, 2, 11*extended, seconds-1),
		fields(4, 2, 2, 0, 3, 0, 11, seconds-1))
}

func (r lteRRC) release() *bits {
	cause, waits, seconds := bit(r.act.release != event.ReleaseLoadBalancing), bit(r.wait > 0), uint64(r.wait/time.Second)-1
	if r.act.release == event.ReleaseSuspended {
		return r.pick(
			fields(5, 5, 2, 0, 3, 0, 3, 1, 2, 3, 2, 1, 2, 1, 1, waits, 1, 1, 11*waits, seconds, 2, 2, 40, resumeIdentity),
			fields(4, 2, 2, 0, 2, 0, 1, 1, 1, waits, 3, 0, 2, 2, 40, resumeIdentity, 11*waits, seconds))
	}
	return r.pick(
		fields(5, 5, 2, 0, 3, 0, 3, waits, 2, cause, 2*waits, 1, 2*waits, 1, 2*waits, 2, 11*waits, seconds),
		fields(4, 2, 2, 0, 2, 0, 2, waits, 3, 0, 2, cause, 11*waits, seconds))
}

func (r lteRRC) resumeRequest() *bits {
	return r.pick(
		fields(2, 2, 1, 0, 1, 0, 40, resumeIdentity, 16, 0, 3, uint64(r.establishment-1), 1, 0),
		fields(3, 2, 1, 0, 40, resumeIdentity, 16, 0, 3, narrowbandCauses[r.establishment], 9, 0))
}

func (r lteRRC) resume() *bits {
	return r.pick(fields(5, 12, 2, 0, 3, 0, 6, 0, 3, 0), fields(4, 5, 2, 0, 2, 0, 4, 0, 3, 0))
}

func (r lteRRC) resumeComplete() *bits {
	return r.pick(fields(2, 2, 4, 6, 2, 0, 1, 0, 10, 0), fields(5, 7, 2, 0, 1, 0, 4, 0))
}

func (r lteRRC) reestablishmentRequest() *bits {
	return r.pick(fields(3, 0, 45, 0), fields(5, 0, 16, 1, 9, 1, 16, 0, 2, 1, 30, 0))
}

func (r lteRRC) reestablishmentReject() *bits { return r.pick(fields(3, 1, 2, 0), fields(4, 1, 2, 0)) }

func (r lteRRC) downlinkTransfer() *bits {
	return r.pick(fields(5, 1, 2, 0, 4, 0, 2, 0), fields(4, 0, 2, 0, 2, 0, 2, 0)).text(r.wire)
}

func (r lteRRC) uplinkTransfer() *bits {
	return r.pick(fields(5, 9, 4, 0, 2, 0), fields(5, 6, 1, 0, 2, 0)).text(r.wire)
}

// securityModeCommand selects EEA0 and EIA2.
func (r lteRRC) securityModeCommand() *bits {
	return r.pick(fields(5, 6), fields(4, 3)).put(2, 0, 3, 0, 1, 0, 1, 0, 4, 0, 4, 2)
}

func (r lteRRC) securityModeComplete() *bits { return r.pick(fields(5, 5, 4, 0), fields(5, 3, 4, 0)) }

// reconfiguration and its answer are not for NB-IoT.
func (r lteRRC) reconfiguration() *bits {
	return fields(5, 4, 2, 0, 4, 0, 6, 0b001000, 4, 0).text(r.wire)
}

func (lteRRC) reconfigurationComplete() *bits { return fields(5, 2, 2, 0, 1, 0, 1, 0) }
