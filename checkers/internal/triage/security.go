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

// uplink reports whether the message shows a problem.
func (s *securityTriage) uplink(t *UE, e *event.Event) bool {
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
				return false
			}
		}
		d := cmp.Or(challengeAdvice[m.Cause], challengeAdvice[0]).diagnosis(AuthenticationFailure, mark.String())
		d.Next = "It waits for a new challenge. After three failures it takes the network for false, and bars the cell."
		s.refused = t.add(d, e.Cell.TAI, &first, &mark)
		return true
	case m.Role == nas.RoleSecureReject:
		mark := ue.MarkOf(e)
		d := securityModeAdvice.diagnosis(SecurityModeReject, mark.String()+s.differences(m))
		d.Problem, d.Next = mark.String(), "It keeps its former security context, and the procedure fails."
		t.add(d, e.Cell.TAI, &t.step, &mark)
		return true
	}
	return false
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
	return t.add(challengeRejectAdvice.diagnosis(AuthenticationFailure, mark.String()), e.Cell.TAI, &t.step, &mark)
}
