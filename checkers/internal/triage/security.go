package triage

import (
	"cmp"
	"fmt"
	"strings"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// securityTriage follows authentication and security mode control.
type securityTriage struct {
	// sent and replayed are the algorithm octets of the UE's capability and of the network's echo.
	sent, replayed algorithms
	// zeroAssigned says that the network has given the UE a GUTI whose TMSI is zero.
	zeroAssigned bool
	// unsynchronised is the synch failure that the last challenge got, if it got one.
	unsynchronised ue.Mark
	refused        *Diagnosis
}

type algorithms struct {
	octets [4]byte
	size   uint8
}

func (a *algorithms) take(m *nas.Message) {
	if m.Has(nas.FieldCapability) {
		a.size = uint8(copy(a.octets[:], m.Value(nas.FieldCapability)))
	}
}

func (s *securityTriage) downlink(m *nas.Message) {
	if m.Role == nas.RoleSecure {
		s.replayed.take(m)
	}
}

// uplink returns the problem that a message shows, if any.
func (s *securityTriage) uplink(t *UE, e *event.Event) *Diagnosis {
	const synchFailure nas.Cause = 21
	m := e.Message
	switch {
	case m.Role.IsRequest():
		s.sent.take(m)
		s.refused = nil
	case m.Role == nas.RoleChallengeResponse:
		s.unsynchronised.What, s.refused = ue.Nothing, nil
	case m.Role == nas.RoleChallengeFailure:
		mark, first := ue.MarkOf(e), s.unsynchronised
		// One synch failure is how a SIM and its network get back in step.
		if m.Cause == synchFailure {
			if s.unsynchronised = mark; first.What == ue.Nothing {
				return nil
			}
		}
		d := cmp.Or(challengeAdvice[m.Cause], challengeAdvice[0]).diagnosis(AuthenticationFailure, mark.String())
		d.cite(&mark)
		d.Next = "It waits for a new challenge. After three failures it takes the network for false, and bars the cell."
		s.refused = t.add(d, e.Cell.TAI, &first, &mark)
		return s.refused
	case m.Role == nas.RoleSecureReject:
		mark := ue.MarkOf(e)
		d := securityModeAdvice.diagnosis(SecurityModeReject, mark.String()+s.differences(m))
		d.cite(&mark)
		d.Problem, d.Next = mark.String(), "It keeps its former security context, and the procedure fails."
		return t.add(d, e.Cell.TAI, &t.step, &mark)
	}
	return nil
}

func (s *securityTriage) differences(m *nas.Message) string {
	const mismatch, firstOctet, ucs2 = 23, 3, 0x80
	if m.Cause != mismatch || s.sent.size == 0 || s.replayed.size == 0 {
		return ""
	}
	sent := s.sent.octets
	if m.Type.System() == nas.EPS {
		sent[3] &^= ucs2 // no algorithm, and not replayed
	}
	var parts []string
	for i, octet := range s.replayed.octets {
		if octet != sent[i] {
			parts = append(parts, fmt.Sprintf("octet %d was sent as 0x%02x and replayed as 0x%02x", i+firstOctet, sent[i], octet))
		}
	}
	if parts == nil {
		return ": the first four octets agree, so compare the GERAN and additional capabilities"
	}
	return ": " + strings.Join(parts, "; ")
}

// reject diagnoses an AUTHENTICATION REJECT, unless the UE's own failure has explained it.
func (s *securityTriage) reject(t *UE, e *event.Event) *Diagnosis {
	mark := ue.MarkOf(e)
	if d := s.refused; d != nil {
		if d.Count == 1 {
			d.Evidence, d.Next = append(d.Evidence, evidence.At(&mark)), ""
		}
		return d
	}
	a := challengeRejectAdvice
	if s.unsynchronised.What != ue.Nothing {
		a = resynchronisationAdvice
	} else if t.attempt.procedure != ue.NoProcedure && !t.attempt.challenged && !t.attempt.hidden {
		a = unchallengedAdvice
	}
	return t.add(a.diagnosis(AuthenticationFailure, mark.String()), e.Cell.TAI, &t.step, &mark)
}
