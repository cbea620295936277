package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// interworking is what the last accept said of N26 (9.9.3.12A; TS 24.501 9.11.3.5).
type interworking uint8

const (
	unread interworking = iota
	// unstated is an accept without that IE.
	unstated
	withN26
	withoutN26
)

// crossing is what the model keeps for a move between EPS and 5GS.
type crossing struct {
	left *departure
	// native is, by system, the GUTI that the UE last took away from there.
	native [2]Held[nas.GUTI]
	// named is the order of the message that first showed the IMSI.
	named uint32
	// unproven says that nothing tied some change of system to this subscriber, so that it may have shown another SIM's identities.
	unproven bool
	counterparts
}

// departure is what a UE held when it left for another RAT. It lasts until its next request.
type departure struct {
	Identities
	system  nas.System
	state   State
	uplinks sequence
	// bars are copies of those that hold in both systems.
	bars     []Bar
	sessions []Session
	racs     capabilityIDs
	// detour says that the UE has been on 2G or 3G.
	detour bool
	// Of the request in the other system: it is surely this subscriber's; it has the mapped TMSI;
	// it is an update; nothing can have happened unseen before it.
	same, mapped, updates, prompt bool
}

const cameFromOtherRAT = "the UE came from another RAT"

var csNotification = nas.TypeOf([]byte{0x07, 0x64})

// noteDeparture keeps what the model is about to forget, if only another RAT is the reason.
func (u *UE) noteDeparture(d Doubt) {
	c := &u.rarely().crossing
	switch {
	case d != doubtOtherRAT && d.Why != cameFromOtherRAT || u.State != StateUnknown && (u.staleIdentities || u.assigning):
		*c = crossing{named: c.named, unproven: c.unproven}
	case u.State != StateUnknown:
		from := u.lastType.System()
		c.left = &departure{Identities: u.Identities, system: from, state: u.State, uplinks: u.uplinks, bars: u.commonBars(), sessions: u.Sessions()}
		c.left.detour = u.away && from == nas.EPS && u.lastService != nas.Normal
		if c.native[from] = u.GUTI; u.features.held != nil {
			c.left.racs = u.features.held.racs
		}
	}
}

// visitOtherRAT is a stay that the trace cannot read. A network also reports a move to the other system that way.
func (u *UE) visitOtherRAT(e *event.Event) {
	if u.loseTrack(doubtOtherRAT); u.rare.left != nil && e.Vantage != event.AtNetwork {
		u.rare.left.detour = true
	}
}

// arrive ties the first request after a departure to it, and restores what the UE brings along.
func (u *UE) arrive(e *event.Event) {
	m, d := e.Message, u.rare.left
	if d.system == u.System || d.detour || m.Mapped || u.cardRemoved {
		u.rare.native, u.rare.counterparts = [2]Held[nas.GUTI]{}, counterparts{}
		return
	}
	absent, timed := e.Time.Since(u.lastEvent)
	// A UE that was sent away from LTE may have been on 2G or 3G.
	unseen := u.away && d.system == nas.EPS && !e.Shows(event.ShowsOtherRATs)
	d.prompt = u.Bench || timed && absent >= 0 && absent <= u.Window() && !unseen
	d.mapped = d.GUTI.Has == Yes && m.Identity.Type == nas.IdentityGUTI && m.Identity.GUTI.TMSI == d.GUTI.Value.TMSI
	d.updates = m.Role == nas.RoleUpdate
	// An update from 5GS goes on with the 5G NAS COUNT (TS 33.501 8.5.2, 8.6.1).
	counted := d.prompt && d.system == nas.FiveGS && m.Has(nas.FieldUEStatus) && d.uplinks.step(m) == follows
	sameIMSI := u.IMSI != "" && m.Identity.IMSI() == u.IMSI && u.rare.named != e.Order
	// Even on a bench, one that starts anew with a GUTI of its own may be another UE.
	stranger := d.GUTI.Has == Yes && m.Role == nas.RoleAttach && m.Identity.Type == nas.IdentityGUTI && !m.Has(nas.FieldUEStatus) && !u.held(e)
	if d.same = u.Bench && !stranger || d.mapped || counted || !u.rare.unproven && (sameIMSI || u.held(e)); !d.same {
		u.rare.native = [2]Held[nas.GUTI]{}
	}
	u.carrySessions(m)
	if u.CrossesRegistered() && d.racs.supported {
		u.features.state().racs = d.racs
	}
}

// noteCrossing takes from a message what a later move needs.
func (u *UE) noteCrossing(m *nas.Message) {
	switch m.Role {
	case nas.RoleService:
		u.lastService = m.Variant
	case nas.RoleAttach, nas.RoleUpdate:
		u.lastService, u.called = nas.Normal, u.called && m.Role == nas.RoleUpdate
	default:
		u.called = u.called || m.Type == csNotification
	}
	// Whatever deletes a GUTI in one system may delete that of the other.
	if u.rare != nil && (u.GUTI.Has == No || u.Pending.WithIMSI || m.Role == nas.RoleReject) {
		u.rare.native = [2]Held[nas.GUTI]{}
	}
	if m.Session != nas.NoType {
		u.noteCounterparts(m)
	}
}

// noteInterworking takes an accept's indicator of interworking without N26.
func (u *UE) noteInterworking(m *nas.Message) {
	const indicator, fiveGSFeatures = 0x40, 0x21
	name, octet, maybe := "EPS network feature support", 4, m.Has(nas.FieldFeatures) && (u.hasN1Mode || u.Bench)
	if u.System == nas.FiveGS {
		name, octet, maybe = "5GS network feature support", 3, slices.Contains(m.Bytes, fiveGSFeatures)
	}
	// Most accepts are spared a second reading.
	if u.acceptedIn, u.interworking = u.System, unstated; !maybe && m.Bytes != nil && m.Knows(nas.FieldFeatures) {
		return
	}
	switch features, sent, known := m.Find(name); {
	case !known:
		u.interworking = unread
	case features.Octet(octet)&indicator != 0:
		u.interworking = withoutN26
	case sent:
		u.interworking = withN26
	}
}

// HasN26 reports whether the network binds the UE to a single registration (TS 24.501 4.8.2.1). Only a bench takes silence for that.
func (u *UE) HasN26() Truth {
	if u.interworking == unread || u.interworking == unstated && !u.Bench {
		return Unknown
	}
	return Is(u.interworking != withoutN26)
}

func (u *UE) departed() *departure {
	if u.rare == nil || u.cardRemoved {
		return nil
	}
	return u.rare.left
}

// crossed returns the departure of a UE that is known to come from the other system.
func (u *UE) crossed() *departure {
	if d := u.departed(); d != nil && d.same {
		return d
	}
	return nil
}

// Crosses reports whether the UE comes straight from the other system, which accepted it last and whose GUTI it holds.
func (u *UE) Crosses() bool {
	d := u.crossed()
	return d != nil && d.prompt && d.GUTI.Has == Yes && u.acceptedIn == d.system && u.interworking != unread
}

func (d *departure) isServed() bool {
	return d.GUTI.Has == Yes && (d.state == RegisteredNormal || d.state == Registered || d.state == ServiceInitiated)
}

// CrossesRegistered reports whether the UE brings its one registration from the other system: N26 binds it to, or its update shows it.
func (u *UE) CrossesRegistered() bool {
	d := u.crossed()
	return d != nil && d.isServed() && !u.restarted && (u.Crosses() && u.HasN26() == Yes || d.mapped && d.updates)
}

// CrossesWithSession reports whether it comes straight from normal service there, with an IP session.
func (u *UE) CrossesWithSession() bool {
	return u.Crosses() && u.rare.left.isServed() && !u.restarted &&
		slices.ContainsFunc(u.rare.left.sessions, func(x Session) bool { return x.Granted >= nas.IPv4 && x.Granted <= nas.IPv4v6 })
}

// LeftAfter returns the type of the UE's last service request since it registered in the system that it comes from.
func (u *UE) LeftAfter() (nas.Variant, bool) { return u.lastService, u.crossed() != nil }

const identityUnknown nas.Cause = 9

// deleting are the other causes that delete the identities of both systems, where they delete those of one.
var deleting = causes{3, 6, 7, 8, 11, 12, 13, 14, 15, 35, 73}

func (u *UE) crossesAfter(list ...nas.Cause) bool {
	d := u.crossed()
	return d != nil && d.prompt && u.HasN26() == Yes && d.GUTI.Has == No && slices.Contains(list, d.Since.Cause)
}

// CrossesUnknown reports whether it comes from the other system after #9, which deletes the identities of both (TS 24.501 5.5.1.3.5).
func (u *UE) CrossesUnknown() bool { return u.crossesAfter(identityUnknown) }

// CrossesDeleted reports the same of any other cause that does so.
func (u *UE) CrossesDeleted() bool { return u.crossesAfter(deleting...) }

// GivesCarriedKey reports whether the first request in the other system has the number of the key set that the UE left with.
func (u *UE) GivesCarriedKey(e *event.Event) Truth {
	d := u.crossed()
	if d == nil || d.KSI.Has != Yes || d.KSI.Value == nas.NoKey || !e.Message.Has(nas.FieldKSI) {
		return Unknown
	}
	return Is(e.Message.KSI == d.KSI.Value)
}

// GivesNative reports whether that request has the GUTI that this system gave the UE earlier: as the additional one, if it has any.
func (u *UE) GivesNative(e *event.Event) Truth {
	m := e.Message
	switch d := u.crossed(); {
	case d == nil || !d.prompt || u.rare.native[u.System].Has != Yes || !m.Knows(nas.FieldAdditionalGUTI|nas.FieldIdentity):
		return Unknown
	case m.Has(nas.FieldAdditionalGUTI):
		return Is(m.GUTI == u.rare.native[u.System].Value)
	}
	return Is(m.Identity.GUTI == u.rare.native[u.System].Value)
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
	case d.system != u.System && !d.same:
		return Unknown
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
