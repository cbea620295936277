// Package checkers takes the events of a trace through the model of each UE, and
// shows them to the rules and to triage.
package checkers

import (
	"slices"
	"sort"

	"nascheck/checkers/internal/judge"
	"nascheck/checkers/internal/triage"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// Options change how a trace is judged.
type Options struct {
	// RAT and Release override what the trace shows.
	RAT     event.RAT
	Release uint8
	// Actions is all that the operator did, or nil if that is not known.
	Actions *Actions
	// BarePasses gives passes in Result.Passed alone, without evidence, which saves most of the memory of findings.
	BarePasses bool
	// Observe, if set, sees each event of a UE with the state after it.
	Observe func(*event.Event, *ue.UE)
}

// Checker judges one trace.
type Checker struct {
	judge   *judge.Judge
	options Options
	ues     []*watched // by number
	// Gaps and clock steps of the whole trace reach each UE with its next event.
	gaps, steps []event.Event
	start       event.Time
	actions     []scheduled
	warnings    []string
	heard       []heard
	// contradicted says that a UE has asked for service where the actions have it unable to.
	contradicted bool
	misfit       string
	fresh        memory.Slab[watched]
}

// watched is all that is kept of one UE.
type watched struct {
	// order is that of its last event, and first that of its first message.
	order, first uint32
	messages     int
	judged       judge.UE
	triage       triage.UE
	gutis        []nas.GUTI
	number       event.UE
	// applied counts the actions that it has been through.
	applied int
	// absorbed are the numbers of the UEs that turned out to be this one.
	absorbed []event.UE
}

// New returns a checker for one trace.
func New(rules *RuleSet, options Options) *Checker {
	return &Checker{judge: judge.New(rules, options.BarePasses), options: options, start: event.NoTime}
}

// Handle takes the trace's next event. The last must be End.
func (c *Checker) Handle(e *event.Event) {
	switch {
	case e.Kind == event.Start:
		c.judge.Start(e.Time)
		if c.start = e.Time; c.options.Actions != nil {
			c.schedule()
		}
	case e.Kind == event.End:
		c.end(e)
	case e.Kind == event.Merged:
		c.merge(c.find(e.UE), e.Other, e)
	case triage.Concerns(e.Kind):
		if e.UE != 0 {
			w := c.find(e.UE)
			w.triage.Before(&w.judged.UE, e)
		}
	case e.UE != 0:
		w := c.find(e.UE)
		c.catchUp(w, e)
		if w.messages == 0 && isAnonymous(e) {
			c.noteAnonymous(w, e)
		}
		c.contradicted = c.contradicted || len(c.actions) > 0 && e.Kind == event.Message && w.contradicts(e)
		c.step(w, e)
	case e.Kind == event.Gap:
		c.gaps = remember(c.gaps, e)
	case e.Kind == event.ClockStep:
		c.steps = remember(c.steps, e)
	}
}

// isAnonymous reports whether a network capture has a service request without the identity that the radio gave for it.
func isAnonymous(e *event.Event) bool {
	return e.Kind == event.Message && e.Vantage == event.AtNetwork && e.Message.Role == nas.RoleService && e.STMSI == 0 && e.Message.Type.System() == nas.EPS
}

// noteAnonymous allows for a UE that may be any earlier one: neither's story is whole.
func (c *Checker) noteAnonymous(w *watched, e *event.Event) {
	if len(c.ues) > 2 {
		c.judge.NoteAnonymous(&w.judged, e)
		c.gaps = remember(c.gaps, &event.Event{Kind: event.Gap, Position: e.Position, Reason: "a connection that shows no identity may be this UE's"})
		w.order = e.Order + 1
	}
}

// remember keeps an event of the whole trace, with Lost as the last order that it stands for.
func remember(list []event.Event, e *event.Event) []event.Event {
	const longestRun = 1 << 16
	if n := len(list); n >= longestRun {
		// Past this, every UE is taken to have missed something up to here.
		list[n-1].Lost = e.Order
		return list
	}
	list = append(list, *e)
	list[len(list)-1].Lost = e.Order
	return list
}

func (c *Checker) find(number event.UE) *watched {
	for int(number) >= len(c.ues) {
		c.ues = append(c.ues, nil)
	}
	if c.ues[number] == nil {
		w := c.fresh.New()
		w.number = number
		w.judged.Options = ue.Options{RAT: c.options.RAT, Release: c.options.Release, Bench: c.options.Actions != nil}
		c.ues[number] = w
	}
	return c.ues[number]
}

// catchUp applies what happened to all UEs since this one's last event.
func (c *Checker) catchUp(w *watched, e *event.Event) {
	if len(c.gaps)+len(c.steps)+len(c.actions) > 0 {
		if w.order == 0 && len(c.gaps) > 0 {
			w.judged.MissStart()
		}
		c.replay(w, c.gaps, e)
		c.replay(w, c.steps, e)
		c.act(w, e)
		// A later UE without an IMSI may be an earlier one, with all that was forbidden to it.
		if w.order == 0 && w.number > 1 && e.IMSI == "" && w.judged.Bench {
			w.judged.MissSignalling()
		}
	}
	w.order = max(w.order, e.Order)
}

// replay applies the first of a list that the UE has missed.
func (c *Checker) replay(w *watched, list []event.Event, e *event.Event) {
	if n := len(list); n == 0 || w.order == 0 || list[n-1].Lost < w.order {
		return
	}
	missed := list[sort.Search(len(list), func(i int) bool { return list[i].Lost >= w.order })]
	if missed.UE = w.number; missed.Order < e.Order {
		c.act(w, &missed)
		c.step(w, &missed)
	}
}

// step takes one event through the model. Rules and triage see the UE both before and after it.
func (c *Checker) step(w *watched, e *event.Event) {
	model := &w.judged.UE
	c.judge.Tick(&w.judged, e)
	model.Advance(e)
	c.judge.Before(&w.judged, e)
	problem := w.triage.Before(model, e)
	if model.Apply(e); problem != nil {
		w.triage.After(model, e, problem)
	}
	c.judge.After(&w.judged, e)
	if e.Kind == event.Message {
		if w.messages == 0 || e.Message.Role == nas.RoleAttach {
			c.judge.Appears(&w.judged, e, w.messages == 0)
		}
		w.note(e)
	}
	if c.options.Observe != nil {
		c.options.Observe(e, model)
	}
}

func (w *watched) note(e *event.Event) {
	const maxGUTIs = 64
	if w.messages++; w.first == 0 {
		w.first = e.Order
	}
	for _, g := range [...]*nas.GUTI{&e.Message.Identity.GUTI, &e.Message.GUTI} {
		if g.PLMN != 0 && len(w.gutis) < maxGUTIs && !slices.Contains(w.gutis, *g) {
			w.gutis = append(w.gutis, *g)
		}
	}
}
