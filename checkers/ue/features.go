package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// features is what the UE holds for optional features. Few UEs need any, so it is made on demand.
type features struct{ held *featureState }

type featureState struct {
	service  serviceAttempts
	racs     capabilityIDs
	sms      shortMessages
	rate     rateControl
	location locationReject
	// backsOff says that the UE supports T3448.
	backsOff bool
}

func (p *features) state() *featureState {
	if p.held == nil {
		p.held = &featureState{}
	}
	return p.held
}

// sent takes an uplink, before the rest of the model does.
func (p *features) sent(u *UE, e *event.Event) {
	m := e.Message
	if m.Role == nas.RoleService {
		p.state().service.sent(u, e)
	}
	p.learnBackoff(m)
	p.learnRACS(m)
	p.noteSMS(m)
	if h := p.held; h != nil {
		h.service.interrupt(m)
		h.racs.sent(u, m)
		h.rate.sent(u, e)
		h.location = locationReject{}
	}
}

// received takes a downlink that the UE acts on, before the rest of the model does.
func (p *features) received(u *UE, e *event.Event) {
	m := e.Message
	if m.Has(nas.FieldDataBackoff) {
		u.startDataBackoff(e)
	}
	p.noteSMS(m)
	p.noteRate(e)
	p.noteLocation(u, e)
	if h := p.held; h != nil {
		h.service.interrupt(m)
		h.racs.received(u, e)
	}
}

// restart is a power cycle, which the radio capability IDs outlast (annex C).
func (p *features) restart(u *UE) {
	if h := p.held; h != nil {
		if *h = (featureState{racs: h.racs}); !u.Bench {
			h.racs.forget()
		}
	}
}

// forget is a hole in the trace.
func (p *features) forget() {
	if h := p.held; h != nil {
		*h = featureState{racs: h.racs, location: h.location.afterHole()}
		h.racs.forget()
	}
}

// Its rows of silenceExceptions and receptionExceptions.
var featuresSilence, featuresReception []*exception

// under returns the row as another clause has it.
func (x *exception) under(clause clauses) *exception {
	row := *x
	row.clause = clause
	return &row
}

// valueOf returns the value of an IE, and nil if the message does not show one.
func valueOf(m *nas.Message, name string) []byte {
	ie, _, _ := m.Find(name)
	return ie.Value
}

// SurelyBarred reports whether a timer forbids a request that is not yet applied, with every exception ruled out.
func (u *UE) SurelyBarred(kind BarKind, e *event.Event) bool {
	b := u.Bar(kind, e.Cell)
	if b == nil {
		return false
	}
	waited, timed := e.Time.Since(b.Since.Time)
	binds, _ := u.Binds(b, e)
	return timed && binds == Yes && waited < b.Least-u.Tolerance(b.Least)
}
