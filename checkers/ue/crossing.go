package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// departure is what a UE on a bench held when it left for another RAT. It lasts until its next request.
type departure struct {
	Identities
	system nas.System
	state  State
}

const cameFromOtherRAT = "the UE came from another RAT"

// noteDeparture keeps what the model is about to forget, if only another RAT is the reason.
func (u *UE) noteDeparture(d Doubt) {
	switch {
	case !u.Bench:
	case d != doubtOtherRAT && d.Why != cameFromOtherRAT || u.staleIdentities || u.assigning:
		u.rarely().left = nil
	case u.State != StateUnknown && u.GUTI.Has != Unknown:
		u.rarely().left = &departure{u.Identities, u.lastType.System(), u.State}
	}
}

// noteInterworking takes an accept's indicator of interworking without N26 (9.9.3.12A; TS 24.501 9.11.3.5).
func (u *UE) noteInterworking(m *nas.Message) {
	const withoutN26 = 0x40
	name, octet := "EPS network feature support", 4
	if u.System == nas.FiveGS {
		name, octet = "5GS network feature support", 3
	}
	features, _, known := m.Find(name)
	u.rarely().hasN26 = known && features.Octet(octet)&withoutN26 == 0
}

func (u *UE) departed() *departure {
	if u.rare == nil || u.cardRemoved {
		return nil
	}
	return u.rare.left
}

// crossed returns the departure from the other system, if N26 binds the UE to a single registration (TS 24.501 4.8.1).
func (u *UE) crossed() *departure {
	if d := u.departed(); d != nil && d.system != u.System && u.rare.hasN26 {
		return d
	}
	return nil
}

// CrossesRegistered reports whether the UE comes straight from normal service in the other system.
func (u *UE) CrossesRegistered() bool {
	d := u.crossed()
	return d != nil && d.state == RegisteredNormal && d.GUTI.Has == Yes && !u.restarted
}

// CrossesUnknown reports whether it comes from the other system after #9, which deletes the identities of both (TS 24.501 5.5.1.3.5).
func (u *UE) CrossesUnknown() bool {
	const identityUnknown nas.Cause = 9
	d := u.crossed()
	return d != nil && d.GUTI.Has == No && d.Since.Cause == identityUnknown
}

// Restarted reports whether the UE has made no request since a restart.
func (u *UE) Restarted() bool { return u.restarted }

// GivesCarried reports whether the first request after another RAT gives what the UE left with. From the other system
// that is the GUTI, whose mapping keeps its bits (TS 23.003 2.10.2). From 2G or 3G it is the key set and the last visited TAI too.
func (u *UE) GivesCarried(e *event.Event) Truth {
	d, m := u.departed(), e.Message
	if d == nil || d.GUTI.Has != Yes || m.Identity.Type != nas.IdentityGUTI {
		return Unknown
	}
	given := m.Identity.GUTI
	switch {
	case d.system != u.System:
		return Is(given == d.GUTI.Value)
	case u.System != nas.EPS || m.Has(nas.FieldUEStatus) || !m.Knows(nas.FieldUEStatus|nas.FieldAdditionalGUTI):
		return Unknown
	case m.Has(nas.FieldAdditionalGUTI):
		given = m.GUTI
	case m.Mapped || !m.Has(nas.FieldGUTIType) && given != d.GUTI.Value:
		return Unknown
	}
	otherKey := d.KSI.Has == Yes && m.KSI != nas.NoKey && !m.MappedKey && m.KSI != d.KSI.Value
	before := UE{Identities: d.Identities}
	return Is(given == d.GUTI.Value && !otherKey && (!m.Has(nas.FieldLastTAI) || before.FitsLastTAI(m) != No))
}

// HasCleartext reports whether a 5GS request has an IE that it never hides in its container (TS 24.501 4.4.6).
func HasCleartext(m *nas.Message, name string) Truth {
	if _, sent, _ := m.Find(name); sent || m.Initial != 0 {
		return Is(sent)
	}
	return Unknown
}
