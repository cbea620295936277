package lawful

import (
	"fmt"
	"time"
)

// purpose is what a UE asks for. Its value names the request and the reject in a script.
type purpose string

const (
	opening    purpose = "pdn"
	closing    purpose = "release"
	allocating purpose = "allocation"
	modifying  purpose = "modification"
)

// transaction is a request of the UE, about a session that it has or wants.
type transaction struct {
	session
	purpose purpose
	pti     pti
	// drops gives up all of a bearer's flows, and dataOff reports PS data off. No back-off holds either back (6.5.4.1).
	drops, dataOff bool
	// transfers says that the session comes from non-3GPP access, and defers that ESM information follows.
	transfers, defers bool
}

// sessionGuard is T3480, T3481, T3482 or T3492 (table 10.3.1), or T3580, T3581 or T3582 (TS 24.501 table 10.3.1).
func (g *game) sessionGuard(p purpose) time.Duration {
	d := 8 * time.Second
	if p == closing {
		d = 6 * time.Second
	}
	switch g.access {
	case nr:
		d = 16 * time.Second
	case nbIoT:
		d += 180 * time.Second // 4.7
	case lte:
	}
	return d
}

func named[T ~string](name string, value T) string { return when(value != "", name+"="+string(value)) }

func (g *game) sendRequest(t transaction, flags ...string) {
	words := []string{string(t.purpose) + "-request", number("pti", t.pti)}
	switch {
	case t.dataOff && g.access == nr:
		words = []string{"raw", fmt.Sprintf("7e006701000c2e%02x%02xc97b0005800017010212%02x", t.id, t.pti, t.id)}
	case g.access == nr:
		words = append(words, number("id", t.id))
	case t.purpose != opening:
		words = append(words, number("linked", t.id), when(t.drops, "drop"), when(t.dataOff, "ie=27058000170102"))
	}
	if t.purpose == opening {
		words = append(words, named("apn", t.apn), named("slice", t.slice), named("pdn", t.pdn),
			when(t.emergency, "request=emergency"), when(t.transfers, "request=handover"))
	}
	g.up(append(words, flags...)...)
}

// ask makes a request that nothing forbids, if it draws one. The one that a back-off held up comes first.
func (g *game) ask() {
	t, found := g.takeWish()
	for i := 0; i < 5 && !found; i++ {
		t, found = g.drawRequest()
	}
	switch {
	case !found:
	case t.purpose == opening && g.chance(12):
		g.openTwo(t)
	default:
		g.transact(t)
	}
}

func (g *game) drawRequest() (transaction, bool) {
	t, found := transaction{purpose: pick(g, opening, opening, opening, closing, allocating, modifying, modifying)}, false
	switch t.purpose {
	case opening:
		return g.opener(g.drawTarget(), pick(g, ipv4, ipv4, ipv4v6, ipv6))
	case closing:
		t.session, found = g.find(func(s session) bool { return !s.dedicated() && g.spare(s) })
	case allocating:
		t.session, found = g.find(func(s session) bool { return !s.dedicated() && g.access == lte && !g.full() })
	case modifying:
		t.session, found = g.find(anySession)
		t.drops, t.dataOff = t.dedicated() && g.chance(50), !t.dedicated() && g.release == rel17 && g.chance(20)
	}
	return t, found && !g.barred(t)
}

func (g *game) full() bool { return g.atLimit() || len(g.sessions) >= mostSessions }

func (g *game) drawTarget() target {
	t := target{apn: pick[apn](g, "", "internet", "ims", "ims", "mms")}
	if g.sliced {
		t.slice = pick[slice](g, "", "1", "1", "2")
	}
	return t
}

// opener is a request for a new session, and whether it may be sent.
func (g *game) opener(to target, wanted pdnType) (transaction, bool) {
	id := g.freeID()
	t := transaction{purpose: opening, session: session{target: to, id: id, root: id, pdn: g.allowedType(to, wanted)}}
	t.transfers = g.access == lte && g.onWLAN && to.apn != "" && g.chance(30)
	return t, !g.full() && !g.barred(t)
}

// openTwo has two requests pending, which are answered in either order.
func (g *game) openTwo(first transaction) {
	g.sessions = append(g.sessions, first.session)
	second, allowed := g.opener(g.drawTarget(), ipv4)
	if g.remove(first.id); !allowed {
		g.transact(first)
		return
	}
	g.note("two requests are pending")
	if first.pti, second.pti = g.nextPTI(), g.nextPTI(); first.pti == second.pti {
		second.pti++
	}
	g.sendRequest(first)
	if g.sendRequest(second); g.chance(50) {
		first, second = second, first
	}
	if g.grant(first); g.chance(50) {
		g.grant(second)
	} else {
		g.refuse(second)
	}
}

// openForEmergency passes every back-off, and is not retransmitted (6.5.1.5 a; TS 24.501 6.4.1.6 a).
func (g *game) openForEmergency() {
	for g.atLimit() { // 6.5.1.4A; TS 24.501 6.4.1.5
		s, _ := g.find(g.spare)
		g.closeQuietly(s)
	}
	id := g.freeID()
	t := transaction{purpose: opening, pti: g.nextPTI(), session: session{id: id, root: id, pdn: ipv4, emergency: true}}
	if len(g.holds) > 0 {
		g.note("an emergency session under back-off")
	}
	switch g.sendRequest(t); {
	case g.chance(35):
		g.sendReject(t, pick[sessionCause](g, insufficientResources, unspecified, 32), g.drawBackOff())
	case g.settled() && g.chance(15):
		g.linger(g.sessionGuard(opening))
	default:
		if g.grant(t); g.access == nr { // TS 24.501 5.3.6: this ends MICO mode
			g.t3324, g.strictlyPeriodic = absent, false
			g.stop(t3412)
		}
		if g.settled() {
			g.linger(g.between(0, time.Minute))
		}
		if g.chance(50) {
			g.closeQuietly(t.session)
		} else {
			g.takeAway(t.session, 0, regularDeactivation, absent)
		}
	}
}

// closeQuietly gives a session up, and the network agrees.
func (g *game) closeQuietly(s session) {
	t := transaction{session: s, purpose: closing, pti: g.nextPTI()}
	if s.dedicated() {
		t.purpose, t.drops = modifying, true
	}
	g.sendRequest(t)
	g.grant(t)
}

// attachAPN is the first of the UE's APNs that it may attach with.
func (g *game) attachAPN() (apn, bool) {
	for _, name := range g.attachAPNs {
		if !g.barred(transaction{purpose: opening, session: session{target: target{apn: name}}}) {
			return name, true
		}
	}
	return "", false
}

// attachSession is the request inside an attach, whose APN waits for security (6.5.1.2).
func (g *game) attachSession() string {
	if g.access == nr {
		return ""
	}
	name, _ := g.attachAPN()
	to := target{apn: name}
	t := transaction{purpose: opening, pti: g.nextPTI(), defers: name != "" || g.chance(15)}
	t.session = session{target: to, id: attachBearer, root: attachBearer, pdn: g.allowedType(to, pick(g, ipv4, ipv4v6))}
	g.attaching, g.informed = t, false
	return join([]string{number("pti", t.pti), named("pdn", t.pdn), when(t.defers, "apn-follows")})
}

// askInformation follows 6.6.1.2.
func (g *game) askInformation(r request) {
	if t := g.attaching; r.procedure == attach && t.defers && !g.informed {
		g.downProtected("esm-information-request", number("pti", t.pti))
		g.up("esm-information-response", number("pti", t.pti), named("apn", t.apn))
		g.informed = true
	}
}

// defaultBearer is what an accept says of the session in an attach.
func (g *game) defaultBearer(r request) string {
	return when(r.procedure == attach && g.access != nr, number("pti", g.attaching.pti)+" "+named("apn", g.attaching.apn))
}
