package checkers

import (
	"fmt"
	"slices"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/decode/event"
)

// Misfit returns why the actions cannot be those of the trace, or nothing. It is known once the trace has ended.
func (c *Checker) Misfit() string { return c.misfit }

// contradicts reports whether a request comes from a UE that the actions have off, or away from all cells.
func (w *watched) contradicts(e *event.Event) bool {
	u := &w.judged
	onAir := slices.ContainsFunc(u.Air, func(cell event.Cell) bool { return cell.TAI == e.Cell.TAI || !e.Cell.Known() })
	return e.Message.Role.IsRequest() && (u.Off || u.Air != nil && !onAir)
}

func (c *Checker) findMisfit(end event.Time) string {
	named := func(a scheduled) bool { return a.IMSI != "" }
	matches := func(w *watched) bool {
		return w != nil && w.messages > 0 && (w.judged.IMSI == "" || slices.ContainsFunc(c.actions, func(a scheduled) bool { return a.IMSI == w.judged.IMSI }))
	}
	if slices.ContainsFunc(c.actions, named) && len(c.heard) > 0 && !slices.ContainsFunc(c.ues, matches) {
		return "the trace has none of the IMSIs that it names"
	}
	if !slices.ContainsFunc(c.options.Actions.List, func(a Action) bool { return a.At != event.NoTime || a.TimeOfDay }) || c.start == event.NoTime {
		return ""
	}
	// A bench is set up before a capture starts, and cleared after it ends.
	const lead, setUp, zoneStep, longestZone = 10 * time.Minute, 12 * time.Hour, 15 * time.Minute, 15 * time.Hour
	first, last := c.actions[0].At, c.actions[len(c.actions)-1].At
	offset := time.Duration(first - c.start)
	zone := offset.Round(zoneStep)
	if (offset - offset.Round(time.Hour)).Abs() <= lead {
		zone = offset.Round(time.Hour)
	}
	isZone := zone.Abs() > zoneStep && zone.Abs() <= longestZone && ((offset-zone).Abs() <= lead/5 || zone%time.Hour == 0)
	within := slices.ContainsFunc(c.actions, func(a scheduled) bool { return a.At >= c.start.Add(-lead) && a.At <= end.Add(lead) })
	switch way := [...]string{"ahead of", "behind"}[min(max(-offset, 0), 1)]; {
	case isZone && (!within || c.contradicted || offset > 0 && last > end.Add(lead)):
		return fmt.Sprintf("its clock seems to be %s %s the trace's, as in another time zone; its times are UTC unless they name a zone", hours(zone.Abs()), way)
	case first > end.Add(lead), !within && (c.contradicted || last < c.start.Add(-setUp)):
		return fmt.Sprintf("none of its times lies within the trace (%v to %v): its clock may be %s %s the trace's", c.start, end, evidence.Span(offset.Abs()), way)
	}
	return ""
}

func hours(d time.Duration) string {
	if d%time.Hour == 0 {
		return fmt.Sprintf("%d h", d/time.Hour)
	}
	return fmt.Sprintf("%d h %d min", d/time.Hour, d%time.Hour/time.Minute)
}
