package lawful

import (
	"maps"
	"strconv"
	"time"
)

// detachByNetwork follows 5.5.2.3.2 and 5.5.2.3.4, and the same clauses of TS 24.501.
func (g *game) detachByNetwork() {
	c := g.drawCause(detach)
	if g.chance(12) || c == csgNotAuthorized && g.camped != csgCell {
		c = noCause
	}
	f, fields := g.drawRefusal(request{procedure: detach}, c)
	again := g.chance(35)
	if again {
		g.downProtected("detach-request type=re-attach", when(c != noCause && g.access != nr && g.chance(30), fields))
	} else {
		g.downProtected("detach-request type=no-re-attach", fields)
	}
	g.up("detach-accept")
	g.deregister()
	switch {
	case again:
		g.stop(t3346)
	case !g.heed(f):
		g.expel(notUpdated)
		g.equivalents = nil
		g.start(t3402, g.t3402)
	}
	g.dismiss()
}

// detachCS is a detach by the network that leaves the UE attached for EPS.
func (g *game) detachCS() {
	if g.csAttached = false; g.chance(50) {
		g.downProtected("detach-request type=no-re-attach cause=2")
		g.up("detach-accept")
		g.csInvalid, g.hasTMSI = true, false
		return
	}
	if g.downProtected("detach-request type=imsi-detach"); g.chance(70) {
		g.up("detach-accept")
	}
	g.pending = otherUpdate
}

func (g *game) sendDetach(flag string) {
	g.up("detach-request", flag, when(g.csAttached, "type=combined"), g.identity(false), g.opening(signalling, true))
	g.connect()
}

// detach follows 5.5.2.2.
func (g *game) detach() {
	g.sendDetach("")
	if g.leaving = false; !g.chance(g.hostility) {
		g.downProtected("detach-accept")
		g.deregister()
		g.dismiss()
		return
	}
	switch c, found := g.otherArea(); {
	case found && !g.listed(c) && g.chance(50): // 5.5.2.2.4 f
		g.note("the TA changes during a detach")
		g.wait(g.between(0, 3*time.Second))
		g.disconnect("drop")
		g.setAir([]cell{c})
		g.leaving = true
	case g.chance(30): // d
		g.note("two detaches collide")
		g.detachByNetwork()
	case g.chance(50): // b
		g.deregister()
		g.disconnect(pick(g, "release", "release radio-lost"))
	default: // c
		for range attemptLimit - 1 {
			g.wait(g.guard(detach) - pace)
			g.sendDetach("")
		}
		g.wait(g.guard(detach))
		g.note("the detach is never answered")
		g.deregister()
		g.disconnect("drop")
	}
}

// restart switches the UE off and on, unless that would go unseen within W.
func (g *game) restart() bool {
	tells := g.registered && g.served() && !g.mapped && !g.asleep && !g.running(t302) && g.chance(85)
	if !tells && !g.bench && !g.quiet() {
		return false
	}
	if tells {
		g.sendDetach("switch-off")
		g.disconnect(pick(g, "release", "drop"))
	}
	g.say(when(!g.bench, "#"), "power-off")
	g.wait(g.between(time.Second, pick(g, 5*time.Second, 2*time.Minute)))
	// 5.3.9: T3346 runs on. 5.3.7b: a PLMN that only plain rejects forbade is allowed again.
	backOff := g.expiry[t3346]
	maps.DeleteFunc(g.forbiddenPLMNs, func(p plmn, b ban) bool {
		return b.cause == noEPSInPLMN || b.plain && g.plmnRejects[p] < g.tolerance
	})
	g.ue = restarted(g.stored)
	g.liftAtRestart()
	if g.expiry[t3346] = backOff; g.chance(12) {
		g.usim++
		g.act("usim", strconv.Itoa(g.usim))
		manual := g.manual
		g.ue, g.holds = newUE(), nil
		g.manual = manual
	}
	if g.chance(30) {
		g.setAir(g.drawAir())
	}
	g.powerOn()
	return true
}

func (g *game) powerOn() {
	g.say(when(!g.bench, "#"), "power-on")
	g.startPurge()
	g.wait(g.between(500*time.Millisecond, 3*time.Second))
}
