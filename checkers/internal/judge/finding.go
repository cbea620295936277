package judge

import (
	"cmp"
	"slices"
	"strings"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
)

// Verdict is the result of a rule that a trace exercised.
type Verdict string

// The verdicts.
const (
	Pass         Verdict = "pass"
	Fail         Verdict = "fail"
	Inconclusive Verdict = "inconclusive"
)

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
	// Formerly are the released ids under which the rule's findings were reported.
	Formerly []string `json:"formerly,omitempty"`
	// Waived is the reason for which a user accepts the finding. No checker sets it.
	Waived string `json:"waived,omitempty"`

	rule    *lang.Name
	assumed ue.Assumptions
}

// Finding is one rule's verdict on one UE. All but Count and Last describe its first occurrence.
type Finding struct {
	*Statement
	Count    int                 `json:"count"`
	Evidence []evidence.Evidence `json:"evidence"`
	// Last is the latest occurrence of a finding that repeats.
	Last *evidence.Evidence `json:"last,omitempty"`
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
	// claim is what a failure on a message rests on.
	claim *ue.Claim
	// summary is empty for a plain pass, which the rule's title describes.
	summary, observed, settle string
}

// doubt turns a failure into an inconclusive.
func (o *outcome) doubt(d ue.Doubt) {
	o.grade, o.settle = unresolved, d.Settle
	if strings.Contains(o.summary, ", but ") {
		o.summary += "; however, " + d.Why
	} else {
		o.summary += ", but " + d.Why
	}
}

// record adds an outcome to a UE's findings, under each of its ids.
func (j *Judge) record(w *UE, s subject, o *outcome) {
	for o.grade != unexercised && s.names != 0 {
		j.recordAs(w, s.next(), o)
	}
}

func (j *Judge) recordAs(w *UE, r *lang.Name, o *outcome) {
	bit := uint64(1) << (r.Number % 64)
	again := w.found&bit != 0
	if w.found |= bit; o.grade == passed && j.barePasses {
		j.notePass(w, r, again)
		return
	}
	latest := &o.at
	if latest.What == ue.Nothing {
		latest = &o.from
	}
	if again && w.repeat(r, verdicts[o.grade], latest) {
		return
	}
	if w.Findings == nil && !j.barePasses {
		w.Findings = j.findings.Take(usualPasses)[:0]
	}
	w.Findings = slices.Grow(w.Findings, 1)[:len(w.Findings)+1]
	f := &w.Findings[len(w.Findings)-1]
	f.Statement, f.Count, f.Last = j.statement(r, o), 1, nil
	if o.from.What != ue.Nothing && o.from.Order != latest.Order {
		f.Evidence = j.evidence.Take(2)
		f.Evidence[0] = evidence.At(&o.from)
	} else {
		f.Evidence = j.evidence.Take(1)
	}
	f.Evidence[len(f.Evidence)-1] = evidence.At(latest)
}

// usualPasses is how many rules a UE that attaches, updates and detaches passes.
const usualPasses = 12

// notePass adds a rule to those that a UE has passed. Only with again can it be there already.
func (j *Judge) notePass(w *UE, r *lang.Name, again bool) {
	if w.Passed == nil {
		w.Passed = j.passed.Take(usualPasses)[:0]
	}
	if !again || !slices.Contains(w.Passed, (*j.rules.barePasses)[r.Number]) {
		w.Passed = append(w.Passed, (*j.rules.barePasses)[r.Number])
	}
}

// repeat counts a further occurrence of a finding, if the UE has it.
func (w *UE) repeat(r *lang.Name, v Verdict, at *ue.Mark) bool {
	for i := range w.Findings {
		if f := &w.Findings[i]; f.rule == r && f.Verdict == v {
			if f.Count++; f.Last == nil {
				f.Last = new(evidence.Evidence)
			}
			*f.Last = evidence.At(at)
			return true
		}
	}
	return false
}

// statement words an outcome.
func (j *Judge) statement(r *lang.Name, o *outcome) *Statement {
	if o.grade == passed && o.summary == "" {
		return j.plainPass(r, o.assumed)
	}
	return newStatement(r, o)
}

// plainPass returns a shared statement. In a large trace nearly all are these, of which each rule has a few kinds.
func (j *Judge) plainPass(r *lang.Name, assumed ue.Assumptions) *Statement {
	for _, s := range j.passes[r.Number] {
		if s.assumed == assumed {
			return s
		}
	}
	s := newStatement(r, &outcome{grade: passed, assumed: assumed})
	j.passes[r.Number] = append(j.passes[r.Number], s)
	return s
}

func newStatement(r *lang.Name, o *outcome) *Statement {
	return &Statement{
		rule: r, Rule: r.ID.Value, Verdict: verdicts[o.grade], Summary: cmp.Or(o.summary, r.Title.Value), Clause: r.Clause.Value,
		Expected: r.Title.Value, Observed: o.observed, Settle: o.settle, Assumptions: o.assumed.Texts(), assumed: o.assumed,
		Formerly: r.Standing.Formerly,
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
