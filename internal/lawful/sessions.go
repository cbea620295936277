package lawful

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

type (
	// sessionID is an EPS bearer identity or a PDU session identity.
	sessionID uint8
	pti       uint8
	// apn is also a DNN. It and a slice are empty if the UE gives none.
	apn     string
	slice   string
	pdnType string
)

const (
	ipv4   pdnType = "ipv4"
	ipv6   pdnType = "ipv6"
	ipv4v6 pdnType = "ipv4v6"

	attachBearer sessionID = 5
	mostSessions           = 7
	reservedPTI  pti       = 255
)

// target is what the UE provided when it asked for a session.
type target struct {
	apn   apn
	slice slice
}

// session is an EPS bearer or a PDU session.
type session struct {
	target
	// root is the default bearer of a dedicated one, and otherwise id.
	id, root  sessionID
	pdn       pdnType
	emergency bool
}

func (s session) dedicated() bool { return s.id != s.root }

// sessionState is what ESM or 5GSM knows until the UE is switched off.
type sessionState struct {
	sessions []session
	// limits has each PLMN's maximum number of them (6.5.0; TS 24.501 6.4.1.5).
	limits map[plmn]int
	// owesStatus says that the network has yet to learn of a local deactivation.
	owesStatus bool
	// lastPTI is the one last given out. Until heldUntil, a command that has it counts as a retransmission.
	lastPTI   pti
	heldUntil time.Duration
	// attaching is the request in the latest attach, and informed says that its APN has been asked for.
	attaching transaction
	informed  bool
}

// course is how the session procedures and the mobility procedures under them hang together.
type course struct {
	// intent says that the connection is for a request, and busy that one is pending.
	intent, busy bool
}

func (g *game) find(fits func(session) bool) (session, bool) {
	fitting := slices.DeleteFunc(slices.Clone(g.sessions), func(s session) bool { return !fits(s) })
	if len(fitting) == 0 {
		return session{}, false
	}
	return fitting[g.random.IntN(len(fitting))], true
}

func anySession(session) bool { return true }

func (g *game) active(id sessionID) bool {
	return slices.ContainsFunc(g.sessions, func(s session) bool { return s.id == id })
}

// spare reports whether the UE stays registered without a session, which in EPS needs another PDN connection.
func (g *game) spare(s session) bool {
	return g.access == nr || s.dedicated() || slices.ContainsFunc(g.sessions, func(o session) bool { return o.root != s.id })
}

// remove deletes a session, and with a default bearer its dedicated ones.
func (g *game) remove(id sessionID) {
	g.sessions = slices.DeleteFunc(g.sessions, func(s session) bool { return s.id == id || s.root == id })
}

func (g *game) freeID() sessionID {
	id := attachBearer
	if g.access == nr {
		id = pick[sessionID](g, 1, 1, 1, 5)
	}
	for g.active(id) {
		id++
	}
	return id
}

// nextPTI counts round a cycle, which may be as short as one.
func (g *game) nextPTI() pti {
	g.lastPTI, g.heldUntil = g.lastPTI%g.ptiCycle+1, 0
	return g.lastPTI
}

func (g *game) atLimit() bool {
	limit, known := g.limits[g.camped.plmn()]
	return known && len(g.sessions) >= limit
}

// statusIE lists the active sessions.
func (g *game) statusIE() string {
	if len(g.sessions) == 0 {
		return "ie=50020000"
	}
	var ids []string
	for _, s := range g.sessions {
		ids = append(ids, fmt.Sprint(s.id))
	}
	return "status=" + strings.Join(ids, "+")
}

// offerStatus follows 5.5.3.2.2, and TS 24.501 5.5.1.3.2 and 5.6.1.2.
func (g *game) offerStatus() string {
	return when(g.owesStatus || !g.connected && g.chance(30), g.statusIE())
}

// answerStatus lets an accept take a session away (5.5.3.2.4; TS 24.501 5.5.1.3.4, 5.6.1.4).
func (g *game) answerStatus() string {
	owed := g.owesStatus
	g.owesStatus = false
	if s, found := g.find(g.spare); found && !g.busy && g.chance(20) {
		g.note("the network has dropped a session")
		g.remove(s.id)
		return g.statusIE()
	}
	return when(owed, g.statusIE())
}

// dropLocally gives up a session while idle, and owes the network its status (5.5.3.2.2 f; TS 24.501 5.5.1.3.2).
func (g *game) dropLocally() bool {
	s, found := g.find(g.spare)
	if !found || !g.settled() || g.asleep {
		return false
	}
	g.note("the UE drops a session locally")
	g.remove(s.id)
	g.owesStatus, g.pending = true, otherUpdate
	return true
}

// bringContexts is what a stay on GERAN or UTRAN does to the bearers.
func (g *game) bringContexts() {
	if !g.registered {
		g.sessions = nil
		return
	}
	if s, found := g.find(g.spare); found && g.chance(30) {
		g.remove(s.id)
		g.owesStatus = true
	}
	if id := g.freeID(); len(g.sessions) == 0 || len(g.sessions) < mostSessions && g.chance(30) {
		g.sessions = append(g.sessions, session{target: target{apn: "wap"}, id: id, root: id, pdn: ipv4})
	}
}

// useSessions connects in order to make a request.
func (g *game) useSessions() bool {
	if g.appetite == 0 || !g.settled() || !g.mayAsk() || g.backingOff() || g.running(t3325) {
		return false
	}
	g.intent = true
	g.requestService(pick(g, data, signalling))
	g.intent = false
	return true
}

// manageSessions is what both sides do to sessions on one connection.
func (g *game) manageSessions(hasBearers bool) {
	for g.connected && g.settled() && (g.intent || g.chance(g.appetite)) {
		asks := hasBearers && !g.backingOff() && (g.intent || g.chance(55))
		if !g.intent {
			g.linger(g.between(0, pick(g, 0, time.Second, 5*time.Second, time.Minute)))
		}
		if asks {
			g.ask()
		} else {
			g.command(hasBearers)
		}
		g.intent = false
		g.linger(0)
	}
}
