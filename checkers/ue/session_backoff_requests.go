package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// forbids reports whether a timer holds a request back with every exception ruled out, if the trace has no hole.
func (u *UE) forbids(b *Bar, e *event.Event, exceptions []*exception) bool {
	s := u.situation(e)
	s.b = b
	s.age, _ = e.Time.Since(b.Since.Time)
	lawful, _, _ := s.weigh(exceptions)
	return b.Ended == "" && lawful == No && s.runs(b)
}

func (k *backoff) forbids(u *UE, e *event.Event) bool {
	return u.forbids(k.bar, e, prohibitionExceptions[k.kind])
}

// BackedOff reports whether the session timer that a downlink started surely forbids a request, not yet applied.
func (u *UE) BackedOff(since Mark, e *event.Event) bool {
	return slices.ContainsFunc(u.backoffs(), func(k *backoff) bool {
		return k.bar.Since.Order == since.Order && k.bar.Doubt.Why == "" && k.forbids(u, e)
	})
}

// CarriedBackoff reports whether a request, not yet applied, waits for the timers that the other system started.
// It is Unknown if none is sure to concern it. For No it returns the timer.
func (u *UE) CarriedBackoff(e *event.Event) (Truth, *Bar) {
	waits := Unknown
	for _, k := range u.backoffs() {
		b := k.bar
		if !k.crosses || b.Since.What.System() == u.System || b.Doubt.Why != "" && (!changesSystem(b.Doubt) || !changesSystem(u.rare.latest.Doubt)) {
			continue
		}
		about := u.About(e.Message)
		switch {
		case b.Ended != "" || k.concerns(&about.Target, u.System) != Yes:
		case k.forbids(u, e):
			return No, b
		case !u.situation(e).runs(b) && e.Time != event.NoTime:
			waits = Yes
		}
	}
	return waits, nil
}

func changesSystem(d Doubt) bool { return d == doubtOtherRAT || d.Why == cameFromOtherRAT }

// AsksAllowedType reports whether a request, not yet applied, keeps to the one type that a reject allowed. It is Unknown
// if there is no such reject, or releases differ. For No it returns the prohibition.
func (u *UE) AsksAllowedType(e *event.Event) (Truth, *Bar) {
	for _, k := range u.backoffs() {
		if k.allowed == nas.NoSessionType || k.bar.Doubt.Why != "" || k.bar.Since.What.System() != u.System || !k.forbids(u, e) {
			continue
		}
		// Earlier releases forbid only the refused type, and a request for both IP versions also gets the allowed one.
		single := func(t nas.SessionType) bool { return t == nas.IPv4 || t == nas.IPv6 }
		switch asked := u.About(e.Message).Target.Type; {
		case asked == k.allowed:
			return Yes, nil
		case asked != nas.NoSessionType && (asked == k.refused || single(asked) || !single(k.allowed)):
			return No, k.bar
		}
	}
	return Unknown, nil
}

// EarlyForItsAPN reports whether an ATTACH REQUEST, not yet applied, comes so soon after #19 that only another APN allows it (5.5.1.2.6 d).
func (u *UE) EarlyForItsAPN(e *event.Event) bool {
	if u.Failure != Rejected || u.FailureCause != causeESMFailure || u.rare == nil || u.rare.backoffs.attachAPN.Has == Unknown || e.Unsent {
		return false
	}
	if e.Message.Variant.IsCombined() {
		return false // a CS call or an SMS may have started it (5.2.2.3.3)
	}
	others := slices.DeleteFunc(slices.Clone(retryExceptions), func(x *exception) bool { return x == &otherAPN })
	return slices.ContainsFunc(u.prohibitions, func(b *Bar) bool {
		return (b.Kind == ShortRetry || b.Kind == LongRetry) && b.Doubt.Why == "" && u.forbids(b, e, others)
	})
}

// NamesRefusedAPN reports whether a message asks for the APN for which the last attach was refused.
func (u *UE) NamesRefusedAPN(m *nas.Message) Truth {
	if u.rare == nil || u.rare.backoffs.attachAPN.Has == Unknown {
		return Unknown
	}
	return within(u.rare.backoffs.attachAPN, u.About(m).APN)
}
