package lawful

import "time"

// transact sends a request, and sees the procedure to its end.
func (g *game) transact(t transaction) {
	t.pti = g.nextPTI()
	if g.access != nbIoT && g.chance(8) {
		t = g.failAtHandover(t)
	}
	g.sendRequest(t)
	sent, silences, early := g.now, 0, false
	if g.chance(22) {
		silences = pick(g, 1, 1, 2, 4, attemptLimit, attemptLimit)
	}
	for n := 1; n <= silences; n++ {
		guard := g.sessionGuard(t.purpose)
		expiry := sent + g.between(guard-guard/100, guard+guard/100) - pace
		if !g.await(t, n, expiry, !early) {
			return
		}
		if g.now+time.Second < expiry { // not an expiry, so it does not count
			n, early = n-1, true
		}
		if n == attemptLimit {
			g.abandon(t)
			return
		}
		// TS 24.501 6.4.1.6 a: "if still needed", which on a bench it is.
		if g.access == nr && t.purpose == opening && !g.bench && g.chance(10) {
			g.note("the session is no longer needed")
			return
		}
		g.note("the request is retransmitted")
		g.sendRequest(t)
		sent = g.now
	}
	if g.wait(g.between(0, pick(g, 0, 0, 3*time.Second))); g.chance(15) && !g.cross(t) {
		return
	}
	if g.chance(45) {
		g.refuse(t)
	} else {
		g.grant(t)
	}
}

// obliged runs a mobility procedure that the network accepts at once.
func (g *game) obliged(run func()) {
	g.busy = true
	run()
	g.busy = false
}

// failAtHandover follows 6.3.3 a and TS 24.501 5.4.5.2.6 c. The network may have had the first copy all the same.
func (g *game) failAtHandover(t transaction) transaction {
	if _, found := g.otherArea(); !found || g.manual != "" {
		return t
	}
	g.sendRequest(t, when(g.chance(50), "lost"))
	g.note("a handover cuts the request off")
	if g.obliged(g.handOver); g.chance(50) {
		t.pti = g.nextPTI()
	}
	return t
}

// await lets the timer of the nth transmission run, and reports whether the procedure goes on.
func (g *game) await(t transaction, n int, expiry time.Duration, mayHurry bool) bool {
	if g.chance(75) {
		g.linger(expiry - g.now)
		return true
	}
	g.wait(g.between(0, 3*time.Second))
	guard := g.sessionGuard(t.purpose)
	mayIdle := !g.strictlyPeriodic && (g.t3412 <= 0 || g.t3412 > 6*guard) && !g.running(t3325)
	switch kind := g.random.IntN(5); {
	case kind == 0 || !mayIdle || n == attemptLimit:
		if !g.cross(t) {
			return false
		}
		g.linger(expiry - g.now)
		return true
	case kind == 1:
		g.note("coverage is lost for all the retransmissions")
		air := g.air
		g.disconnect("release radio-lost")
		g.setAir(nil)
		g.enter(noCell)
		g.wait(expiry - g.now + time.Duration(attemptLimit-n)*guard + time.Second)
		g.abandon(t)
		g.setAir(air)
		g.recoverConnection()
		return false
	case kind == 2:
		g.loseDownlink(g.rejectWords(t, 111, absent)...)
	default:
		g.disconnect("release")
	}
	// 6.5.1.5 c; TS 24.501 6.4.1.6 h, 6.4.2.5 h, 6.4.3.5 f.
	if n == 1 && mayHurry && !g.intent && g.release == rel17 && (g.access == nr || t.purpose == opening) && g.chance(50) {
		g.note("the release brings the retransmission forward")
	} else {
		g.wait(expiry - g.now)
	}
	g.obliged(func() { g.requestService(signalling) })
	return true
}

// abandon is the fifth expiry (6.5.2.5 a, 6.5.4.5 a; TS 24.501 6.4.3.5 a).
func (g *game) abandon(t transaction) {
	g.note("the request is never answered")
	if t.purpose == closing || t.drops {
		g.remove(t.id)
	}
	if t.purpose == closing || t.purpose == modifying && g.access != nr {
		// In EPS the update may wait until the UE has left coverage and come back.
		if g.owesStatus = true; g.access == nr || g.chance(50) {
			g.pending = otherUpdate
		}
	}
}

// cross is a message of the network that is no answer. It reports whether the procedure goes on.
func (g *game) cross(t transaction) bool {
	switch kind := g.random.IntN(8); {
	case kind == 0:
		g.note("a detach ends the request")
		g.detachByNetwork()
		return false
	case kind == 1: // 6.7; TS 24.501 6.5.2
		g.down("session-status", number("pti", t.pti), number("id", g.header(t)), number("cause", pick[sessionCause](g, invalidPTI, 97)))
		return false
	case kind == 2:
		if s, found := g.find(func(s session) bool { return s.root != t.root }); found {
			g.modify(s, 0)
		}
	case t.purpose == opening && g.access == nr: // TS 24.501 6.4.1.6 c, i
		g.note("a command collides, and is ignored")
		g.down(pick(g, "release-command", "modify-command"), number("id", t.id))
	case t.purpose == opening:
	case t.purpose == closing && kind < 6: // 6.5.2.5 b, c; TS 24.501 6.3.1.2.4 b, 6.4.3.5 b
		g.note("a command collides, and is ignored")
		switch {
		case g.chance(50):
			g.down("modify-command", number("id", t.id))
		case g.access == nr:
			g.down("session-authentication-command", number("id", t.id))
		default:
			g.down("dedicated-request", number("id", g.freeID()), number("linked", t.id))
		}
	case t.purpose == modifying && kind < 6: // 6.4.3.5 a; TS 24.501 6.3.2.6 b
		g.note("a modification collides, and wins")
		g.modify(t.session, 0)
		return false
	case g.spare(t.session): // 6.5.3.5 c, 6.5.4.5 c; TS 24.501 6.4.2.5 c, 6.4.3.5 c
		g.note("a release collides, and wins")
		g.takeAway(t.session, 0, regularDeactivation, absent)
		return false
	}
	return true
}

// header is the identity in the header of a request and its reject.
func (g *game) header(t transaction) sessionID {
	if g.access == nr {
		return t.id
	}
	return 0
}

func (g *game) grant(t transaction) {
	switch {
	case t.purpose == opening:
		g.activate(t)
	case t.purpose == closing || t.drops:
		g.takeAway(t.session, t.pti, regularDeactivation, absent)
	case g.access == lte && !t.dataOff && !g.full() && g.chance(50):
		g.dedicate(t.session, t.pti)
	default:
		g.modify(t.session, t.pti)
	}
	g.heldUntil = g.now + 5*g.sessionGuard(opening)
}

func (g *game) activate(t transaction) {
	words := []string{"bearer-request", number("id", t.id), number("pti", t.pti), named("apn", t.apn), when(t.emergency, "apn=sos")}
	if g.access != nr {
		g.exchange(words, "bearer-accept", number("id", t.id))
	} else {
		if !t.emergency && g.chance(15) {
			g.authenticateSession(t.session)
		}
		g.down(append(words, named("pdn", t.pdn))...)
	}
	g.sessions = append(g.sessions, t.session)
	if g.access != nr {
		g.liftCongestion(t.session)
	}
}

func (g *game) rejectWords(t transaction, c sessionCause, wait time.Duration) []string {
	return []string{string(t.purpose) + "-reject", number("id", g.header(t)), number("pti", t.pti), number("cause", c), timerIE("backoff", wait)}
}

func (g *game) sendReject(t transaction, c sessionCause, wait time.Duration, more ...string) {
	g.down(append(g.rejectWords(t, c, wait), more...)...)
}

// refuse follows 6.5.1.4, 6.5.2.4, 6.5.3.4 and 6.5.4.4, and TS 24.501 6.4.1.4, 6.4.2.4 and 6.4.3.4.
func (g *game) refuse(t transaction) {
	c, wait := g.drawSessionCause(t), g.drawBackOff()
	switch {
	case t.purpose == closing:
		if g.sendReject(t, c, absent); c != lastPDN {
			g.remove(t.id)
		}
		return
	case t.purpose == opening && g.access == nr && g.chance(25):
		g.returnUnforwarded(t, wait)
	case c == invalidIdentity || t.drops && c == unspecified: // 6.5.3.5 b, 6.5.4.5 b, d; TS 24.501 6.4.2.5 b
		g.sendReject(t, c, absent)
		g.remove(t.id)
		return
	default:
		wide := g.release > rel9 && wait != absent && !c.limitsType() && g.chance(20)
		g.sendReject(t, c, wait, when(wide, g.widening(c)))
		g.heedReject(t, c, wait, wide)
	}
	if g.barred(t) || g.chance(40) {
		g.wish = t
	}
}

// widening is the re-attempt indicator that extends a back-off beyond this PLMN.
func (g *game) widening(c sessionCause) string {
	switch {
	case g.access != nr:
		return "ie=6b0102"
	case c.among(sliceAndDNNCongested, sliceCongested):
		return "all-plmns"
	}
	return "equivalents-too"
}

// returnUnforwarded follows TS 24.501 5.4.5.3.3.
func (g *game) returnUnforwarded(t transaction, wait time.Duration) {
	const routingFailure, notInSlice = 90, 91
	c := pick(g, sessionCause(congestion), sliceAndDNNCongested, sliceCongested, routingFailure, notInSlice, tooManySessions)
	if c == tooManySessions && len(g.sessions) == 0 {
		c = routingFailure
	}
	if c == tooManySessions || c == routingFailure {
		wait = absent
	}
	g.down("not-forwarded", number("id", t.id), number("pti", t.pti), number("cause", c), timerIE("backoff", wait))
	if c == sessionCause(congestion) {
		c = insufficientResources
	}
	g.heedReject(t, c, wait, false)
}
