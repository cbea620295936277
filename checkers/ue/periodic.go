package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// runPeriodic restarts T3412, which runs from the end of the UE's last connection (5.3.5).
// A strictly periodic T3512 runs from the registration (TS 24.501 5.3.7).
func (u *UE) runPeriodic(e *event.Event) {
	t := &u.t3412
	switch {
	case t.strict && t.length != 0 && u.State.IsRegistered() == Yes && !u.awaitsRegistration() && u.Failure == NoFailure:
		t.overdue = t.overdue || e.Kind == event.Released && !t.runsAt(e.Time)
	case (u.State != RegisteredNormal || u.Failure != NoFailure) && !u.mayAwaitPeriodic() || u.periodic.Has != Yes || u.Emergency:
		t.overdue = t.overdue || u.periodicMayHaveEnded(e.Time)
		t.stop("the UE is not idle and registered")
	default:
		t.overdue = t.overdue || u.Failure != NoFailure || u.periodicMayHaveEnded(e.Time)
		t.since.Set(e)
		t.length, t.lag, t.system = time.Duration(u.periodic.Value), 0, u.System
		if !u.periodic.Value.Runs() {
			t.length = Forever
		} else if e.Vantage == event.AtNetwork {
			t.lag, _ = e.Time.Since(u.lastUplink)
		}
		if t.bar != nil {
			t.fill()
		}
	}
}

// periodicMayHaveEnded allows for a T3412 that runs on in the UE after a failed request, where the model has stopped it.
func (u *UE) periodicMayHaveEnded(now event.Time) bool {
	t := &u.t3412
	if t.length != 0 {
		return !t.runsAt(now)
	}
	ran, _ := now.Since(t.since.Time)
	length := time.Duration(u.periodic.Value)
	return u.periodic.Has == Yes && u.periodic.Value.Runs() && ran >= length-length/40
}

// mayAwaitPeriodic reports whether a UE whose periodic update failed may stop T3411 for a connection, and wait for T3412 again (5.5.3.2.6).
// Only a bench can tell that from a loss of coverage.
func (u *UE) mayAwaitPeriodic() bool {
	return u.Bench && u.System == nas.EPS && u.Failure != NoFailure && u.Last.Variant == nas.Periodic && u.Status == Updated && u.State.IsRegistered() == Yes
}

// missedPeriodic reports whether T3412 ended while the actions file had no cell on the air (5.3.5).
func (u *UE) missedPeriodic() bool {
	o, t := u.operated(), &u.t3412
	return o.former != nil && len(o.former) == 0 && t.length != 0 && t.length != Forever && o.cellsSince > t.since.Time.Add(t.length+u.Tolerance(t.length))
}

// periodicTimer is T3412. Nearly every event restarts it and few rules look at it, so its Bar is made on demand.
type periodicTimer struct {
	since Mark
	// length is zero while it does not run. lag is how much sooner the UE may have started it.
	length, lag time.Duration
	bar         *Bar
	system      nas.System
	// overdue says that it has run out since the last accept.
	strict, overdue bool
}

// runsAt reports whether the timer is still well short of its end.
func (t *periodicTimer) runsAt(now event.Time) bool {
	ran, _ := now.Since(t.since.Time)
	return t.length != 0 && ran < t.length-t.length/40
}

func (t *periodicTimer) fill() {
	*t.bar = Bar{Kind: PeriodicUpdate, Since: t.since, Length: t.length, Least: max(t.length-t.lag, 0)}
	if t.lag > 0 {
		t.bar.shortened, t.bar.Slack = lateRelease, shortenings[lateRelease].doubt(t.system)
	}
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
