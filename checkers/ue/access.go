package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
)

// barredCell is a cell that keeps UEs out, or did so until a time.
type barredCell struct {
	cell   event.Cell
	level  event.Barring
	lifted event.Time
}

// longestBarring is how long a UE may still stay out once barring is lifted: 1.3 times the longest barring time (TS 36.331 5.3.3.11).
const longestBarring = 666 * time.Second

func sameCell(a, b event.Cell) bool { return a.TAI == b.TAI && a.HasID && b.HasID && a.ID == b.ID }

// takeBarring notes what a cell's system information says of access.
func (u *UE) takeBarring(e *event.Event) {
	if e.Barring == event.BarsNone && u.rare == nil {
		return
	}
	r := u.rarely()
	switch i := slices.IndexFunc(r.barred, func(b barredCell) bool { return b.cell.TAI == e.Cell.TAI && b.cell.ID == e.Cell.ID }); {
	case i >= 0 && r.barred[i].level != event.BarsNone, i >= 0 && e.Barring != event.BarsNone:
		r.barred[i].level, r.barred[i].lifted = e.Barring, e.Time
	case i < 0 && e.Barring != event.BarsNone:
		r.barred = append(r.barred[max(len(r.barred)-maxEntries, 0):], barredCell{e.Cell, e.Barring, e.Time})
	}
}

// Barred reports whether a cell is known to leave no UE a connection for signalling.
func (u *UE) Barred(c event.Cell) bool {
	return u.rare != nil && slices.ContainsFunc(u.rare.barred, func(b barredCell) bool {
		return b.level == event.BarsAll && (sameCell(b.cell, c) || !c.HasID && b.cell.TAI == c.TAI)
	})
}

// mayBeBarred reports whether barring may keep the UE from a cell that is on the air, or from a better one that it camps on.
func (u *UE) mayBeBarred(c event.Cell, now event.Time) bool {
	return u.rare != nil && slices.ContainsFunc(u.rare.barred, func(b barredCell) bool {
		there := func(c event.Cell) bool {
			return c.TAI == b.cell.TAI && (!c.HasID || !b.cell.HasID || c.ID == b.cell.ID)
		}
		return (b.level != event.BarsNone || now < b.lifted.Add(longestBarring)) && (there(c) || slices.ContainsFunc(u.cellsAbove(c), there))
	})
}

// HeldOff reports whether T302 runs on a cell (TS 36.331 5.3.3.8).
func (u *UE) HeldOff(c event.Cell, now event.Time) bool {
	return u.rare != nil && sameCell(u.rare.refusedBy, c) && now < u.rare.retryAt && !u.restarted
}

func (u *UE) takeRetryTime(e *event.Event) {
	if wait := e.RetryAfter.Duration(); wait > 0 {
		r := u.rarely()
		r.refusedBy, r.retryAt = e.Cell, e.Time.Add(wait-u.Tolerance(wait))
	}
	if wait := max(e.RetryAfter.Duration(), e.Wait); e.Release == event.ReleaseRefused && wait > 0 {
		r := u.rarely()
		r.admitted = some(e.Time.Add(wait + u.Tolerance(wait)))
		// It has asked, so no barring time of that cell still runs.
		r.barred = slices.DeleteFunc(r.barred, func(b barredCell) bool { return b.level == event.BarsNone && b.cell.TAI == u.Cell.TAI })
	}
}

// admittedAgain reports whether the wait time with which the radio refused the UE's last request has been over for a window.
// A device's log would show a further attempt.
func (u *UE) admittedAgain(now event.Time, window time.Duration) bool {
	if u.rare == nil || u.rare.admitted.Has != Yes || u.lacks&event.ShowsArrival != 0 {
		return false
	}
	return u.rare.admitted.Value > u.lastUplink && now >= u.rare.admitted.Value.Add(window)
}

// FitsMME reports whether a UE that opens a connection with its GUTI and no S-TMSI names the MME of that GUTI (5.3.1.1).
// Some logs and test stacks never have that field, so its absence counts only once it has shown.
func (u *UE) FitsMME(e *event.Event) Truth {
	m := e.Message
	switch {
	case e.MME.Kind == event.MMEUnknown || m.Identity.GUTI.PLMN == 0 || !e.MME.Given() && !u.gaveMME:
		return Unknown
	case !e.MME.Given():
		return No
	}
	mapped := e.MME.Kind == event.MMEMapped
	typed := e.MME.Kind == event.MMEUntyped || mapped == m.Mapped || mapped && m.Identity.GUTI.Node&nativeGroup == 0
	return Is(typed && e.MME.Node() == m.Identity.GUTI.Node && (e.MME.PLMN == 0 || e.MME.PLMN == m.Identity.GUTI.PLMN))
}
