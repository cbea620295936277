package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// About is the session that a session message concerns, as the model has it before the message.
type About struct {
	// Known says that the trace has the parts.
	Known bool
	nas.SessionParts
	Target
	// Type is the one in the message.
	Type nas.SessionType
	// Exists says that the UE has the session in the header, and LinkedExists that it has the linked one.
	Exists, LinkedExists Truth
	// IsDefault says that it is a default bearer or a PDU session.
	IsDefault Truth
	// Unsolicited says that a downlink has the PTI of a request that was refused or given up.
	Unsolicited Truth
	// Answers is the pending request with its PTI, and Pending the one about its session.
	Answers, Pending nas.Type
	WithAttach       bool
}

func apnOf(m *nas.Message) Held[string] {
	if !m.Has(nas.FieldAPN) {
		return Held[string]{Has: presence(m, nas.FieldAPN)}
	}
	return some(NetworkName(m.APN()))
}

func sliceOf(m *nas.Message) Held[nssai.SNSSAI] {
	if m.Session.System() == nas.EPS {
		return none[nssai.SNSSAI]()
	}
	switch ie, sent, known := m.Find("S-NSSAI"); {
	case sent:
		if entry, ok := nssai.Read(ie.Value); ok {
			return some(entry.Slice)
		}
	case known:
		return none[nssai.SNSSAI]()
	}
	return Held[nssai.SNSSAI]{}
}

// About returns what a message's session message concerns.
func (u *UE) About(m *nas.Message) (a About) {
	s := &u.session
	if m.Session == nas.NoType {
		return a
	}
	if a.SessionParts, a.Known = m.SessionParts(); a.Known {
		a.Type, a.Exists, a.LinkedExists = a.SessionParts.Type, s.exists(a.ID), s.exists(a.Linked)
	}
	own := a.ID
	if a.Linked != 0 {
		own = a.Linked
	}
	if x := s.find(own); x != nil && a.Known {
		a.Target, a.IsDefault = x.Target, Is(x.Default == x.ID && m.Session != nas.ActivateDedicated)
		if m.Session == nas.ActivateDedicated && x.Default != x.ID && a.LinkedExists == Yes {
			a.LinkedExists = No // 6.4.2.5 c
		}
	}
	if i := slices.IndexFunc(s.pending, func(t transaction) bool { return t.ended == "" && t.session == own && own != 0 }); i >= 0 {
		a.Pending = s.pending[i].asked
	}
	t := s.transaction(m.Transaction)
	switch {
	case opens(m.Session) && m.Direction != nas.Downlink:
		a.Target = Target{apnOf(m), sliceOf(m), a.Type, m.EmergencySession, m.LowPriority}
		if a.IsDefault, a.WithAttach = Yes, m.Role == nas.RoleAttach; a.APN.Has == No && (a.DefersAPN || !a.Known && a.WithAttach) {
			a.APN = Held[string]{}
		}
	case m.Session == nas.ESMInformationResponse:
		if t != nil {
			a.Target, a.WithAttach = t.Target, true
		}
		a.APN = apnOf(m)
	case m.Direction != nas.Downlink:
	case t != nil:
		if a.Unsolicited, a.Answers, a.WithAttach = No, t.asked, t.withAttach; opens(t.asked) || a.ID == 0 {
			a.Target = t.Target
		}
	default:
		if a.Unsolicited = Is(s.refused[m.Transaction/64]&(1<<(m.Transaction%64)) != 0); a.Unsolicited == No && m.Transaction != 0 {
			a.Unsolicited = Unknown
		}
		if role := m.Session.Role(); role == nas.RoleSessionAccept || role == nas.RoleSessionReject {
			a.Target = Target{}
		}
	}
	a.WithAttach = a.WithAttach || m.Type == nas.AttachAccept
	return a
}

// DefersAPN reports whether a message holds a PDN CONNECTIVITY REQUEST whose APN is yet to come.
func DefersAPN(m *nas.Message) bool {
	if m.Session != nas.PDNRequest || m.Has(nas.FieldAPN) {
		return false
	}
	parts, _ := m.SessionParts()
	return parts.DefersAPN
}

// EarlierSends returns how often a session request, not yet applied, has been sent before.
func (u *UE) EarlierSends(e *event.Event) (n int, known bool) {
	if t := u.session.repeated(u, e); t != nil {
		// A UE that uses one PTI again and again may be asking anew, and two at one instant are a log's copies.
		return int(t.sends), !t.doubted && e.Time != t.sent && (!t.reused || t.sends < maxSends)
	}
	return 0, !u.session.mayResume(u, e)
}

// CountsAllSends reports whether the trace cannot lack an earlier transmission of a session request that is not yet applied.
func (u *UE) CountsAllSends(e *event.Event) bool {
	if t := u.session.repeated(u, e); t != nil {
		return t.whole && !t.doubted
	}
	return u.session.isWhole(u)
}

// WentUnanswered reports whether the UE's last request for the APN of a new one, not yet applied, had no answer.
func (u *UE) WentUnanswered(e *event.Event) Truth {
	apn := u.About(e.Message).APN
	for _, t := range slices.Backward(u.session.pending) {
		itself := t.withAttach && e.Message.Session == nas.ESMInformationResponse && t.ended == ""
		if opens(t.asked) && t.APN == apn && apn.Has != Unknown && !itself {
			if t.doubted {
				return Unknown
			}
			return Is(t.ended == "" || t.ended == noAnswer)
		}
	}
	return No
}
