package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// pastIdentities is what the UE was seen to hold before.
type pastIdentities struct {
	// formerGUTIs are the last few that it held, and formerShort the S-TMSI that it last gave.
	formerGUTIs [3]nas.GUTI
	formerShort nas.STMSI
	// holdsShort says that nothing has cast doubt on that S-TMSI since.
	holdsShort bool
	// The last that a reject deleted. They are kept until the UE is given a GUTI.
	deletedGUTI nas.GUTI
	deletedTAI  nas.TAI
	deletedKSI  Held[nas.KSI]
	hasDeleted  bool
	// mayHaveDeleted says that the last failure may have been the fifth, which deletes them (5.5.1.2.6).
	mayHaveDeleted bool
}

// FitsIdentity reports whether a request gives the identity that the UE must give
// (5.5.1.2.2, 5.5.3.2.2, 5.5.2.2.1, 5.6.1.2). Every rule asks this one function.
func (u *UE) FitsIdentity(e *event.Event) Truth {
	m := e.Message
	id := &m.Identity
	switch {
	case m.Role == nas.RoleService:
		return u.OwnsTMSI(e)
	case u.GUTI.Has == Unknown || !m.Knows(nas.FieldIdentity):
		return Unknown
	case u.GUTI.Has == No:
		return Is(id.Type != nas.IdentityGUTI)
	case id.Type == nas.IdentityGUTI && id.GUTI == u.GUTI.Value:
		return Is(m.Role != nas.RoleAttach || !u.narrowband() || u.IsEquivalent(e.Cell.TAI.PLMN) != No)
	}
	lawful, _, _ := u.situation(e).weigh(identityExceptions)
	return lawful
}

// identityExceptions let a UE that holds a GUTI give something else.
var identityExceptions = []*exception{
	{
		clause: clauses{"5.5.1.2.2"}, what: "the UE attaches with its IMSI in a new PLMN, as it must on NB-IoT or with AttachWithIMSI",
		sign: "the cell, and the equivalent PLMNs", settle: SettleCell,
		stands: func(s *situation) standing {
			if s.m.Role != nas.RoleAttach || s.m.Identity.Type != nas.IdentityIMSI {
				return ruledOut
			}
			// A UE leaves a forbidden PLMN out of its equivalent ones (5.5.1.2.4).
			return [...]standing{Unknown: open, No: shown, Yes: openIf(s.e.Cell.TAI.PLMN != s.PLMN)}[s.inEquivalent()]
		},
	},
	{
		clause: clauses{nas.FiveGS: "5.5.1.2.2 b to d"}, what: "the UE holds another 5G-GUTI, or none, for this network", sign: "the cell", settle: SettleCell,
		stands: func(s *situation) standing {
			return openIf(s.m.Role == nas.RoleAttach && s.inEquivalent() != Yes)
		},
	},
	{
		clause: clauses{nas.FiveGS: "5.5.1.2.2 g"}, what: "the UE registers for onboarding, with its SUCI", sign: "the registration type",
		stands: func(s *situation) standing { return shownIf(s.m.Onboarding && s.m.Identity.Type == nas.IdentitySUCI) },
	},
}

// inEquivalent reports whether the request is in the registered PLMN or an equivalent one.
func (s *situation) inEquivalent() Truth {
	if s.e.Cell.Guessed {
		return Unknown
	}
	return s.IsEquivalent(s.e.Cell.TAI.PLMN)
}

// MayBe reports whether two UEs of a trace may be one subscriber, for all that their identities show.
func (u *UE) MayBe(other *UE) bool {
	switch {
	case u.IMSI != "" && other.IMSI != "":
		return false
	case other.home != 0 && (u.IMSI != "" || u.home != 0):
		return u.isHome(other.home)
	case u.home != 0 && other.IMSI != "":
		return other.isHome(u.home)
	}
	return true
}

// FitsKeySet reports whether a request names the key set that the UE must name.
func (u *UE) FitsKeySet(e *event.Event) Truth {
	switch m := e.Message; {
	case !m.Has(nas.FieldKSI) || u.KSI.Has != Yes || m.MappedKey:
		return Unknown
	case m.KSI == u.KSI.Value:
		return Yes
	}
	lawful, _, _ := u.situation(e).weigh(keySetExceptions)
	return lawful
}

var keySetExceptions = []*exception{
	{
		clause: both("4.4.2.1"), what: "the stored security context is not valid, as after a loss of power", sign: "an attach or detach with no key",
		stands: func(s *situation) standing {
			return shownIf(s.m.KSI == nas.NoKey && (s.m.Role == nas.RoleAttach || s.m.Role == nas.RoleDetach))
		},
	},
	{
		clause: clauses{nas.FiveGS: "4.4.6"}, what: "a UE under null ciphering dropped its context in a new PLMN", sign: "the last SECURITY MODE COMMAND, and the cell",
		settle: SettleCell,
		stands: func(s *situation) standing {
			if s.m.KSI != nas.NoKey || s.m.Role != nas.RoleUpdate || s.nullCiphering == No {
				return ruledOut
			}
			return [...]standing{Unknown: open, No: shown, Yes: ruledOut}[s.inEquivalent()]
		},
	},
}

// LastTAIOf returns the last visited registered TAI of a request. Some UEs send one that is marked as deleted (9.9.3.32).
func LastTAIOf(m *nas.Message) Held[nas.TAI] {
	deleted := [...]nas.TAC{nas.EPS: 0xFFFE, nas.FiveGS: 0xFFFFFE}[m.Type.System()]
	switch {
	case !m.Knows(nas.FieldLastTAI):
		return Held[nas.TAI]{}
	case !m.Has(nas.FieldLastTAI) || m.LastTAI.TAC == deleted || m.LastTAI.TAC == 0 || m.LastTAI.PLMN == 0xFFFFFF:
		return none[nas.TAI]()
	}
	return some(m.LastTAI)
}

// FitsLastTAI reports whether a request gives a last visited registered TAI that the UE can hold.
func (u *UE) FitsLastTAI(m *nas.Message) Truth {
	switch given := LastTAIOf(m); {
	case u.LastTAI.Has == Unknown || given.Has == Unknown:
		return Unknown
	case given.Has == No:
		return Is(u.LastTAI.Has == No || u.lastTAIUnlisted)
	case u.LastTAI.Has == No:
		return No
	case given == u.LastTAI || slices.Contains(u.visited, given.Value):
		return Yes
	case len(u.visited) == 0:
		return Unknown
	}
	return No
}

// OwnsTMSI reports whether a request gives the TMSI or S-TMSI of the UE's GUTI.
func (u *UE) OwnsTMSI(e *event.Event) Truth {
	switch id := &e.Message.Identity; {
	case u.GUTI.Has != Yes:
		return Unknown
	case id.Type == nas.IdentityTMSI:
		// A 5G-S-TMSI has the AMF set and pointer too (TS 23.003 2.11).
		return Is(id.GUTI.TMSI == u.GUTI.Value.TMSI && (u.System == nas.EPS || uint16(id.GUTI.Node) == uint16(u.GUTI.Value.Node)))
	case e.STMSI == 0 || e.Connection == u.Connection && u.Connected == Yes: // the connection may be older than the GUTI
		return Unknown
	}
	return Is(e.STMSI == u.GUTI.Value.Short())
}

// temporaryIdentity returns the TMSI that a request gives, in any form, or zero.
func temporaryIdentity(e *event.Event) uint32 {
	if m := e.Message; m.Identity.GUTI.TMSI != 0 || m.Role != nas.RoleService {
		return m.Identity.GUTI.TMSI
	}
	return uint32(e.STMSI)
}

// held reports whether the UE was ever seen to hold the temporary identity that a request gives.
func (u *UE) held(e *event.Event) bool {
	tmsi, id := temporaryIdentity(e), &e.Message.Identity
	return tmsi != 0 && tmsi == uint32(u.formerShort) || slices.ContainsFunc(u.formerGUTIs[:], func(g nas.GUTI) bool {
		return g.PLMN != 0 && g.TMSI == tmsi && (id.Type != nas.IdentityGUTI || g == id.GUTI)
	})
}

// givesDeleted reports whether a request gives an identity that a reject has deleted.
func (u *UE) givesDeleted(e *event.Event) bool {
	m := e.Message
	switch {
	case !u.hasDeleted:
		return false
	case temporaryIdentity(e) != 0 && u.deletedGUTI.PLMN != 0:
		return temporaryIdentity(e) == u.deletedGUTI.TMSI
	case temporaryIdentity(e) != 0 && u.held(e):
		return true
	case m.Has(nas.FieldKSI) && m.KSI != nas.NoKey && u.deletedKSI.Has == Yes && m.KSI != u.deletedKSI.Value:
		// A key set that it never had shows a registration since, perhaps in the same tracking area.
		return false
	case m.Identity.Type != nas.IdentityGUTI && u.deletedTAI.PLMN != 0 && LastTAIOf(m) == some(u.deletedTAI):
		return true
	}
	return m.Has(nas.FieldKSI) && u.deletedKSI == some(m.KSI) && u.uplinks.step(m) == follows
}

// givesStrange reports whether a request gives a temporary identity, or only a key set, that the UE was never seen to get.
func (u *UE) givesStrange(e *event.Event) bool {
	m := e.Message
	switch {
	case u.givesDeleted(e):
		return false
	case temporaryIdentity(e) != 0:
		return (u.GUTI.Has != Unknown || u.holdsShort || u.Last.WithIMSI && u.State.IsRegistered() == No) && !u.held(e)
	}
	return m.Role == nas.RoleService && u.FitsKeySet(e) == No
}

func (u *UE) holdGUTI(g nas.GUTI, at Mark) {
	if u.GUTI != some(g) {
		u.GUTI, u.Since = some(g), at
	}
	if !slices.Contains(u.formerGUTIs[:], g) {
		copy(u.formerGUTIs[1:], u.formerGUTIs[:])
		u.formerGUTIs[0] = g
	}
}

func (u *UE) eraseIdentities(at Mark) {
	// A UE that was rejected under its IMSI may not be the one that held those, in a log of two SIMs.
	if u.GUTI.Has != Yes && u.Pending.WithIMSI && !u.hasDeleted {
		u.formerGUTIs, u.formerShort = [3]nas.GUTI{}, 0
	}
	if u.GUTI.Has != No || !u.hasDeleted {
		u.deletedGUTI, u.deletedTAI, u.deletedKSI = u.GUTI.Value, u.LastTAI.Value, u.KSI
		if u.KSI.Value == nas.NoKey {
			u.deletedKSI = none[nas.KSI]()
		}
	}
	u.hasDeleted, u.mayHaveDeleted = true, false
	u.Identities = Identities{GUTI: none[nas.GUTI](), LastTAI: none[nas.TAI](), TAIs: none[[]nas.TAI](), KSI: some(nas.NoKey), Since: at}
}
