package ue

import (
	"math"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// The fixed values of table 10.2.1, which TS 24.501 table 10.2.1 shares.
const (
	shortRetry       = 10 * time.Second
	defaultLongRetry = 12 * time.Minute
	defaultPeriodic  = 54 * time.Minute
	// A radio link that fails while a message is being sent is given up within this time.
	failureNoticed = 2500 * time.Millisecond
	leastT3247     = 30 * time.Minute
	leastT3245     = 12 * time.Hour
	// A random T3346 is no longer than this.
	mostDefaultT3346 = 30 * time.Minute
	// Forever is the length of a deactivated back-off.
	Forever = time.Duration(math.MaxInt64 / 2)

	maxAttempts = 5
)

// guards holds T3410, T3430, T3417 and T3421: their WB-S1 and WB-S1/CE values.
var guards = [...][2]time.Duration{
	Attach:  {15 * time.Second, 85 * time.Second},
	Update:  {15 * time.Second, 77 * time.Second},
	Service: {5 * time.Second, 51 * time.Second},
	Detach:  {15 * time.Second, 45 * time.Second},
}

// narrowbandExtra is what NB-S1 mode adds to the timers that wait for the network (4.7).
const narrowbandExtra = 240 * time.Second

// Guard returns how long the UE waits for the network to answer a procedure.
func (u *UE) Guard(p Procedure) time.Duration {
	switch {
	case u.System == nas.FiveGS:
		return 15 * time.Second
	case u.narrowband():
		return guards[p][0] + narrowbandExtra
	case u.ceModeB && u.unrestricted && !u.voiceCentric: // 4.8.1
		return guards[p][1]
	}
	return guards[p][0]
}

// Tolerance is how early a timer of some length may end in a conformance test
// (TS 36.508 6.7 and 8.3.7).
func (u *UE) Tolerance(length time.Duration) time.Duration {
	const fiveRoundTrips = 80 * time.Millisecond
	switch {
	case !u.narrowband() || length < 10*time.Second:
		return max(length/10, fiveRoundTrips)
	case length < 40*time.Second:
		return length / 20
	}
	return length / 40
}

func (u *UE) startTimer(kind BarKind, since Mark, length time.Duration) *Bar {
	return u.raise(Bar{
		Kind: kind, Since: since, Cell: u.Cell, Length: length, Least: length,
		lowPriority: u.Pending.LowPriority, connection: u.Connection,
	})
}

// shorten lets a timer end as early as least.
func (u *UE) shorten(b *Bar, least time.Duration, why shortening) {
	if least < b.Least && shortenings[why].clause[u.System] != "" {
		b.Least, b.shortened, b.Slack = max(least, 0), why, shortenings[why].doubt(u.System)
	}
}

// longRetry returns the value of T3402 (5.3.6), and the shortest that it may have.
func (u *UE) longRetry() (length, least time.Duration) {
	length = defaultLongRetry
	if u.retry.Has == Yes {
		// Another PLMN's value applies only if that is equivalent, so the shorter is the sure one.
		if signalled := time.Duration(u.retry.Value); u.retryPLMN == u.Cell.TAI.PLMN || signalled < length {
			length = signalled
		}
	}
	if u.retryLeast.Has == Yes {
		return length, min(length, time.Duration(u.retryLeast.Value))
	}
	return length, length
}

// takeLongRetry stores the T3402 of an accept or of the reject of an attach (5.3.6, TS 24.501 5.3.8).
func (u *UE) takeLongRetry(e *event.Event) {
	m := e.Message
	reject, given := m.Role == nas.RoleReject, m.Has(nas.FieldRetry) && m.Retry != nas.Deactivated
	if !reject && u.Pending.Variant != nas.Periodic {
		u.retryMost = 0
	}
	u.retryMost = max(u.retryMost, m.Retry)
	switch {
	case !m.Knows(nas.FieldRetry):
		u.retryMost = nas.Timer(Forever / 2)
		u.retry = Held[nas.Timer]{}
		u.doubtLongRetry(0)
	case reject && !given && m.Protection != nas.Protected, !m.Has(nas.FieldRetry) && (reject || u.Pending.Variant == nas.Periodic && u.System == nas.EPS):
		// Releases differ on whether the value then stays.
		u.doubtLongRetry(nas.Timer(defaultLongRetry))
	case reject && given && m.Protection == nas.Plain:
		// The text reads both ways on whether an earlier value survives.
		if u.ShownRelease() < 13 {
			u.doubtLongRetry(m.Retry)
		}
		if u.retry.Has == Yes {
			u.doubtLongRetry(u.retry.Value)
		}
		u.retry = none[nas.Timer]()
	case reject && given && (m.Protection != nas.Protected || u.RejectedProcedure(m) != Attach):
		u.doubtLongRetry(min(m.Retry, nas.Timer(defaultLongRetry)))
	case given:
		u.retry, u.retryLeast, u.retryPLMN = some(m.Retry), Held[nas.Timer]{}, e.Cell.TAI.PLMN
	default:
		u.retry, u.retryLeast = none[nas.Timer](), Held[nas.Timer]{}
	}
}

// longestLongRetry returns the longest value that T3402 may have.
func (u *UE) longestLongRetry() time.Duration {
	if length, least := u.longRetry(); u.retry.Has == Yes && u.retryLeast.Has != Yes && length == least && u.retryPLMN == u.Cell.TAI.PLMN {
		return length
	}
	return max(defaultLongRetry, time.Duration(u.retryMost))
}

// Asleep reports whether the active time of power saving mode is over (5.3.11).
func (u *UE) Asleep(now event.Time) Truth {
	idle, timed := now.Since(u.lastEvent)
	active := time.Duration(u.activeTime)
	switch {
	case u.PowerSave == No || u.PowerSave == Yes && (u.Connected == Yes || u.System == nas.EPS && u.activeTime == nas.Deactivated):
		return No
	case u.PowerSave == Unknown || u.operated().woken || !timed || u.System == nas.FiveGS || (idle-active).Abs() < u.Tolerance(active):
		return Unknown
	}
	return Is(idle > active)
}

// doubtLongRetry notes another value that the UE may use.
func (u *UE) doubtLongRetry(other nas.Timer) {
	if u.retryLeast.Has != Yes || other < u.retryLeast.Value {
		u.retryLeast = some(other)
	}
}

// startLongRetry starts T3402 after a wait.
func (u *UE) startLongRetry(since Mark, wait time.Duration) *Bar {
	length, least := u.longRetry()
	b := u.startTimer(LongRetry, since, wait+length)
	u.shorten(b, wait+least, otherValue)
	b.most = wait + u.longestLongRetry()
	if u.Last.Variant.IsCombined() && u.Failure != EPSOnly {
		u.shorten(b, wait+shortRetry+u.Tolerance(u.Window()), circuitCall)
	}
	if u.retry.Has == Unknown || u.staleRegistration {
		b.Assumed |= AssumeDefaultTimer
		// A UE without a GUTI has no TAI list in which an earlier value would apply.
		if !u.Last.WithIMSI && (!u.Bench || u.Last.Procedure == Update) {
			u.shorten(b, wait+u.Window(), otherValue)
		}
	}
	return b
}

// startCongestion starts T3346 for #22. A value that came unprotected is replaced by a random one (5.3.7b).
func (u *UE) startCongestion(e *event.Event) {
	b := u.startTimer(Congestion, MarkOf(e), time.Duration(e.Message.Congestion))
	b.survivesRestart = true
	switch e.Message.Protection {
	case nas.Plain:
		b.Length, b.Least = mostDefaultT3346, mostDefaultT3346
		u.shorten(b, 0, randomValue)
	case nas.ProtectionUnknown:
		b.most = mostDefaultT3346
		u.shorten(b, 0, hiddenHeader)
	case nas.Protected:
	}
	u.rarely().congestedUntil = u.Latest(b)
}
