package ue

import (
	"hash/maphash"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// setting is an IE in which a UE says what it can do or wants.
type setting struct {
	name  string
	value uint64
}

// passing are the IEs of a request that tell of the UE's registration, and so change without a new reason.
var passing = []string{
	"EPS attach type", "EPS update type", "5GS registration type", "NAS key set identifier", "EPS mobile identity", "5GS mobile identity",
	"Last visited registered TAI", "Location area identification", "TMSI status", "TMSI based NRI container", "Old GUTI type",
	"EPS bearer context status", "PDU session status", "ESM message container", "NAS message container",
}

// wishes are the IEs whose absence withdraws what they asked for.
var wishes = []string{"T3324 value", "T3412 extended value", "Extended DRX parameters", "MICO indication", "Requested WUS assistance information", "Additional update type"}

func settingsOf(m *nas.Message) (list []setting, whole bool) {
	whole = m.EachIE(func(e nas.IE) {
		if !slices.Contains(passing, e.Name) {
			list = append(list, setting{e.Name, maphash.Bytes(seed, e.Value)})
		}
	})
	return list, whole
}

// noteSettings keeps those of a request. It is done only where a rule may come to ask, since it reads the message again.
func (u *UE) noteSettings(m *nas.Message) {
	if !u.Bench && u.Attempts == 0 {
		if u.rare != nil {
			u.rare.settings = nil
		}
		return
	}
	r := u.rarely()
	list, whole := settingsOf(m)
	if !whole && m.Type.System() == nas.EPS {
		r.settings = nil
		return
	}
	r.settings = append(slices.DeleteFunc(r.settings, func(old setting) bool {
		return m.Role == nas.RoleAttach || slices.Contains(wishes, old.name) || slices.ContainsFunc(list, func(s setting) bool { return s.name == old.name })
	}), list...)
}

// deviceProperties is the IE that a UE configured for low priority sends (4.2A).
const deviceProperties = "Device properties"

// hasSent reports whether the settings kept have an IE.
func (u *UE) hasSent(name string) bool {
	return u.rare != nil && slices.ContainsFunc(u.rare.settings, func(s setting) bool { return s.name == name })
}

// changesSettings reports whether a request, not yet applied, differs from the UE's earlier ones in what it can do or wants.
func (u *UE) changesSettings(m *nas.Message) Truth {
	list, whole := settingsOf(m)
	if u.rare == nil || u.rare.settings == nil || !whole {
		return Unknown
	}
	held := u.rare.settings
	return Is(slices.ContainsFunc(list, func(s setting) bool { return !slices.Contains(held, s) }) ||
		slices.ContainsFunc(held, func(s setting) bool { return slices.Contains(wishes, s.name) && !slices.Contains(list, s) }))
}

// HasReason reports whether an update, not yet applied, has another reason than the periodic timer.
func (u *UE) HasReason(e *event.Event) Truth {
	lawful, _, _ := u.situation(e).weigh(updateReasons)
	return lawful
}

// updateReasons is the list of 5.5.3.2.2 and 5.5.3.3.2, and of TS 24.501 5.5.1.3.2.
var updateReasons = []*exception{
	{
		clause: clauses{"5.5.3.2.2 a", "5.5.1.3.2 a"}, what: "the tracking area is outside the UE's list", sign: "the cell", settle: SettleCell,
		stands: func(s *situation) standing {
			return max(shownIf(s.Listed(s.e.Cell) == No), openIf(s.Listed(s.e.Cell) == Unknown || s.e.Cell.Guessed))
		},
	},
	{
		clause: clauses{"5.2.3.2", "5.2.3.2"}, what: "the UE was not in normal service", sign: "a reject or a failed update", settle: SettleComplete,
		stands: func(s *situation) standing {
			return max(shownIf(s.State != RegisteredNormal && s.State != StateUnknown || s.Failure != NoFailure), openIf(s.State == StateUnknown || s.staleRegistration))
		},
	},
	{
		clause: clauses{"5.5.3.2.2 e, f, i and ze", "5.5.1.3.2 c, f, o and za"}, what: "the last connection failed, or the network asked for an update",
		sign: "its release, a deletion indication or a configuration update", settle: "a trace that shows the release",
		stands: func(s *situation) standing {
			return max(shownIf(s.prompted), openIf(!s.released || !s.e.Shows(event.ShowsConnections)))
		},
	},
	{
		clause: clauses{"5.5.3.2.2 g, h, m to o and t to zj", "5.5.1.3.2 g to zq"}, what: "the UE's capabilities or wishes have changed",
		sign: "the request differs from the earlier ones", settle: "a trace that starts when the UE registers",
		stands: func(s *situation) standing {
			changed := s.changesSettings(s.m)
			return max(shownIf(changed == Yes || s.m.Variant == nas.CombinedIMSIAttach || s.m.Variant.IsCombined() != (s.Combined == Yes)), openIf(changed == Unknown))
		},
	},
	{
		clause: clauses{"5.5.3.2.2 f, r and s", "5.5.1.3.2 o and r"}, what: "the UE has dropped a bearer or a session, or has data to send",
		sign: "its bearer or session status, or the active flag", settle: SettleBench,
		stands: func(s *situation) standing { return openIf(s.m.Active && s.System == nas.EPS || s.reportsLoss()) },
	},
	{
		clause: clauses{"5.5.3.2.2 c, d, j, l, p, q and z", "5.5.1.3.2 e"}, what: "the UE has been on another RAT", sign: "its capabilities, or a mapped GUTI", needs: event.ShowsOtherRATs,
		stands: func(s *situation) standing { return max(shownIf(s.m.Mapped || s.away), openIf(s.otherRATs)) },
	},
	{
		clause: clauses{"5.5.3.2.2 k", "5.5.1.3.2 zd"}, what: "the user selected a closed cell", sign: "the kind of cell",
		stands: func(s *situation) standing { return shownIf(s.e.Cell.Access == event.Closed) },
	},
	{
		clause: clauses{"5.5.3.2.2 y", "5.5.1.3.2"}, what: "the UE has a reason that no message shows", sign: "nothing",
		settle: "an actions file, and an update soon after a change of cell or the periodic timer's end",
		stands: func(s *situation) standing {
			sinceChange, _ := s.e.Time.Since(s.operated().cellsSince)
			sinceEnd, _ := s.e.Time.Since(s.t3412.since.Time.Add(s.t3412.length))
			periodic := s.t3412.length != 0 && s.t3412.length != Forever && sinceEnd.Abs() <= s.Tolerance(s.t3412.length)
			return openIf(!s.Bench || sinceChange > s.window && !periodic)
		},
	},
}

// reportsLoss reports whether an update's status IE may tell the network of a bearer or session that the UE has dropped.
func (s *situation) reportsLoss() bool {
	status, sent := s.m.SessionStatus()
	return sent && s.session.active&^status != 0
}
