package checkers

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"nascheck/checkers/internal/lang"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// ActionKind is something that an operator does.
type ActionKind uint8

// The actions. Removing and inserting the USIM act as PowerOff and PowerOn do.
const (
	PowerOff ActionKind = iota
	PowerOn
	SelectPLMN
	SelectCSG
	SetCells
)

// Action is one row of an actions file.
type Action struct {
	Kind ActionKind
	// At is a time on the trace's clock. If it is NoTime, Offset counts from the first frame.
	At     event.Time
	Offset time.Duration
	// IMSI is the UE concerned, or empty for all.
	IMSI nas.IMSI
	// PLMN is zero for the return to automatic selection.
	PLMN nas.PLMN
	CSG  event.CSG
	// Cells are those on the air from now on, best first.
	Cells []event.Cell
	// USIM says that a PowerOff or PowerOn is the removal or the insertion of a USIM.
	USIM bool
	// TimeOfDay says that Offset counts from midnight, on the day that is nearest to the row before or to the first frame.
	TimeOfDay bool
}

// Actions is all that an operator did during a trace.
type Actions struct {
	List []Action
}

// scheduled is an action with its time on the trace's clock.
type scheduled struct {
	*Action
	At event.Time
}

// schedule puts the actions in order.
func (c *Checker) schedule() {
	c.actions = make([]scheduled, len(c.options.Actions.List))
	before := c.start
	for i := range c.actions {
		a := &c.options.Actions.List[i]
		at := a.At
		if a.TimeOfDay && c.start != event.NoTime {
			const day = 24 * time.Hour
			at = event.Time(a.Offset + (time.Duration(before) - a.Offset).Round(day))
		} else if at == event.NoTime {
			at = c.start.Add(a.Offset)
		}
		c.actions[i], before = scheduled{a, at}, at
	}
	slices.SortStableFunc(c.actions, func(a, b scheduled) int { return cmp.Compare(a.At, b.At) })
}

// distinct tells the second cell of a tracking area from the first. It never returns nil, which would stand for no list.
func distinct(cells []event.Cell) []event.Cell {
	told := cells
	for n, cell := range cells {
		if !cell.HasID && slices.Contains(told[:n], cell) {
			if &told[0] == &cells[0] {
				told = slices.Clone(cells)
			}
			told[n].ID = lang.AnotherCell
		}
	}
	if told == nil {
		return []event.Cell{}
	}
	return told
}

// act applies the actions up to an event.
func (c *Checker) act(w *watched, e *event.Event) {
	for ; w.applied < len(c.actions) && c.actions[w.applied].At <= e.Time; w.applied++ {
		a := &c.actions[w.applied]
		at := &event.Event{Kind: event.Gap, Position: e.Position, Reason: "the actions file names UEs by IMSI, and the trace does not show this one's"}
		at.Time = a.At
		imsi := w.judged.IMSI
		if imsi == "" && e.Kind == event.Identified {
			imsi = e.IMSI
		}
		switch {
		case a.IMSI == "" || a.IMSI == imsi:
			if c.perform(w, a, at); a.Kind == PowerOn && a.At < c.start {
				unseen, _ := e.Time.Since(a.At)
				w.judged.MissAttempts(unseen)
			}
		case imsi == "":
			c.step(w, at)
		}
	}
}

func (c *Checker) perform(w *watched, a *scheduled, at *event.Event) {
	u := &w.judged
	c.judge.Tick(u, at)
	at.Kind = event.End
	restarts := a.Kind == PowerOff || a.Kind == PowerOn && !u.Off
	switch a.Kind {
	case PowerOff:
		u.Restart()
		w.triage.SwitchOff(at)
	case PowerOn:
		u.PowerOn()
	case SelectPLMN:
		u.SelectPLMN(a.PLMN)
	case SelectCSG:
		u.SelectCSG(a.CSG)
	case SetCells:
		// Cells that change before the first frame show a run under way.
		if a.At < c.start && len(u.Air) > 0 && !u.Off {
			u.MissSignalling()
		}
		u.Air = distinct(a.Cells)
		u.SetCells(u.Air, a.At)
	}
	if a.USIM {
		u.RemoveUSIM()
	}
	// A bench may log its set-up shortly before the first frame. Any earlier, and the trace has missed part of the run.
	const leadIn = 20 * time.Second
	if a.At < c.start && c.actions[0].At < c.start.Add(-leadIn) {
		u.MissStart()
	}
	c.judge.AfterAction(u, at, restarts, a.Kind == SelectPLMN && a.PLMN != 0 || a.Kind == SelectCSG)
}

// vetActions warns of an actions file that cannot be this trace's, since it is taken as complete.
func (c *Checker) vetActions(end event.Time) {
	const near = 10 * time.Minute
	if c.options.Actions == nil || len(c.options.Actions.List) == 0 {
		return
	}
	if !slices.ContainsFunc(c.actions, func(a scheduled) bool { return a.At >= c.start.Add(-near) && a.At <= end.Add(near) }) {
		c.warnings = append(c.warnings, fmt.Sprintf("no action falls within the trace (%v to %v): is the actions file on another clock or time zone?", c.start, end))
	}
}

// Warnings returns what looks wrong with the actions.
func (c *Checker) Warnings() []string { return c.warnings }
