package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"nascheck/checkers"
)

const labelWidth = 14

// Text writes the report for a terminal.
func Text(w io.Writer, r *Report, style Style) error {
	p := newPrinter(w, style)
	end := p.passage(func(p printer) { p.ending(r) })
	if len(r.Traces) == 1 {
		p.trace(r.Traces[0], end)
		return p.Flush()
	}
	if len(r.Traces) > 1 {
		p.sentence(r.answer())
	}
	for _, t := range r.Traces {
		p.line()
		p.trace(t, p.passage(func(p printer) { p.lastLine(&Report{Traces: []*Trace{t}}) }))
	}
	p.line()
	p.put(end)
	return p.Flush()
}

// ending writes what is about the whole run.
func (p printer) ending(r *Report) {
	const fewNotes, fewProblems = 2, 5
	if len(r.Traces) > 1 {
		p.coverage(&r.Coverage)
		p.list(yellow, "NO SERVICE", r.tracesWhere((*Trace).lostService), len(r.Traces))
		p.list(yellow, "NOT READ", r.tracesWhere(func(t *Trace) bool { return t.Error != "" || t.HoldsNoNAS() }), len(r.Traces))
		p.list(red, "FAILED", r.tracesWhere((*Trace).failed), len(r.Traces))
	}
	if len(r.Ignored) > 0 {
		p.clipped(faint, "Not traces:", p.some(r.Ignored, 3))
	}
	p.list(yellow, "NOTE", r.Gate.Notes, fewNotes*max(len(r.Traces), 1))
	p.list(red, "GATE", r.Gate.Problems, fewProblems*max(len(r.Traces), 1))
	p.lastLine(r)
}

// lastLine counts the findings, and says what they leave out.
func (p printer) lastLine(r *Report) {
	c, colour, gaps := Count(r.Traces...), green, r.notJudged()
	text := c.String()
	switch {
	case len(r.Traces) != 1:
		text = count(len(r.Traces), "trace") + ": " + text
	case r.Traces[0].Error != "" && len(gaps) == 0:
		return
	case r.Traces[0].Error != "" || r.Traces[0].HoldsNoNAS():
		text = "No NAS was read, so nothing was judged"
	case c == Counts{}:
		text = "This trace exercised no rule, so it shows nothing about conformance"
	}
	switch {
	case len(gaps) > 0 && len(r.Traces) == 1 && r.Traces[0].HoldsNoNAS():
		text += ": " + strings.Join(gaps, "; ") + "."
	case len(gaps) > 0:
		text += ". Not judged: " + strings.Join(gaps, "; ") + "."
	case len(r.Traces) == 1 && c == Counts{}:
		text += "."
	}
	if c.Failed > 0 {
		colour = red
	} else if len(gaps) > 0 || c == (Counts{}) {
		colour = yellow
	}
	p.line(p.paint(colour, text))
}

// trace writes a trace's text, and then its end.
func (p printer) trace(t *Trace, end passage) {
	if t.Error != "" {
		p.line(p.paint(bold, t.Path), ": ", p.paint(red, "not read"))
		p.put(end)
		return
	}
	head := p.passage(func(p printer) { p.head(t) })
	passes := p.passage(func(p printer) { p.line(); p.passes(t) })
	room := linesForOneUE
	if len(t.UEs) > 1 {
		room = linesForManyUEs
	}
	// No number of warnings may crowd out a failure or a problem.
	const leastRoom = 20
	room = max(room-head.lines()-passes.lines()-end.lines(), leastRoom)
	p.put(head)
	p.fit(t.sections(), room)
	p.put(passes)
	p.put(end)
}

func (p printer) head(t *Trace) {
	const fewWarnings = 3
	p.line(p.paint(bold, t.Path), ": ", Safe(t.Contents()))
	for _, answer := range t.answers() {
		p.sentence(answer)
	}
	if len(t.UEs) == 1 || len(t.UEs) > fewUEs && !p.Verbose {
		p.detail("succeeded", t.Service())
	} else {
		for _, u := range t.UEs {
			p.detail(u.ID, ServiceText(u))
		}
	}
	p.detail("not read", t.UnreadText())
	p.detail("skipped", t.SkippedText())
	p.detail("actions", t.Actions)
	p.list(yellow, "  warning", t.Warnings, fewWarnings)
	if t.Messages == 1 && t.First.step != nil && len(t.UEs) == 1 {
		p.line()
		p.onlyMessage(t)
	}
}

// sections are in the order of their weight.
func (t *Trace) sections() []section {
	// Beyond so many problems, those that are over take a line each.
	const fewProblems = 3
	all := t.Problems()
	problems := func(label string, rank int, recoveries ...checkers.Recovery) section {
		list := slices.DeleteFunc(slices.Clone(all), func(p *Problem) bool { return !slices.Contains(recoveries, p.Recovery) })
		s := section{cyan, label, len(list), func(p printer, i int, detailed bool) { p.problem(t, label, list[i], detailed) }, len(list), rank}
		if rank > 0 && len(all) > fewProblems {
			s.detailed = 0
		}
		return s
	}
	findings := func(colour tint, label string, rank int, wanted func(*checkers.Statement) bool) section {
		list := t.Groups(wanted)
		return section{colour, label, len(list), func(p printer, i int, detailed bool) { p.group(t, colour, label, list[i], detailed) }, len(list), rank}
	}
	return []section{
		findings(red, "FAIL", 0, withVerdict(checkers.Fail)),
		problems("DIAGNOSIS", 0, checkers.Lasted, checkers.RecoveryUnknown),
		problems("RECOVERED", 1, checkers.Recovered),
		problems("REMARK", 1, checkers.Harmless),
		findings(yellow, "INCONCLUSIVE", 2, withVerdict(checkers.Inconclusive)),
		findings(cyan, "WAIVED", 2, isWaived),
	}
}

func (p printer) problem(t *Trace, label string, problem *Problem, detailed bool) {
	if !detailed {
		p.clipped(cyan, label, t.brief(problem))
		return
	}
	p.clipped(cyan, label, problem.Headline())
	p.details(problem.Headline(), t.ProblemDetails(problem))
}

func (p printer) group(t *Trace, colour tint, label string, g *Group, detailed bool) {
	if !detailed {
		p.clipped(colour, label, fmt.Sprintf("%s: %s (%s; %s)", shortWho(g.UEs), g.Findings[0].Summary, t.Place(culprit(g.Findings[0])), some(g.Rules(), 1)))
		return
	}
	p.clipped(colour, label, g.Headline())
	p.details(g.Headline(), t.Details(g))
}

// details writes the first few of each topic, but none that only repeats the headline.
func (p printer) details(headline string, all []Detail) {
	for len(all) > 0 {
		topic, few := all[0].Topic, 2
		var texts []string
		for ; len(all) > 0 && all[0].Topic == topic; all = all[1:] {
			if topic != "observed" || p.Verbose || !strings.Contains(headline, all[0].Text) {
				texts = append(texts, all[0].Text)
			}
		}
		if topic == "evidence" || topic == "assuming" {
			few = 4
		}
		label := topic
		for _, text := range p.first(texts, few) {
			p.detail(label, text)
			label = ""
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
			p.labelled(green, "PASS", labelWidth, id+": "+titles[id])
		}
	case len(ids) > 0:
		p.clipped(green, "PASS", some(ids, 2))
	}
}

func (p printer) coverage(c *Coverage) {
	text := fmt.Sprintf("%d of %d rules were exercised", len(c.Exercised), c.Rules)
	if !p.Verbose {
		p.labelled(bold, "COVERAGE", labelWidth, text+"; -v lists them")
		return
	}
	p.labelled(bold, "COVERAGE", labelWidth, text)
	for _, e := range c.Exercised {
		p.line("  ", pad(Safe(e.Rule), 58), " ", p.paint(faint, Counts{Failed: e.Fail, Inconclusive: e.Inconclusive, Passed: e.Pass}.String()))
	}
}
