// Package gate decides whether a run is green.
package gate

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/rules"
)

// Gate is what a run must meet.
type Gate struct {
	// Rules are the ids of the rules that ran, and Required of those that must have passed.
	Rules, Required []string
	IDs             IDs
	// Cases are the test cases that are required.
	Cases []*rules.Case
	// Notes are said of every run.
	Notes            []string
	FailInconclusive bool
	// Strict makes it red for what was not judged.
	Strict  bool
	Waivers []Waiver
	Today   time.Time
}

// Apply marks the waived findings of a report, and fills in its coverage and its gate.
func (g *Gate) Apply(r *report.Report) {
	r.Gate = report.Gate{Problems: []string{}, Notes: append(g.waive(r), g.Notes...), FailOn: checkers.Fail, Required: append([]string{}, g.Required...)}
	if g.FailInconclusive {
		r.Gate.FailOn = checkers.Inconclusive
	}
	tallies := tally(r)
	r.Coverage = report.Coverage{Rules: len(g.Rules), Exercised: []report.Exercised{}}
	for _, id := range slices.SortedFunc(maps.Keys(tallies), report.CompareIDs) {
		r.Coverage.Exercised = append(r.Coverage.Exercised, *tallies[id])
	}
	for _, id := range g.Required {
		if t := g.standing(id, tallies); t == nil {
			r.Gate.Problems = append(r.Gate.Problems, fmt.Sprintf("%s is required, and no trace exercised it", id))
		} else if t.Pass == 0 {
			r.Gate.Problems = append(r.Gate.Problems, fmt.Sprintf("%s is required, and passed in no trace", id))
		}
	}
	for _, c := range g.Cases {
		if len(r.Gate.Problems) == 0 {
			r.Gate.Notes = append(r.Gate.Notes, report.NotShown(c, func(id string) bool { return tallies[id] != nil && tallies[id].Pass+tallies[id].Fail > 0 })...)
		}
	}
	counts := report.Count(r.Traces...)
	if g.FailInconclusive && counts.Inconclusive > 0 {
		r.Gate.Problems = append(r.Gate.Problems, fmt.Sprintf("--fail-on inconclusive is not met (%d)", counts.Inconclusive))
	}
	for _, t := range r.Traces {
		if r.Gate.Strict = g.Strict; g.Strict {
			for _, gap := range t.Unjudged() {
				r.Gate.Problems = append(r.Gate.Problems, fmt.Sprintf("--strict is not met by %s: %s", t.Path, gap))
			}
		}
	}
	if r.Partial {
		r.Gate.Problems = append(r.Gate.Problems, fmt.Sprintf("the run was interrupted, so this report is partial (files not begun: %d)", len(r.Unjudged)))
	}
	r.Gate.Green = counts.Failed == 0 && len(r.Gate.Problems) == 0 &&
		!slices.ContainsFunc(r.Traces, func(t *report.Trace) bool { return t.Error != "" || t.HoldsNoNAS() })
}

// standing returns the findings that count for a required id, or nil. Where a whole test case is required,
// those that have since moved out of it do not.
func (g *Gate) standing(id string, tallies map[string]*report.Exercised) *report.Exercised {
	best, wholeCase := tallies[id], g.IDs.Required(path.Dir(id), g.Rules)
	if best != nil && best.Pass > 0 {
		return best
	}
	strict := strings.Contains(id, "523-1/") && len(wholeCase) > 1 && g.IDs.rules[id] != nil &&
		!slices.ContainsFunc(wholeCase, func(other string) bool { return !slices.Contains(g.Required, other) })
	for rule, t := range tallies {
		if g.IDs.standsFor(rule, id) && (!strict || g.IDs.rules[rule] == nil) && (best == nil || t.Pass > 0) {
			best = t
		}
	}
	return best
}

func tally(r *report.Report) map[string]*report.Exercised {
	tallies := map[string]*report.Exercised{}
	for _, t := range r.Traces {
		for _, s := range t.Census() {
			e := tallies[s.Rule]
			if e == nil {
				e = &report.Exercised{Rule: s.Rule}
				tallies[s.Rule] = e
			}
			switch s.Verdict {
			case checkers.Pass:
				e.Pass += s.Findings
			case checkers.Fail:
				e.Fail += s.Findings
			case checkers.Inconclusive:
				e.Inconclusive += s.Findings
			}
		}
	}
	return tallies
}
