package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// CellsAge returns for how long the actions file has had its present cells.
func (u *UE) CellsAge(now event.Time) (age time.Duration, known bool) {
	age, timed := now.Since(u.operated().cellsSince)
	return age, timed && u.cells() != nil
}

// LeftListFrom reports whether the actions file took the UE out of its TAI list straight from a tracking area.
func (u *UE) LeftListFrom(area nas.TAI) bool {
	o := u.operated()
	return len(o.former) > 0 && !slices.ContainsFunc(o.former, func(c event.Cell) bool { return c.TAI != area }) &&
		!slices.ContainsFunc(o.cells, func(c event.Cell) bool { return u.Listed(c) != No })
}

// LostCoverage reports whether the actions file took every cell from a UE that was connected, and has just given one back.
// It is false once the periodic timer may have ended.
func (u *UE) LostCoverage(now event.Time) bool {
	o := u.operated()
	age, known := u.CellsAge(now)
	wasConnected := o.cellsSince.Add(-u.Window()) < max(u.lastUplink, u.ended)
	return known && age <= u.Window() && len(o.former) == 0 && u.lastUplink < o.cellsSince && wasConnected &&
		(u.State == RegisteredNormal || u.State == StateUnknown) && !u.released && (u.t3412.length == 0 || u.t3412.runsAt(now))
}

// SurelyConnected reports whether the UE has a connection whose release or loss the trace would show.
func (u *UE) SurelyConnected() bool {
	return u.Connected == Yes && u.lacks&(event.ShowsConnections|event.ShowsLinkFailure) == 0
}

// SharesCongestion reports whether a T3346 that began on one cell may hold the UE back on another.
func (u *UE) SharesCongestion(from, to event.Cell) bool {
	// A hole in the trace takes the list of equivalent PLMNs with it.
	return u.rare != nil && u.rare.latest != nil && u.Equivalent.Has == Unknown || u.holdsBack(&Bar{Kind: Congestion, Cell: from}, to)
}

// LeastLongRetry returns the shortest value that T3402 or T3502 can have.
func (u *UE) LeastLongRetry() time.Duration {
	_, least := u.longRetry()
	return least
}

// IsRelease15 reports whether a 5GS UE is of the first release.
func (u *UE) IsRelease15() Truth {
	const first = 15
	if u.Release == 0 && u.radioRelease <= first {
		return Unknown
	}
	return Is(u.Release != 0 && u.Release <= first)
}

// HasPartialContext reports whether the UE has answered a challenge whose keys no command has taken into use (TS 24.501 4.4.2.1).
func (u *UE) HasPartialContext() bool { return u.security.stage == keysAgreed }

// NamesChallengedKeys reports whether a request, or else the command that a message answers, names the key set of the last challenge.
func (u *UE) NamesChallengedKeys(m *nas.Message) Truth {
	if m.Role.IsRequest() {
		return Is(m.Has(nas.FieldKSI) && !m.MappedKey && m.KSI == u.security.offeredKSI)
	}
	return Is(u.offered == some(u.security.offeredKSI))
}

// HasReasonBesidesArea is HasReason without the first of the reasons, which is the tracking area.
func (u *UE) HasReasonBesidesArea(e *event.Event) Truth {
	lawful, _, _ := u.situation(e).weigh(updateReasons[1:])
	return lawful
}
