package ue

import (
	"fmt"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// backoff is a timer that holds back session requests, and which ones.
type backoff struct {
	backoffScope
	bar    *Bar
	length time.Duration
	// plmns are where it holds, the one that gave it first. With everywhere it holds in all.
	plmns      []nas.PLMN
	everywhere bool
	// crosses says that it holds in the other system too, and byDefault that the network gave no value.
	crosses, byDefault bool
	// allowed is the one type that the network permits, and refused the one that the UE had asked for.
	allowed, refused nas.SessionType
	// released is the session whose release command gave it.
	released nas.SessionID
	// racing says that a request may have been on its way when the timer was sent.
	racing bool
	// stopped is how it stands that a command for a session that may be of its scope has stopped it.
	stopped standing
}

// backoffScope is what a timer is kept for. What is Unknown in it stands for any.
type backoffScope struct {
	kind  BarKind
	apn   Held[string]
	slice Held[nssai.SNSSAI]
	// request is the only one that it forbids, if it does not forbid all.
	request nas.Type
}

// backoffs is what the rejects of session requests have left.
type backoffs struct {
	// list also keeps timers that have run out, since a later request is held against them.
	list []*backoff
	// attachAPN is the one for which the last attach was refused.
	attachAPN Held[string]
}

func (u *UE) backoffs() []*backoff {
	if u.rare == nil {
		return nil
	}
	return u.rare.backoffs.list
}

// backoffOf returns the rest of a bar. One that is no longer kept holds in no PLMN.
func (u *UE) backoffOf(b *Bar) *backoff {
	for _, k := range u.backoffs() {
		if k.bar == b {
			return k
		}
	}
	return &backoff{bar: b}
}

// backOff applies a session downlink to the timers.
func (*sessions) backOff(u *UE, e *event.Event, about *About) {
	const maxKept = 64
	m := e.Message
	if m.Session == nas.PDNReject && m.Role == nas.RoleReject {
		u.rarely().backoffs.attachAPN = about.APN
	}
	for _, k := range u.backoffs() {
		k.stopped = max(k.stopped, k.stoppedBy(u, e, about))
	}
	k := u.orderedBackoff(e, about)
	if k.kind == NoBar {
		return
	}
	k.place(u, e)
	key := fmt.Sprint(k.backoffScope, k.allowed != nas.NoSessionType)
	if k.kind != SessionBackoff {
		key += k.plmns[0].String()
	}
	if k.length == 0 {
		u.endWhere("the network stopped the timer", func(b *Bar) bool {
			old := u.backoffOf(b)
			return old.backoffScope == k.backoffScope && old.allowed == nas.NoSessionType && old.holdsIn(k.plmns[0]) != No
		})
		return
	}
	if k.racing = u.mayRace(e); m.Session == nas.DeactivateBearer || m.Session == nas.ReleaseCommand {
		k.released = about.ID
	}
	k.bar = u.raise(Bar{
		Kind: k.kind, Since: SessionMarkOf(e), Cell: e.Cell, Length: k.length, Least: k.length, apn: key, lowPriority: about.LowPriority,
		survivesRestart: k.kind != SessionRetry && k.length != Forever,
	})
	u.qualifyBackoff(k.bar, e)
	all := &u.rarely().backoffs
	all.list = slices.DeleteFunc(all.list, func(old *backoff) bool { return old.bar.Ended != "" || old.bar.apn == key })
	all.list = append(all.list[max(len(all.list)-maxKept, 0):], &k)
}

// retractBackoff ends the timer of a release command that the UE answers with a STATUS, and so has not acted on (7.3; TS 24.501 7.3).
func (u *UE) retractBackoff(id nas.SessionID) {
	u.endWhere("the UE refused the command", func(b *Bar) bool {
		return id != 0 && b.Kind.OfSessions() && u.backoffOf(b).released == id
	})
}

// confirmBackoff keeps a later STATUS from retracting the timer of a release that the UE has completed.
func (u *UE) confirmBackoff(m *nas.Message) {
	parts, _ := m.SessionParts()
	for _, k := range u.backoffs() {
		if k.released == parts.ID {
			k.released = 0
		}
	}
}

// qualifyBackoff allows for what the protection of its message does to a timer (6.5.1.4.2, 6.5.1.4.3).
func (u *UE) qualifyBackoff(b *Bar, e *event.Event) {
	switch m := e.Message; {
	case m.Role != nas.RoleReject || m.Protection == nas.Protected || typesAllowed[m.SessionCause] != nas.NoSessionType:
	case m.Protection == nas.Plain:
		b.Length, b.Least, b.survivesRestart = mostDefaultT3346, mostDefaultT3346, b.Kind != SessionRetry
		u.shorten(b, 0, randomValue)
	case u.Secure != Yes:
		u.shorten(b, 0, hiddenHeader)
	}
	if heeds, doubt := u.Heeds(e); heeds == Unknown {
		b.Doubt = doubt
	}
}

// place sets the PLMNs and systems in which a timer holds (6.3.6, 9.9.4.13A; TS 24.501 6.2.8, 6.2.12).
func (k *backoff) place(u *UE, e *event.Event) {
	const ratc, eplmnc, abo = 0x01, 0x02, 0x01
	m := e.Message
	k.plmns = []nas.PLMN{u.servingPLMN(e)}
	switch k.kind {
	case SessionBackoff:
		k.everywhere, k.crosses = true, true
	case SessionRetry:
		indicator, _, _ := m.Find("Re-attempt indicator")
		general := k.allowed == nas.NoSessionType && (m.SessionCause != apnNotSupported || u.System != nas.EPS)
		if k.crosses = general && !k.byDefault && indicator.Octet(3)&ratc != 0; !k.byDefault && indicator.Octet(3)&eplmnc != 0 {
			k.plmns = append(k.plmns, u.Equivalent.Value...)
		}
	default:
		indicator, _, _ := m.Find("5GSM congestion re-attempt indicator")
		k.everywhere = indicator.Octet(3)&abo != 0
	}
}

// servingPLMN returns the PLMN of a session message, or zero.
func (u *UE) servingPLMN(e *event.Event) nas.PLMN {
	switch {
	case e.Cell.Known() && !e.Cell.Guessed:
		return e.Cell.TAI.PLMN
	case e.Message.Role == nas.RoleAttach || u.Pending.Procedure == Attach:
		return 0
	case u.PLMN == 0 && u.GUTI.Has == Yes:
		return u.GUTI.Value.PLMN
	}
	return u.PLMN
}

// mayRace reports whether the UE may have sent a request before a downlink reached it: one that
// the network sent unasked, or so late that a retransmission was due.
func (u *UE) mayRace(e *event.Event) bool {
	t := u.session.transaction(e.Message.Transaction)
	if t == nil {
		return true
	}
	length, _ := u.sessionTimer(requestTimers[t.asked])
	waited, _ := e.Time.Since(t.sent)
	return waited > length/2
}

func (k *backoff) holdsIn(p nas.PLMN) Truth {
	switch {
	case k.everywhere || slices.Contains(k.plmns, p):
		return Yes
	case p == 0 || slices.Contains(k.plmns, 0):
		return Unknown
	}
	return No
}

// concerns reports whether a session is within the scope. In EPS a timer for any slice holds for the whole APN (6.5.1.4.3).
func (k *backoffScope) concerns(t *Target, system nas.System) Truth {
	apn, slice := within(k.apn, t.APN), within(k.slice, t.Slice)
	if system == nas.EPS && k.kind == SessionRetry {
		slice = Yes
	}
	switch {
	case t.Emergency || apn == No || slice == No:
		return No
	case apn == Unknown || slice == Unknown:
		return Unknown
	}
	return Yes
}

func within[T comparable](scope, given Held[T]) Truth {
	switch {
	case scope.Has == Unknown:
		return Yes
	case given.Has == Unknown:
		return Unknown
	}
	return Is(scope == given)
}

// stoppedBy tells whether a downlink stops a congestion timer (6.4.1.3, 6.4.2.3, 6.4.3.3, 6.4.4.3; TS 24.501 6.3.1.2.1, 6.3.2.3, 6.3.3.3).
func (k *backoff) stoppedBy(u *UE, e *event.Event, about *About) standing {
	m := e.Message
	if k.kind == SessionRetry || k.kind != SessionBackoff && u.System == nas.EPS || k.holdsIn(u.servingPLMN(e)) == No {
		return ruledOut
	}
	if !stopsBackoff(m) {
		// A new value takes the timer's place, if the session is of its scope.
		renews := m.Has(nas.FieldBackoff) && congestionTimers[u.System][m.SessionCause] == k.kind && about.Exists != No && about.Unsolicited != Yes
		return openIf(renews && k.concerns(&about.Target, u.System) == Unknown)
	}
	target := about.Target
	// TS 38.523-1 10.1.8.2 takes the slice that the network chose for a session as that session's.
	if target.Slice.Has == No && k.slice.Has == Yes {
		target.Slice = k.slice
	}
	return [...]standing{Unknown: open, No: ruledOut, Yes: shown}[k.concerns(&target, u.System)]
}

func stopsBackoff(m *nas.Message) bool {
	switch m.Session {
	case nas.ActivateDefault, nas.ActivateDedicated, nas.ModifyBearer, nas.ModificationCommand, nas.SessionAuthenticationCommand:
		return true
	case nas.DeactivateBearer:
		return m.SessionCause == reactivationRequested
	case nas.ReleaseCommand:
		return m.SessionCause == reactivationRequested || !m.Has(nas.FieldBackoff)
	default:
		return false
	}
}
