package checkers

import (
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
}

// Actions is all that an operator did during a trace.
type Actions struct {
	List []Action
}

// schedule puts the actions on the trace's clock, in order.
func (c *Checker) schedule() {
	c.actions = slices.Clone(c.options.Actions.List)
	for i := range c.actions {
		a := &c.actions[i]
		if a.At == event.NoTime {
			a.At = c.start.Add(a.Offset)
		}
		a.Cells = append([]event.Cell{}, a.Cells...)
		for n, cell := range a.Cells {
			if !cell.HasID && slices.Contains(a.Cells[:n], cell) {
				a.Cells[n].ID = lang.AnotherCell
			}
		}
	}
	slices.SortStableFunc(c.actions, func(a, b Action) int { return int(min(max(a.At-b.At, -1), 1)) })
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

func (c *Checker) perform(w *watched, a *Action, at *event.Event) {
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
		u.Air = a.Cells
		u.SetCells(a.Cells, a.At)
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
	if !slices.ContainsFunc(c.actions, func(a Action) bool { return a.At >= c.start.Add(-near) && a.At <= end.Add(near) }) {
		c.warnings = append(c.warnings, fmt.Sprintf("no action falls within the trace (%v to %v): is the actions file on another clock or time zone?", c.start, end))
	}
}

// Warnings returns what looks wrong with the actions.
func (c *Checker) Warnings() []string { return c.warnings }
