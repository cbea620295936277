package checkers

import (
	"cmp"
	"iter"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Result is what was found of one UE.
type Result struct {
	// Numbers are those that its events carried: more than one if UEs turned out to be the same.
	Numbers  []event.UE
	IMSI     nas.IMSI
	GUTIs    []nas.GUTI
	Messages int
	Findings []Finding
	// Passed has one statement for each rule that passed, if Options.BarePasses is set.
	Passed    []*Statement
	Diagnoses []Diagnosis
	Service   *Service
	Ending    Ending
}

// Results yields the UEs that sent or received NAS, in the order of their first message, once the trace has ended.
func (c *Checker) Results() iter.Seq[Result] {
	return func(yield func(Result) bool) {
		for i := range c.heard {
			w := c.heard[i].watched
			if !yield(Result{
				Numbers: append(slices.Clip(w.absorbed), w.number), IMSI: w.judged.IMSI, GUTIs: w.gutis, Messages: w.messages,
				Findings: w.judged.Findings, Passed: w.judged.Passed, Diagnoses: w.triage.Diagnoses(w.conforms), Service: w.triage.Service(),
				Ending: w.triage.Ending(),
			}) {
				return
			}
		}
	}
}

func (w *watched) conforms() bool {
	return !slices.ContainsFunc(w.judged.Findings, func(f Finding) bool { return f.Verdict == Fail })
}

// heard is a UE with the order of its first message, which sorts without a look at the UE.
type heard struct {
	order   uint32
	watched *watched
}

// end closes the open rules of every UE.
func (c *Checker) end(e *event.Event) {
	c.vetActions(e.Time)
	c.heard = make([]heard, 0, len(c.ues))
	for _, w := range c.ues {
		if w == nil {
			continue
		}
		c.catchUp(w, e)
		c.judge.Tick(&w.judged, e)
		w.triage.Before(&w.judged.UE, e)
		if c.judge.Finish(&w.judged, e); w.messages > 0 {
			c.heard = append(c.heard, heard{w.first, w})
		}
	}
	if len(c.actions) > 0 {
		c.misfit = c.findMisfit(e.Time)
	}
	slices.SortFunc(c.heard, func(a, b heard) int { return cmp.Compare(a.order, b.order) })
}

// merge joins two UEs that turned out to be the same.
func (c *Checker) merge(to *watched, number event.UE, e *event.Event) {
	from := c.find(number)
	earlier, later := to, from
	if to.order > from.order {
		earlier, later = from, to
	}
	c.judge.Merge(&earlier.judged, &later.judged, e)
	later.absorbed = append(append(later.absorbed, earlier.number), earlier.absorbed...)
	later.gutis = append(earlier.gutis, later.gutis...)
	later.triage.Absorb(&earlier.triage)
	later.messages += earlier.messages
	if earlier.first != 0 {
		later.first = min(cmp.Or(later.first, earlier.first), earlier.first)
	}
	c.ues[number], c.ues[e.UE] = nil, later
}
