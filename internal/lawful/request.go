package lawful

import (
	"fmt"
	"time"
)

// request is a procedure in progress.
type request struct {
	procedure
	why                          reason
	combined, periodic, fallback bool
	// byIMSI says that the request did not give a native GUTI.
	byIMSI bool
	// deadline is when its guard timer ends.
	deadline time.Duration
}

func (g *game) identity(byIMSI bool) string {
	id := number("guti", g.guti)
	if byIMSI {
		id = "imsi " + g.suci()
	}
	return id + when(!g.hasContext, " ksi=7")
}

// register runs an attach or an update (5.5.1.2.2, 5.5.3.2.2).
func (g *game) register(why reason) {
	r := request{procedure: g.registration(), why: why}
	r.periodic = g.current() && g.pending == periodicUpdate
	r.combined = g.wantsCS() && !r.periodic
	r.byIMSI = g.guti == 0 || r.procedure == attach && g.access == nbIoT && !g.equivalent(g.registeredPLMN, g.camped.plmn())
	if r.procedure == update && !r.periodic {
		g.pending = otherUpdate
	}
	g.stop(t3411, t3402)
	words := []string{"attach-request", when(r.combined, "type=combined"), when(g.release == rel17 && g.access == lte, "caps=rel-15")}
	if r.procedure == update {
		words = []string{"tau-request", when(r.periodic, "type=periodic"), when(r.combined, "type=combined"+when(!g.csAttached, "-imsi-attach")),
			g.updateOptions(r), g.offerStatus()}
	} else {
		words = append(words, g.attachSession())
	}
	g.run(r, append(words, join(g.contents(r)), when(g.sliced && !r.periodic, "requested=1+2")))
}

// updateOptions are the IEs of 8.2.29.3, 8.2.29.6, 8.2.29.7, 8.2.29.10 and 8.2.29.12.
func (g *game) updateOptions(r request) string {
	if g.access == nr || r.periodic {
		return ""
	}
	const keyNumber, nonce = "81", "5501020304"
	capability := "5802f070"
	if g.release == rel17 {
		capability = "5807f0700000000420"
	}
	return join([]string{"ie=" + when(g.mapped, keyNumber+nonce) + capability, when(g.multiRAT, "other-rats"), when(g.attachedElsewhere, "radio-update")})
}

// contents are the IEs that attach and update share.
func (g *game) contents(r request) []string {
	words := []string{g.identity(r.byIMSI), "tai=" + string(g.lastVisited) + when(g.lastVisited == noCell, "none")}
	if g.mapped {
		words[0] = "guti=p-tmsi" + when(g.release > rel9, " mapped") + when(g.guti != 0, " additional-guti") + when(!g.hasContext, " ksi=7")
	}
	if r.combined { // 5.5.1.3.2, 5.5.3.3.2
		words = append(words, when(g.hasTMSI, "lai tmsi=valid"), when(!g.hasTMSI, "tmsi=none"))
	}
	if g.access == nr {
		// TS 24.501 4.4.6: only an initial message needs a container.
		return append(words, when(g.savesPower && r.why != emergency, "mico"), when(g.secured, "exposed"))
	}
	const extendedTimers, activeTime = "c1", "6a0105"
	return append(words, when(g.lowPriority && r.why != emergency, "low-priority"), when(g.secured, "unciphered"), // 4.4.5
		when(g.release > rel9, "extra="+extendedTimers+when(g.savesPower && r.why != emergency, activeTime)))
}

// requestService follows 5.6.1.2 and TS 24.501 5.6.1.2.
func (g *game) requestService(why reason) {
	words := []string{"service-request"}
	switch g.access {
	case nbIoT:
		words = []string{"cp-service-request", when(why == terminating, "type=terminating")}
	case nr:
		if s, found := g.find(anySession); why == data && found {
			pending := uint16(1) << s.id
			words = append(words, fmt.Sprintf("no-data-status ie=4002%02x%02x", byte(pending), pending>>8))
		} else if why == data {
			why = signalling
		}
		words = append(words, when(why != signalling, "type="+string(why)), g.offerStatus())
	case lte:
	}
	g.run(request{procedure: service, why: why}, words)
}

// run sends a request, and sees the procedure to its end.
func (g *game) run(r request, words []string) {
	if !g.backingOff() {
		g.stop(t3346) // 5.3.9: this PLMN is not equivalent
	}
	words = append(words, g.opening(r.why, !r.byIMSI && !g.mapped), when(g.mapped && !g.connected, "mme=mapped")) // 5.3.1.1
	r.deadline = g.now + pace + g.guard(r.procedure)
	// With an actions file, a network capture must show that the UE was prompt.
	if !g.connected && !g.bench && !g.busy && r.why != emergency && !r.fallback && g.chance(12) {
		g.failToSend(r, words)
	} else {
		g.up(words...)
		g.connect()
		g.answer(r)
	}
	if g.reports && g.current() && g.chance(50) {
		g.act("report registered", number("guti", g.guti))
	} else if g.reports && g.due() == attach && g.chance(50) {
		g.act("report deregistered", when(g.guti == 0, "guti=none"))
	}
}

// failToSend follows 5.5.1.2.6 a, b, c, h and l, and their like for the other procedures.
func (g *game) failToSend(r request, words []string) {
	switch g.random.IntN(4) {
	case 0:
		g.up(join(words), "unsent")
		g.wait(g.between(100*time.Millisecond, 2*time.Second))
		g.last = g.now
		g.abort(r)
	case 1:
		g.up(join(words), "unsent")
		wait := time.Duration(1+g.random.IntN(16)) * time.Second
		extended := g.access == nbIoT || g.heedsExtendedWait(r) && g.chance(50)
		if extended {
			wait = g.drawExtendedWait()
		}
		if g.act("rrc-reject", timerIE("wait", wait)); extended {
			g.congest(r, wait)
		} else {
			g.start(t302, wait)
		}
	case 2:
		g.up(join(words), "lost")
		g.connect()
		g.timeOut(r)
	default:
		g.up(join(words), "lost")
		g.connect()
		g.note("lower layers report the transmission failure")
		if g.disconnect("drop"); r.procedure == update {
			g.status = notUpdated
		}
	}
}

func (g *game) drawExtendedWait() time.Duration {
	return time.Duration(pick(g, 17, 30, 120, 1800)) * time.Second
}

func (g *game) heedsExtendedWait(r request) bool {
	return g.access == nbIoT || g.lowPriority && r.procedure != service
}

// congest starts T3346 in place of any other retry.
func (g *game) congest(r request, d time.Duration) {
	if g.backOff(d); r.procedure != service {
		g.status, *g.attempts(r.procedure) = notUpdated, 0
	}
	// 5.5.1.2.6 m: exception data does not pass a timer that it caused.
	g.exceptionData = g.exceptionData && r.why != exceptionData
}

func (g *game) timeOut(r request) {
	g.wait(r.deadline - g.now)
	g.disconnect("drop")
	if r.procedure == service && r.why != terminating && !r.fallback { // 5.6.1.6 c
		if g.services++; g.services >= attemptLimit {
			g.start(t3325, g.between(62*time.Second, 5*time.Minute))
		}
	}
	g.abort(r)
}

const attemptLimit = 5

// abort ends 5.5.1.2.6 and 5.5.3.2.6, and TS 24.501 5.5.1.2.7 and 5.5.1.3.7.
func (g *game) abort(r request) {
	if r.procedure == service {
		return
	}
	if g.countAttempt(r.procedure) {
		if g.registered && !g.current() {
			g.status = notUpdated
		}
		return
	}
	g.note("the fifth attempt has failed")
	g.status, g.equivalents = notUpdated, nil
	if r.combined { // 5.5.1.3.6, 5.5.3.3.6
		g.hasTMSI, g.csAttached = false, false
	}
	if r.procedure == attach {
		g.forget()
	}
}

// countAttempt starts T3411 and returns true, or at the limit starts T3402.
func (g *game) countAttempt(p procedure) bool {
	n := g.attempts(p)
	if *n = min(*n+1, attemptLimit); *n < attemptLimit {
		g.start(t3411, defaultT3411)
		return true
	}
	g.start(t3402, g.t3402)
	return false
}
