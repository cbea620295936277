// Package judge runs compiled rules over the model of each UE, and weighs the evidence.
// Every rule is made of five shapes: never while, next must be, must follow, not before and at most.
package judge

import (
	"cmp"
	"slices"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// RuleSet is rules ready to run. It is safe for concurrent use.
type RuleSet struct {
	compiled *lang.RuleSet
	// barePasses has, by rule, the statement of a pass that is only counted.
	// The pointer keeps RuleSet comparable, which is part of its API.
	barePasses *[]*Statement
}

// NewRuleSet prepares compiled rules for any number of traces.
func NewRuleSet(compiled *lang.RuleSet) *RuleSet {
	set := &RuleSet{compiled: compiled, barePasses: new(make([]*Statement, compiled.Names))}
	for _, r := range compiled.Rules {
		for i := range r.Names {
			(*set.barePasses)[r.Names[i].Number] = newStatement(&r.Names[i], &outcome{grade: passed})
		}
	}
	return set
}

// Find returns the rule with an id, or nil.
func Find(set *RuleSet, id string) *lang.Rule {
	for _, r := range set.compiled.Rules {
		if slices.ContainsFunc(r.Names, func(n lang.Name) bool { return n.ID.Value == id }) {
			return r
		}
	}
	return nil
}

// Judge judges the UEs of one trace.
type Judge struct {
	// refused is the last UE on a bench that was refused a PLMN while its IMSI was unknown.
	refused    *UE
	rules      *RuleSet
	barePasses bool
	newcomers  newcomers
	// start is the time of the trace's first frame.
	start event.Time
	// passes are the statements of plain passes, by rule.
	passes [][]*Statement
	// spare are instances that have ended.
	spare []*instance
	scope lang.Scope
	now   lang.Trigger

	findings memory.Slab[Finding]
	passed   memory.Slab[*Statement]
	evidence memory.Slab[evidence.Evidence]
	progress memory.Slab[progress]
	fresh    memory.Slab[instance]
}

// New returns a judge. With barePasses, passes go to UE.Passed without their evidence.
func New(rules *RuleSet, barePasses bool) *Judge {
	j := &Judge{rules: rules, barePasses: barePasses}
	if !barePasses {
		j.passes = make([][]*Statement, len(*rules.barePasses))
	}
	return j
}

// Start says when the trace begins.
func (j *Judge) Start(at event.Time) { j.start = at }

// UE is the model of one UE, what the rules still expect of it, and what they have found.
type UE struct {
	// now and order are those of the current event.
	now       event.Time
	order     uint32
	instances []*instance
	Passed    []*Statement
	// found has a bit for each rule with a finding, which it shares with other rules.
	found uint64
	// known is how many instances are older than the current event, and registered how the UE was before it.
	known      int
	registered ue.Truth
	restarts   bool
	// anonymous says that it gave no identity, and so may be any other.
	anonymous bool
	ue.UE
	Findings []Finding
	Air      lang.Air
	// pending are failures, which the trace may yet show to rest on something lost.
	pending    []failure
	situations []situation
	// acted is the time of the last row of the actions file.
	acted event.Time
}

// Before shows an event to the UE's open rules, and then to those that it triggers.
// The model has advanced to the event, and not yet applied it.
func (j *Judge) Before(w *UE, e *event.Event) {
	if j.takeFailure(w, e) {
		j.tick(w, e.Time)
	}
	j.takeBreak(w, len(w.instances), e)
	if len(w.pending) > 0 {
		w.review(e)
	}
	shown := lang.ShownBy(&w.UE, e)
	for _, in := range w.instances {
		j.observe(w, in, e, &shown)
	}
	j.sweep(w)
	w.known = len(w.instances)
	for _, s := range shown {
		if s != 0 {
			j.enter(w, s, e)
			j.fire(w, s, e)
		}
	}
	if e.Kind == event.Message && e.Message.MAC != nas.Unchecked && e.Message.Direction == nas.Uplink {
		j.fire(w, lang.SignalChecked, e)
	}
	if e.Kind == event.Message && e.Message.Whole && e.Message.Role == nas.RoleSecured {
		j.fireReplayed(w, e)
	}
	w.restarts, w.registered = w.RestartsAt(e), w.State.IsRegistered()
}

// After brings the open rules in line with the state that an event has left.
func (j *Judge) After(w *UE, e *event.Event) {
	if w.registered == ue.Yes && w.State.IsRegistered() == ue.No && !w.Off && (e.Kind == event.Paged || e.Kind == event.Message && e.Message.Direction == nas.Downlink) {
		w.dropUpdates(w.known)
	}
	j.takeBreak(w, w.known, e)
	j.settle(w, e, w.known, w.restarts)
	j.takeFailure(w, e)
}

// AfterAction is After for a row of the actions file.
func (j *Judge) AfterAction(w *UE, at *event.Event, restarts, selects bool) {
	w.acted = at.Time
	for i := 0; selects && i < len(w.instances); i++ {
		j.pass(w, w.instances[i], at, &lang.Shown{lang.SignalSelection})
	}
	j.settle(w, at, len(w.instances), restarts)
}

// settle reviews each instance. Those from known on are new.
func (j *Judge) settle(w *UE, e *event.Event, known int, restarts bool) {
	for i, in := range w.instances {
		if i >= known {
			j.begin(w, in, e)
		} else if restarts {
			j.pass(w, in, e, &lang.Shown{lang.SignalRestart})
		}
		j.review(w, in, e)
	}
	j.sweep(w)
}

// takeBreak lets a break in the model's chain of evidence reach the n oldest instances, and the pending failures.
func (j *Judge) takeBreak(w *UE, n int, e *event.Event) {
	b := w.TakeBreak()
	if b == nil {
		return
	}
	for _, in := range w.instances[:n] {
		if in.weaken(b, w.Window()); in.rule.Counts {
			j.breakCounts(in, b)
		}
	}
	w.withdraw(b, e)
}

// Finish closes a UE's open rules at an event.
func (j *Judge) Finish(w *UE, e *event.Event) {
	for _, in := range w.instances {
		j.closeAll(w, in, e, traceEnds)
	}
	j.sweep(w)
	w.review(e)
	j.commit(w, len(w.pending))
}

// Merge gives a UE the findings of an earlier one that turned out to be the same. What
// that one still owed cannot be judged, since the later one's messages went by unmatched.
func (j *Judge) Merge(earlier, later *UE, e *event.Event) {
	for _, in := range earlier.instances {
		in.weaken(&ue.Break{Doubt: ue.Doubt{Why: "the UE was recognised only later", Settle: settleSingleUE}}, ue.Forever)
	}
	j.Finish(earlier, e)
	later.Findings = mergeFindings(earlier.Findings, later.Findings)
	for _, s := range earlier.Passed {
		if !slices.Contains(later.Passed, s) {
			later.Passed = append(later.Passed, s)
		}
	}
	later.found |= earlier.found
	later.IMSI = cmp.Or(later.IMSI, earlier.IMSI)
}

// reuse returns a cleared instance.
func (j *Judge) reuse() *instance {
	last := len(j.spare) - 1
	if last < 0 {
		return j.fresh.New()
	}
	in := j.spare[last]
	j.spare, *in = j.spare[:last], instance{checks: in.checks[:0]}
	return in
}
