// Package checkers runs rules over the state of each UE in a trace. Every rule
// is made of four shapes: never while, next must be, must follow and not before.
package checkers

import (
	"cmp"
	"slices"
	"sort"
	"time"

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
	// Observe, if set, sees each event of a UE with the state after it.
	Observe func(*event.Event, *ue.UE)
}

// Result is what was found of one UE.
type Result struct {
	// Numbers are those that its events carried: more than one if UEs turned out to be the same.
	Numbers   []event.UE
	IMSI      nas.IMSI
	GUTIs     []nas.GUTI
	Messages  int
	Findings  []Finding
	Diagnoses []Diagnosis
	Service   Service
	first     uint32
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
	// newcomer is the order at which a UE last appeared in a network capture, and stranger one without an IMSI.
	newcomer, stranger uint32
	assumptions        map[ue.Assumptions][]string
	spare              []*duty
	scope              scope
	now                trigger
}

// watched is one UE, and what the rules still expect of it.
type watched struct {
	ue.UE
	bench
	Result
	triage   triage
	findings []Finding
	duties   []*duty
	// accused are recent failures, which the network may yet show to rest on a lost downlink.
	accused []accusation
	order   uint32
}

type accusation struct {
	rule *rule
	outcome
}

// A base station reports a lost radio link within this time.
const appealTime = time.Minute

// New returns a checker for one trace.
func New(rules *RuleSet, options Options) *Checker {
	return &Checker{rules: rules, options: options, start: event.NoTime, assumptions: map[ue.Assumptions][]string{}}
}

// Handle takes the trace's next event. The last must be End.
func (c *Checker) Handle(e *event.Event) {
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
		c.gaps = c.note(c.gaps, e)
	case e.Kind == event.ClockStep:
		c.steps = c.note(c.steps, e)
	}
}

// note keeps an event of the whole trace. Of a run of them, the first says all.
func (c *Checker) note(list []event.Event, e *event.Event) []event.Event {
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
		w := &watched{}
		w.Options = ue.Options{RAT: c.options.RAT, Release: c.options.Release, Bench: c.options.Actions != nil}
		w.Numbers = []event.UE{number}

		c.ues[number] = w
	}
	return c.ues[number]
}

// catchUp applies what happened to all UEs since this one's last event.
func (c *Checker) catchUp(w *watched, e *event.Event) {
	for _, list := range [...][]event.Event{c.gaps, c.steps} {
		if n := len(list); n == 0 || w.order == 0 || list[n-1].Lost < w.order {
			continue
		}
		missed := list[sort.Search(len(list), func(i int) bool { return list[i].Lost >= w.order })]
		if missed.UE = w.Numbers[0]; missed.Order < e.Order {
			c.step(w, &missed)
		}
	}
	c.act(w, e)
	w.order = max(w.order, e.Order)
}

// step shows an event to the UE's duties, then to the rules that it triggers, and then applies it.
func (c *Checker) step(w *watched, e *event.Event) {
	c.tick(w, e.Time)
	w.Advance(e)
	c.spreadDoubt(w, e)
	if e.Kind == event.Undelivered && w.Concerns(e) {
		w.appeal(e)
	}
	s := signalOf(e)
	for _, d := range w.duties {
		c.observe(w, d, e, s)
	}
	c.sweep(w)
	known := len(w.duties)
	if rules := c.rules.bySignal[s]; len(rules) > 0 {
		c.fire(w, rules, e)
	}
	if e.Kind == event.Message && e.Message.MAC != nas.Unchecked && e.Message.Direction == nas.Uplink {
		c.fire(w, c.rules.bySignal[signalChecked], e)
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
		if w.Messages == 0 && e.Vantage == event.AtNetwork {
			if c.newcomer = e.Order; w.UE.IMSI == "" {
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
	fresh := w.duties[known:]
	w.duties = w.duties[:known]
	c.spreadDoubt(w, e)
	w.duties = w.duties[:known+len(fresh)]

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
	if w.Messages++; w.first == 0 {
		w.first = e.Order
	}
	for _, g := range [...]nas.GUTI{e.Message.Identity.GUTI, e.Message.GUTI} {
		if g.PLMN != 0 && len(w.GUTIs) < maxGUTIs && !slices.Contains(w.GUTIs, g) {
			w.GUTIs = append(w.GUTIs, g)
		}
	}
}

func (c *Checker) spreadDoubt(w *watched, e *event.Event) {
	if doubt, ok := w.TakeDoubt(); ok {
		for _, d := range w.duties {
			d.distrust(doubt, e, w.Window())
		}
	}
}

// conclude records an outcome. A failure waits, in case its downlink proves lost.
func (c *Checker) conclude(w *watched, r *rule, o *outcome) {
	const maxAccused = 256
	if o.grade != failed {
		c.record(w, r, o)
		return
	}
	if w.Bench {
		o.assumed |= ue.AssumeActions
	}
	if w.accused = append(w.accused, accusation{r, *o}); len(w.accused) > maxAccused {
		c.convict(w, event.NoTime)
	}
}

// convict records the failures that are past appeal at now, or all for NoTime.
func (c *Checker) convict(w *watched, now event.Time) {
	w.accused = slices.DeleteFunc(w.accused, func(a accusation) bool {
		if age, known := now.Since(max(a.at.Time, a.from.Time)); known && age < appealTime {
			return false
		}
		c.record(w, a.rule, &a.outcome)
		return true
	})
}

func (w *watched) appeal(e *event.Event) {
	for i := range w.accused {
		if a := &w.accused[i]; a.grade == failed && (a.at.Order > e.Lost || a.at.What == "") {
			a.doubt(ue.Doubt{Why: e.Reason, Settle: ue.SettleDevice})
		}
	}
}

// finish closes a UE's duties at an event.
func (c *Checker) finish(w *watched, e *event.Event, why string) {
	for _, d := range w.duties {
		c.closeAll(w, d, e, why)
	}
	c.sweep(w)
	c.convict(w, event.NoTime)
}

func (c *Checker) end(e *event.Event) {
	c.vetActions(e.Time)
	for _, w := range c.ues {
		if w != nil {
			c.catchUp(w, e)
			c.tick(w, e.Time)
			w.triage.before(&w.UE, e)
			c.finish(w, e, "the trace ends")
		}
	}
}

// merge joins two UEs. What the earlier one still owed cannot be judged, since the later one's messages went by unmatched.
func (c *Checker) merge(to *watched, number event.UE, e *event.Event) {
	from := c.find(number)
	earlier, later := to, from
	if to.order > from.order {
		earlier, later = from, to
	}
	for _, d := range earlier.duties {
		d.distrust(ue.Doubt{Why: "the UE was recognised only later", Settle: "--single-ue, if the trace is of one device"}, e, ue.Forever)
	}
	c.finish(earlier, e, "the UE was lost from view")
	later.findings = mergeFindings(earlier.findings, later.findings)
	later.Numbers = append(later.Numbers, earlier.Numbers...)
	later.GUTIs = append(earlier.GUTIs, later.GUTIs...)
	later.triage.absorb(&earlier.triage)
	later.Messages += earlier.Messages
	later.UE.IMSI = cmp.Or(later.UE.IMSI, earlier.UE.IMSI)
	if earlier.first != 0 {
		later.first = min(cmp.Or(later.first, earlier.first), earlier.first)
	}
	c.ues[number], c.ues[e.UE] = nil, later
}

// Results returns the UEs that sent or received NAS, in the order of their first message.
func (c *Checker) Results() []Result {
	results := make([]Result, 0, len(c.ues))
	for _, w := range c.ues {
		if w != nil && w.Messages > 0 {
			w.Result.IMSI, w.Findings, w.Diagnoses, w.Service = w.UE.IMSI, w.findings, w.triage.conclusions(), w.triage.service
			slices.SortStableFunc(w.Findings, func(a, b Finding) int {
				return cmp.Compare(a.Evidence[len(a.Evidence)-1].Time, b.Evidence[len(b.Evidence)-1].Time)
			})
			results = append(results, w.Result)
		}
	}
	slices.SortFunc(results, func(a, b Result) int { return cmp.Compare(a.first, b.first) })
	return results
}
