package ue

import (
	"iter"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// BarKind is a kind of prohibition: something that keeps a UE from making a request: a list entry or a timer.
type BarKind uint8

// The bars, and from ShortRetry on the timers.
const (
	NoBar BarKind = iota
	USIMInvalid
	ForbiddenArea
	ForbiddenPLMN
	RemovedCSG
	SystemDisabled

	ShortRetry     // T3411, T3511
	LongRetry      // T3402, T3502
	Congestion     // T3346
	PeriodicUpdate // T3412, T3512
	DetachRetry    // T3421, T3521
	FallbackWait   // T3442
	SessionBackoff // T3396
	LocationWait   // the entry that #78 makes

	// BarLimit is above every BarKind that Bars returns.
	BarLimit
)

// The timers that only Bar returns.
const (
	ServiceRetry = BarLimit + iota // T3325, T3525
	DataBackoff                    // T3448
	SliceBackoff                   // T3526

	// The timers of the session layer.
	SessionRetry        // the back-off timer for a cause other than congestion
	SliceAndDNNBackoff  // T3584
	SliceSessionBackoff // T3585
	SessionRequestRetry // T3482, T3580
	SessionReleaseRetry // T3492, T3582
	AllocationRetry     // T3480
	ModificationRetry   // T3481, T3581

	kindLimit
)

// BarKinds yields every kind.
func BarKinds() iter.Seq[BarKind] {
	return func(yield func(BarKind) bool) {
		for k := NoBar + 1; k < kindLimit; k++ {
			if !yield(k) {
				return
			}
		}
	}
}

var barNames = [kindLimit][2]string{
	{"none"}, {"usim-invalid"}, {"forbidden-ta"}, {"forbidden-plmn"}, {"removed-csg"}, {"system-disabled"},
	{"T3411", "T3511"}, {"T3402", "T3502"}, {"T3346"}, {"T3412", "T3512"}, {"T3421", "T3521"}, {"T3442"}, {"T3396"}, {"location-timer"},
	{"T3325", "T3525"}, {"T3448"}, {"T3526"},
	{"back-off-timer"}, {"T3584"}, {"T3585"}, {"T3482", "T3580"}, {"T3492", "T3582"}, {"T3480"}, {"T3481", "T3581"},
}

// Name returns the word that rules use for the bar.
func (k BarKind) Name(s nas.System) string {
	if name := barNames[k][s]; name != "" {
		return name
	}
	return barNames[k][nas.EPS]
}

// IsTimer reports whether the bar ends by itself at a set time.
func (k BarKind) IsTimer() bool { return k >= ShortRetry }

// OfSessions reports whether the timer holds back only session requests.
func (k BarKind) OfSessions() bool { return k == SessionBackoff || k >= SessionRetry }

// Bar is a prohibition: one list entry or running timer.
type Bar struct {
	Kind  BarKind
	Since Mark
	// Cell is where it arose.
	Cell event.Cell
	// Length is how long a timer runs. For a list entry, it is the time after which a timer may lift it.
	Length time.Duration
	// Least is the shortest that a timer can have run, given what the trace cannot show.
	Least time.Duration
	// most is the longest, where that is above Length.
	most time.Duration
	// Slack says why Least is below Length.
	Slack Doubt
	// Doubt is set once the UE may no longer hold the bar.
	Doubt   Doubt
	Assumed Assumptions
	// Ended says why the bar no longer holds. It is empty while it does.
	Ended string

	// areaOnly says that the UE may have forbidden just the tracking area (5.3.7b).
	areaOnly Truth
	// unsoftened is the protection of a reject to which 5.3.7b would apply, were the UE new enough.
	unsoftened Held[nas.Protection]
	// t3247 is the age at which that timer may lift the entry of a plain reject.
	t3247     Held[time.Duration]
	shortened shortening
	// Of the request before: it may not have been sent; it got no answer; the UE kept normal service; it followed a handover.
	unsent, unanswered, served, afterHandover bool
	// dropped says that it surely was not sent.
	dropped bool
	// optional says that the UE may not have stored the entry, and wandered that it has been in another tracking area since.
	optional, wandered bool
	survivesRestart    bool
	lowPriority        bool
	connection         event.Connection
	apn                string
}

// maxEntries is the least that a UE's forbidden lists hold (5.3.2), so the oldest may go beyond it.
const maxEntries = 40

// maxPLMNs is the same for the forbidden PLMN list (TS 31.102 4.2.16).
const maxPLMNs = 4

// Bars returns the bars that hold, oldest first.
func (u *UE) Bars() []*Bar {
	later := func(b *Bar) bool { return b.Kind >= BarLimit }
	if slices.ContainsFunc(u.prohibitions, later) {
		return slices.DeleteFunc(slices.Clone(u.prohibitions), later)
	}
	return u.prohibitions
}

// Bar returns the bar of a kind that concerns a cell, or nil.
func (u *UE) Bar(kind BarKind, c event.Cell) *Bar {
	if kind == PeriodicUpdate {
		return u.t3412.running()
	}
	for _, b := range slices.Backward(u.prohibitions) {
		if b.Kind == kind && b.covers(c) == Yes {
			return b
		}
	}
	return nil
}

// BarFrom returns the bar of a kind that the event at a position raised, or nil.
func (u *UE) BarFrom(kind BarKind, at event.Position) *Bar {
	for _, b := range u.prohibitions {
		if b.Kind == kind && b.Since.Order == at.Order {
			return b
		}
	}
	if b := u.Bar(kind, u.Cell); kind == PeriodicUpdate {
		return b
	}
	return nil
}

// covers reports whether a cell lies within the bar's scope.
func (b *Bar) covers(c event.Cell) Truth {
	switch {
	case b.Kind != ForbiddenArea && b.Kind != ForbiddenPLMN && b.Kind != RemovedCSG && b.Kind != LocationWait:
		return Yes
	case !c.Known() || !b.Cell.Known():
		return Unknown
	case c.TAI.PLMN != b.Cell.TAI.PLMN:
		return No
	case b.Kind == ForbiddenArea:
		return Is(c.TAI == b.Cell.TAI)
	case b.Kind == RemovedCSG && c.Access == event.AccessUnknown:
		return Unknown
	case b.Kind == RemovedCSG:
		return Is(c.Access == event.Closed && c.CSG == b.Cell.CSG)
	}
	return Yes
}

// Forbidden reports whether a forbidden list or a removed CSG keeps the UE from a cell.
func (u *UE) Forbidden(c event.Cell) Truth {
	result := No
	for _, b := range u.prohibitions {
		if b.Kind < ForbiddenArea || b.Kind > RemovedCSG {
			continue
		}
		switch b.covers(c) {
		case Yes:
			if b.areaOnly != Yes || c.TAI == b.Cell.TAI {
				return Yes
			}
		case Unknown:
			result = Unknown
		case No:
		}
	}
	return result
}

// CountBars returns how many bars of a kind hold.
func (u *UE) CountBars(kind BarKind) int {
	n := 0
	for _, b := range u.prohibitions {
		if b.Kind == kind {
			n++
		}
	}
	return n
}

// Binds reports whether a prohibition applies to an uplink, or whether one of the
// lawful exceptions does. For Unknown it says why. Scope is the caller's to check.
func (u *UE) Binds(b *Bar, e *event.Event) (Truth, Doubt) { return u.BindsWithin(b, e, u.Window()) }

// BindsWithin is Binds with another time than W for the standing assumptions. It adds those that it takes to the prohibition's.
func (u *UE) BindsWithin(b *Bar, e *event.Event, window time.Duration) (Truth, Doubt) {
	if b.Ended != "" {
		return No, Doubt{}
	}
	s := u.situation(e)
	s.b, s.window = b, window
	s.age, _ = e.Time.Since(b.Since.Time)
	lawful, doubt, assumed := s.weigh(prohibitionExceptions[b.Kind])
	if b.Assumed |= assumed; lawful != Yes && b.Doubt.Why != "" {
		return Unknown, b.Doubt
	}
	return lawful.not(), doubt
}

// endProhibitions ends each prohibition for which its table has the situation's event or action as a lawful end.
func (s *situation) endProhibitions() {
	s.prohibitions = slices.DeleteFunc(s.prohibitions, func(b *Bar) bool {
		s.b = b
		for _, x := range prohibitionExceptions[b.Kind] {
			if x.ends != nil && x.clause[b.Since.What.System()] != "" && x.ends(s) {
				b.Ended = x.what
				return true
			}
		}
		return false
	})
}

// applyEnds is endProhibitions for an event that the UE acts on.
func (u *UE) applyEnds(e *event.Event) {
	if len(u.prohibitions) > 0 {
		u.situation(e).endProhibitions()
	}
}

// raise adds a bar, in place of any like it.
func (u *UE) raise(b Bar) *Bar {
	u.endWhere("the network renewed it", func(old *Bar) bool {
		return old.Kind == b.Kind && old.apn == b.apn && (old.covers(b.Cell) == Yes || !old.Cell.Known())
	})
	u.unknownEntries = u.unknownEntries || !b.Kind.IsTimer() && (!b.Cell.Known() || b.Cell.Guessed)
	full := len(u.prohibitions) >= maxEntries
	if full || b.Kind == ForbiddenPLMN && u.CountBars(b.Kind) >= maxPLMNs {
		oldest := u.prohibitions[slices.IndexFunc(u.prohibitions, func(old *Bar) bool { return full || old.Kind == b.Kind })]
		u.endWhere("the list was full", func(old *Bar) bool { return old == oldest })
	}
	u.prohibitions = append(u.prohibitions, &b)
	return &b
}

func (u *UE) endWhere(why string, which func(*Bar) bool) {
	u.prohibitions = slices.DeleteFunc(u.prohibitions, func(b *Bar) bool {
		if which(b) {
			b.Ended = why
		}
		return b.Ended != ""
	})
}

func (u *UE) endKinds(why string, kinds ...BarKind) {
	if len(u.prohibitions) > 0 {
		u.endWhere(why, func(b *Bar) bool { return slices.Contains(kinds, b.Kind) })
	}
}

// doubtAreas allows for a TAI list that the trace hides, which takes its areas off the forbidden lists (5.3.2).
func (u *UE) doubtAreas() {
	for _, b := range u.prohibitions {
		if b.Kind == ForbiddenArea && b.Doubt.Why == "" {
			b.Doubt = areaListed.doubt(u.System)
			b.Doubt.Settle = "a trace that shows the TAI list"
		}
	}
}
