package lawful

import (
	"slices"
	"time"
)

var rejectNames = map[procedure]string{attach: "attach-reject", update: "tau-reject", service: "service-reject"}

// refusal is a reject, or a detach by the network.
type refusal struct {
	request
	cause cause
	plain bool
	// wait is T3346 or T3442.
	wait time.Duration
}

func (g *game) drawRefusal(r request, c cause) (refusal, string) {
	f, name := refusal{request: r, cause: c, wait: absent}, "t3346"
	if c == csUnavailable && r.procedure == service {
		f.wait, name = pick(g, 0, time.Minute), "t3442"
	} else if c == congestion && (r.procedure != detach || g.access == nr) {
		f.wait = pick(g, absent, deactivated, 0, 4*time.Second, 30*time.Second, time.Minute, 5*time.Minute, 5*time.Minute, time.Hour)
	}
	return f, when(c != noCause, number("cause", c)) + " " + timerIE(name, f.wait)
}

func (g *game) reject(r request, c cause) {
	f, fields := g.drawRefusal(r, c)
	retry := absent
	if r.procedure == attach && g.release > rel9 {
		retry = g.drawT3402()
	}
	f.plain = !g.secured && g.chance(45)
	g.sendRefusal(f, join([]string{rejectNames[r.procedure], fields, timerIE("t3402", retry)}))
	if f.plain && (c == csgNotAuthorized || c == redirection && g.release == rel17) { // 4.4.4.2, 5.3.7b
		g.answerAgain(r)
		return
	}
	// 5.3.6 can be read either way on whether a reject without a usable value brings the default back.
	if retry > 0 && !f.plain {
		g.t3402 = retry
	} else if r.procedure == attach && g.release > rel9 && (g.forgetsT3402 || retry == deactivated && !f.plain) {
		g.t3402 = defaultT3402
	}
	if r.procedure == service {
		g.services = 0
	}
	if !g.heed(f) {
		if g.givesUp(f) {
			*g.attempts(r.procedure) = attemptLimit
		}
		if g.abort(r); c == esmFailure && r.procedure == attach {
			g.tryOtherAPN()
		}
	} else if (c.forbidsArea() || c.forbidsPLMN() || c.among(identityUnknown, implicitlyDetached)) && g.chance(10) {
		g.note("T3440 ends") // 5.3.1.2.1
		g.wait(t3440)
		g.disconnect("drop")
		return
	}
	g.dismiss()
}

// sendRefusal sends a reject, with that of the session inside if it is the reason.
func (g *game) sendRefusal(f refusal, words string) {
	if !f.plain {
		if g.ensureContext(); g.chance(80) {
			g.askInformation(f.request)
		}
	}
	inner, heed := "", func(bool) {}
	if f.cause == esmFailure && f.procedure == attach {
		inner, heed = g.refuseAttachSession()
	}
	if f.plain {
		g.down(words, inner, "plain")
	} else {
		g.downProtected(words, inner)
	}
	heed(f.plain)
}

// givesUp reports whether the UE takes the option of 5.5.1.2.6 d and 5.5.3.2.6 d to count five attempts.
func (g *game) givesUp(f refusal) bool {
	if f.cause == esmFailure {
		return f.procedure == attach && !g.lowPriority && g.chance(50)
	}
	// The clause says "should", and only a bench is held to that.
	return f.procedure != service && f.cause.among(protocolErrors...) && (g.chance(70) || g.bench)
}

// heed does what a cause calls for, and reports false if it is an abnormal case.
func (g *game) heed(f refusal) bool {
	c := f.cause
	if !g.treats(f.procedure, c) || c == congestion && f.wait <= 0 {
		return false
	}
	doubts := f.plain && g.release == rel17
	if doubts && (c.invalidatesUSIM() || c.forbidsPLMN() || c.forbidsArea() || c == n1NotAllowed) && !g.running(t3247) {
		g.start(t3247, g.between(31*time.Minute, 59*time.Minute)) // 5.3.7b; TS 24.501 5.3.20.2
	}
	switch {
	case c.invalidatesUSIM():
		g.invalidate(c, doubts)
	case c.forbidsPLMN():
		g.forbidPLMN(f, doubts)
	case c.forbidsArea():
		g.heedArea(f, doubts)
	default:
		g.heedOther(f)
	}
	return true
}

// expel is what most causes share.
func (g *game) expel(s status) {
	g.deregister()
	g.forget()
	g.stop(t3519)
	g.status, g.chosenPLMN = s, false
}

func (g *game) invalidate(c cause, doubts bool) {
	if g.expel(roamingNotAllowed); c != servicesNotAllowed {
		g.equivalents, g.hasTMSI = nil, false
	}
	if !doubts {
		g.invalid, g.invalidByPlain, g.usimRejects = true, false, g.tolerance
		return
	}
	if g.usimRejects < g.tolerance && (g.access == nr || g.chance(70)) {
		g.note("the UE doubts the reject, and looks for another TA")
		g.attaches, g.updates = 0, 0
		g.forbidArea(ban{c, true})
	} else {
		g.invalid, g.invalidByPlain = true, true
	}
	g.usimRejects++
}

func (g *game) forbidArea(b ban) {
	here := g.camped.area()
	g.forbiddenAreas[here], g.chosenPLMN = b, false
	g.areas = slices.DeleteFunc(g.areas, func(a area) bool { return a == here })
}

func (g *game) forbidPLMN(f refusal, doubts bool) {
	here := g.camped.plmn()
	g.expel(roamingNotAllowed)
	g.hasTMSI = g.hasTMSI && f.cause == noEPSInPLMN
	if f.cause != noEPSInPLMN || f.procedure != update || g.combined || !g.multiRAT {
		g.equivalents = nil
	}
	g.resetAttempts(f)
	switch {
	case here == home && doubts:
		g.equivalents = nil
		g.forbidArea(ban{f.cause, true})
	case here == home && f.cause != noEPSInPLMN:
		// TS 23.122 3.1 keeps the home PLMN off the list, and sets no time for the next attempt.
		g.shunnedUntil[home] = g.now + g.between(defaultT3411, 20*time.Minute)
	default:
		g.forbiddenPLMNs[here] = ban{f.cause, doubts}
		if g.plmnRejects[here]++; !doubts {
			g.plmnRejects[here] = g.tolerance
		}
	}
}

func (g *game) resetAttempts(f refusal) { *g.attempts(f.procedure) = 0 }

func (g *game) heedArea(f refusal, doubts bool) {
	g.forbidArea(ban{f.cause, doubts})
	g.resetAttempts(f)
	if f.cause == noRoamingInArea && f.procedure != service {
		g.equivalents = nil
	}
	switch {
	case f.cause == areaNotAllowed || f.procedure == attach || f.procedure == detach:
		g.expel(roamingNotAllowed)
		g.hasTMSI = false
	case f.procedure == update:
		g.status, g.csAttached = roamingNotAllowed, g.csAttached && !f.combined // 5.5.3.3.5
	case f.cause == noRoamingInArea:
		g.status = roamingNotAllowed
	}
}

func (g *game) heedOther(f refusal) {
	switch f.cause {
	case identityUnknown:
		g.expel(notUpdated)
	case implicitlyDetached, noBearer:
		g.deregister()
	case congestion:
		if f.plain {
			f.wait = g.between(16*time.Minute, 29*time.Minute)
		}
		g.congest(f.request, f.wait)
	case csgNotAuthorized:
		g.status, g.csgRemoved, g.chosenCSG, g.csAttached = roamingNotAllowed, true, false, g.csAttached && !f.combined
		g.resetAttempts(f)
	case redirection, n1NotAllowed:
		if g.status, g.disabled = roamingNotAllowed, true; f.procedure == attach || f.procedure == detach {
			g.expel(roamingNotAllowed)
		}
	case severeFailure:
		g.expel(notUpdated)
		// Twice the default search period of TS 23.122 4.4.3.3.1.
		period := time.Hour
		if g.access == nbIoT {
			period = 72 * time.Hour
		}
		g.equivalents, g.shunnedUntil[g.camped.plmn()] = nil, g.now+2*period
	case noCSDomain:
		g.csAttached = g.csAttached && !f.fallback
	case csUnavailable:
		g.start(t3442, f.wait)
	case restrictedArea:
		g.pending = otherUpdate
	default:
	}
}

// rejectAuthentication follows 5.4.2.5 and TS 24.501 5.4.1.3.5.
func (g *game) rejectAuthentication() {
	g.authenticate()
	plain := !g.secured && (!g.hasContext || g.chance(60))
	if plain {
		g.down("authentication-reject plain")
	} else {
		g.downProtected("authentication-reject")
	}
	g.heed(refusal{cause: illegalUE, plain: plain})
	g.dismiss()
}
