package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func (p *features) learnBackoff(m *nas.Message) {
	const octet, cpBackoff = 9, 0x08 // 9.9.3.34
	if !m.Role.IsRequest() || !m.Has(nas.FieldCapability) {
		return
	}
	if supports := capabilityBit(m, octet, cpBackoff); supports || p.held != nil {
		p.state().backsOff = supports
	}
}

// SupportsDataBackoff reports whether the UE has announced T3448.
func (u *UE) SupportsDataBackoff() Truth {
	if h := u.features.held; h != nil && h.backsOff {
		return Yes
	} else if u.Capability.Has == Yes {
		return No
	}
	return Unknown
}

// DataBackoffOf returns the T3448 of a message, and zero if that is absent or deactivated.
func DataBackoffOf(m *nas.Message) time.Duration {
	if !m.Has(nas.FieldDataBackoff) {
		return 0
	}
	value := valueOf(m, "T3448 value")
	if len(value) == 0 {
		return 0
	}
	// GPRS timer 2 (TS 24.008 10.5.7.4).
	units := [8]time.Duration{2 * time.Second, time.Minute, 6 * time.Minute, time.Minute, time.Minute, time.Minute, time.Minute, 0}
	return units[value[0]>>5] * time.Duration(value[0]&0x1F)
}

// startDataBackoff is 5.5.1.2.4, 5.5.3.2.4, 5.6.1.4.2 and 5.6.1.5 #22. A network gives T3448 only to a UE that supports it.
func (u *UE) startDataBackoff(e *event.Event) {
	m := e.Message
	length := DataBackoffOf(m)
	if u.System != nas.EPS || length == 0 || u.SupportsDataBackoff() == No || u.Pending.Procedure == NoProcedure ||
		m.Role == nas.RoleReject && (m.Cause != causeCongestion || m.Congestion.Runs()) {
		return
	}
	b := u.startTimer(DataBackoff, MarkOf(e), length)
	switch {
	case m.Role != nas.RoleReject:
	case m.Protection == nas.Plain:
		u.shorten(b, 0, randomValue)
	case m.Protection == nas.ProtectionUnknown:
		u.shorten(b, 0, hiddenHeader)
	}
}

var (
	dataBackoffClause     = clauses{nas.EPS: "5.6.1.6 o, 5.3.9A"}
	dataBackoffExceptions = []*exception{
		&emergency, highPriority.under(dataBackoffClause), exceptionData.under(dataBackoffClause), paged.under(dataBackoffClause),
		newPLMN.under(dataBackoffClause), &restart, &otherUSIM, &shortenings[randomValue], &shortenings[hiddenHeader],
		{
			clause: dataBackoffClause, what: "the UE is connected", sign: "the connection",
			stands: func(s *situation) standing { return shownIf(s.e.Connection != 0 && s.Connected == Yes) },
		},
		{
			clause: clauses{nas.EPS: "5.3.9A, 5.5.3.2.6 ka, 5.6.1.6 la"}, what: "the network stopped the timer or gave it another value, or the UE deregistered",
			sign: "an accept, a release in place of an answer, or an attach",
			ends: func(s *situation) bool {
				return s.m.Role == nas.RoleAccept || s.m.Role == nas.RoleServiceAccept || s.m.Role == nas.RoleAttach ||
					s.e.Kind == event.Released && s.awaitsAccept()
			},
		},
	}
)
