package checkers

import (
	"cmp"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// Verdict is the result of a rule that a trace exercised.
type Verdict string

// The verdicts.
const (
	Pass         Verdict = "pass"
	Fail         Verdict = "fail"
	Inconclusive Verdict = "inconclusive"
)

// Evidence is a place in the trace that a finding rests on.
type Evidence struct {
	Frame   uint32     `json:"frame"`
	Time    event.Time `json:"time"`
	Message string     `json:"message"`
	// Piece numbers the files of a joined trace from 0.
	Piece uint16 `json:"piece,omitempty"`
}

func evidenceAt(m *ue.Mark) Evidence { return Evidence{m.Frame, m.Time, m.What, m.Piece} }

// Finding is one rule's verdict on one UE. All but Count and Last describe its first occurrence.
type Finding struct {
	Rule     string  `json:"rule"`
	Verdict  Verdict `json:"verdict"`
	Count    int     `json:"count"`
	Summary  string  `json:"summary"`
	Clause   string  `json:"clause"`
	Expected string  `json:"expected"`
	Observed string  `json:"observed,omitempty"`
	// Settle is what would decide an inconclusive finding.
	Settle      string     `json:"settle,omitempty"`
	Assumptions []string   `json:"assumptions"`
	Evidence    []Evidence `json:"evidence"`
	// Waived is the reason for which a user accepts the finding. No checker sets it.
	Waived string `json:"waived,omitempty"`
	// Last is the latest occurrence of a finding that repeats.
	Last *Evidence `json:"last,omitempty"`
}

// grade ranks what the checks of one rule found: the highest speaks for the rule.
type grade uint8

const (
	unexercised grade = iota
	cutShort          // nothing wrong, but watched too briefly
	passed
	unresolved
	failed
)

var verdicts = [...]Verdict{cutShort: Inconclusive, passed: Pass, unresolved: Inconclusive, failed: Fail}

// outcome is what one check found.
type outcome struct {
	grade grade
	// from is the earlier evidence, and at the message judged. Either may be unset.
	from, at ue.Mark
	assumed  ue.Assumptions
	// summary is empty for a plain pass, which the rule's title describes.
	summary, observed, settle string
}

// doubt turns a failure into an inconclusive.
func (o *outcome) doubt(d ue.Doubt) {
	o.grade, o.settle = unresolved, d.Settle
	o.summary += ", but " + d.Why
}

// record adds an outcome to a UE's findings.
func (c *Checker) record(w *watched, r *rule, o *outcome) {
	if o.grade == unexercised {
		return
	}
	id, verdict := r.ID.Value, verdicts[o.grade]
	latest := &o.at
	if latest.What == "" {
		latest = &o.from
	}
	for i := range w.findings {
		if f := &w.findings[i]; f.Rule == id && f.Verdict == verdict {
			if f.Count++; f.Last == nil {
				f.Last = new(Evidence)
			}
			*f.Last = evidenceAt(latest)
			return
		}
	}
	evidence := make([]Evidence, 0, 2)
	if o.from.What != "" && o.from.Order != latest.Order {
		evidence = append(evidence, evidenceAt(&o.from))
	}
	if c.assumptions[o.assumed] == nil {
		c.assumptions[o.assumed] = o.assumed.Texts()
	}
	w.findings = append(w.findings, Finding{
		Rule: id, Verdict: verdict, Count: 1, Summary: cmp.Or(o.summary, r.Title.Value), Clause: r.Clause.Value,
		Expected: r.Title.Value, Observed: o.observed, Settle: o.settle,
		Assumptions: c.assumptions[o.assumed], Evidence: append(evidence, evidenceAt(latest)),
	})
}

// mergeFindings adds the findings of a UE that turned out to be the same.
func mergeFindings(into, from []Finding) []Finding {
	for _, f := range from {
		if i := slices.IndexFunc(into, func(g Finding) bool { return g.Rule == f.Rule && g.Verdict == f.Verdict }); i >= 0 {
			into[i].Count += f.Count
			into[i].Last = cmp.Or(f.Last, &f.Evidence[len(f.Evidence)-1])
		} else {
			into = append(into, f)
		}
	}
	return into
}
