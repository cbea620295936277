package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// lai is a location area identification as sent.
type lai [5]byte

// circuit is what a UE holds of the CS domain.
type circuit struct {
	lai  Held[lai]
	tmsi Truth
}

var noCircuit = circuit{none[lai](), No}

// laiOf returns a message's LAI. A deleted one has the code FFFE or 0 (TS 23.003 4.1).
func laiOf(m *nas.Message) Held[lai] {
	switch value := m.Value(nas.FieldLAI); {
	case !m.Has(nas.FieldLAI):
		return Held[lai]{Has: presence(m, nas.FieldLAI)}
	case len(value) != len(lai{}):
		return Held[lai]{}
	case value[3] == 0xFF && value[4] >= 0xFE || value[3]|value[4] == 0:
		return none[lai]()
	default:
		return some(lai(value))
	}
}

// HasLAI reports whether a message has a location area identification that is not marked as deleted.
func HasLAI(m *nas.Message) Truth { return laiOf(m).Has }

// takeCircuit takes the LAI and the TMSI of an accept (5.5.1.3.4, 5.5.3.3.4).
func (u *UE) takeCircuit(m *nas.Message, asked nas.Variant) {
	switch {
	case !asked.IsCombined() && u.Bench && u.circuit == noCircuit && asked != nas.Periodic:
	case !asked.IsCombined() && asked != nas.Periodic:
		u.circuit = circuit{}
	case asked == nas.Periodic && !m.Has(nas.FieldLAI), m.Cause == causeMSCUnreachable, m.Cause == causeNetworkFailure:
	case m.Cause == causeIMSIUnknown:
		u.circuit = noCircuit
	case m.Variant != nas.Combined || laiOf(m).Has != Yes:
		u.circuit = circuit{}
	case m.Has(nas.FieldTMSI):
		u.circuit = circuit{laiOf(m), Yes}
	default:
		u.circuit = circuit{lai: laiOf(m)}
	}
}

// refuseCircuit applies a cause to the LAI and the TMSI (5.5.1.3.5, 5.5.3.3.5, 5.6.1.5, 5.5.2.3.2).
func (u *UE) refuseCircuit(fx *effect, m *nas.Message) {
	const epsNotAllowed, epsNotInPLMN = 7, 14
	switch erases := fx.erases&identities != 0 && m.Cause != epsNotAllowed && m.Cause != epsNotInPLMN; {
	case fx.bar == RemovedCSG:
	case erases && (fx.bar == USIMInvalid || fx.bar != NoBar && !fx.bar.IsTimer() && fx.since == 0 && u.Pending.Variant.IsCombined()):
		u.circuit = noCircuit
	default:
		u.circuit = circuit{}
	}
}

// FitsLAI reports whether a combined request gives the LAI that the UE holds, and says truly whether it has a TMSI (5.5.1.3.2, 5.5.3.3.2).
func (u *UE) FitsLAI(e *event.Event) Truth {
	m, held := e.Message, u.circuit
	given := laiOf(m)
	absent, _ := e.Time.Since(u.lastEvent)
	// A location update on 2G or 3G changes both.
	switch elsewhere := u.away || u.otherRATs && (!e.Shows(event.ShowsOtherRATs) || !u.Bench && absent > u.Window()); {
	case !m.Variant.IsCombined():
		// Any attach can show that the UE has kept an LAI which it had to delete.
		return Is(!u.Bench || m.Role != nas.RoleAttach || elsewhere || u.staleRegistration || u.cardRemoved || held.lai.Has != No || given.Has != Yes)
	case elsewhere || u.staleRegistration || held.lai.Has == Unknown || given.Has == Unknown || !m.Knows(nas.FieldTMSIStatus):
		return Unknown
	case held.lai.Has == No && (given.Has == Yes || m.Has(nas.FieldTMSIStatus) || u.gaveLAI || m.Identity.Type == nas.IdentityIMSI):
		return Is(given.Has == No && m.Has(nas.FieldTMSIStatus))
	case held.lai.Has == No || !u.Bench || u.cardRemoved || u.mayHaveDeleted || u.sentDiscardable:
		return Unknown
	case given.Has == No && !u.gaveLAI:
		// Whether a UE counts its LAI as valid shows only once it has given one.
		return Unknown
	}
	return Is(given == held.lai && (held.tmsi != Yes || !m.Has(nas.FieldTMSIStatus)))
}

// HoldsLAI reports whether the UE holds a location area identification.
func (u *UE) HoldsLAI() Truth { return u.circuit.lai.Has }

// KeepsKeySet reports whether an attach names the native key set that the UE stored as it was deregistered (4.4.2.1).
func (u *UE) KeepsKeySet(e *event.Event) Truth {
	m := e.Message
	absent, timed := e.Time.Since(u.lastEvent)
	switch {
	case !m.Has(nas.FieldKSI) || m.KSI != nas.NoKey:
		return u.FitsKeySet(e)
	case u.KSI == some(nas.NoKey):
		return Yes
	case u.KSI.Has != Yes || !u.keyStored || u.mayHaveDeleted || u.staleIdentities || m.Identity.Type != nas.IdentityGUTI || u.cardRemoved:
		return Unknown
	case !u.Bench && (u.restarted || !timed || absent > u.Window()):
		return Unknown
	case u.System == nas.FiveGS && u.nullCiphering != No && e.Cell.TAI.PLMN != u.PLMN: // TS 24.501 4.4.6
		return Unknown
	}
	return No
}

// narrowVisited leaves, for a request that is not yet applied, only the TAIs that can be the last visited one (3.1):
// that of the UE's last message, and those that the actions file has had on the air since.
func (u *UE) narrowVisited(e *event.Event) {
	if u.narrowed && len(u.visited) > 0 {
		u.visited = slices.Concat(u.visited, u.TAIs.Value)
	}
	o, last := u.operated(), u.Cell.TAI
	changed, timed := o.cellsSince.Since(u.lastMessage)
	switchedOff := u.restarted && u.lastType.Role() == nas.RoleDetach && u.lastUplink == u.lastMessage
	// The model keeps only the last change of cells, so a late one may hide others.
	settled := switchedOff || u.State == RegisteredNormal && timed && changed <= u.Window()
	u.narrowed = settled && o.cells != nil && (switchedOff || changed < 0 || o.former != nil) && !u.Cell.Guessed && u.Status == Updated && u.LastTAI.Has == Yes && slices.Contains(u.visited, last)
	if !u.narrowed {
		return
	}
	air := o.cells
	if !switchedOff && changed >= 0 {
		air = slices.Concat(air, o.former)
	}
	u.LastTAI = some(last)
	u.visited = slices.DeleteFunc(slices.Clone(u.visited), func(t nas.TAI) bool {
		return t != last && t != e.Cell.TAI && !slices.ContainsFunc(air, func(c event.Cell) bool { return c.TAI == t })
	})
}

// LacksNativeGUTI reports whether the UE has shown that it holds no native GUTI, and has been given none since.
func (u *UE) LacksNativeGUTI() bool { return u.rare != nil && u.rare.withoutNative }
