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
func (t *Trace) Groups(wanted func(*checkers.Finding) bool) []*Group {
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

func (u *UE) groups(wanted func(*checkers.Finding) bool) []*Group {
	var groups []*Group
	for i := range u.Findings {
		f := &u.Findings[i]
		if !wanted(f) {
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
	return groups
}

// culprit is the last evidence of a finding: the message judged, or the one that nothing followed.
func culprit(f *checkers.Finding) checkers.Evidence {
	if len(f.Evidence) == 0 {
		return checkers.Evidence{}
	}
	return f.Evidence[len(f.Evidence)-1]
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

// Detail is one labelled line of a group.
type Detail struct {
	Label, Text string
}

// Details says all about a group but its summary.
func (t *Trace) Details(g *Group) []Detail {
	var details []Detail
	add := func(label string, texts ...string) {
		for _, text := range texts {
			if text != "" {
				details, label = append(details, Detail{label, text}), ""
			}
		}
	}
	first := g.Findings[0]
	add("rule", g.distinct(func(f *checkers.Finding) []string {
		return []string{strings.TrimSuffix(f.Rule+" ("+f.Clause+")", " ()")}
	})...)
	var places []string
	for _, e := range g.Evidence() {
		places = append(places, strings.TrimSpace(t.Place(e)+"  "+e.Time.String())+"  "+e.Message)
	}
	add("evidence", places...)
	if first.Verdict == checkers.Fail {
		add("expected", g.distinct(func(f *checkers.Finding) []string { return []string{f.Expected} })...)
		add("observed", g.distinct(func(f *checkers.Finding) []string { return []string{f.Observed} })...)
		add("assuming", g.distinct(func(f *checkers.Finding) []string { return f.Assumptions })...)
	}
	add("repeats", repeats(first.Count, culprit(first), first.Last))
	add("reason", g.distinct(func(f *checkers.Finding) []string { return []string{f.Waived} })...)
	add("settled by", first.Settle)
	if len(g.UEs) > 1 {
		add("likewise", some(g.UEs[1:], 8))
	}
	return details
}

// Who names a group's UE, or counts its UEs.
func (g *Group) Who() string {
	if len(g.UEs) == 1 {
		return g.UE.Name()
	}
	return count(len(g.UEs), "UE") + ", first " + g.UE.Name()
}

func withVerdict(v checkers.Verdict) func(*checkers.Finding) bool {
	return func(f *checkers.Finding) bool { return f.Verdict == v && f.Waived == "" }
}

func isWaived(f *checkers.Finding) bool { return f.Waived != "" }
