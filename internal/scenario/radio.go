package scenario

import (
	"bytes"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// channel is an RRC logical channel, numbered as in GSMTAP version 2.
type channel byte

const (
	downlinkCommon channel = iota
	downlinkDedicated
	uplinkCommon
	uplinkDedicated
	broadcast channel = 5
	paging    channel = 6
)

// logger is a device log's format.
type logger interface {
	nas(a *act, at event.Time, protected bool, pdu []byte)
	rrc(a *act, at event.Time, c channel, pdu []byte)
	// other logs a loss, signalling on another RAT, or a record of the modem's own.
	other(a *act)
}

// logDevice logs a story in the order and with the quirks of a Qualcomm modem.
func logDevice(l logger, s *Story) {
	if len(s.acts) == 0 {
		return
	}
	var read event.Cell
	for i := range s.acts {
		a := &s.acts[i]
		r := radio{l, a, a.time, a.cell.RAT == event.NBIoT}
		switch a.kind {
		case actMessage:
			r.message(a.opens && read != a.cell)
		case actSee:
			r.send(broadcast, r.sib1())
		case actHandover:
			r.send(broadcast, r.sib1())
			r.send(uplinkCommon, r.pick(fields(3, 0, 45, 0), fields(5, 0, 16, 1, 9, 1, 16, 0, 2, 1, 30, 0)))
		case actRelease:
			r.send(downlinkDedicated, r.release())
		case actRRCReject:
			if read != a.cell {
				r.send(broadcast, r.sib1())
			}
			r.send(uplinkCommon, r.request())
			r.send(downlinkCommon, r.reject())
		case actPage:
			r.send(paging, r.paging())
		case actBearers:
			r.send(uplinkDedicated, r.pick(fields(5, 5, 4, 0), fields(5, 3, 4, 0)))
		default:
			l.other(a)
		}
		if a.kind == actSee || a.kind == actHandover || a.kind == actRRCReject || a.opens {
			read = a.cell
		}
	}
	// An empty paging marks the end.
	end := act{cell: s.acts[len(s.acts)-1].cell, system: s.acts[len(s.acts)-1].system}
	l.rrc(&end, s.end, paging, []byte{0})
}

// radio logs one act, a millisecond between its records.
type radio struct {
	logger
	*act
	now        event.Time
	narrowband bool
}

func (r *radio) tick() event.Time {
	r.now = r.now.Add(time.Millisecond)
	return r.now.Add(-time.Millisecond)
}

func (r *radio) send(c channel, b *bits) {
	if r.system == nas.EPS {
		r.rrc(r.act, r.tick(), c, b.bytes)
	}
}

func (r *radio) pick(wide, narrow *bits) *bits {
	if r.narrowband {
		return narrow
	}
	return wide
}

func (r *radio) message(newCell bool) {
	wrapped := len(r.wire) > len(r.plain)
	if r.direction == nas.Downlink {
		r.send(downlinkDedicated, r.pick(fields(5, 1, 2, 0, 4, 0, 2, 0), fields(4, 0, 2, 0, 2, 0, 2, 0)).text(r.wire))
		if wrapped {
			r.nas(r.act, r.tick(), true, r.wire)
		}
		r.nas(r.act, r.tick(), false, r.plain)
		// A modem logs the default bearer's request once more, alone.
		if start := bytes.Index(r.plain, []byte{0x52, 1, 0xC1}); start > 0 && nas.TypeOf(r.plain) == nas.AttachAccept {
			r.nas(r.act, r.tick(), false, r.plain[start:min(start+int(r.plain[start-1]), len(r.plain))])
		}
		return
	}
	if !wrapped || r.system == nas.FiveGS {
		r.nas(r.act, r.tick(), false, r.plain)
	} else {
		r.nas(r.act, r.tick(), false, append(slices.Clone(r.plain), make([]byte, 6)...))
	}
	if wrapped {
		r.nas(r.act, r.tick(), true, r.wire)
	}
	if r.unsent {
		return
	}
	if !r.opens {
		r.send(uplinkDedicated, r.pick(fields(5, 9, 4, 0, 2, 0), fields(5, 6, 1, 0, 2, 0)).text(r.wire))
		return
	}
	if newCell {
		r.send(broadcast, r.sib1())
	}
	r.send(uplinkCommon, r.request())
	r.send(uplinkDedicated, r.pick(fields(5, 4, 2, 0, 3, 0, 2, 0, 3, 0), fields(5, 2, 2, 0, 1, 0, 6, 0, 3, 0)).text(r.wire))
}

func (r *radio) request() *bits {
	identity := []uint64{1, bit(r.stmsi == 0), 40, uint64(r.stmsi)}
	narrowCause := map[event.Establishment]uint64{event.ForSignalling: 1, event.ForData: 2, event.ForExceptionData: 3, event.ForDelayTolerant: 4}
	return r.pick(
		fields(3, 2).put(identity...).put(3, uint64(r.establishment-1), 1, 0),
		fields(3, 1, 3, 0).put(identity...).put(3, narrowCause[r.establishment], 22, 0))
}

func (r *radio) sib1() *bits {
	c, closed := r.cell, bit(r.cell.Access == event.Closed)
	b := r.pick(fields(2, 1, 3, 0, 1, closed, 3, 0), fields(2, 1, 10, 0, 8, 0, 3, 0, 1, 0)).put(1, 1)
	digits := c.TAI.PLMN.String()
	for i, d := range digits {
		if i == 3 {
			b.put(1, uint64(len(digits)-5))
		}
		b.put(4, uint64(d-'0'))
	}
	b.put(1, 1, 16, uint64(c.TAI.TAC), 28, uint64(c.ID), 1, 1, 1, 0)
	if r.narrowband {
		return b.put(6, 0, 5, 0, 8, 7, 3, 0, 13, 0, 3, 0)
	}
	return b.put(1, closed, 27*closed, uint64(c.CSG), 7, 0, 6, 6, 5, 0, 3, 0, 5, 0, 3, 4, 5, 0)
}

func (r *radio) release() *bits {
	cause, waits, seconds := bit(r.act.release != event.ReleaseLoadBalancing), bit(r.wait > 0), uint64(r.wait/time.Second)-1
	return r.pick(
		fields(5, 5, 2, 0, 3, 0, 3, waits, 2, cause, 2*waits, 1, 2*waits, 1, 2*waits, 2, 11*waits, seconds),
		fields(4, 2, 2, 0, 2, 0, 2, waits, 3, 0, 2, cause, 11*waits, seconds))
}

// reject gives a wait beyond LTE's 16 s as an extended wait time, which is the only kind on NB-IoT.
func (r *radio) reject() *bits {
	const longest = 16
	seconds := uint64(r.wait / time.Second)
	extended := bit(seconds > longest)
	return r.pick(
		fields(3, 2, 3, 0, 1, extended, 4, min(seconds, longest)-1, 2*extended, 1, 2*extended, 2, 11*extended, seconds-1),
		fields(4, 2, 2, 0, 3, 0, 11, seconds-1))
}

func (r *radio) paging() *bits {
	b := fields(1, 0, 4, 8, 4, 0, 1, 0, 2, bit(r.imsi != ""))
	if r.imsi == "" {
		b.put(40, uint64(r.stmsi))
	} else {
		b.put(4, uint64(len(r.imsi)-6))
	}
	for _, d := range r.imsi {
		b.put(4, uint64(d-'0'))
	}
	return b.put(1-bit(r.narrowband), bit(r.forCS))
}
