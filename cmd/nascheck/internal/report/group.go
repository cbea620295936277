package report

import (
	"cmp"
	"slices"
	"strings"

	"nascheck/checkers"
)

// fewUEs is how many UEs a trace can have before their findings are grouped by rule.
const fewUEs = 4

// Group is findings that a person reads as one: those of a UE on the same
// evidence, and among many UEs those of the same rules.
type Group struct {
	// UE is the first of UEs, and Findings are its.
	UE       *UE
	Findings []*checkers.Finding
	UEs      []string
}

// Groups returns a trace's findings of one verdict, the commonest first.
func (t *Trace) Groups(wanted func(*checkers.Statement) bool) []*Group {
	if !slices.ContainsFunc(t.Census(), func(tally Tally) bool { return wanted(tally.Statement) }) {
		return nil
	}
	var groups []*Group
	byRules := map[string]*Group{}
	for _, u := range t.UEs {
		for _, g := range u.groups(wanted) {
			key := strings.Join(g.Rules(), " ")
			if same := byRules[key]; same != nil && len(t.UEs) > fewUEs {
				same.UEs = append(same.UEs, u.ID)
				continue
			}
			byRules[key], groups = g, append(groups, g)
		}
	}
	slices.SortStableFunc(groups, func(a, b *Group) int { return len(b.UEs) - len(a.UEs) })
	return groups
}

func (u *UE) groups(wanted func(*checkers.Statement) bool) []*Group {
	var groups []*Group
	for i := range u.Findings {
		f := &u.Findings[i]
		if !wanted(f.Statement) {
			continue
		}
		at := slices.IndexFunc(groups, func(g *Group) bool {
			first := g.Findings[0]
			return culprit(first) == culprit(f) && first.Settle == f.Settle
		})
		if at < 0 {
			at, groups = len(groups), append(groups, &Group{UE: u, UEs: []string{u.ID}})
		}
		groups[at].Findings = append(groups[at].Findings, f)
	}
	slices.SortStableFunc(groups, func(a, b *Group) int { return cmp.Compare(culprit(a.Findings[0]).Time, culprit(b.Findings[0]).Time) })
	return groups
}

// culprit is the last evidence of a finding: the message judged, or the one that nothing followed.
func culprit(f *checkers.Finding) checkers.Evidence { return lastOf(f.Evidence) }

func lastOf(evidence []checkers.Evidence) checkers.Evidence {
	if len(evidence) == 0 {
		return checkers.Evidence{}
	}
	return evidence[len(evidence)-1]
}

// Rules returns the group's rule ids.
func (g *Group) Rules() []string {
	ids := make([]string, len(g.Findings))
	for i, f := range g.Findings {
		ids[i] = f.Rule
	}
	return ids
}

// Evidence returns the group's evidence in order, each place once.
func (g *Group) Evidence() []checkers.Evidence {
	var all []checkers.Evidence
	for _, f := range g.Findings {
		for _, e := range f.Evidence {
			if !slices.Contains(all, e) {
				all = append(all, e)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b checkers.Evidence) int {
		if a.Piece != b.Piece {
			return cmp.Compare(a.Time, b.Time)
		}
		return cmp.Compare(a.Frame, b.Frame)
	})
	return all
}

// distinct collects the different texts of a group's findings.
func (g *Group) distinct(texts func(*checkers.Finding) []string) []string {
	var all []string
	for _, f := range g.Findings {
		for _, text := range texts(f) {
			if text != "" && !slices.Contains(all, text) {
				all = append(all, text)
			}
		}
	}
	return all
}

// Detail is one line about a topic. Only a topic's first line has a Label.
type Detail struct {
	Topic, Label, Text string
}

type details []Detail

func (d *details) add(topic string, texts ...string) {
	label := topic
	for _, text := range texts {
		if text != "" {
			*d, label = append(*d, Detail{topic, label, text}), ""
		}
	}
}

func (t *Trace) places(evidence []checkers.Evidence) []string {
	places := make([]string, len(evidence))
	for i, e := range evidence {
		places[i] = strings.TrimSpace(t.Place(e)+"  "+e.Time.String()) + "  " + e.Message
	}
	return places
}

// Details says all about a group but its headline.
func (t *Trace) Details(g *Group) []Detail {
	var d details
	first := g.Findings[0]
	d.add("rule", g.distinct(func(f *checkers.Finding) []string {
		return []string{strings.TrimSuffix(f.Rule+" ("+f.Clause+")", " ()")}
	})...)
	d.add("evidence", t.places(g.Evidence())...)
	if first.Verdict == checkers.Fail {
		d.add("expected", g.distinct(func(f *checkers.Finding) []string { return []string{f.Expected} })...)
		d.add("observed", g.distinct(func(f *checkers.Finding) []string { return []string{f.Observed} })...)
		d.add("assuming", g.distinct(func(f *checkers.Finding) []string { return f.Assumptions })...)
	}
	d.add("repeats", t.repeats(first.Count, first.Last))
	d.add("reason", g.distinct(func(f *checkers.Finding) []string { return []string{f.Waived} })...)
	d.add("settled by", first.Settle)
	d.add("likewise", some(g.UEs[min(len(g.UEs), 1):], 8))
	return d
}

// Headline says who and what.
func (g *Group) Headline() string { return who(g.UE, g.UEs) + ": " + g.Findings[0].Summary }

func who(first *UE, all []string) string {
	if len(all) == 1 {
		return first.Name()
	}
	return count(len(all), "UE") + ", first " + first.Name()
}

func shortWho(all []string) string {
	if len(all) == 1 {
		return all[0]
	}
	return count(len(all), "UE")
}

func withVerdict(v checkers.Verdict) func(*checkers.Statement) bool {
	return func(s *checkers.Statement) bool { return s.Verdict == v && s.Waived == "" }
}

func isWaived(s *checkers.Statement) bool { return s.Waived != "" }
