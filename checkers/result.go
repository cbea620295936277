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

// Results yields the UEs that sent or received NAS, in the order of their first message.
func (c *Checker) Results() iter.Seq[Result] {
	heard := slices.DeleteFunc(slices.Clone(c.ues), func(w *watched) bool { return w == nil || w.messages == 0 })
	slices.SortFunc(heard, func(a, b *watched) int { return cmp.Compare(a.first, b.first) })
	return func(yield func(Result) bool) {
		for i, w := range heard {
			memory.Prefetch(heard[min(i+memory.Ahead, len(heard)-1)])
			if !yield(Result{
				Numbers: append(slices.Clip(w.absorbed), w.number), IMSI: w.IMSI, GUTIs: w.gutis, Messages: w.messages,
				Findings: w.findings, Passed: w.passed, Diagnoses: w.triage.conclusions(), Service: w.triage.figures(),
			}) {
				return
			}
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
