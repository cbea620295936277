package lawful

import (
	"math"
	"slices"
	"time"
)

// sessionTimer is why a request is held back.
type sessionTimer uint8

const (
	t3396 sessionTimer = iota
	t3584
	t3585
	backOffTimer
	// typeLimit allows one PDN type.
	typeLimit
)

const (
	forever             time.Duration = math.MaxInt64
	defaultSessionRetry               = 12 * time.Minute
)

// hold is one instance of a timer.
type hold struct {
	target
	timer sessionTimer
	// purpose is that of a back-off timer, which for an unknown DNN covers every slice.
	purpose  purpose
	anySlice bool
	pdn      pdnType
	plmns    []plmn
	until    time.Duration
}

// restraint is what keeps a UE from asking, and may outlast a restart.
type restraint struct {
	holds []hold
	// wish is a refused request that the UE makes again as soon as it may.
	wish transaction
}

func (h hold) covers(to target, here plmn) bool {
	if h.timer == t3396 {
		return h.apn == to.apn
	}
	return (h.timer == t3585 || h.apn == to.apn) && (h.anySlice || h.slice == to.slice) && slices.Contains(h.plmns, here)
}

// barred follows 6.3.5 and 6.3.6, and TS 24.501 6.2.7, 6.2.8 and 6.2.12.
func (g *game) barred(t transaction) bool {
	if t.purpose == closing || t.drops || t.dataOff || g.privileged() {
		return false
	}
	return slices.ContainsFunc(g.holds, func(h hold) bool {
		return h.timer != typeLimit && h.until > g.now && h.covers(t.target, g.camped.plmn()) && (h.timer != backOffTimer || h.purpose == t.purpose)
	})
}

func (g *game) allowedType(to target, wanted pdnType) pdnType {
	for _, h := range g.holds {
		if h.timer == typeLimit && h.target == to {
			return h.pdn
		}
	}
	return wanted
}

// heedReject does what a cause and its back-off timer value call for. wide takes in other PLMNs.
func (g *game) heedReject(t transaction, c sessionCause, wait time.Duration, wide bool) {
	here := g.camped.plmn()
	h := hold{target: t.target, timer: backOffTimer, purpose: t.purpose, plmns: []plmn{here}}
	if wide && c.among(sliceAndDNNCongested, sliceCongested) {
		h.plmns = []plmn{home, "G", "V"}
	} else if wide || c.limitsType() && g.access == nr {
		h.plmns = append(h.plmns, g.equivalents...)
	}
	switch {
	case c.limitsType():
		if h.timer, h.pdn, wait = typeLimit, ipv4, deactivated; t.pdn == ipv4 {
			h.pdn = ipv6
		}
	case c == noSuchSession:
		g.onWLAN = false
		return
	case g.release == rel9, g.ignoresBackOff(t.purpose, c):
		return
	case c == tooManySessions:
		g.limits[here] = len(g.sessions)
		return
	case c == insufficientResources:
		h.timer = t3396
	case c == sliceAndDNNCongested:
		h.timer = t3584
	case c == sliceCongested:
		h.timer = t3585
	case wait == absent && c == apnNotHere:
		wait = deactivated
	case wait == absent && c.waitsByDefault(t.purpose):
		if wait = defaultSessionRetry; here == home {
			wait = g.sessionRetry
		}
	}
	h.anySlice = c == unknownAPN
	g.impose(h, wait)
}

// impose starts a timer anew, or stops it if the value is zero.
func (g *game) impose(h hold, wait time.Duration) {
	if wait == absent {
		return
	}
	if h.timer < backOffTimer {
		g.lift(func(old hold) bool { return old.timer == h.timer && old.covers(h.target, g.camped.plmn()) })
	}
	if h.until = forever; wait != deactivated {
		h.until = g.now + g.between(wait-wait/100, wait+wait/100)
	}
	g.holds = append(g.holds, h)
}

// lift ends some holds, and forgets those that have run out.
func (g *game) lift(ends func(hold) bool) {
	g.holds = slices.DeleteFunc(g.holds, func(h hold) bool { return h.until <= g.now || ends(h) })
}

// liftCongestion is what a command for a session does (6.4.1.3 to 6.4.4.3; TS 24.501 6.3.2.3, 6.3.3.3).
func (g *game) liftCongestion(s session) {
	if s.emergency {
		return
	}
	g.lift(func(h hold) bool {
		ends := h.timer < backOffTimer && h.covers(s.target, g.camped.plmn())
		if ends {
			g.note("a command ends a back-off")
		}
		return ends
	})
}

// liftAtRestart keeps only the congestion timers that are running (6.5.1.4.2, 6.5.1.4.3).
func (g *game) liftAtRestart() {
	if g.lift(func(hold) bool { return false }); len(g.holds) > 0 {
		g.note("a restart under back-off")
	}
	g.lift(func(h hold) bool { return h.timer >= backOffTimer || h.until == forever })
}

// liftInNewPLMN follows 6.5.1.4.3 and TS 24.501 6.4.1.4.3, on registration.
func (g *game) liftInNewPLMN() {
	here := g.camped.plmn()
	if g.lift(func(h hold) bool { return h.timer == typeLimit && !slices.Contains(h.plmns, here) }); here == g.registeredPLMN {
		return
	}
	if clear(g.limits); len(g.holds) > 0 {
		g.note("a new PLMN under back-off")
	}
}

// refuseAttachSession draws the reject inside an ATTACH REJECT, and returns its words and what the UE makes of it.
func (g *game) refuseAttachSession() (string, func(plain bool)) {
	t := g.attaching
	if !g.informed {
		t.apn = ""
	}
	c, wait := g.drawSessionCause(t), g.drawBackOff()
	return join([]string{number("esm", c), number("pti", t.pti), timerIE("backoff", wait)}), func(plain bool) {
		// 6.5.1.4.2 2, 6.5.1.4.3 2; TS 24.008 table 11.2.3.
		if plain && (wait != absent || c == apnNotHere) {
			wait = g.between(16*time.Minute, 29*time.Minute)
		}
		if wait != absent || !c.waitsByDefault(opening) {
			g.heedReject(t, c, wait, false)
		}
	}
}

// tryOtherAPN follows 5.5.1.2.6 d.
func (g *game) tryOtherAPN() {
	if len(g.attachAPNs) < 2 || g.chance(50) {
		return
	}
	g.attachAPNs = slices.Concat(g.attachAPNs[1:], g.attachAPNs[:1])
	if name, found := g.attachAPN(); found && name != g.attaching.apn && g.informed && g.release == rel17 && g.chance(50) {
		g.note("another APN brings the attach forward")
		g.stop(t3411, t3402)
	}
}

// wished is the refused request, if it may be made now.
func (g *game) wished() (transaction, bool) {
	t, found := g.wish, false
	switch t.purpose {
	case "":
	case opening:
		return g.opener(t.target, t.pdn)
	default:
		t.session, found = g.find(func(s session) bool { return s.target == t.target && s.dedicated() == t.dedicated() })
	}
	return t, found && !g.barred(t) && (t.purpose != allocating || !g.full())
}

func (g *game) takeWish() (transaction, bool) {
	t, allowed := g.wished()
	if allowed {
		g.note("a refused request is made again")
		g.wish = transaction{}
	}
	return t, allowed
}

// retrySession connects for the refused request, once.
func (g *game) retrySession() bool {
	wish := g.wish
	if _, allowed := g.wished(); !allowed || !g.useSessions() {
		return false
	}
	if g.wish == wish {
		g.wish = transaction{}
	}
	return true
}
