package checkers

import (
	"cmp"
	"iter"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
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
}

// Results yields the UEs that sent or received NAS, in the order of their first message, once the trace has ended.
func (c *Checker) Results() iter.Seq[Result] {
	return func(yield func(Result) bool) {
		for i := range c.heard {
			memory.Prefetch(c.heard[min(i+memory.Ahead, len(c.heard)-1)].watched)
			w := c.heard[i].watched
			if !yield(Result{
				Numbers: append(slices.Clip(w.absorbed), w.number), IMSI: w.IMSI, GUTIs: w.gutis, Messages: w.messages,
				Findings: w.findings, Passed: w.passed, Diagnoses: w.triage.conclusions(), Service: w.triage.figures(),
			}) {
				return
			}
		}
	}
}

// heard is a UE with the order of its first message, which sorts without a look at the UE.
type heard struct {
	order   uint32
	watched *watched
}

// end closes the duties of every UE.
func (c *Checker) end(e *event.Event) {
	c.vetActions(e.Time)
	c.heard = make([]heard, 0, len(c.ues))
	for i, w := range c.ues {
		if memory.Prefetch(c.ues[min(i+memory.Ahead, len(c.ues)-1)]); w == nil {
			continue
		}
		c.catchUp(w, e)
		c.tick(w, e.Time)
		w.triage.before(&w.UE, e)
		if c.finish(w, e, "the trace ends"); w.messages > 0 {
			c.heard = append(c.heard, heard{w.first, w})
		}
	}
	slices.SortFunc(c.heard, func(a, b heard) int { return cmp.Compare(a.order, b.order) })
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
	for _, s := range earlier.passed {
		if !slices.Contains(later.passed, s) {
			later.passed = append(later.passed, s)
		}
	}
	later.found |= earlier.found
	later.absorbed = append(append(later.absorbed, earlier.number), earlier.absorbed...)
	later.gutis = append(earlier.gutis, later.gutis...)
	later.triage.absorb(&earlier.triage)
	later.messages += earlier.messages
	later.IMSI = cmp.Or(later.IMSI, earlier.IMSI)
	if earlier.first != 0 {
		later.first = min(cmp.Or(later.first, earlier.first), earlier.first)
	}
	c.ues[number], c.ues[e.UE] = nil, later
}
