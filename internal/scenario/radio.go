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

func (c channel) uplink() bool { return c == uplinkCommon || c == uplinkDedicated }

// logger is the format of a device log or a radio capture. An act of 5GS has NR RRC.
type logger interface {
	nas(a *act, at event.Time, protected bool, pdu []byte)
	rrc(a *act, at event.Time, c channel, pdu []byte)
	// other logs a loss, signalling on another RAT, or a record of the modem's own.
	other(a *act)
}

// rrcMessages encodes the RRC messages of one act.
type rrcMessages interface {
	sib1() *bits
	paging() *bits
	request() *bits
	setup() *bits
	setupComplete() *bits
	reject() *bits
	release() *bits
	reestablishmentRequest() *bits
	downlinkTransfer() *bits
	uplinkTransfer() *bits
	securityModeCommand() *bits
	securityModeComplete() *bits
	reconfiguration() *bits
	reconfigurationComplete() *bits
}

// logDevice logs a story in the order and with the quirks of a Qualcomm modem.
func logDevice(l logger, s *Story) { logRadio(l, s, false) }

// logRadio logs every step of the RRC procedures on NR, and on LTE if everyStep is set.
func logRadio(l logger, s *Story, everyStep bool) {
	if len(s.acts) == 0 {
		return
	}
	var read event.Cell
	for i := range s.acts {
		a := &s.acts[i]
		r := radio{logger: l, act: a, encode: lteRRC{a}, now: a.time, everyStep: everyStep}
		if a.system == nas.FiveGS {
			r.encode, r.everyStep = nrRRC{a}, true
		}
		r.log(read != a.cell)
		if a.opens || slices.Contains([]actKind{actSee, actHandover, actRRCReject, actResume}, a.kind) {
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
	encode    rrcMessages
	now       event.Time
	everyStep bool
}

func (r *radio) tick() event.Time {
	r.now = r.now.Add(time.Millisecond)
	return r.now.Add(-time.Millisecond)
}

func (r *radio) send(c channel, b *bits) { r.rrc(r.act, r.tick(), c, b.bytes) }

func (r *radio) log(newCell bool) {
	switch r.kind {
	case actMessage:
		if r.direction == nas.Downlink {
			r.downlink()
		} else {
			r.uplink(newCell)
		}
	case actSee:
		r.broadcast()
	case actHandover:
		r.access(true, r.encode.reestablishmentRequest())
	case actRelease:
		r.end()
	case actRRCReject:
		r.access(newCell, r.encode.request())
		r.send(downlinkCommon, r.encode.reject())
	case actResume:
		lte := lteRRC{r.act}
		r.access(newCell, lte.resumeRequest())
		r.send(downlinkDedicated, lte.resume())
		r.send(uplinkDedicated, lte.resumeComplete())
	case actPage:
		r.send(paging, r.encode.paging())
	case actBearers:
		r.secure()
	default:
		r.other(r.act)
	}
}

func (r *radio) broadcast() {
	if r.send(broadcast, r.encode.sib1()); r.tellsBarring && r.system == nas.EPS {
		r.send(broadcast, lteRRC{r.act}.systemInformation())
	}
}

func (r *radio) end() {
	if !r.reestablishing {
		r.send(downlinkDedicated, r.encode.release())
		return
	}
	r.access(true, r.encode.reestablishmentRequest())
	r.send(downlinkCommon, lteRRC{r.act}.reestablishmentReject())
}

func (r *radio) access(newCell bool, request *bits) {
	if newCell {
		r.broadcast()
	}
	r.send(uplinkCommon, request)
}

func (r *radio) secure() {
	if r.everyStep {
		r.send(downlinkDedicated, r.encode.securityModeCommand())
	}
	r.send(uplinkDedicated, r.encode.securityModeComplete())
}

func (a *act) wrapped() bool { return len(a.wire) > len(a.plain) }

func (r *radio) downlink() {
	if r.everyStep && r.cell.RAT != event.NBIoT && r.setsUpContext {
		r.secure()
		r.send(downlinkDedicated, r.encode.reconfiguration())
		r.send(uplinkDedicated, r.encode.reconfigurationComplete())
	} else {
		r.send(downlinkDedicated, r.encode.downlinkTransfer())
	}
	if r.wrapped() {
		r.nas(r.act, r.tick(), true, r.wire)
	}
	r.nas(r.act, r.tick(), false, r.plain)
	// A modem logs the session message inside once more, alone.
	if start := bytes.Index(r.plain, []byte{0x52, 1, 0xC1}); start > 0 && nas.TypeOf(r.plain) == nas.AttachAccept {
		r.nas(r.act, r.tick(), false, r.plain[start:min(start+int(r.plain[start-1]), len(r.plain))])
	} else if r.inner != nil {
		r.nas(r.act, r.tick(), false, r.inner)
	}
}

func (r *radio) uplink(newCell bool) {
	const lead = 200 * time.Microsecond
	if r.inner != nil {
		r.nas(r.act, r.now.Add(-lead), false, r.inner)
	}
	if !r.wrapped() || r.system == nas.FiveGS {
		r.nas(r.act, r.tick(), false, r.plain)
	} else {
		r.nas(r.act, r.tick(), false, append(slices.Clone(r.plain), make([]byte, 6)...))
	}
	if r.wrapped() {
		r.nas(r.act, r.tick(), true, r.wire)
	}
	switch {
	case r.unsent:
	case r.opens:
		if r.access(newCell, r.encode.request()); r.everyStep {
			r.send(downlinkCommon, r.encode.setup())
		}
		r.send(uplinkDedicated, r.encode.setupComplete())
	default:
		r.send(uplinkDedicated, r.encode.uplinkTransfer())
	}
}
