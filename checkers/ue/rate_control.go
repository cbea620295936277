package ue

import (
	"bytes"
	"encoding/binary"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const (
	// The containers of TS 24.008 10.5.6.3.
	apnRate, exceptionRate = 0x0016, 0x0019
	// maxRate is the highest limit that is followed.
	maxRate = 1000
)

// rateControl is the APN rate control of the last PDN connection that came with one (6.3.9).
type rateControl struct {
	bearer uint8
	// limit is the messages allowed in a unit of time, exception reports included.
	limit int
	unit  time.Duration
	// began and first are when the connection was set up and first used, and times those of its latest messages.
	began, first event.Time
	times        []event.Time
}

func (p *features) noteRate(e *event.Event) {
	m := e.Message
	if m.Session == nas.NoType || m.Session == nas.ESMData {
		return
	}
	// Any other session message may change the rate, or end the connection.
	if p.held != nil {
		p.held.rate = rateControl{}
	}
	if m.Session != nas.ActivateDefault || !bytes.Contains(m.Bytes, []byte{0, apnRate, 4}) {
		return
	}
	options := valueOf(m, "Extended protocol configuration options")
	if options == nil {
		options = valueOf(m, "Protocol configuration options")
	}
	if limit, unit := readRate(options); unit != 0 && limit <= maxRate {
		if session := m.SessionBytes(); len(session) > 0 {
			p.state().rate = rateControl{bearer: session[0] >> 4, limit: limit, unit: unit, began: e.Time}
		}
	}
}

// readRate reads TS 24.008 10.5.6.3.2 and 10.5.6.3.3. The unit is zero where they set no single limit.
func readRate(options []byte) (limit int, unit time.Duration) {
	const header, exceptionsAllowed = 3, 0x08
	var rate, extra []byte
	for rest := options[min(len(options), 1):]; len(rest) >= header && len(rest) >= header+int(rest[2]); rest = rest[header+int(rest[2]):] {
		switch value := rest[header : header+int(rest[2])]; binary.BigEndian.Uint16(rest) {
		case apnRate:
			rate = value
		case exceptionRate:
			extra = value
		}
	}
	if len(rate) < 4 {
		return 0, 0
	}
	limit = int(binary.BigEndian.Uint32(rate) & 0xFFFFFF)
	if rate[0]&exceptionsAllowed != 0 {
		if len(extra) < 3 || extra[0]&7 != rate[0]&7 {
			return 0, 0
		}
		limit += int(binary.BigEndian.Uint16(extra[1:]))
	}
	return limit, [8]time.Duration{1: time.Minute, 2: time.Hour, 3: 24 * time.Hour, 4: 7 * 24 * time.Hour}[rate[0]&7]
}

// counts reports whether an uplink is user data under the limit.
func (r *rateControl) counts(e *event.Event) bool {
	if r.unit == 0 || e.Message.Session != nas.ESMData || e.Unsent || e.Time == event.NoTime {
		return false
	}
	session := e.Message.SessionBytes()
	return len(session) > 0 && session[0]>>4 == r.bearer
}

func (r *rateControl) sent(u *UE, e *event.Event) {
	if !r.counts(e) {
		return
	}
	if u.mayRepeatData(e) {
		r.times = nil
	}
	if r.first == 0 {
		r.first = e.Time
	}
	r.times = append(r.times[max(len(r.times)-2*r.limit, 0):], e.Time)
}

// WithinRate reports whether user data, not yet applied, keeps to the APN rate control. It is Unknown where none is known.
func (u *UE) WithinRate(e *event.Event) Truth {
	if u.features.held == nil || !u.features.held.rate.counts(e) {
		return Unknown
	}
	if u.mayRepeatData(e) {
		return Unknown
	}
	r := &u.features.held.rate
	sure := r.unit - u.Tolerance(r.unit)
	// oneUnit reports whether it makes n+1 messages in less than a unit.
	oneUnit := func(n int) bool {
		return n == 0 || len(r.times) >= n && time.Duration(e.Time-r.times[len(r.times)-n]) < sure
	}
	// The UE chooses where its units begin, so that such a span may lie in two of them.
	if oneUnit(2 * r.limit) {
		return No
	}
	if !u.Bench || !oneUnit(r.limit) {
		return Yes
	}
	// The test case has them begin with the connection, or with its first data.
	for _, start := range []event.Time{r.began, r.first} {
		earliest, now := time.Duration(r.times[len(r.times)-r.limit]-start), time.Duration(e.Time-start)
		if earliest/r.unit != now/r.unit || now%r.unit >= sure {
			return Yes
		}
	}
	return No
}

// mayRepeatData reports whether a request may carry the data of one that failed.
func (u *UE) mayRepeatData(e *event.Event) bool {
	return e.Message.Role == nas.RoleService && u.State != RegisteredNormal
}
