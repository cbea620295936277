package triage

import (
	"slices"
	"strings"
	"testing"

	"nascheck/decode/nas"
)

func TestEveryCauseHasAdvice(t *testing.T) {
	onlyFromUE := []nas.Cause{20, 21, 23, 24, 26, 71}
	for system, carrier := range map[nas.System]nas.Type{nas.EPS: nas.PDNReject, nas.FiveGS: nas.EstablishmentReject} {
		for code := range 256 {
			c := nas.Cause(code)
			if c.IsAssigned(system) && code < firstProtocolError && mobilityAdvice[c].side == "" && !slices.Contains(onlyFromUE, c) {
				t.Errorf("%s has no advice", c.Describe(system))
			}
			for _, a := range []advice{causeAdvice(system, c), sessionAdvice(&nas.Message{Type: carrier, SessionCause: nas.SessionCause(code)})} {
				if words := len(strings.Fields(firstClause(a.meaning))); a.side == "" || a.check == "" || words < 3 || words > 15 {
					t.Errorf("cause #%d of system %d: %+v", code, system, a)
				}
			}
		}
	}
}
