// Package track tells UEs apart and holds their security contexts, since a
// message cannot be opened before its UE is known. Carriers feed it; it emits events.
package track

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

const (
	// Interfaces and host clocks disagree by less than this without any step.
	jitter = time.Second
	// No UE is silent this long in one trace; a modem's clock leaps further when it is first set.
	leap = 400 * 24 * time.Hour

	maxWarnings = 20
)

// Tracker follows the UEs of one trace.
type Tracker struct {
	// At is the record being read.
	At event.Position
	// Unit is what the trace calls a record: frame, record or line.
	Unit string
	// Pieces names the files of a joined trace.
	Pieces []string
	// Tap tells apart the places where they were captured, for formats that have no addresses.
	Tap uint16
	// Keys is nil if the user gave none.
	Keys *Keyring
	// NullCipher says that ciphering is null wherever no SECURITY MODE COMMAND shows otherwise.
	NullCipher bool
	Tally

	emit   func(*event.Event)
	single bool
	gaps   int

	// latest is the time that the trace has reached, and signalled that of its last signalling.
	latest, signalled event.Time

	directory
	search
	subscribers []*subscriber
	people      memory.Slab[subscriber]
	connections event.Connection
	backlogs    backlogs
	unpacked    Item
	message     nas.Message
	probe       nas.Message
	notice      event.Event
}

// Tally counts what was and was not read.
type Tally struct {
	Records, Messages, Unreadable, Ciphered int
	// Legible counts the ciphered messages that NullCipher would open.
	Legible           int
	Skipped           map[string]int
	Formats, Warnings []string
	unlisted          int
}

// New returns a tracker that calls emit. With single, all signalling is one device's.
func New(emit func(*event.Event), single bool) *Tracker {
	return &Tracker{
		Unit: "frame", Tally: Tally{Skipped: map[string]int{}},
		emit: emit, single: single, latest: event.NoTime, signalled: event.NoTime,
		directory: newDirectory(),
	}
}

// Record moves on to the next record of the trace.
func (t *Tracker) Record(frame uint32, now event.Time) {
	t.Records++
	t.At.Frame, t.At.Time = frame, now
	t.At.Order++
	if t.latest == event.NoTime && now != event.NoTime {
		t.latest = now
		t.notify(event.Event{Kind: event.Start})
	} else if step, _ := now.Since(t.latest); step > 0 && step < leap {
		t.latest = now
	}
}

// Signalling says that the current record holds some, and looks for a step in the clock.
// Other traffic does not count: captures of several interfaces have it out of order.
func (t *Tracker) Signalling() {
	now := t.At.Time
	if step, _ := now.Since(t.signalled); step < -jitter || step > leap {
		t.Warn("the clock steps from %v to %v; no timer is measured across that", t.signalled, now)
		t.notify(event.Event{Kind: event.ClockStep, Reason: "the clock steps at " + t.Place(t.At)})
		t.signalled, t.latest = now, now
		t.gaps++
	}
	t.signalled = max(t.signalled, now)
	t.latest = max(t.latest, now)
}

// UEs is how many UEs the trace has seemed to hold.
func (t *Tracker) UEs() int { return len(t.subscribers) }

// Unnamed is the most connections that have waited for their UE at one time.
func (t *Tracker) Unnamed() int { return len(t.backlogs.all) }

// Gaps is how often something was lost, or the clock stepped, so far.
func (t *Tracker) Gaps() int { return t.gaps }

// Found notes a container or carrier for the summary.
func (t *Tracker) Found(format string) {
	if !slices.Contains(t.Formats, format) {
		t.Formats = append(t.Formats, format)
	}
}

// Skip counts a record, or part of one, that holds nothing for us.
func (t *Tracker) Skip(what string) { t.Skipped[what]++ }

// Warn notes something about the current record.
func (t *Tracker) Warn(format string, args ...any) { t.warn(t.At, format, args...) }

func (t *Tracker) warn(at event.Position, format string, args ...any) {
	if len(t.Warnings) == maxWarnings {
		t.unlisted++
		return
	}
	t.Warnings = append(t.Warnings, t.Place(at)+": "+fmt.Sprintf(format, args...))
}

// Place names a record.
func (t *Tracker) Place(at event.Position) string {
	place := t.Unit + " " + strconv.Itoa(int(at.Frame))
	if len(t.Pieces) > 1 {
		place += " of " + t.Pieces[at.Piece]
	}
	return place
}

// Damage notes that the current record cannot be read, and may have held any UE's NAS.
func (t *Tracker) Damage(err error) {
	t.Skip("damaged")
	t.Lose(err)
}

// Lose notes that something which may have held any UE's NAS is missing here.
func (t *Tracker) Lose(err error) { t.LoseSince(t.At.Time, err) }

// LoseSince is Lose for something that may be missing anywhere from a time on.
func (t *Tracker) LoseSince(since event.Time, err error) {
	// A lost record may be the copy or the carrier of a message just before it.
	const neighbourhood = 2 * time.Second
	reach, _ := t.At.Time.Since(since)
	t.Warn("%v", err)
	t.unread++
	t.gaps++
	t.notify(event.Event{Kind: event.Gap, Wait: max(reach, neighbourhood), Reason: "the trace is damaged or incomplete at " + t.Place(t.At)})
}

// notify emits an event that concerns every UE, ranked before the current record's own.
func (t *Tracker) notify(e event.Event) {
	t.notice = e
	t.notice.Position = t.At
	t.emit(&t.notice)
	t.At.Order++
}

// Close delivers what was held back and ends the trace.
func (t *Tracker) Close() {
	t.settleAll()
	for _, s := range t.subscribers {
		t.release(s)
	}
	if t.unlisted > 0 {
		t.Warnings = append(t.Warnings, fmt.Sprintf("%d more warnings are not listed", t.unlisted))
	}
	t.At.Time = t.latest
	t.At.Order++
	t.notify(event.Event{Kind: event.End})
}
