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
	Frame uint32 `json:"frame"`
	// Piece numbers the files of a joined trace from 0.
	Piece   uint16     `json:"piece,omitempty"`
	Time    event.Time `json:"time"`
	Message string     `json:"message"`
}

func (e *Evidence) set(m *ue.Mark) {
	e.Frame, e.Piece, e.Time, e.Message = m.Frame, m.Piece, m.Time, m.What.String()
}

func evidenceAt(m *ue.Mark) (e Evidence) {
	e.set(m)
	return e
}

// Statement is what a finding says. Findings that say the same share one, so it must not be changed.
type Statement struct {
	Rule     string  `json:"rule"`
	Verdict  Verdict `json:"verdict"`
	Summary  string  `json:"summary"`
	Clause   string  `json:"clause"`
	Expected string  `json:"expected"`
	Observed string  `json:"observed,omitempty"`
	// Settle is what would decide an inconclusive finding.
	Settle      string   `json:"settle,omitempty"`
	Assumptions []string `json:"assumptions"`
	// Waived is the reason for which a user accepts the finding. No checker sets it.
	Waived string `json:"waived,omitempty"`

	rule    *rule
	assumed ue.Assumptions
}

// Finding is one rule's verdict on one UE. All but Count and Last describe its first occurrence.
type Finding struct {
	*Statement
	Count    int        `json:"count"`
	Evidence []Evidence `json:"evidence"`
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
	bit := uint64(1) << (r.number % 64)
	again := w.found&bit != 0
	if w.found |= bit; o.grade == passed && c.options.BarePasses {
		c.notePass(w, r, again)
		return
	}
	latest := &o.at
	if latest.What == ue.Nothing {
		latest = &o.from
	}
	if again && w.repeat(r, verdicts[o.grade], latest) {
		return
	}
	if w.findings == nil && !c.options.BarePasses {
		w.findings = c.storage.findings.Take(usualPasses)[:0]
	}
	w.findings = slices.Grow(w.findings, 1)[:len(w.findings)+1]
	f := &w.findings[len(w.findings)-1]
	f.Statement, f.Count, f.Last = c.statement(r, o), 1, nil
	if o.from.What != ue.Nothing && o.from.Order != latest.Order {
		f.Evidence = c.storage.evidence.Take(2)
		f.Evidence[0].set(&o.from)
	} else {
		f.Evidence = c.storage.evidence.Take(1)
	}
	f.Evidence[len(f.Evidence)-1].set(latest)
}

// usualPasses is how many rules a UE that attaches, updates and detaches passes.
const usualPasses = 12

// notePass adds a rule to those that a UE has passed. Only with again can it be there already.
func (c *Checker) notePass(w *watched, r *rule, again bool) {
	if w.passed == nil {
		w.passed = c.storage.passed.Take(usualPasses)[:0]
	}
	if !again || !slices.Contains(w.passed, r.barePass) {
		w.passed = append(w.passed, r.barePass)
	}
}

// repeat counts a further occurrence of a finding, if the UE has it.
func (w *watched) repeat(r *rule, v Verdict, at *ue.Mark) bool {
	for i := range w.findings {
		if f := &w.findings[i]; f.rule == r && f.Verdict == v {
			if f.Count++; f.Last == nil {
				f.Last = new(Evidence)
			}
			f.Last.set(at)
			return true
		}
	}
	return false
}

// statement words an outcome.
func (c *Checker) statement(r *rule, o *outcome) *Statement {
	if o.grade == passed && o.summary == "" {
		return c.plainPass(r, o.assumed)
	}
	return newStatement(r, o)
}

// plainPass returns a shared statement. In a large trace nearly all are these, of which each rule has a few kinds.
func (c *Checker) plainPass(r *rule, assumed ue.Assumptions) *Statement {
	for _, s := range c.passes[r.number] {
		if s.assumed == assumed {
			return s
		}
	}
	s := newStatement(r, &outcome{grade: passed, assumed: assumed})
	c.passes[r.number] = append(c.passes[r.number], s)
	return s
}

func newStatement(r *rule, o *outcome) *Statement {
	return &Statement{
		rule: r, Rule: r.ID.Value, Verdict: verdicts[o.grade], Summary: cmp.Or(o.summary, r.Title.Value), Clause: r.Clause.Value,
		Expected: r.Title.Value, Observed: o.observed, Settle: o.settle, Assumptions: o.assumed.Texts(), assumed: o.assumed,
	}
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
