package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// countCommand counts the transmissions of a command that the UE has no reason to discard.
func (p *security) countCommand(u *UE, e *event.Event) {
	m := e.Message
	if m.Role != p.command || !p.verifies(u, m) {
		p.unanswered = 0
	}
	if p.command = m.Role; !p.verifies(u, m) {
		return
	}
	if p.unanswered = min(p.unanswered+1, maxAttempts); p.unanswered == 2 {
		p.troubled().repeatedAt = e.Time
	}
}

// verifies reports whether a command passes the UE's integrity check, or needs none.
func (p *security) verifies(u *UE, m *nas.Message) bool {
	return m.MAC == nas.Valid || m.Role != nas.RoleSecure && (m.Protection == nas.Plain && u.Secure == No || m.WasCiphered && p.ciphers)
}

// AnswersRepeats is Yes for the answer to a repeated command, and No for the last transmission of one that the UE
// has ignored throughout (5.4.2.7 b, 5.4.3.7 b, 5.4.4.6 b).
func (u *UE) AnswersRepeats(e *event.Event) Truth {
	// The network's timers are of 6 s; copies of one transmission lie closer.
	const threeRepeats = 12 * time.Second
	p, m := &u.security, e.Message
	if p.unanswered < 2 {
		return Unknown
	}
	if m.Direction == nas.Uplink {
		return Yes
	}
	waited, _ := e.Time.Since(p.trouble.repeatedAt)
	arrives := e.Vantage == event.AtDevice && e.Shows(event.ShowsArrival) || u.Bench
	if p.unanswered == maxAttempts-1 && m.Role == p.command && waited >= threeRepeats && arrives && u.Connected == Yes && u.lastUplink != 0 {
		return No
	}
	return Unknown
}
