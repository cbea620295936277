package lawful

import (
	"slices"
	"time"
)

// sessionCause is an ESM or 5GSM cause (9.9.4.4; TS 24.501 9.11.4.2).
type sessionCause uint8

const (
	insufficientResources sessionCause = 26
	unknownAPN            sessionCause = 27
	unknownType           sessionCause = 28
	authenticationFailed  sessionCause = 29
	unspecified           sessionCause = 31
	regularDeactivation   sessionCause = 36
	reactivation          sessionCause = 39
	invalidIdentity       sessionCause = 43
	ptiMismatch           sessionCause = 47
	lastPDN               sessionCause = 49
	onlyIPv4              sessionCause = 50
	onlyIPv6              sessionCause = 51
	noSuchSession         sessionCause = 54
	tooManySessions       sessionCause = 65
	apnNotHere            sessionCause = 66
	sliceAndDNNCongested  sessionCause = 67
	sliceCongested        sessionCause = 69
	invalidPTI            sessionCause = 81
)

func (c sessionCause) among(causes ...sessionCause) bool { return slices.Contains(causes, c) }

func (c sessionCause) limitsType() bool { return c.among(unknownType, onlyIPv4, onlyIPv6) }

func (g *game) drawBackOff() time.Duration {
	return pick(g, absent, absent, absent, 0, deactivated, deactivated, 4*time.Second, 30*time.Second, time.Minute, 5*time.Minute, time.Hour)
}

func (g *game) drawSessionCause(t transaction) sessionCause {
	switch {
	case t.purpose == closing && g.access != nr:
		return pick(g, 35, invalidIdentity, lastPDN, 111)
	case t.purpose == closing:
		return pick(g, 35, invalidIdentity, 111)
	case t.transfers && g.chance(50):
		return noSuchSession
	case g.access == nr && g.chance(30):
		return pick(g, sliceAndDNNCongested, sliceCongested)
	case g.chance(30) && (t.purpose != modifying || g.access == nr):
		return insufficientResources
	case t.purpose == opening:
		return g.drawOpeningCause(t)
	case g.spare(t.session) && g.chance(25):
		return invalidIdentity
	case g.access == nr:
		return pick(g, unspecified, 32, 33, 44, 59, 83, 111)
	}
	return pick(g, insufficientResources, 30, unspecified, 32, 33, 37, 44, 111)
}

func (g *game) drawOpeningCause(t transaction) sessionCause {
	switch n := g.random.IntN(10); {
	case n < 2 && !slices.ContainsFunc(g.holds, func(h hold) bool { return h.timer == typeLimit && h.apn == t.apn }):
		if t.pdn == ipv4 {
			return pick(g, unknownType, onlyIPv6)
		}
		return pick(g, unknownType, onlyIPv4)
	case g.access == nr:
		return pick(g, 8, unknownAPN, unknownAPN, authenticationFailed, unspecified, 32, 33, 38, reactivation, 70, 111)
	case n < 4 && len(g.sessions) > 1:
		return tooManySessions
	case n < 5 && t.apn != "":
		return apnNotHere
	}
	return pick(g, 8, unknownAPN, unknownAPN, authenticationFailed, 30, unspecified, 32, 33, 34, 38, 55, 111)
}

// waitsByDefault reports whether a reject without a back-off timer value starts the timer all the same
// (6.5.1.4.3, 6.5.3.4.3, 6.5.4.4.3; TS 24.501 6.4.1.4.3, 6.4.2.4.3).
func (c sessionCause) waitsByDefault(p purpose) bool {
	return c.among(32, 33) || p == opening && c.among(8, unknownAPN, 70)
}

// ignoresBackOff reports whether the same clauses give a back-off timer value no effect.
func (g *game) ignoresBackOff(p purpose, c sessionCause) bool {
	return g.access == nr && (p == opening && c == reactivation || p == modifying && c.among(44, 59, 83))
}
