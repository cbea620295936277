package lawful

import (
	"strings"
	"time"
)

// link is the NAS signalling connection.
type link struct {
	connected, secured bool
	// rebalancing says that the last one was released for load balancing.
	rebalancing bool
}

// reason is the establishment cause (annex D).
type reason string

const (
	signalling    reason = "signalling"
	data          reason = "data"
	terminating   reason = "terminating"
	emergency     reason = "emergency"
	highPriority  reason = "high-priority"
	delayTolerant reason = "delay-tolerant"
	exceptionData reason = "exception-data"
)

// privileged reports whether access classes 11 to 15 apply, which they do at home.
func (g *game) privileged() bool { return g.highPriority && g.camped.plmn() == home }

// opening is what a message adds if it opens a connection.
func (g *game) opening(why reason, namesGUTI bool) string {
	if g.connected {
		return ""
	}
	if ordinary := why == signalling || why == data; ordinary && g.privileged() {
		why = highPriority
	} else if ordinary && g.lowPriority {
		why = delayTolerant
	}
	// 5.3.1.1: the S-TMSI is for a TA in which the UE is registered, and for the MME that it may keep.
	return when(why != signalling, "for="+string(why)) + when(namesGUTI && (g.rebalancing || !g.listed(g.camped)), " stmsi=none")
}

// up sends a message, protected if the UE has a context (4.4.4.1).
func (g *game) up(words ...string) {
	g.act("ul", join(words), when(g.hasContext && !g.secured, "protected"))
}

// down sends a message as the connection calls for.
func (g *game) down(words ...string) { g.act("dl", join(words)) }

// downProtected sets up secure exchange (4.4.2.3).
func (g *game) downProtected(words ...string) {
	g.act("dl", join(words), when(!g.secured, "protected"))
	g.secured = true
}

func join(words []string) string { return strings.Join(strings.Fields(strings.Join(words, " ")), " ") }

// connect stops the timers of idle mode (5.3.5; TS 24.501 5.3.7).
func (g *game) connect() {
	if g.stop(t3324); !g.strictlyPeriodic {
		g.stop(t3412)
	}
	g.connected = true
}

// disconnect ends the connection with a statement, and starts the timers of idle mode.
func (g *game) disconnect(words ...string) {
	if words[0] == "drop" {
		g.say(words...)
		g.last = g.now
	} else {
		g.act(words...)
	}
	if g.link = (link{}); !g.registered {
		return
	}
	if !g.running(t3412) {
		g.startPeriodic()
	}
	if g.t3324 >= 0 {
		g.start(t3324, g.t3324)
	}
}

func (g *game) startPeriodic() {
	if g.stop(t3412); g.t3412 > 0 {
		g.start(t3412, g.t3412)
	}
}

// dismiss ends a connection that has nothing more to carry.
func (g *game) dismiss() {
	g.wait(g.between(0, pick(g, 0, 0, 2*time.Second)))
	g.disconnect(pick(g, "release", "release", "release", "release", "release", "release radio-lost", "drop"))
}

// loseDownlink sends a message that does not arrive, and lets the trace speak against it.
func (g *game) loseDownlink(words ...string) {
	g.act("dl", join(words), "lost")
	if g.access != nr && g.chance(50) {
		g.act("undelivered")
	}
	g.disconnect("release radio-lost")
}

// suci reuses the stored SUCI while T3519 runs (TS 24.501 5.4.3.3, 5.5.1.2.2).
func (g *game) suci() string {
	if !g.concealed {
		return ""
	}
	if g.expiry[t3519] > g.now {
		return "same-suci"
	}
	g.start(t3519, time.Minute)
	return ""
}

func (g *game) identify() {
	g.down("identity-request asks=imsi")
	g.up("identity-response", g.suci())
}

func (g *game) authenticate() {
	g.down("authentication-request")
	g.up("authentication-response")
}

// secure gives the UE a new context.
func (g *game) secure() {
	g.authenticate()
	asks := when(g.chance(30), "imeisv")
	g.down("security-mode-command", when(g.ciphered, "eea=2"), asks)
	g.hasContext, g.secured = true, true
	g.up("security-mode-complete", asks)
}

// ensureContext makes a protected downlink possible.
func (g *game) ensureContext() {
	if !g.hasContext || !g.secured && g.chance(20) {
		g.secure()
	}
}
