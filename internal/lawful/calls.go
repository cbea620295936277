package lawful

import "time"

// callCS falls back for a call (5.6.1.2, 5.6.2.3).
func (g *game) callCS() bool {
	if !g.csAttached || !g.settled() || !g.mayAsk() {
		return false
	}
	why, kind := data, pick(g, "mo-csfb", "mt-csfb", "emergency")
	switch {
	case kind == "emergency":
		why = emergency
	case g.backingOff() || g.running(t3442) || g.running(t3325):
		return false
	case kind == "mt-csfb":
		why = terminating
		g.act("page cs")
	}
	g.fallBack(kind, why)
	return true
}

func (g *game) fallBack(kind string, why reason) {
	g.run(request{procedure: service, why: why, fallback: true}, []string{"extended-service-request", "type=" + kind})
	if !g.invalid {
		g.stayAway(g.current() && !g.running(t3346) && !g.unwanted && g.chance(60))
	}
}

// callEmergency passes every bar (5.2.2.3, 5.2.3.2).
func (g *game) callEmergency() bool {
	switch {
	case g.access == nbIoT || g.camped == noCell || g.disabled || g.asleep || g.leaving:
		return false
	case g.current():
		g.requestService(emergency)
	case g.registered && g.served() && g.chance(60):
		g.register(emergency)
	default:
		g.attachForEmergency()
	}
	return true
}

// attachForEmergency follows 5.5.1.2.2, and leaves nothing behind (annex C).
func (g *game) attachForEmergency() {
	g.deregister()
	r := request{procedure: attach, why: emergency, byIMSI: g.guti == 0}
	words := g.contents(r)
	if g.invalid {
		words[0] = "imsi imei ksi=7"
	}
	g.up("attach-request type=emergency", when(g.access != nr, "request=emergency"), when(g.release == rel17, "caps=rel-15"),
		join(words), g.opening(emergency, !r.byIMSI && !g.mapped))
	if g.connect(); g.invalid { // 5.4.3.2
		g.down("security-mode-command eia=0")
		g.hasContext, g.secured = true, true
		g.up("security-mode-complete")
	} else {
		g.ensureContext()
	}
	g.downProtected("attach-accept guti=local")
	g.takeGUTI()
	if g.up("attach-complete"); g.access == nr {
		g.up("pdn-request request=emergency")
	}
	g.wait(g.between(time.Second, time.Minute))
	g.sendDetach("")
	g.down("detach-accept")
	g.forget()
	g.equivalents, g.attaches, g.updates, g.t3402 = nil, 0, 0, defaultT3402
	g.disconnect("release")
}
