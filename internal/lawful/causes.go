package lawful

import "slices"

// cause is an EMM or 5GMM cause (9.9.3.9; TS 24.501 9.11.3.2).
type cause uint8

const (
	noCause            cause = 0
	imsiUnknown        cause = 2
	illegalUE          cause = 3
	illegalME          cause = 6
	servicesNotAllowed cause = 7
	nothingAllowed     cause = 8
	identityUnknown    cause = 9
	implicitlyDetached cause = 10
	plmnNotAllowed     cause = 11
	areaNotAllowed     cause = 12
	noRoamingInArea    cause = 13
	noEPSInPLMN        cause = 14
	noSuitableCells    cause = 15
	mscUnreachable     cause = 16
	networkFailure     cause = 17
	noCSDomain         cause = 18
	esmFailure         cause = 19
	congestion         cause = 22
	csgNotAuthorized   cause = 25
	n1NotAllowed       cause = 27
	restrictedArea     cause = 28
	redirection        cause = 31
	optionNotAllowed   cause = 35
	csUnavailable      cause = 39
	noBearer           cause = 40
	severeFailure      cause = 42
	networkNotAllowed  cause = 73
)

// The causes that the UE may have a rule for, and those that it has none for.
var (
	epsCauses      = []cause{3, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 18, 19, 22, 25, 31, 35, 39, 40, 42}
	fiveGSCauses   = []cause{3, 6, 7, 9, 10, 11, 12, 13, 15, 22, 27, 28, 73}
	protocolErrors = []cause{95, 96, 97, 99, 111}
	otherCauses    = []cause{1, 16, 17, 20, 21, 23, 24, 26, 98, 100, 101, 200}
)

func (g *game) drawCause(p procedure) cause {
	switch n := g.random.IntN(100); {
	case g.camped == csgCell && n < 50:
		return csgNotAuthorized
	case n >= 92:
		return pick(g, protocolErrors...)
	case n >= 84:
		return pick(g, otherCauses...)
	case n >= 74 && p != detach:
		return congestion
	case n >= 62:
		return pick(g, areaNotAllowed, noRoamingInArea, noSuitableCells)
	case g.access == nr:
		return pick(g, fiveGSCauses...)
	}
	return pick(g, epsCauses...)
}

// treats reports whether a cause has its own handling in a procedure. The rest are abnormal cases.
// It follows 5.5.1.2.5, 5.5.2.3.2, 5.5.3.2.5 and 5.6.1.5, and their like in TS 24.501.
func (g *game) treats(p procedure, c cause) bool {
	switch c {
	case illegalUE, illegalME, servicesNotAllowed, nothingAllowed, plmnNotAllowed, areaNotAllowed, noRoamingInArea, noSuitableCells, n1NotAllowed:
		return true
	case identityUnknown, implicitlyDetached:
		return p == update || p == service
	case noBearer:
		return p == update || p == service && g.release > rel9
	case noEPSInPLMN:
		return p != service
	case csgNotAuthorized:
		return g.camped == csgCell
	case noCSDomain, csUnavailable, restrictedArea:
		return p == service
	case congestion:
		return g.release > rel9 && (p != detach || g.access == nr)
	case optionNotAllowed, severeFailure, networkNotAllowed:
		return g.release > rel9 && p != detach
	case redirection:
		return g.release == rel17 && p != detach
	default:
		return false
	}
}

func (c cause) among(causes ...cause) bool { return slices.Contains(causes, c) }

func (c cause) invalidatesUSIM() bool {
	return c.among(illegalUE, illegalME, servicesNotAllowed, nothingAllowed)
}

func (c cause) forbidsPLMN() bool {
	return c.among(plmnNotAllowed, noEPSInPLMN, optionNotAllowed, networkNotAllowed)
}

func (c cause) forbidsArea() bool { return c.among(areaNotAllowed, noRoamingInArea, noSuitableCells) }
