package ue

import (
	"math"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// continuity is how far the trace can be trusted to show all that the UE did.
type continuity struct {
	uplinks, downlinks sequence
	// lastMessage and lastType are those of the last one.
	lastMessage event.Time
	lastType    nas.Type
	// lastChange is the order of the last downlink that mattered.
	lastChange uint32
	// lacks is what the source of the last event cannot show.
	lacks event.View
	// begun says that the UE has had a message.
	begun bool
	// broken says that latest has not been taken yet.
	broken bool
	// Since its last request: the UE left the trace's view; it restarted; it was sent something to discard.
	away, restarted, sentDiscardable bool
	// cardRemoved says that the actions file had the USIM taken out in that restart.
	cardRemoved bool
	// replayed says that the current downlink's sequence number was used before.
	replayed bool
	// What the UE has not been seen to acknowledge: a new GUTI, the network's detach, and the accept of a procedure.
	assigning, detaching bool
	// mayIgnoreDetach says that the trace does not show that detach's header, or what the UE was doing when it came.
	mayIgnoreDetach bool
	unconfirmed     Procedure
	// unknownEntries says that its forbidden lists may have entries that the model lacks.
	unknownEntries bool
	// staleIdentities and staleRegistration say that unseen signalling may have changed them.
	staleIdentities, staleRegistration bool
	// vouched says that the current request's sequence number, or a deleted identity in it, ties it to what came before.
	vouched bool
}

// Break is a place where the chain of evidence is broken.
type Break struct {
	Doubt
	// Since is when messages may have begun to go missing, or NoTime if none need be.
	Since event.Time
	// Reach is the order from which failures may rest on what is missing, or zero.
	Reach uint32
	// Late is the time before it in which they may rest on another UE's messages.
	Late time.Duration
	// Mixed says that even a reject may have been another UE's.
	Mixed bool
}

// TakeBreak returns where the chain broke since the last call, or nil.
func (u *UE) TakeBreak() *Break {
	if !u.broken {
		return nil
	}
	u.broken = false
	return u.rare.latest
}

// TakeDoubt returns why the model lost track of the UE since the last call, if it did.
func (u *UE) TakeDoubt() (Doubt, bool) {
	if b := u.TakeBreak(); b != nil {
		return b.Doubt, true
	}
	return Doubt{}, false
}

// weaken keeps what the model remembers, but lets nothing fail by it.
func (u *UE) weaken(d Doubt) *Break {
	r := u.rarely()
	if !u.broken {
		r.latest = &Break{Doubt: d, Since: event.NoTime}
	}
	if u.broken, u.staleIdentities, u.staleRegistration = true, true, true; u.Pending.Procedure == Detach {
		u.detachesDoubted = maxAttempts
	}
	if u.attemptsLeft, u.DetachSends, u.DetachInterrupted = 0, 0, false; u.Attempts < maxAttempts {
		u.Attempts = 0
	}
	u.security.forget()
	u.session.forget()
	u.slicing.forget()
	u.features.forget()
	u.Capability, u.Combined, u.mayHaveDeleted, u.holdsShort = Held[[2]byte]{}, Unknown, true, false
	for _, b := range u.prohibitions {
		if b.Doubt.Why == "" {
			b.Doubt = d
		}
	}
	return r.latest
}

// loseTrack makes unknown whatever unseen signalling could have changed.
func (u *UE) loseTrack(d Doubt) *Break {
	u.noteDeparture(d)
	b := u.weaken(d)
	u.State, u.Status, u.Secure = StateUnknown, StatusUnknown, Unknown
	// The UE may still hold the longest T3402 that it was seen to get.
	most := u.retryMost
	u.Identities, u.Registration, u.Pending = Identities{}, Registration{}, Request{}
	u.retryMost = most
	u.doubtLongRetry(0)
	u.Attempts, u.ChallengeFailures, u.offered, u.nullCiphering = 0, 0, Held[nas.KSI]{}, Unknown
	u.t3412.stop("the trace has a gap")
	u.sentDiscardable, u.assigning, u.detaching, u.unconfirmed, u.unknownEntries = false, false, false, NoProcedure, true
	u.staleIdentities, u.staleRegistration, u.hasDeleted, u.mayHaveDeleted, u.rare.refusal = false, false, false, false, refusal{}
	return b
}

// MissStart says that the UE was at work before the trace began.
func (u *UE) MissStart() { u.unknownEntries = true }

// MissSignalling is MissStart for a UE whose run had begun, so that it may have been given a T3402 or have failed.
func (u *UE) MissSignalling() {
	u.MissStart()
	u.doubtLongRetry(0)
	u.attemptsLeft, u.rarely().unknownPLMNs = 0, true
}

// Assumes returns what it takes for granted that nothing is missing before an uplink that is not yet applied.
func (u *UE) Assumes(e *event.Event) Assumptions {
	a := AssumeWholeLog
	if !u.Bench && (u.Attempts >= maxAttempts || e.Message.Role == nas.RoleAttach && !u.vouched) {
		a |= AssumeNoRestart
	}
	if !u.Bench && !u.vouched && e.Vantage == event.AtNetwork {
		a |= AssumeWholeView
	}
	return a
}

// link is a message, and how it ties to what came before.
type link struct {
	*UE
	e    *event.Event
	m    *nas.Message
	step step
	// absent is how long the UE has been out of sight, and surprise says that it does not act as the model expects.
	absent   time.Duration
	surprise bool
}

// checkContinuity is the one place that decides whether the chain holds up to a message.
func (u *UE) checkContinuity(e *event.Event) {
	m := e.Message
	l := link{UE: u, e: e, m: m}
	if m.Direction != nas.EitherWay {
		l.step = u.sequenceOf(m).step(m)
	}
	u.replayed, u.vouched = m.Direction == nas.Downlink && (l.step == goesBack || u.downlinks.repeats(m)), l.step == follows
	request := ProcedureOf(m) != NoProcedure
	if !u.begun || !request && l.step < skips && e.Time >= u.lastMessage {
		return
	}
	firm := false
	if request {
		u.prepare(e)
		var timed bool
		if l.absent, timed = e.Time.Since(u.lastEvent); !timed {
			l.absent = u.Window() + 1
		}
		l.surprise, firm = u.surprises(e), u.givesDeleted(e)
		if u.vouched = u.vouched || firm; l.isUsual() {
			return
		}
	}
	l.findBreak(request, firm)
}

// isUsual spares most requests the walk through the table: no row of it can hold.
func (l *link) isUsual() bool {
	return !l.surprise && l.rare == nil && l.step == follows && l.GUTI.Has != Unknown && l.absent <= l.Window() && l.absent > duplicateWithin &&
		l.unconfirmed == NoProcedure && !l.m.Mapped && !l.m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI) && l.m.Knows(nas.FieldGUTIType) && !l.restarted
}

func (l link) findBreak(request, firm bool) {
	for i := range breaks {
		row := &breaks[i]
		applies := row.clause[l.System] != "" && (request || row.anyMessage) && (l.surprise || !row.ifSurprised) && (!firm || !row.yieldsToDeleted)
		if !applies || !row.holds(&l) {
			continue
		}
		doubt, q := Doubt{row.what, row.settle}, l.sequenceOf(l.m)
		var b *Break
		if l.surprise || row.effect >= forgets {
			b = l.forgetFor(doubt, request)
		} else {
			b = l.weaken(doubt)
		}
		switch l.vouched = false; row.effect {
		case hides:
			b.Since, b.Reach = q.time, q.order+1
		case mixes:
			l.mix(b, l.e)
		case rewinds:
			// The messages just before may be out of their place too.
			b.Late = max(b.Late, failureNoticed)
			l.rewind(doubt)
		default:
		}
		return
	}
}

// forgetFor is loseTrack, but lets the network's answer find its request.
func (l *link) forgetFor(d Doubt, request bool) *Break {
	pending, secure := l.Pending, l.Secure
	b := l.loseTrack(d)
	if !request {
		l.Pending, l.Secure = pending, secure
	}
	return b
}

// prepare makes unknown what a request may lawfully show to have gone either way.
func (u *UE) prepare(e *event.Event) {
	// A request may cross the message that assigns a GUTI (5.4.1.6, 5.5.1.2.6 f, 5.5.3.2.6 m).
	if u.assigning && u.Connected == Yes && e.Connection == u.Connection && u.FitsIdentity(e) != Yes &&
		(e.Vantage == event.AtNetwork || !u.givesStrange(e)) {
		u.Identities = Identities{KSI: u.KSI}
	}
	if u.mayHaveDeleted && u.GUTI.Has == Yes && e.Message.Role != nas.RoleService && e.Message.Identity.Type != nas.IdentityGUTI && !u.staleIdentities {
		u.Identities = Identities{}
	}
}

// surprises reports whether a request is not the one that the model expects.
func (u *UE) surprises(e *event.Event) bool {
	m := e.Message
	switch {
	case u.FitsKeySet(e) == No || u.FitsIdentity(e) == No:
		return true
	case m.Role == nas.RoleService:
		return u.State.IsRegistered() == No || u.Listed(e.Cell) == No
	case m.Role == nas.RoleDetach:
		return false
	case m.Role == nas.RoleUpdate && (u.State.IsRegistered() == No || m.Variant == nas.Combined && u.Combined == No || m.Variant == nas.Periodic && u.t3412.runsAt(e.Time)):
		return true
	}
	return u.FitsLastTAI(m) == No || u.GUTI.Has == Yes && m.Has(nas.FieldIdentity) && m.Identity.GUTI != u.GUTI.Value
}

// distrust lets no message fail a rule up to a time.
func (u *UE) distrust(d Doubt, until event.Time) {
	if r := u.rarely(); r.distrusted.Why == "" || until > r.distrustedUntil {
		r.distrusted, r.distrustedUntil = d, until
	}
}

func (u *UE) distrusted(now event.Time) Doubt {
	if u.rare == nil || now > u.rare.distrustedUntil {
		return Doubt{}
	}
	return u.rare.distrusted
}

// mix notes a sign of another UE in the same signalling. The two then take turns, and not each turn leaves a sign.
func (u *UE) mix(b *Break, e *event.Event) {
	const reach = 10 * time.Minute
	u.pastIdentities = pastIdentities{}
	if e.Vantage == event.AtNetwork || u.restarted && e.Kind != event.Message {
		b.Late = u.Window()
		return
	}
	b.Since, b.Late, b.Mixed = u.lastEvent, reach, true
	u.distrust(b.Doubt, e.Time.Add(reach))
}

// rewind notes that messages may stand twice, so that they are not judged twice.
func (u *UE) rewind(d Doubt) { u.distrust(d, u.lastMessage.Add(time.Second)) }

// stepClock notes that times before and after cannot be compared, so that actions can no longer be placed.
func (u *UE) stepClock(e *event.Event) {
	d := Doubt{e.Reason, SettleClock}
	if u.loseTrack(d).Since = 0; u.Bench {
		u.distrust(d, math.MaxInt64)
	} else {
		u.rare.steppedFrom = max(u.rare.steppedFrom, u.lastMessage)
	}
	u.lastMessage, u.uplinks, u.downlinks = e.Time, sequence{}, sequence{}
}

// noteEnd remembers the time of a reject or detach. One that comes again after a step back shows a block that stands twice.
func (u *UE) noteEnd(at event.Time) {
	r := u.rarely()
	if u.ended = at; at > 0 && at <= r.steppedFrom && slices.Contains(r.ends[:], at) {
		u.distrust(doubtRewound, r.steppedFrom.Add(time.Second))
		return
	}
	copy(r.ends[1:], r.ends[:])
	r.ends[0] = at
}

func (u *UE) identify(e *event.Event) {
	switch {
	case u.IMSI != "" && u.IMSI != e.IMSI:
		u.mix(u.loseTrack(Doubt{"the trace shows another IMSI too", settleOneSIM}), e)
	case u.IMSI == "" && u.restarted && u.GUTI.Has == Yes && u.mayHaveSwapped():
		u.loseTrack(Doubt{"the UE may have another USIM since its restart", SettleActions})
	case u.IMSI == "" && !u.Bench && e.Time > u.lastEvent.Add(u.Window()):
		for _, b := range u.prohibitions {
			if b.survivesRestart && b.Doubt.Why == "" {
				b.Doubt = Doubt{"the UE may have restarted with another USIM", SettleActions}
			}
		}
	}
	u.IMSI = e.IMSI
}
