package lawful

import (
	"strings"
	"time"
)

var acceptNames = map[procedure]string{attach: "attach-accept", update: "tau-accept"}

func (g *game) accept(r request) {
	if !g.keyed && !g.secured && g.chance(4) { // 5.4.2.6
		g.down("authentication-request")
		g.up("authentication-failure cause=21 auts")
		g.secure()
	}
	if g.ensureContext(); r.procedure == service {
		g.acceptService(r)
	} else {
		g.acceptRegistration(r)
	}
	switch {
	case g.busy:
	case r.fallback:
		g.disconnect("release")
	case r.why == emergency:
		g.openForEmergency()
		g.disconnect("release")
	default:
		g.stayConnected(r.procedure != update)
	}
}

func (g *game) acceptService(r request) {
	if g.services = 0; g.access == nr {
		g.downProtected("service-accept", g.answerStatus())
	} else if g.access == nbIoT {
		g.downProtected("service-accept")
	} else if !r.fallback || g.chance(50) {
		g.act("bearers")
		g.secured = true
	}
}

// acceptRegistration follows 5.5.1.2.4 and 5.5.3.2.4, and TS 24.501 5.5.1.2.4 and 5.5.1.3.4.
func (g *game) acceptRegistration(r request) {
	here := g.camped.plmn()
	renews := r.byIMSI || g.mapped || here != g.registeredPLMN || g.access == nr && !r.periodic || g.chance(50)
	withCS, c := r.combined && (g.busy || g.chance(70)), noCause
	if r.combined && !withCS {
		c = pick(g, imsiUnknown, mscUnreachable, networkFailure, networkFailure, noCSDomain, congestion)
	}
	g.askInformation(r)
	sessions := g.defaultBearer(r)
	if r.procedure == update {
		sessions = g.answerStatus()
	} else if g.access != nr {
		g.sessions = []session{g.attaching.session}
		g.liftCongestion(g.attaching.session)
		g.heldUntil = g.now + 5*g.sessionGuard(opening)
	}
	g.liftInNewPLMN()
	g.downProtected(acceptNames[r.procedure], when(renews, "guti=local"), when(withCS, "type=combined"), when(c != noCause, number("cause", c)),
		g.giveAreas(), g.giveEquivalents(), g.giveTimers(r), sessions, when(g.sliced, "allowed=1+2"))
	if renews {
		g.takeGUTI()
	}
	if renews || withCS || r.procedure == attach {
		g.up(strings.Replace(acceptNames[r.procedure], "accept", "complete", 1))
	}
	g.registered, g.status, g.pending, g.mapped, g.csRetry = true, updated, noUpdate, false, false
	g.registeredPLMN, g.lastVisited, g.chosenPLMN = here, cell(g.camped.area()), false
	g.attachedElsewhere = false
	g.csgRemoved = g.csgRemoved && g.camped != csgCell
	delete(g.forbiddenPLMNs, here)
	delete(g.shunnedUntil, here)
	failures := g.updates
	g.attaches, g.updates, g.services = 0, 0, 0
	if g.stop(t3442); g.strictlyPeriodic {
		g.startPeriodic()
	} else {
		g.stop(t3412)
	}
	if r.procedure == update && (c == mscUnreachable || c == networkFailure) {
		g.updates = failures
	}
	if r.combined {
		g.settleCS(c)
	} else if !r.periodic {
		g.csAttached = false
	}
}

func (g *game) takeGUTI() {
	g.issued++
	g.guti = g.issued
	g.stop(t3519)
}

// settleCS follows 5.5.1.3.4 and 5.5.3.3.4.
func (g *game) settleCS(c cause) {
	g.csAttached = c == noCause
	switch c {
	case noCause:
		g.hasTMSI = true
	case imsiUnknown:
		g.csInvalid, g.hasTMSI = true, false
	case noCSDomain:
		g.withoutCS[g.camped.plmn()] = true
	default:
		if c == congestion {
			g.updates = attemptLimit
		}
		g.csRetry, g.pending = true, otherUpdate
		g.countAttempt(update)
	}
}

// giveAreas draws a TAI list, whose TAs are no longer forbidden (5.3.2).
func (g *game) giveAreas() string {
	g.areas = []area{g.camped.area()}
	var names []string
	for range pick(g, 0, 0, 3, 8) {
		if c := g.drawCell(); c.plmn() == g.camped.plmn() && !g.listed(c) {
			g.areas, names = append(g.areas, c.area()), append(names, string(c))
		}
	}
	for _, a := range g.areas {
		delete(g.forbiddenAreas, a)
	}
	return when(names != nil, "list="+strings.Join(names, "+"))
}

// giveEquivalents draws an equivalent PLMN, which the UE keeps unless it is forbidden.
func (g *game) giveEquivalents() string {
	other := g.drawCell().plmn()
	if g.equivalents = nil; other == g.camped.plmn() || g.chance(60) {
		return ""
	}
	if _, forbidden := g.forbiddenPLMNs[other]; !forbidden {
		g.equivalents = []plmn{g.camped.plmn(), other}
	}
	return "equivalent=" + string(other)
}

func (g *game) drawT3402() time.Duration {
	return pick(g, absent, absent, absent, deactivated, 20*time.Second, time.Minute, 5*time.Minute, 30*time.Minute)
}

// giveTimers follows 5.3.5, 5.3.6 and 5.3.11, and TS 24.501 5.3.6 to 5.3.8.
func (g *game) giveTimers(r request) string {
	retry := g.drawT3402()
	if retry > 0 {
		g.t3402 = retry
	} else if retry == deactivated || !r.periodic || g.access == nr {
		g.t3402 = defaultT3402
	}
	period := pick(g, defaultT3412, defaultT3412, time.Minute, 6*time.Minute, 30*time.Minute, deactivated)
	if r.procedure == update && g.chance(50) {
		period = absent
	} else {
		g.t3412 = period
	}
	if g.access == nr && period == defaultT3412 {
		period, g.t3412 = time.Hour, time.Hour // which the IE can hold
	}
	words := []string{timerIE("t3402", retry), timerIE("t3412", period)}
	if g.access != nr && g.release > rel9 && period != absent && g.chance(15) {
		g.t3412 = pick(g, 2*time.Minute, 70*time.Minute, 20*time.Hour)
		words = append(words, timerIE("t3412ext", g.t3412))
	}
	g.t3324, g.strictlyPeriodic = absent, false
	switch {
	case !g.savesPower || r.why == emergency || g.chance(30):
	case g.access == nr:
		g.t3324, g.strictlyPeriodic = 0, g.chance(50)
		words = append(words, "mico", when(g.strictlyPeriodic, "strictly-periodic"))
	default:
		g.t3324 = pick(g, 0, 10*time.Second, 2*time.Minute)
		words = append(words, timerIE("t3324", g.t3324))
	}
	return join(words)
}
