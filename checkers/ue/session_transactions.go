package ue

import (
	"slices"
	"strconv"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// transaction is a session procedure that the UE has asked for. One that has ended stays until the next is made.
type transaction struct {
	Target
	asked nas.Type
	id    uint8
	// session is the one that it is about, if that has an identity yet.
	session nas.SessionID
	sends   uint8
	// withAttach says that it came in an ATTACH REQUEST, and doubted that the trace may lack part of it.
	withAttach, doubted, rejected bool
	// whole says that the trace cannot lack an earlier transmission.
	whole bool
	// reused says that the request before it had the same PTI.
	reused bool
	sent   event.Time
	// ended says why it is over.
	ended string
}

// maxSends is the first transmission of a session request and its four repeats.
const maxSends = 5

var requestTimers = map[nas.Type]BarKind{
	nas.PDNRequest: SessionRequestRetry, nas.DisconnectRequest: SessionReleaseRetry, nas.AllocationRequest: AllocationRetry, nas.BearerModificationRequest: ModificationRetry,
	nas.EstablishmentRequest: SessionRequestRetry, nas.ReleaseRequest: SessionReleaseRetry, nas.ModificationRequest: ModificationRetry,
}

// sessionTimer returns the length of a request's timer (table 10.3.1, TS 24.501 table 10.3.1), and the longest that it may have.
func (u *UE) sessionTimer(kind BarKind) (length, most time.Duration) {
	const narrowbandExtra, coverageExtra = 180 * time.Second, 8 * time.Second // 4.7, 4.8
	switch length = 8 * time.Second; {
	case u.System == nas.FiveGS:
		return 16 * time.Second, 16 * time.Second
	case kind == SessionReleaseRetry:
		length = 6 * time.Second
	}
	switch {
	case u.narrowband():
		return length + narrowbandExtra, length + narrowbandExtra
	case u.ceModeB && u.unrestricted && !u.voiceCentric:
		return length + coverageExtra, length + coverageExtra
	case u.ceModeB:
		return length, length + coverageExtra
	}
	return length, length
}

func (s *sessions) transaction(id uint8) *transaction {
	if i := slices.IndexFunc(s.pending, func(t transaction) bool { return t.id == id && t.ended == "" }); i >= 0 {
		return &s.pending[i]
	}
	return nil
}

// repeated returns the transaction of which a request is a further transmission, or nil.
func (s *sessions) repeated(u *UE, e *event.Event) *transaction {
	m := e.Message
	t := s.transaction(m.Transaction)
	if t == nil || t.asked != m.Session || t.withAttach || m.Role == nas.RoleAttach {
		return nil
	}
	_, most := u.sessionTimer(requestTimers[t.asked])
	if waited, timed := e.Time.Since(t.sent); !timed || waited > most+most/2 {
		return nil
	}
	parts, _ := m.SessionParts()
	if parts.ID|parts.Linked != t.session || opens(m.Session) && (apnOf(m) != t.APN || parts.Type != t.Type) {
		return nil
	}
	return t
}

// mayResume reports whether a request may repeat one whose answer did not arrive.
func (s *sessions) mayResume(u *UE, e *event.Event) bool {
	return slices.ContainsFunc(s.pending, func(t transaction) bool {
		_, most := u.sessionTimer(requestTimers[t.asked])
		waited, timed := e.Time.Since(t.sent)
		return t.doubted && !t.withAttach && t.id == e.Message.Transaction && t.asked == e.Message.Session && timed && waited <= most+most/2
	})
}

func opens(t nas.Type) bool { return t.Role() == nas.RoleSessionRequest }

// ask notes a request, and starts its timer.
func (s *sessions) ask(u *UE, e *event.Event, timer BarKind) {
	const maxPending = 16
	m := e.Message
	t := s.repeated(u, e)
	if t == nil {
		about := u.About(m)
		doubted, reused := s.mayResume(u, e), len(s.pending) > 0 && s.pending[len(s.pending)-1].id == m.Transaction
		s.supersede(u, m, about.ID|about.Linked)
		s.pending = slices.DeleteFunc(s.pending, func(old transaction) bool {
			return old.id == m.Transaction || old.ended != "" && (old.ended != noAnswer || old.APN == about.APN)
		})
		s.pending = append(s.pending[max(len(s.pending)-maxPending, 0):], transaction{
			Target: about.Target, asked: m.Session, id: m.Transaction, session: about.ID | about.Linked, withAttach: m.Role == nas.RoleAttach, doubted: doubted,
			whole: s.isWhole(u), reused: reused,
		})
		t = &s.pending[len(s.pending)-1]
		s.refused[t.id/64] &^= 1 << (t.id % 64)
		if opens(m.Session) && !m.Has(nas.FieldAPN) {
			s.apn = ""
		}
		if m.Session == nas.EstablishmentRequest {
			// It takes the place of any session with its identity, which the UE has dropped.
			s.drop(about.ID.Set() & s.active)
			s.gone &^= about.ID.Set()
		}
	}
	if !u.repeatsEarly(t, e) {
		t.sends = min(t.sends+1, maxSends+1)
	}
	t.sent = e.Time
	if u.Emergency = u.Emergency || m.EmergencySession && !t.withAttach; t.withAttach {
		return
	}
	// A session that the UE wants to be rid of may go without an answer (6.5.2.5, 6.5.4.5).
	if !opens(m.Session) && m.Session != nas.AllocationRequest && t.sends > 1 || timer == SessionReleaseRetry && t.sends >= maxSends {
		s.sure &^= t.session.Set()
	}
	length, most := u.sessionTimer(timer)
	u.raise(Bar{Kind: timer, Since: SessionMarkOf(e), Cell: e.Cell, Length: length, Least: length, most: most, connection: u.Connection, apn: t.scope()})
}

// repeatsEarly reports whether a request comes again before its timer ends, which is none of its four repeats (6.3.3, 6.5.1.5 c; TS 24.501 6.4.1.6 h).
func (u *UE) repeatsEarly(t *transaction, e *event.Event) bool {
	length, _ := u.sessionTimer(requestTimers[t.asked])
	waited, _ := e.Time.Since(t.sent)
	return t.sends > 0 && waited < length-u.Tolerance(length)
}

// isWhole reports whether the trace has shown all of the UE since an accept.
func (s *sessions) isWhole(u *UE) bool { return (u.PLMN != 0 || s.active != 0) && !u.staleRegistration }

// expire ends the requests that the UE may have given up before a message. Their timers stay, so that a missing repeat can be judged.
func (s *sessions) expire(u *UE, e *event.Event) {
	for i := range s.pending {
		t := &s.pending[i]
		if t.ended != "" || t.withAttach {
			continue
		}
		length, most := u.sessionTimer(requestTimers[t.asked])
		waited, _ := e.Time.Since(t.sent)
		mayBeLast := e.Message.Direction == nas.Downlink && (!t.whole || t.doubted) && waited >= length-u.Tolerance(length)
		if mayBeLast || waited > 2*most {
			if t.ended = noAnswer; !opens(t.asked) && t.asked != nas.AllocationRequest {
				s.sure &^= t.session.Set()
			}
		}
	}
}

// supersede ends the request that a new one about the same session replaces, as after a transmission failure (6.3.3; TS 24.501 5.4.5.2.6).
// The UE may still hold its PTI.
func (s *sessions) supersede(u *UE, m *nas.Message, id nas.SessionID) {
	for i := range s.pending {
		// In EPS a UE can ask for resources for several flows of one bearer at a time.
		single := u.System == nas.FiveGS || m.Session == nas.DisconnectRequest
		if t := &s.pending[i]; single && t.ended == "" && t.asked == m.Session && t.session == id && id != 0 && t.id != m.Transaction {
			s.finish(u, t, "the UE asked anew")
		}
	}
}

func (t *transaction) scope() string { return strconv.Itoa(int(t.id)) }

const noAnswer = "it had no answer"

func (s *sessions) finish(u *UE, t *transaction, why string) {
	if t.ended = why; !t.withAttach {
		scope := t.scope()
		u.endWhere(why, func(b *Bar) bool { return b.Kind == requestTimers[t.asked] && b.apn == scope })
	}
}

func (s *sessions) refuse(u *UE, t *transaction, why string) {
	if s.finish(u, t, why); !t.doubted {
		s.refused[t.id/64] |= 1 << (t.id % 64)
	}
}

// answer ends the transaction that a downlink answers.
func (s *sessions) answer(u *UE, m *nas.Message) {
	t := s.transaction(m.Transaction)
	returned := m.Session != m.Type && !m.CarriesSession()
	switch {
	case t == nil || m.Session.Role() == nas.NoRole && !returned && !slices.Contains(commands, m.Session):
	case m.Session.Role() == nas.RoleSessionReject || returned:
		t.rejected = true
		s.refuse(u, t, "the network refused it")
		// The UE drops what the network does not know (6.5.2.4, 6.5.3.4, 6.5.4.4; TS 24.501 6.4.2.4.1, 6.4.3.4).
		if m.SessionCause == invalidIdentity || t.asked == nas.EstablishmentRequest {
			s.end(t.session)
		} else if t.asked == nas.DisconnectRequest || t.asked == nas.ReleaseRequest || returned {
			s.sure &^= t.session.Set()
		}
	default:
		s.finish(u, t, "the network answered")
	}
}

// commands are the downlinks that can answer a request without being its accept or its reject.
var commands = []nas.Type{nas.ActivateDedicated, nas.ModifyBearer, nas.DeactivateBearer, nas.ModificationCommand, nas.ReleaseCommand, nas.ESMStatus, nas.FiveGSMStatus}

// abortFor ends the other requests about a session that the network ends (6.5.3.5, 6.5.4.5; TS 24.501 6.4.2.5, 6.4.3.5).
func (s *sessions) abortFor(u *UE, id nas.SessionID, answered uint8) {
	for i := range s.pending {
		if t := &s.pending[i]; t.ended == "" && t.id != answered && t.session == id && id != 0 {
			s.refuse(u, t, "the network ended the session")
		}
	}
}

func (s *sessions) abortAll(u *UE, why string) {
	for i := range s.pending {
		if t := &s.pending[i]; t.ended == "" {
			s.finish(u, t, why)
			t.ended = noAnswer
		}
	}
}

// retransmissionExceptions let a UE send a session request again before its timer ends.
var retransmissionExceptions = []*exception{
	{
		clause: clauses{"6.5.1.2", "6.4.1.2"}, what: "the request is another one", sign: "its PTI, its APN or its session",
		stands: func(s *situation) standing {
			t := s.session.repeated(s.UE, s.e)
			return shownIf(t == nil || t.scope() != s.b.apn)
		},
	},
	{
		clause: clauses{"6.3.4, 5.6.1.6", "6.4.1.6, 5.4.5.2.6"}, what: "the first transmission did not go out",
		sign: "a handover, a new connection or a mobility procedure in between", settle: "a run in which the connection holds",
		stands: func(s *situation) standing {
			return openIf(s.handedOver || s.b.connection != s.e.Connection || s.Connected != Yes || s.lastType != s.m.Type && !s.lastType.IsSession() ||
				s.age < failureNoticed && !s.e.Shows(event.ShowsSending|event.ShowsCell))
		},
	},
}
