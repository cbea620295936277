package gate

import (
	"slices"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/report"
)

// Merge joins the reports of several runs, and applies a gate that also asks all that theirs did.
func (g Gate) Merge(parts []*report.Report) *report.Report {
	r := report.Join(parts)
	rules, notes := 0, slices.Clone(parts[0].Gate.Notes)
	for _, part := range parts {
		rules = max(rules, part.Coverage.Rules)
		g.FailInconclusive = g.FailInconclusive || part.Gate.FailOn == checkers.Inconclusive
		g.Strict = g.Strict || part.Gate.Strict
		for _, id := range part.Gate.Required {
			if !slices.Contains(g.Required, id) {
				g.Required = append(slices.Clip(g.Required), id)
			}
		}
		// A waiver is unused only if it was in every run.
		notes = slices.DeleteFunc(notes, func(note string) bool { return !slices.Contains(part.Gate.Notes, note) })
	}
	g.Apply(r)
	r.Coverage.Rules = rules
	for _, note := range notes {
		if !slices.Contains(r.Gate.Notes, note) {
			r.Gate.Notes = append(r.Gate.Notes, note)
		}
	}
	return r
}
