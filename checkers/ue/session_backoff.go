package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const insufficientResources nas.SessionCause = 26

// backOff starts T3396 for "insufficient resources" (6.5.1.4.2).
func (s *sessions) backOff(u *UE, e *event.Event, about *About) {
	m := e.Message
	if m.Session != nas.PDNReject || about.APN.Has != Yes || m.SessionCause != insufficientResources || m.Backoff == 0 || m.Protection == nas.Plain {
		return
	}
	length := time.Duration(m.Backoff)
	if m.Backoff == nas.Deactivated {
		length = Forever
	}
	u.raise(Bar{Kind: SessionBackoff, Since: SessionMarkOf(e), Cell: e.Cell, Length: length, Least: length, apn: about.APN.Value, lowPriority: about.LowPriority,
		// It runs on through a restart, unless it was deactivated.
		survivesRestart: length != Forever})
}

var sessionExceptions = []*exception{&emergency, &highPriority, &normalPriority, &anotherAPN, &sessionStarted, &attachAgain, &pagedWithIMSI, &newAttach, &restart, &otherUSIM}

var (
	anotherAPN = exception{
		clause: clauses{"6.3.5"}, what: "the request is for another APN", sign: "the APN", settle: SettleReadable,
		stands: func(s *situation) standing {
			apn := s.About(s.m).APN
			return max(openIf(apn.Has == Unknown), shownIf(apn.Has != Unknown && apn.Value != s.b.apn))
		},
	}
	sessionStarted = exception{
		clause: clauses{"6.4.1.3, 6.4.2.3, 6.4.3.3, 6.4.4.3"}, what: "the network started a session procedure", sign: "a session message for that APN",
		ends: func(s *situation) bool {
			if s.m.Direction != nas.Downlink || s.m.Session == nas.NoType || s.m.Session.Role() == nas.RoleSessionReject {
				return false
			}
			apn := s.About(s.m).APN
			return apn.Has == Unknown || apn.Value == s.b.apn
		},
	}
	newAttach = exception{
		clause: clauses{"6.5.1.4.2, 5.6.2.2.2"}, what: "the UE attached anew, as after a restart or a paging with its IMSI", sign: "an attach that nothing explains",
		ends: func(s *situation) bool {
			return s.m.Role == nas.RoleAttach && (!s.Bench || !s.e.Shows(event.ShowsPaging))
		},
	}
)
