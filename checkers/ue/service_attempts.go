package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// leastServiceRetry is the shortest T3325 or T3525 (TS 24.501 table 10.2.1).
const leastServiceRetry = time.Minute

// serviceAttempts follows service requests that get no answer (5.6.1.6 c, TS 24.501 5.6.1.7 a).
type serviceAttempts struct {
	// last is the latest request, while no other message has followed it.
	last       Mark
	variant    nas.Variant
	connection event.Connection
	cell       event.Cell
	// count is a lower bound on the attempt counter, should that request time out too.
	count uint8
}

func (a *serviceAttempts) interrupt(m *nas.Message) {
	if m.Role != nas.RoleService {
		*a = serviceAttempts{}
	}
}

func (a *serviceAttempts) sent(u *UE, e *event.Event) {
	count := u.ServiceAttempt(e)
	if *a = (serviceAttempts{}); e.Unsent || e.Message.Type == nas.ExtendedServiceRequest {
		return
	}
	*a = serviceAttempts{MarkOf(e), e.Message.Variant, e.Connection, e.Cell, count}
	if count >= maxAttempts {
		b := u.raise(Bar{Kind: ServiceRetry, Since: a.last, Cell: e.Cell, Length: u.Guard(Service) + leastServiceRetry})
		// The test case counts T3525 from the request, not from the end of T3517.
		b.Least = b.Length
		u.shorten(b, leastServiceRetry, otherValue)
	}
}

// unansweredService returns the service request before one that is not yet applied, if nothing has answered it.
func (u *UE) unansweredService(e *event.Event) (a *serviceAttempts, waited time.Duration) {
	h := u.features.held
	if h == nil || h.service.last.What != Name(e.Message.Type) || u.State != Registered || e.Unsent {
		return nil, 0
	}
	waited, timed := e.Time.Since(h.service.last.Time)
	if !timed {
		return nil, 0
	}
	return &h.service, waited
}

// ServiceAttempt returns what the attempt counter is at least, should a service request time out.
// The request is not yet applied. It is zero for one that may not count.
func (u *UE) ServiceAttempt(e *event.Event) uint8 {
	m := e.Message
	fromIdle := e.Connection != 0 && u.Secure == No && e.Shows(event.ShowsSending)
	ordinary := e.Establishment == event.ForData || e.Establishment == event.ForSignalling || e.Establishment == event.ForDelayTolerant
	if m.Role != nas.RoleService || m.Variant != nas.Normal || !fromIdle || !ordinary || u.Emergency || u.privileged {
		return 0
	}
	a, waited := u.unansweredService(e)
	if a == nil || a.cell.TAI != e.Cell.TAI {
		return 1
	}
	guard := u.Guard(Service)
	least := guard - u.Tolerance(guard)
	// A release before the timer ends aborts the procedure uncounted. A bench releases locally, from the timer's lower tolerance on.
	released, _ := u.ended.Since(a.last.Time)
	if waited < least || waited > guard+u.Window() || released > 0 && (released < least || released < guard && !u.Bench) {
		return 1
	}
	return min(a.count+1, maxAttempts)
}

// WaitedForService reports whether a service request, not yet applied, has left the one before it the time
// of T3417 or T3517. It is Unknown where it repeats none, or may do so lawfully.
func (u *UE) WaitedForService(e *event.Event) (Truth, time.Duration) {
	a, waited := u.unansweredService(e)
	if a == nil || a.variant != e.Message.Variant || a.variant == nas.Emergency {
		return Unknown, 0
	}
	guard := u.Guard(Service)
	if u.System == nas.EPS && !u.narrowband() {
		guard = guards[Service][0] // the longer value holds only in enhanced coverage (4.8.1)
	}
	if waited >= guard-u.Tolerance(guard) {
		return Yes, waited
	}
	// A transmission failure or a lost connection lets the UE start again (5.6.1.6 b, h and i).
	released, _ := u.ended.Since(a.last.Time)
	held := e.Connection != 0 && e.Connection == a.connection && !u.handedOver || u.Bench && e.Shows(event.ShowsLinkFailure) && e.Cell == a.cell && !u.handedOver
	if !held || released > 0 || waited < failureNoticed || IsEmergency(e) || answersPaging(e, e.Message) || e.Message.Has(nas.FieldMultiSIM) {
		return Unknown, 0
	}
	return No, waited
}

var (
	serviceRetryClause     = clauses{"5.6.1.6 c", "5.6.1.7 a"}
	serviceRetryExceptions = []*exception{
		&emergency, highPriority.under(serviceRetryClause), exceptionData.under(serviceRetryClause), paged.under(serviceRetryClause),
		&restart, &otherUSIM, &shortenings[otherValue],
		{
			clause: serviceRetryClause, what: "the UE is in another PLMN", sign: "the cell",
			stands: func(s *situation) standing { return shownIf(s.e.Cell.TAI.PLMN != s.b.Cell.TAI.PLMN) },
		},
		{
			clause: serviceRetryClause, what: "the fifth attempt did not time out, or the count began anew",
			sign: "an early release or repeat, bearers, a downlink, or a registration",
			ends: func(s *situation) bool {
				age, _ := s.e.Time.Since(s.b.Since.Time)
				guard := s.Guard(Service)
				if s.Bench || s.e.Kind != event.Released {
					guard -= s.Tolerance(guard)
				}
				aborts := s.e.Kind == event.Released || s.e.Kind == event.Handover || s.m.Role == nas.RoleService
				return aborts && age < guard || s.e.Kind == event.Bearers || s.m.Direction == nas.Downlink || s.m.Role == nas.RoleAttach
			},
			stands: func(s *situation) standing { return shownIf(s.age < s.Guard(Service)-s.Tolerance(s.Guard(Service))) },
		},
		{
			clause: clauses{nas.EPS: "5.6.1.6 c"}, what: "the request is for CS fallback", sign: "its type",
			stands: func(s *situation) standing { return shownIf(s.m.Type == nas.ExtendedServiceRequest) },
		},
	}
)
