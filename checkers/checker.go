// Package checkers runs rules over the state of each UE in a trace. Every rule
// is made of four shapes: never while, next must be, must follow and not before.
package checkers

import (
	"slices"
	"sort"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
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
	rules   *RuleSet
	options Options
	ues     []*watched // by number
	// Gaps and clock steps of the whole trace reach each UE with its next event.
	gaps, steps []event.Event
	start       event.Time
	actions     []Action
	warnings    []string
	heard       []heard
	// newcomer is the order at which a UE last appeared in a network capture, and stranger one without an IMSI.
	newcomer, stranger uint32
	// passes are the statements of plain passes, by rule.
	passes  [][]*Statement
	storage storage
	scope   scope
	now     trigger
}

// watched is one UE, and what the rules still expect of it.
type watched struct {
	// Most events touch the fields up to the start of UE, so they lie together.
	order, first uint32
	now          event.Time
	messages     int
	duties       []*duty
	fewDuties    [2]*duty
	passed       []*Statement
	// found has a bit for each rule with a finding, which it shares with other rules.
	found uint64
	ue.UE
	findings []Finding
	triage   triage
	gutis    []nas.GUTI
	fewGUTIs [3]nas.GUTI
	number   event.UE
	bench
	// accused are failures, which the trace may yet show to rest on something lost.
	accused []accusation
	// absorbed are the numbers of the UEs that turned out to be this one.
	absorbed []event.UE
}

// New returns a checker for one trace.
func New(rules *RuleSet, options Options) *Checker {
	c := &Checker{rules: rules, options: options, start: event.NoTime}
	if !options.BarePasses {
		c.passes = make([][]*Statement, rules.rules)
	}
	return c
}

// Handle takes the trace's next event. The last must be End.
func (c *Checker) Handle(e *event.Event) {
	c.foresee(e.Soon)
	switch {
	case e.Kind == event.Start:
		if c.start = e.Time; c.options.Actions != nil {
			c.schedule()
		}
	case e.Kind == event.End:
		c.end(e)
	case e.Kind == event.Merged:
		c.merge(c.find(e.UE), e.Other, e)
	case e.UE != 0:
		w := c.find(e.UE)
		c.catchUp(w, e)
		c.step(w, e)
	case e.Kind == event.Gap:
		c.gaps = remember(c.gaps, e)
	case e.Kind == event.ClockStep:
		c.steps = remember(c.steps, e)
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
		w := c.storage.ues.New()
		w.number, w.duties, w.gutis = number, w.fewDuties[:0], w.fewGUTIs[:0]
		w.Options = ue.Options{RAT: c.options.RAT, Release: c.options.Release, Bench: c.options.Actions != nil}
		c.ues[number] = w
	}
	return c.ues[number]
}

// catchUp applies what happened to all UEs since this one's last event.
func (c *Checker) catchUp(w *watched, e *event.Event) {
	if len(c.gaps)+len(c.steps)+len(c.actions) > 0 {
		c.replay(w, c.gaps, e)
		c.replay(w, c.steps, e)
		c.act(w, e)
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

// step shows an event to the UE's duties, then to the rules that it triggers, and then applies it.
func (c *Checker) step(w *watched, e *event.Event) {
	c.tick(w, e.Time)
	w.Advance(e)
	w.spreadDoubt(w.duties, e)
	if e.Kind == event.Undelivered && w.Concerns(e) || e.Kind == event.Gap && e.Wait > 0 {
		c.sweep(w)
		w.appeal(e)
	}
	s := signalOf(e)
	for _, d := range w.duties {
		c.observe(w, d, e, s)
	}
	c.sweep(w)
	known := len(w.duties)
	c.fire(w, s, e)
	if e.Kind == event.Message && e.Message.MAC != nas.Unchecked && e.Message.Direction == nas.Uplink {
		c.fire(w, signalChecked, e)
	}
	restarts, registered := w.RestartsAt(e), w.State.IsRegistered()
	problem := w.triage.before(&w.UE, e)
	if w.Apply(e); problem != nil {
		w.triage.after(&w.UE, e, problem)
	}
	if registered == ue.Yes && w.State.IsRegistered() == ue.No && !w.Off && (e.Kind == event.Paged || e.Kind == event.Message && e.Message.Direction == nas.Downlink) {
		w.dropUpdates(known)
	}
	c.settle(w, e, known, restarts)
	if e.Kind == event.Message {
		if w.messages == 0 && e.Vantage == event.AtNetwork {
			if c.newcomer = e.Order; w.IMSI == "" {
				c.stranger = e.Order
			}
		}
		w.note(e)
	}
	if c.options.Observe != nil {
		c.options.Observe(e, &w.UE)
	}
}

// settle brings the duties in line with the UE's new state. Those from known on are new.
func (c *Checker) settle(w *watched, e *event.Event, known int, restarts bool) {
	w.spreadDoubt(w.duties[:known], e)
	for i, d := range w.duties {
		if i >= known {
			c.begin(w, d, e)
		} else if restarts {
			c.pass(w, d, e, signalRestart)
		}
		c.review(w, d, e)
	}
	c.sweep(w)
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

func (w *watched) spreadDoubt(duties []*duty, e *event.Event) {
	if doubt, ok := w.TakeDoubt(); ok {
		for _, d := range duties {
			d.distrust(doubt, e, w.Window())
		}
	}
}

// finish closes a UE's duties at an event.
func (c *Checker) finish(w *watched, e *event.Event, why string) {
	for _, d := range w.duties {
		c.closeAll(w, d, e, why)
	}
	c.sweep(w)
	c.convict(w, len(w.accused))
}
