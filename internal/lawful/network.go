package lawful

import (
	"slices"
	"time"
)

// answer is what the network does with a request.
type answer uint8

const (
	rejecting answer = iota
	// stalling is a reject that only counts as an attempt.
	stalling
	silent
	releasing
	failingAuthentication
	detaching
	losingAnswer
	forging
	leavingArea
)

func (g *game) answer(r request) {
	if r.procedure != service && g.chance(25) {
		g.identify()
	}
	if r.why == emergency || g.busy {
		g.accept(r)
		return
	}
	if r.procedure == attach && g.access != nr && g.chance(g.appetite/5) {
		g.reject(r, esmFailure)
		return
	}
	if !g.chance(g.hostility) {
		g.accept(r)
		return
	}
	a := g.habit
	if g.chance(100 - g.hostility) {
		a = pick(g, rejecting, rejecting, rejecting, rejecting, silent, releasing, releasing, failingAuthentication, detaching, losingAnswer, forging, leavingArea)
	}
	switch a {
	case rejecting:
		g.reject(r, g.drawCause(r.procedure))
	case stalling:
		g.reject(r, networkFailure)
	case silent:
		g.timeOut(r)
	case releasing:
		g.releaseEarly(r)
	case failingAuthentication:
		g.rejectAuthentication()
	case detaching:
		g.collide(r)
	case losingAnswer:
		g.loseAnswer(r)
	case forging:
		g.forge(r)
	case leavingArea:
		g.leaveArea(r)
	}
}

func (g *game) releaseEarly(r request) {
	g.wait(g.between(0, 3*time.Second))
	if g.access == nr || g.release == rel9 || g.chance(65) {
		g.disconnect(pick(g, "release", "release radio-lost"))
		g.abort(r)
		return
	}
	wait := g.drawExtendedWait()
	switch g.disconnect("release", timerIE("wait", wait)); {
	case g.heedsExtendedWait(r):
		g.congest(r, wait)
	case r.procedure == update:
		g.status = notUpdated // 5.5.3.2.6 k
		g.abort(r)
	default:
		g.abort(r)
	}
}

func (g *game) loseAnswer(r request) {
	if g.ensureContext(); r.procedure == service || g.chance(50) {
		g.loseDownlink(rejectNames[r.procedure], number("cause", g.drawCause(r.procedure)), "protected")
	} else {
		g.issued++
		g.loseDownlink(acceptNames[r.procedure], "guti=local protected", g.defaultBearer(r), when(r.combined, "type=combined"))
	}
	g.abort(r)
}

// forge sends a plain message that the UE must discard (4.4.4.2), and then answers again.
func (g *game) forge(r request) {
	switch kind := g.random.IntN(3); {
	case kind == 0 && r.procedure != service:
		g.issued++
		g.down(acceptNames[r.procedure], "guti=local plain ignored", g.defaultBearer(r))
	case kind == 1:
		g.down("detach-request type=no-re-attach cause=3 plain ignored")
	default:
		if !g.secured {
			g.secure()
		}
		g.down(rejectNames[r.procedure], number("cause", g.drawCause(r.procedure)), "plain ignored")
	}
	g.answerAgain(r)
}

func (g *game) answerAgain(r request) {
	switch g.random.IntN(3) {
	case 0:
		g.accept(r)
	case 1:
		g.releaseEarly(r)
	default:
		g.timeOut(r)
	}
}

// collide detaches the UE in mid-procedure (5.5.1.2.6 g, 5.5.3.2.6 f, 5.6.1.6 h).
func (g *game) collide(r request) {
	g.note("a detach collides")
	switch g.ensureContext(); {
	case g.access == nr && r.procedure == attach: // TS 24.501 5.5.1.2.7 g
		g.downProtected("detach-request", pick(g, "type=re-attach", "type=no-re-attach cause=3"), "ignored")
		g.secured = false // as the player has it
		g.accept(r)
	case r.combined && g.secured && g.chance(40):
		g.down("detach-request", pick(g, "type=imsi-detach", "type=no-re-attach cause=2"), "ignored")
		g.answerAgain(r)
	default:
		g.detachByNetwork()
	}
}

// leaveArea moves the UE to another TA in mid-procedure (5.5.1.2.6 e, 5.5.3.2.6 e).
func (g *game) leaveArea(r request) {
	c, found := g.otherArea()
	if !found || r.procedure == service {
		g.releaseEarly(r)
		return
	}
	g.note("the TA changes in mid-procedure")
	if g.disconnect("drop"); r.procedure == update {
		g.status = notUpdated
	}
	g.setAir([]cell{c})
}

// otherArea draws a cell in another TA of this PLMN that would serve the UE.
func (g *game) otherArea() (cell, bool) {
	cells := slices.DeleteFunc(slices.Clone(openCells), func(c cell) bool {
		return c.plmn() != g.camped.plmn() || c.area() == g.camped.area() || !g.serves(c)
	})
	if len(cells) == 0 {
		return noCell, false
	}
	return pick(g, cells...), true
}
