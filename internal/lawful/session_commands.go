package lawful

import "time"

// command is a procedure that the network starts.
func (g *game) command(hasBearers bool) {
	s, found := g.find(anySession)
	switch kind := g.random.IntN(12); {
	case !found || kind == 0:
		g.commandDead(g.freeID())
	case kind == 1:
		g.commandStray(s)
	case kind == 2 && g.spare(s) && hasBearers && g.access == lte: // 6.4.4.6
		g.note("a radio bearer is lost, and no status follows")
		if g.remove(s.id); g.chance(70) {
			g.commandDead(s.id)
		}
	case kind == 3:
		g.commandTwice(s)
	case kind == 4:
		g.loseCommand(s)
	case kind < 7 && g.access == nr:
		g.authenticateSession(s)
	case kind < 7 && g.access == lte && hasBearers && len(g.sessions) < mostSessions:
		g.dedicate(s, 0)
	case kind < 10 && g.spare(s):
		g.releaseByNetwork(s, hasBearers)
	default:
		g.modify(s, 0)
	}
}

// exchange is a command and its answer. A network that is slow to see the answer sends the command again (7.3.1).
func (g *game) exchange(command []string, reply ...string) {
	g.down(command...)
	g.wait(g.between(0, pick(g, 0, 0, 0, 500*time.Millisecond)))
	if g.up(reply...); g.chance(4) {
		g.note("the command is retransmitted")
		g.down(command...)
		g.up(reply...)
	}
}

// echo is the PTI of an answer, which in EPS has none (6.3.1; TS 24.501 6.2.1).
func (g *game) echo(p pti) string { return when(g.access == nr, number("pti", p)) }

// dedicate follows 6.4.2.3 to 6.4.2.5.
func (g *game) dedicate(s session, p pti) {
	s.id = g.freeID()
	if old, found := g.find(session.dedicated); found && p == 0 && g.chance(10) {
		g.note("a bearer identity in use is given again")
		s.id = old.id
		g.remove(old.id)
	}
	words := []string{"dedicated-request", number("id", s.id), number("linked", s.root), number("pti", p)}
	if g.liftCongestion(s); g.atLimit() {
		delete(g.limits, g.camped.plmn())
	}
	if g.chance(12) {
		g.down(words...)
		g.up("dedicated-reject", number("id", s.id), number("cause", pick(g, insufficientResources, unspecified, 41, 42, 44, 45)))
		return
	}
	g.exchange(words, "dedicated-accept", number("id", s.id))
	g.sessions = append(g.sessions, s)
}

// modify follows 6.4.3.3 and 6.4.3.4, and TS 24.501 6.3.2.3 and 6.3.2.4.
func (g *game) modify(s session, p pti) {
	id := number("id", s.id)
	words := []string{"modify-command", id, number("pti", p)}
	if g.liftCongestion(s); g.chance(88) {
		g.exchange(words, "modify-accept", id, g.echo(p))
		return
	}
	c := pick(g, insufficientResources, 41, 42, 44, 45)
	if g.access == nr {
		c = pick(g, insufficientResources, 44, 45, 83, 84)
	}
	g.down(words...)
	g.up("modify-reject", id, g.echo(p), number("cause", c))
}

// authenticateSession follows TS 24.501 6.3.1.2.
func (g *game) authenticateSession(s session) {
	g.exchange([]string{"session-authentication-command", number("id", s.id)}, "session-authentication-complete", number("id", s.id))
}

func (g *game) releaseByNetwork(s session, mayAsk bool) {
	c, wait := pick(g, regularDeactivation, regularDeactivation, reactivation, insufficientResources, insufficientResources, 38), absent
	if g.access == nr && g.chance(40) {
		c = pick(g, sliceAndDNNCongested, sliceCongested, authenticationFailed)
	}
	if c != regularDeactivation && (c == insufficientResources || g.access == nr && c != 38) {
		wait = g.drawBackOff()
	}
	g.takeAway(s, 0, c, wait)
	t, allowed := g.opener(s.target, s.pdn)
	// The clauses say "should", and only a bench is held to that.
	switch t.transfers = false; {
	case s.dedicated():
	case c == reactivation && allowed && mayAsk && !g.backingOff() && (g.bench || g.chance(70)):
		g.transact(t)
	case c == reactivation || g.barred(t):
		g.wish = t
	}
}

// takeAway follows 6.4.4.3 and TS 24.501 6.3.3.3.
func (g *game) takeAway(s session, p pti, c sessionCause, wait time.Duration) {
	id := number("id", s.id)
	words := []string{"release-command", id, number("pti", p), number("cause", c), timerIE("backoff", wait)}
	if g.access == nr && p == 0 {
		g.down(words...) // a copy would find the session inactive
		g.up("release-complete", id)
	} else {
		g.exchange(words, "release-complete", id, g.echo(p))
	}
	switch g.remove(s.id); {
	case c == reactivation && !s.dedicated(), g.access == nr && wait == absent:
		g.liftCongestion(s)
	case wait != absent:
		g.heedReject(transaction{session: s, purpose: opening}, c, wait, false)
	}
}

// commandDead is about a session that the UE does not have (6.4.2.5 c, 7.3.2; TS 24.501 7.3.2).
func (g *game) commandDead(dead sessionID) {
	g.note("a command for a dead session")
	id, invalid := number("id", dead), number("cause", invalidIdentity)
	switch kind := g.random.IntN(3); {
	case g.access == nr:
		g.down(pick(g, "modify-command", "release-command", "release-command cause=26 backoff=3600", "session-authentication-command"), id)
		g.up("session-status", id, invalid)
	case kind == 0:
		g.exchange([]string{"release-command", id}, "release-complete", id)
	case kind == 1 && !g.active(dead+1):
		g.exchange([]string{"dedicated-request", number("id", dead+1), number("linked", dead)}, "dedicated-reject", number("id", dead+1), invalid)
	default:
		g.exchange([]string{"modify-command", id}, "modify-reject", id, invalid)
	}
}

// commandStray has a PTI that is not in use (7.3.1; TS 24.501 7.3.1).
func (g *game) commandStray(s session) {
	g.note("a command with a spent PTI")
	p, c := g.lastPTI, ptiMismatch
	if p == 0 || g.now < g.heldUntil {
		p += 100
		p = p%(reservedPTI-1) + 1
	}
	kind := g.random.IntN(5)
	if kind < 3 && g.chance(15) {
		p, c = reservedPTI, invalidPTI
	}
	id, fresh, stray, why := number("id", s.id), number("id", g.freeID()), number("pti", p), number("cause", c)
	switch {
	case g.access == nr:
		if g.down(pick(g, "modify-command", "release-command", "modification-reject cause=26 backoff=3600"), id, stray); p != reservedPTI {
			g.up("session-status", id, stray, why)
		}
	case kind == 0:
		g.exchange([]string{"bearer-request", fresh, stray}, "bearer-reject", fresh, why)
	case kind == 1:
		g.exchange([]string{"dedicated-request", fresh, number("linked", s.root), stray}, "dedicated-reject", fresh, why)
	case kind == 2:
		g.exchange([]string{"modify-command", id, stray}, "modify-reject", id, why)
	case kind == 3 && g.release == rel17:
		g.exchange([]string{"release-command", id, stray}, "session-status", id, stray, why)
	default:
		g.down("pdn-reject", stray, "cause=26 backoff=3600")
	}
}

// commandTwice sends a second command before the first is answered.
func (g *game) commandTwice(first session) {
	second, found := g.find(func(s session) bool { return s.id != first.id })
	if !found {
		return
	}
	g.note("two commands are pending")
	g.down("modify-command", number("id", first.id))
	if g.down("modify-command", number("id", second.id)); g.chance(30) {
		first, second = second, first
	}
	for _, s := range []session{first, second} {
		g.up("modify-accept", number("id", s.id))
		g.liftCongestion(s)
	}
}

// loseCommand loses a command or its answer with the radio link.
func (g *game) loseCommand(s session) {
	if id := number("id", s.id); g.chance(50) {
		g.loseDownlink(pick(g, "modify-command", "release-command cause=26 backoff=3600"), id)
	} else {
		g.down("modify-command", id)
		g.up("modify-accept", id, "lost")
		g.liftCongestion(s)
		g.disconnect("release radio-lost")
	}
	g.recoverConnection()
}
