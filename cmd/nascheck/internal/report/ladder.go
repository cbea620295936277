package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"nascheck/checkers"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const (
	// A long ladder shows its start and what lies around its findings.
	ladderHead, ladderContext = 300, 8
	maxLanes, maxSpans        = 8, 300
)

// ueView is one UE's part of the page.
type ueView struct {
	*UE
	Anchor, Classes, Duration string
	Open                      bool
	Steps                     []Step
	Counts                    Counts
	Lanes                     []lane
	Rows                      []row
	Passes                    []passView
	anchors                   map[place]string
}

type passView struct {
	*checkers.Finding
	Anchor string
}

// lane is one line of the band: the state, or a bar or timer.
type lane struct {
	Name  string
	Spans []span
}

type span struct {
	Class, Text, Title, Anchor string
	// Left and Width are in percent.
	Left, Width float64
}

type row struct {
	*Step
	nas.Description
	Anchor, Clock, Class, NewCell, NewState, Filter, Piece string
	Skipped                                                int
	Remarks                                                []Remark
}

func newUEView(t *Trace, u *UE, anchor string) *ueView {
	classes := u.classes()
	v := &ueView{UE: u, Steps: u.Timeline.steps(), Anchor: anchor, Classes: strings.Join(classes, " "), Counts: u.counts(), anchors: map[place]string{}}
	v.Open = len(t.UEs) <= fewUEs
	v.ladder(t)
	v.band(t.End)
	for i := range u.Findings {
		if f := &u.Findings[i]; f.Verdict == checkers.Pass {
			v.Passes = append(v.Passes, passView{f, v.anchors[placeOf(culprit(f))]})
		}
	}
	return v
}

// shown marks the steps that the ladder has room for.
func (v *ueView) shown() []bool {
	wanted := map[place]bool{}
	for i := range v.Findings {
		for _, e := range v.Findings[i].Evidence {
			wanted[placeOf(e)] = true
		}
	}
	for i := range v.Diagnoses {
		for _, e := range v.Diagnoses[i].Evidence {
			wanted[placeOf(e)] = true
		}
	}
	shown := make([]bool, len(v.Steps))
	for i := range v.Steps {
		shown[i] = shown[i] || i < ladderHead || i >= len(shown)-ladderContext
		for j := max(i-ladderContext, 0); wanted[v.Steps[i].place()] && j < min(i+ladderContext, len(shown)); j++ {
			shown[j] = true
		}
	}
	return shown
}

func (v *ueView) ladder(t *Trace) {
	remarks := v.remarks(false)
	state, cell, skipped := "UNKNOWN", "", 0
	for i, shown := range v.shown() {
		s := &v.Steps[i]
		if s.Routine && s.State == state && remarks[s.place()] == nil {
			continue
		}
		if !shown {
			skipped++
			continue
		}
		r := row{Step: s, Anchor: fmt.Sprintf("%s-%d", v.Anchor, i), Class: "note", Skipped: skipped, Remarks: remarks[s.place()]}
		if _, r.Clock = s.Clock(); s.Kind == event.Message {
			r.Class, r.Description = s.Direction.String(), s.Describe(t.Masked)
		}
		if t.Unit == "frame" {
			r.Filter = fmt.Sprintf("frame.number == %d", s.Frame)
		}
		r.Piece = t.ofPiece(s.Piece)
		if now := s.Cell.String(); now != "" && now != cell {
			cell, r.NewCell = now, now
		}
		if s.State != state {
			state, r.NewState = s.State, s.State
		}
		if delete(remarks, s.place()); v.anchors[s.place()] == "" {
			v.anchors[s.place()] = r.Anchor
		}
		v.Rows, skipped = append(v.Rows, r), 0
	}
}

// band draws the state, bars and timers over time, up to the trace's end.
func (v *ueView) band(end event.Time) {
	if len(v.Steps) == 0 {
		return
	}
	start := v.Steps[0].Time
	whole, _ := end.Since(start)
	if whole <= 0 || slices.ContainsFunc(v.Steps, func(s Step) bool { return s.Kind == event.ClockStep }) {
		return
	}
	v.Duration = checkers.Span(whole)
	draw := func(name string, from *Step, until event.Time, s span) {
		offset, _ := from.Time.Since(start)
		length, _ := min(until, end).Since(from.Time)
		s.Left, s.Width, s.Anchor = percent(offset, whole), percent(length, whole), v.anchors[from.place()]
		s.Title += " for " + checkers.Span(max(length, 0))
		i := slices.IndexFunc(v.Lanes, func(l lane) bool { return l.Name == name })
		if i < 0 && len(v.Lanes) < maxLanes {
			i, v.Lanes = len(v.Lanes), append(v.Lanes, lane{Name: name})
		}
		if i >= 0 && len(v.Lanes[i].Spans) < maxSpans {
			v.Lanes[i].Spans = append(v.Lanes[i].Spans, s)
		}
	}
	// until is when something that holds after the i-th step first does not.
	until := func(i int, holds func(*Step) bool) event.Time {
		for i++; i < len(v.Steps); i++ {
			if !holds(&v.Steps[i]) {
				return v.Steps[i].Time
			}
		}
		return end
	}
	for i := range v.Steps {
		s, before := &v.Steps[i], &Step{Outline: &Outline{}}
		if i > 0 {
			before = &v.Steps[i-1]
		}
		if s.State != before.State {
			_, short, _ := strings.Cut(s.State, "MM-")
			draw("State", s, until(i, func(later *Step) bool { return later.State == s.State }), span{Class: stateClass(s.State), Text: short, Title: s.State})
		}
		for _, b := range s.Bars {
			if !slices.Contains(before.Bars, b) {
				last := until(i, func(later *Step) bool { return slices.Contains(later.Bars, b) })
				if b.Kind.IsTimer() {
					last = min(last, b.Since.Time.Add(b.Length))
				}
				draw(barName(b), s, last, span{Class: "bar", Text: barText(b), Title: barText(b)})
			}
		}
	}
}

func percent(part, whole time.Duration) float64 {
	return float64(max(part, 0)/max(whole/10000, 1)) / 100
}

func stateClass(state string) string {
	switch {
	case strings.HasSuffix(state, "INITIATED"):
		return "busy"
	case strings.HasSuffix(state, "MM-REGISTERED.NORMAL-SERVICE"), strings.HasSuffix(state, "MM-REGISTERED"):
		return "served"
	case state == "UNKNOWN":
		return "unknown"
	}
	return "unserved"
}

// barWords replace those names of bars that only rules use.
var barWords = map[string]string{
	"usim-invalid": "USIM invalid", "forbidden-ta": "forbidden TA", "forbidden-plmn": "forbidden PLMN", "removed-csg": "CSG removed",
	"system-disabled": "RAT disabled", "location-timer": "location timer", "back-off-timer": "back-off timer",
}

func barName(b *ue.Bar) string {
	name := b.Kind.Name(b.Since.What.System())
	return cmp.Or(barWords[name], name)
}

func barText(b *ue.Bar) string {
	name := barName(b)
	switch {
	case b.Kind == ue.ForbiddenPLMN && b.Cell.Known():
		return name + " " + b.Cell.TAI.PLMN.String()
	case b.Kind == ue.ForbiddenArea && b.Cell.Known():
		return name + " " + b.Cell.TAI.String()
	}
	return name
}
