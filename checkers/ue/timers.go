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
	leastT3247       = 30 * time.Minute
	leastT3245       = 12 * time.Hour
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

// shorten lets a timer end as early as least, unless the actions file rules out the unseen.
func (u *UE) shorten(b *Bar, least time.Duration, why Doubt) {
	if !u.Bench && least < b.Least {
		b.Least, b.Slack = max(least, 0), why
	}
}

// startLongRetry starts T3402 after a wait, with the value of 5.3.6.
func (u *UE) startLongRetry(since Mark, wait time.Duration) *Bar {
	length := defaultLongRetry
	if u.retry.Has == Yes {
		// Another PLMN's value applies only if that is equivalent, so the shorter is the sure one.
		if signalled := time.Duration(u.retry.Value); u.retryPLMN == u.Cell.TAI.PLMN || signalled < length {
			length = signalled
		}
	}
	b := u.startTimer(LongRetry, since, wait+length)
	if v := u.Last.Variant; v == nas.Combined || v == nas.CombinedIMSIAttach {
		u.shorten(b, wait+shortRetry+u.Tolerance(u.Window()), Doubt{"a CS call starts a combined request at once (5.2.2.3.3)", SettleActions})
	}
	if u.retry.Has == Unknown {
		b.Assumed |= AssumeDefaultTimer
		// A UE without a GUTI has no TAI list in which an earlier value would apply.
		if !u.Last.WithIMSI {
			u.shorten(b, wait+u.Window(), Doubt{"the network may have set a shorter value before the trace began", "a trace that starts with an accept"})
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
		b.Length, b.Least, b.Slack = mostDefaultT3346, 0, Doubt{"after a plain reject the UE picks the value at random", "a run with a protected reject"}
	case nas.ProtectionUnknown:
		b.Least, b.Slack = 0, Doubt{"if the reject was plain, the UE picks the value at random", SettleHeaders}
	case nas.Protected:
	}
}

// runPeriodic restarts T3412, which runs from the end of the UE's last connection (5.3.5).
func (u *UE) runPeriodic(e *event.Event) {
	if u.State != RegisteredNormal || u.Failure != NoFailure || !u.periodic.Value.Runs() || u.Emergency {
		u.t3412.stop("the UE is not idle and registered")
		return
	}
	u.t3412.start(e, time.Duration(u.periodic.Value))
}

// periodicTimer is T3412. Nearly every event restarts it and few rules look at it, so its Bar is made on demand.
type periodicTimer struct {
	since Mark
	// length is zero while it does not run.
	length time.Duration
	bar    *Bar
}

func (t *periodicTimer) start(e *event.Event, length time.Duration) {
	t.since.Set(e)
	if t.length = length; t.bar != nil {
		t.fill()
	}
}

func (t *periodicTimer) fill() {
	*t.bar = Bar{Kind: PeriodicUpdate, Since: t.since, Length: t.length, Least: t.length}
}

func (t *periodicTimer) stop(why string) {
	if t.length = 0; t.bar != nil {
		t.bar.Ended = why
	}
}

// running returns its bar, or nil.
func (t *periodicTimer) running() *Bar {
	if t.length == 0 {
		return nil
	}
	if t.bar == nil {
		t.bar = &Bar{}
		t.fill()
	}
	return t.bar
}
