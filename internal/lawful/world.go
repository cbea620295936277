package lawful

import "time"

// world is what lies outside both the UE and the network.
type world struct {
	// air is the cells that are strong enough, best first.
	air  []cell
	usim int
}

// quiet reports whether W has passed, so that something may happen unseen.
func (g *game) quiet() bool { return g.now-g.last > g.window() }

// happen draws an event for an idle UE, and reports whether it could take place.
func (g *game) happen() bool {
	if g.hidden && g.quiet() && g.chance(60) {
		g.reveal()
		return true
	}
	if !g.asleep && g.best() != g.camped || g.due() != noProcedure {
		return true // a PLMN is no longer shunned
	}
	events := []func() bool{
		g.move, g.move, g.move, g.move, g.loseCoverage, g.readNeighbour, g.restart, g.restart, g.selectPLMN, g.selectCSG,
		g.sendData, g.sendData, g.sendData, g.page, g.page, g.pageByIMSI, g.callCS, g.callEmergency, g.jumpQueue,
		g.changeWish, g.detachLocally, g.visitOtherRAT, g.leaveCapture, g.useSessions, g.useSessions, g.useSessions, g.dropLocally,
	}
	return events[g.random.IntN(len(events))]()
}

func (g *game) move() bool {
	g.setAir(g.drawAir())
	return true
}

func (g *game) loseCoverage() bool {
	if len(g.air) == 0 {
		return g.move()
	}
	g.setAir(nil)
	return true
}

func (g *game) readNeighbour() bool {
	if len(g.air) == 0 || g.asleep {
		return false
	}
	g.act("see", string(pick(g, g.air...)))
	return true
}

// selectPLMN follows TS 23.122 4.4.3.1.2: the user's choice overrides the forbidden lists.
func (g *game) selectPLMN() bool {
	if len(g.air) == 0 || !g.bench && !g.quiet() {
		return false
	}
	c := pick(g, g.air...)
	g.say(when(!g.bench, "#"), "manual-plmn", string(c))
	g.manual, g.chosenPLMN, g.asleep, g.unwanted = c.plmn(), true, false, g.leaving
	return true
}

// selectCSG follows 5.5.3.2.2 k.
func (g *game) selectCSG() bool {
	if !g.csgRemoved || !g.bench && !g.quiet() {
		return false
	}
	if g.chosenCSG = true; !g.serves(csgCell) {
		g.chosenCSG = false
		return false
	}
	g.setAir([]cell{csgCell})
	g.say(when(!g.bench, "#"), "manual-csg", string(csgCell))
	if g.asleep = false; g.registered {
		g.pending = otherUpdate
	}
	return true
}

// mayAsk reports whether the UE may request service. With an actions file, it must not delay a retry.
func (g *game) mayAsk() bool {
	return g.current() && !g.asleep && !g.leaving && !g.running(t302) && (g.settled() || !g.bench && g.retrying())
}

func (g *game) sendData() bool {
	if g.asleep {
		g.asleep = false
		g.selectCell()
	}
	if !g.mayAsk() || g.backingOff() || g.running(t3325) {
		return g.due() != noProcedure
	}
	g.requestService(pick(g, data, data, signalling))
	return true
}

func (g *game) reachable() bool {
	return g.registered && g.served() && !g.asleep && !g.leaving && !g.running(t302)
}

// page follows 5.6.2.2.1 and 5.2.3.2.2.
func (g *game) page() bool {
	if !g.reachable() || g.mapped || g.current() && !g.mayAsk() {
		return false
	}
	g.act("page")
	if g.stop(t3346); g.current() {
		g.requestService(terminating)
	} else {
		g.register(terminating)
	}
	return true
}

// pageByIMSI follows 5.6.2.2.2.
func (g *game) pageByIMSI() bool {
	if !g.reachable() || g.access == nr {
		return false
	}
	g.act("page imsi")
	g.stop(t3346)
	g.expel(notUpdated)
	return true
}

// jumpQueue is a request that a running timer does not hold back (5.2.2.3.3, 5.2.3.2.2).
func (g *game) jumpQueue() bool {
	p := g.owed()
	switch {
	case p != attach && p != update || g.current() || g.running(t302):
		return false
	case g.exceptionData:
		g.register(exceptionData)
	case g.privileged() && !g.running(t3411):
		g.register(highPriority)
	case g.wantsCS() && !g.backingOff() && g.retrying() && g.release > rel9:
		g.note("a CS call brings the retry forward")
		if g.register(signalling); g.csAttached && g.settled() && g.mayAsk() && !g.backingOff() && !g.running(t3442) && !g.running(t3325) {
			g.fallBack("mo-csfb", data)
		}
	default:
		return false
	}
	return true
}

// changeWish has the user give up service, or want it again.
func (g *game) changeWish() bool {
	switch {
	case g.unwanted && !g.leaving:
		g.note("the user wants service again")
		g.unwanted = false
	case g.settled() && !g.asleep:
		g.unwanted, g.leaving = true, true
	default:
		return false
	}
	return true
}

// detachLocally follows 5.5.2.1 and 6.4.4.6.
func (g *game) detachLocally() bool {
	if !g.settled() || g.asleep {
		return false
	}
	g.note("the UE detaches locally")
	g.deregister()
	return true
}

// leaveCapture starts a stretch that no carrier shows.
func (g *game) leaveCapture() bool {
	if g.bench || g.hidden || !g.quiet() {
		return false
	}
	g.hide()
	return true
}

func (g *game) hide() {
	g.say("unseen")
	g.hidden = true
	g.giveRelease() // the capabilities may go unseen
}

func (g *game) reveal() {
	g.say("seen")
	g.hidden = false
}

// visitOtherRAT registers on GERAN or UTRAN.
func (g *game) visitOtherRAT() bool {
	if !g.multiRAT || !g.quiet() || !g.served() || g.asleep || g.unwanted || g.running(t3346) {
		return false
	}
	g.stayAway(true)
	return true
}

// stayAway is a stay on another RAT. One with packet signalling leaves a P-TMSI (TS 24.008 4.7.3.1.3, 4.7.5.1.3).
func (g *game) stayAway(packet bool) {
	air := g.air
	g.setAir(nil)
	g.enter(noCell)
	g.wait(g.between(time.Second, 3*time.Second))
	if g.act("other-rat"); packet {
		g.mapped, g.attaches = true, 0
		g.stop(t3412, t3324)
		// With a PDP context the UE comes back with an update, and otherwise with an attach (5.5.3.2.2).
		g.attachedElsewhere = g.attachedElsewhere || !g.registered
		if g.registered = g.chance(70); !g.registered {
			g.csRetry, g.pending = false, noUpdate
		}
		g.bringContexts()
		if g.combined && !g.csInvalid {
			g.hasTMSI, g.csAttached = true, false // 5.5.3.3.2 d
		}
	}
	g.wait(g.between(g.window(), 5*time.Minute))
	if g.expireTimers(); g.chance(40) {
		air = g.drawAir()
	}
	g.setAir(air)
}
