package ue

import (
	"slices"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// Target is what the UE asked for when it opened a PDN connection or a PDU session.
type Target struct {
	// APN is an APN or a DNN, as NetworkName gives it.
	APN                    Held[string]
	Slice                  Held[nssai.SNSSAI]
	Type                   nas.SessionType
	Emergency, LowPriority bool
}

// Session is an EPS bearer or a PDU session.
type Session struct {
	Target
	// Default is the bearer that holds its PDN connection, and in 5GS its own identity.
	ID, Default nas.SessionID
	// Granted is the type that the network chose.
	Granted nas.SessionType
}

// sessions is the state of the session layer.
type sessions struct {
	// list also keeps those that have ended, until their identity is used again.
	list    []Session
	pending []transaction
	// active are the identities that the network was seen to set up, and gone those known to be free.
	// Of the active, the UE may have dropped any that is not sure (6.4.4.6).
	active, sure, gone nas.SessionIDs
	// refused are the transactions that have ended without an accept, while the UE has not used their number again.
	refused [4]uint64
	// apn is the one that the UE last named, as it wrote it.
	apn                  string
	attachedForEmergency bool
	pdu                  *pduProcedures
	esm                  *bearerProcedures
}

const allSessions = ^nas.SessionIDs(1)

// NetworkName returns an APN or a DNN as they are compared: in lower case, and without an operator identifier (TS 23.003 9.1).
func NetworkName(apn string) string {
	const operator = len(".mnc001.mcc001.gprs")
	apn = strings.ToLower(apn)
	if n := len(apn) - operator; n > 0 && strings.HasSuffix(apn, ".gprs") && strings.HasPrefix(apn[n:], ".mnc") {
		return apn[:n]
	}
	return apn
}

func (s *sessions) find(id nas.SessionID) *Session {
	if i := slices.IndexFunc(s.list, func(x Session) bool { return x.ID == id }); i >= 0 {
		return &s.list[i]
	}
	return nil
}

func (s *sessions) exists(id nas.SessionID) Truth {
	switch {
	case s.sure&id.Set() != 0:
		return Yes
	case s.gone&id.Set() != 0 || id.Set() == 0:
		return No
	}
	return Unknown
}

// open notes a session, in place of any with its identity (6.4.1.5, 6.4.2.5).
func (s *sessions) open(x Session) {
	s.end(x.ID)
	if old := s.find(x.ID); old != nil {
		*old = x
	} else if x.ID.Set() != 0 {
		s.list = append(s.list, x)
	}
	s.active, s.sure, s.gone = s.active|x.ID.Set(), s.sure|x.ID.Set(), s.gone&^x.ID.Set()
}

// end frees an identity, and with a default bearer those that are linked to it (6.4.4.3).
func (s *sessions) end(id nas.SessionID) {
	ended := id.Set()
	for i := range s.list {
		if x := &s.list[i]; x.Default == id && s.active&x.ID.Set() != 0 {
			ended |= x.ID.Set()
		}
	}
	s.drop(ended)
}

func (s *sessions) drop(ended nas.SessionIDs) {
	s.active, s.sure, s.gone = s.active&^ended, s.sure&^ended, s.gone|ended
}

// endAll is what deregistration does.
func (s *sessions) endAll(u *UE) {
	s.drop(allSessions)
	s.abortAll(u, "the UE deregistered")
}

// forget makes unknown what unseen signalling could have changed.
func (s *sessions) forget() {
	s.pdu, s.esm = nil, nil
	s.list, s.active, s.sure, s.gone, s.refused = s.list[:0], 0, 0, 0, [4]uint64{}
	for i := range s.pending {
		// The request itself may be the damaged message.
		t := &s.pending[i]
		if t.doubted = true; t.APN.Has == No {
			t.APN = Held[string]{}
		}
	}
}

// idle allows for the bearers that get no radio bearer at the next service request (5.6.1.4).
// A UE that lost its last PDN connection that way would not stay attached.
func (s *sessions) idle(u *UE) {
	// Where a lost radio link does not show, the downlink that ended a session or a request may not have arrived.
	if u.lacks&(event.ShowsArrival|event.ShowsLinkFailure|event.ShowsConnections) == event.ShowsArrival|event.ShowsLinkFailure {
		s.gone, s.refused = 0, [4]uint64{}
	}
	if u.System != nas.EPS {
		return
	}
	var defaults nas.SessionIDs
	for i := range s.list {
		defaults |= s.list[i].Default.Set() & s.active
	}
	if defaults&(defaults-1) != 0 || s.active|s.gone != allSessions {
		defaults = 0
	}
	s.sure &= defaults
}

// takeStatus ends the sessions that either side's status IE has as inactive (5.5.3.2.4, TS 24.501 5.5.1.3.4).
func (s *sessions) takeStatus(u *UE, m *nas.Message) {
	active, sent := m.SessionStatus()
	if !sent || u.otherAccess {
		return
	}
	for i := range s.list {
		if x := &s.list[i]; s.active&^active&x.ID.Set() != 0 {
			s.end(x.ID)
		}
	}
	// One that is being set up is not active yet.
	for i := range s.pending {
		active |= s.pending[i].session.Set()
	}
	if s.drop(allSessions &^ active); m.Direction == nas.Uplink {
		s.gone &^= active
	}
	s.reviewEmergency(u)
}

// reviewEmergency ends emergency service with its last session.
func (s *sessions) reviewEmergency(u *UE) {
	if !u.Emergency || s.attachedForEmergency {
		return
	}
	known := slices.ContainsFunc(s.list, func(x Session) bool { return x.Emergency })
	alive := slices.ContainsFunc(s.list, func(x Session) bool { return x.Emergency && s.active&x.ID.Set() != 0 }) ||
		slices.ContainsFunc(s.pending, func(t transaction) bool { return t.Emergency && t.ended == "" })
	if known = known || slices.ContainsFunc(s.pending, func(t transaction) bool { return t.Emergency && t.rejected }); known && !alive {
		u.Emergency = false
	}
}

// sent applies an uplink.
func (s *sessions) sent(u *UE, e *event.Event) {
	m := e.Message
	if u.System == nas.FiveGS {
		u.sentPDU(m)
	} else if s.esm != nil {
		u.sentESM(m)
	}
	if m.Role == nas.RoleAttach {
		// A UE that comes from EPS, or uses the other access too, brings its PDU sessions along.
		if s.endAll(u); u.System == nas.FiveGS && (m.Has(nas.FieldUEStatus|nas.FieldSessionStatus) || u.otherAccess || !m.Whole) {
			s.gone = 0
		}
	}
	if m.Role == nas.RoleUpdate && u.System == nas.EPS && (m.Mapped || u.otherRATs && !e.Shows(event.ShowsOtherRATs)) {
		s.gone = 0 // it may have opened PDP contexts on 2G or 3G
	}
	if m.Has(nas.FieldSessionStatus) {
		s.takeStatus(u, m)
	}
	if m.Has(nas.FieldAPN) {
		s.apn = m.APN()
	}
	switch m.Session {
	case nas.NoType, nas.ESMData, nas.ActivateDedicatedAccept:
	case nas.ActivateDefaultAccept:
		// The trace may lack the bytes of what it accepts.
		if parts, known := m.SessionParts(); !known || s.active&parts.ID.Set() == 0 {
			s.gone = 0
		}
	case nas.DeactivateBearerAccept, nas.ReleaseComplete:
		u.confirmBackoff(m)
	case nas.ESMInformationResponse:
		if t := s.transaction(m.Transaction); t != nil && t.APN.Has != Yes {
			t.APN = apnOf(m)
		}
	case nas.ActivateDefaultReject, nas.ActivateDedicatedReject, nas.ModifyBearerReject, nas.ModificationCommandReject, nas.ESMStatus, nas.FiveGSMStatus:
		s.takeRefusal(u, m)
	default:
		if timer := requestTimers[m.Session]; timer != NoBar {
			s.ask(u, e, timer)
		}
	}
}

const invalidIdentity nas.SessionCause = 43

// takeRefusal applies the UE's reject of a command, or a STATUS of either side (6.7, TS 24.501 6.5).
func (s *sessions) takeRefusal(u *UE, m *nas.Message) {
	parts, known := m.SessionParts()
	if m.Direction == nas.Uplink && (m.Session == nas.ESMStatus || m.Session == nas.FiveGSMStatus) {
		u.retractBackoff(parts.ID)
	}
	switch {
	case !known:
		s.forget()
	case m.SessionCause == invalidIdentity, m.Session == nas.ActivateDefaultReject, m.Session == nas.ActivateDedicatedReject:
		s.end(parts.ID)
		s.reviewEmergency(u)
	default:
		// Some faults in a packet filter or a QoS rule make the UE drop the session.
		s.sure &^= parts.ID.Set()
	}
}

// received applies a downlink that the UE acts on.
func (s *sessions) received(u *UE, e *event.Event) {
	m := e.Message
	if m.Has(nas.FieldSessionStatus) {
		s.takeStatus(u, m)
	}
	if m.Session == nas.NoType || m.Session == nas.ESMData {
		return
	}
	about := u.About(m)
	if !about.Known && m.Session.Role() != nas.RoleSessionReject {
		s.forget()
	}
	s.backOff(u, e, &about)
	if u.System == nas.FiveGS && u.receivePDU(e, &about) || u.System == nas.EPS && u.receiveESM(e, &about) {
		return
	}
	switch opened := (Session{Target: about.Target, ID: about.ID, Default: about.ID, Granted: about.Type}); {
	case about.Unsolicited == Yes && m.Session != nas.DeactivateBearer:
		return
	case m.Session == nas.ActivateDefault, m.Session == nas.EstablishmentAccept:
		s.open(opened)
	case m.Session == nas.ActivateDedicated && about.LinkedExists != No:
		opened.Default = about.Linked
		s.open(opened)
	case m.Session == nas.DeactivateBearer, m.Session == nas.ReleaseCommand:
		s.end(about.ID)
		s.abortFor(u, about.ID, m.Transaction)
	case m.Session == nas.ESMStatus, m.Session == nas.FiveGSMStatus:
		s.takeRefusal(u, m)
	}
	s.answer(u, m)
	s.reviewEmergency(u)
}

// Sessions returns the bearers or PDU sessions that the network was seen to set up and not to end.
func (u *UE) Sessions() []Session {
	return slices.DeleteFunc(slices.Clone(u.session.list), func(x Session) bool { return u.session.active&x.ID.Set() == 0 })
}

// APN returns the access point name that the UE last asked for, if it named one.
func (u *UE) APN() string { return u.session.apn }
