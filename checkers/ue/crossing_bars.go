package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// commonBars returns the bars that hold in both systems: an invalid USIM (TS 24.501 5.1.5), the USIM's
// forbidden PLMN list (TS 23.122 3.1), and T3346, which a change of RAT does not stop (TS 23.501 5.19.7.2).
func (u *UE) commonBars() (bars []Bar) {
	const oneSystem nas.Cause = 7
	for _, b := range u.prohibitions {
		// A plain reject forbids less, in lists that each system has for itself (5.3.7b).
		firm := b.areaOnly == No && b.unsoftened.Has != Yes
		if b.Doubt.Why == "" && (b.Kind == USIMInvalid && firm && b.Since.Cause != oneSystem || b.Kind == ForbiddenPLMN && firm && b.survivesRestart ||
			b.Kind == Congestion && u.interworking != withoutN26) {
			bars = append(bars, *b)
		}
	}
	return bars
}

// CarriedBar returns the bar of a kind that the UE brings from the other system to a request, and whether it forbids that request.
func (u *UE) CarriedBar(kind BarKind, e *event.Event) (*Bar, Truth) {
	d := u.crossed()
	if d == nil {
		return nil, Unknown
	}
	for i := range d.bars {
		b := &d.bars[i]
		// The copy does not know of an end since the departure.
		if b.Kind != kind || b.covers(e.Cell) != Yes || u.BarFrom(kind, event.Position{Order: b.Since.Order}) == nil {
			continue
		}
		waited, timed := e.Time.Since(b.Since.Time)
		switch binds, _ := u.Binds(b, e); {
		case !timed:
			return b, Unknown
		case !kind.IsTimer():
			return b, binds
		case waited >= b.Length-u.Tolerance(b.Length):
			return b, No
		// An update after a handover is owed even so (5.5.3.2.6 k).
		case binds == Yes && !e.Message.MappedKey && waited < b.Least-u.Tolerance(b.Least):
			return b, Yes
		}
		return b, Unknown
	}
	return nil, Unknown
}
