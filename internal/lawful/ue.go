package lawful

import (
	"slices"
	"time"
)

// status is the update status of 5.1.3.3.
type status uint8

const (
	notUpdated status = iota
	updated
	roamingNotAllowed
)

type procedure uint8

const (
	noProcedure procedure = iota
	attach
	update
	service
	detach
)

// trigger is why an update is owed, beside the TA and the status.
type trigger uint8

const (
	noUpdate trigger = iota
	periodicUpdate
	otherUpdate
)

// guti numbers a GUTI as the scenario player does. Zero is none.
type guti int

// ban is an entry of a forbidden list.
type ban struct {
	cause cause
	// plain says that T3247 may lift it.
	plain bool
}

// stored is what outlasts a restart (annex C).
type stored struct {
	guti           guti
	lastVisited    cell
	hasContext     bool
	status         status
	registeredPLMN plmn
	equivalents    []plmn
	// mapped says that the TIN is "P-TMSI".
	mapped, hasTMSI bool
	csgRemoved      bool
	forbiddenPLMNs  map[plmn]ban
	plmnRejects     map[plmn]int
	usimRejects     int
	manual          plmn
	congested       plmn
	// issued is the network's count of GUTIs.
	issued guti
}

// ue is all that the UE knows.
type ue struct {
	stored
	sessionState
	registered bool
	areas      []area
	pending    trigger
	// camped is the cell now, and tried the latest that gave normal service.
	camped, tried cell

	expiry                         [timerCount]time.Duration
	t3402, t3412, t3324            time.Duration
	attaches, updates, services    int
	strictlyPeriodic, asleep       bool
	invalid, invalidByPlain        bool
	csAttached, csInvalid, csRetry bool
	forbiddenAreas                 map[area]ban
	withoutCS                      map[plmn]bool
	shunnedUntil                   map[plmn]time.Duration
	// chosenPLMN and chosenCSG say that the user's choice overrides the lists.
	chosenPLMN, chosenCSG bool
	// disabled says that the UE has switched this access off (4.5; TS 24.501 4.9.2).
	disabled bool
	// attachedElsewhere says that no update has followed an attach on another RAT.
	attachedElsewhere bool
	// unwanted says that the user wants no service, and leaving that a detach is owed.
	unwanted, leaving bool
}

func newUE() ue {
	return restarted(stored{issued: 1, forbiddenPLMNs: map[plmn]ban{}, plmnRejects: map[plmn]int{}})
}

func restarted(s stored) ue {
	return ue{
		stored: s, sessionState: sessionState{limits: map[plmn]int{}}, t3402: defaultT3402, t3412: defaultT3412, t3324: absent,
		forbiddenAreas: map[area]ban{}, withoutCS: map[plmn]bool{}, shunnedUntil: map[plmn]time.Duration{},
	}
}

// forget deletes the GUTI, last visited TAI, TAI list and key set, and with them any P-TMSI.
func (u *ue) forget() {
	u.guti, u.lastVisited, u.areas, u.hasContext, u.mapped = 0, noCell, nil, false, false
}

func (u *ue) deregister() {
	// A UE that is thrown out before it can detach attaches again wherever it must.
	u.unwanted = u.unwanted && !u.leaving
	u.registered, u.csAttached, u.csRetry, u.leaving, u.asleep, u.pending, u.services = false, false, false, false, false, noUpdate, 0
	u.sessions, u.owesStatus = nil, false
	u.stop(t3412, t3324, t3411, t3402)
}

func (u *ue) listed(c cell) bool { return slices.Contains(u.areas, c.area()) }

func (u *ue) equivalent(a, b plmn) bool {
	return a == b || slices.Contains(u.equivalents, a) && slices.Contains(u.equivalents, b)
}

func (u *ue) registration() procedure {
	if u.registered {
		return update
	}
	return attach
}

// attempts is a procedure's attempt counter. 5GS has one for all registrations (TS 24.501 5.5.1.1).
func (g *game) attempts(p procedure) *int {
	switch {
	case p == service:
		return &g.services
	case p == update && g.access != nr:
		return &g.updates
	}
	return &g.attaches
}

// current reports whether the UE is in REGISTERED.NORMAL-SERVICE.
func (g *game) current() bool {
	return g.registered && g.served() && g.status == updated && g.listed(g.camped) && !g.mapped
}

// settled reports whether it also owes nothing.
func (g *game) settled() bool {
	return g.current() && g.pending == noUpdate && !g.leaving && !g.retrying()
}

// backingOff follows 5.3.9.
func (g *game) backingOff() bool {
	return g.running(t3346) && g.equivalent(g.congested, g.camped.plmn())
}

func (g *game) backOff(d time.Duration) {
	g.start(t3346, d)
	g.congested = g.camped.plmn()
}

// wantsCS reports whether the UE's procedures here are combined ones.
func (g *game) wantsCS() bool { return g.combined && !g.csInvalid && !g.withoutCS[g.camped.plmn()] }

// owed is the procedure that the UE must run once no timer holds it back.
func (g *game) owed() procedure {
	switch {
	case !g.served() || g.asleep:
	case !g.registered && !g.unwanted:
		if _, allowed := g.attachAPN(); allowed || g.access == nr {
			return attach
		}
	case g.registered && (!g.current() || g.pending != noUpdate):
		return update
	case g.leaving:
		return detach
	}
	return noProcedure
}

func (g *game) due() procedure {
	if p := g.owed(); !g.running(t302) && (p == detach || !g.retrying() && !g.backingOff()) {
		return p
	}
	return noProcedure
}

// proceed runs the procedure that is due, if any.
func (g *game) proceed() bool {
	p := g.due()
	switch {
	case p == noProcedure:
		return false
	case !g.bench && g.chance(6):
		g.note("access is barred") // 5.5.1.2.6 a
		g.start(t302, g.between(time.Second, 3*g.window()))
	case p == detach:
		g.detach()
	default:
		g.wait(g.between(0, pick(g, 0, 200*time.Millisecond, time.Second)))
		g.register(signalling)
	}
	return true
}
