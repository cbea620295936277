package report

import (
	"fmt"
	"io"
	"slices"

	"nascheck/checkers"
)

// maxGroups is how many entries of a kind the text shows without --verbose.
const maxGroups = 8

// Text writes the report for a terminal.
func Text(w io.Writer, r *Report, style Style) error {
	p := newPrinter(w, style)
	for i, t := range r.Traces {
		if i > 0 {
			p.line()
		}
		p.trace(t)
	}
	if len(r.Ignored) > 0 {
		p.line()
		p.labelled(faint, "Not traces:", 12, some(r.Ignored, 3))
	}
	if len(r.Gate.Problems)+len(r.Gate.Notes) > 0 {
		p.line()
	}
	for _, note := range r.Gate.Notes {
		p.labelled(yellow, "NOTE", 14, note)
	}
	for _, problem := range r.Gate.Problems {
		p.labelled(red, "GATE", 14, problem)
	}
	if len(r.Traces) > 1 {
		p.line()
		p.coverage(&r.Coverage)
		p.counts(count(len(r.Traces), "trace")+": ", Count(r.Traces...))
	}
	return p.Flush()
}

func (p printer) trace(t *Trace) {
	if t.Error != "" {
		p.line(p.paint(bold, t.Path), ": ", p.paint(red, "not read"))
		return
	}
	p.line(p.paint(bold, t.Path), ": ", Safe(t.Contents()))
	p.detail("not read", t.UnreadText())
	p.detail("skipped", t.SkippedText())
	p.detail("actions", t.Actions)
	p.service(t)
	for _, warning := range t.Warnings {
		p.labelled(yellow, "  warning", 14, warning)
	}
	if len(t.UEs) > fewUEs {
		p.problems(t)
	}
	if p.groups(t, red, "FAIL", t.Groups(withVerdict(checkers.Fail))); len(t.UEs) <= fewUEs {
		p.problems(t)
	}
	p.groups(t, yellow, "INCONCLUSIVE", t.Groups(withVerdict(checkers.Inconclusive)))
	p.groups(t, cyan, "WAIVED", t.Groups(isWaived))
	p.line()
	switch counts := Count(t); {
	case t.HoldsNoNAS():
		p.line(p.paint(yellow, "No NAS was read, so nothing was judged."))
	case counts == Counts{}:
		p.line(p.paint(yellow, "This trace exercised no rule, so it shows nothing about conformance."))
	default:
		p.passes(t)
		p.counts("", counts)
	}
}

func (p printer) service(t *Trace) {
	if len(t.UEs) == 1 || len(t.UEs) > fewUEs && !p.Verbose {
		p.detail("succeeded", t.Service())
		return
	}
	for _, u := range t.UEs {
		p.detail(u.ID, ServiceText(u))
	}
}

func (p printer) problems(t *Trace) {
	problems := t.Problems()
	for i, problem := range problems {
		if p.line(); i == maxGroups && !p.Verbose {
			p.labelled(cyan, "DIAGNOSIS", 14, fmt.Sprintf("%d more; --verbose lists them", len(problems)-i))
			return
		}
		p.labelled(cyan, "DIAGNOSIS", 14, problem.Headline())
		for _, d := range t.ProblemDetails(problem) {
			p.detail(d.Label, d.Text)
		}
	}
}

func (p printer) groups(t *Trace, colour tint, label string, groups []*Group) {
	for i, g := range groups {
		p.line()
		if i == maxGroups && !p.Verbose && label == "INCONCLUSIVE" {
			p.labelled(colour, label, 14, fmt.Sprintf("%d more; --verbose lists them", len(groups)-i))
			return
		}
		p.labelled(colour, label, 14, g.Headline())
		for _, d := range t.Details(g) {
			p.detail(d.Label, d.Text)
		}
	}
}

func (p printer) passes(t *Trace) {
	titles := map[string]string{}
	var ids []string
	for _, s := range t.Census() {
		if s.Verdict == checkers.Pass && titles[s.Rule] == "" {
			titles[s.Rule], ids = s.Expected, append(ids, s.Rule)
		}
	}
	slices.SortFunc(ids, CompareIDs)
	switch {
	case p.Verbose:
		for _, id := range ids {
			p.labelled(green, "PASS", 14, id+": "+titles[id])
		}
	case len(ids) > 0:
		p.labelled(green, "PASS", 14, some(ids, 3))
	}
}

func (p printer) coverage(c *Coverage) {
	p.labelled(bold, "COVERAGE", 14, fmt.Sprintf("%d of %d rules were exercised", len(c.Exercised), c.Rules))
	for _, e := range c.Exercised {
		p.line("  ", pad(Safe(e.Rule), 58), " ", p.paint(faint, Counts{Failed: e.Fail, Inconclusive: e.Inconclusive, Passed: e.Pass}.String()))
	}
}

func (p printer) counts(lead string, c Counts) {
	colour := green
	if c.Failed > 0 {
		colour = red
	}
	p.line(lead, p.paint(colour, c.String()))
}
