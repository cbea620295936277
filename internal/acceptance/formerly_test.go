package acceptance

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/internal/scenario"
	"nascheck/rules"
)

// releasedRuleSets are the built-in rules of each release.
func releasedRuleSets() (sets []*checkers.RuleSet) {
	for _, name := range must(filepath.Glob("../../cmd/nascheck/testdata/released/*/builtin.yaml")) {
		sets = append(sets, must(checkers.Compile(must(rules.Parse(name, must(os.ReadFile(name)))))))
	}
	return sets
}

// eachOldFinding shows each pass and failure that a release's rules find in a scenario, with all of today's findings there.
func eachOldFinding(t *testing.T, visit func(s *scenario.Story, old checkers.Finding, today []checkers.Finding)) {
	t.Helper()
	all, released := slices.Clone(stories()), releasedRuleSets()
	for _, list := range procedures() {
		all = append(all, list...)
	}
	for _, s := range all {
		carriers := provingCarriers(s)
		if len(carriers) == 0 || s.Keyed {
			continue
		}
		file := must(carriers[0].Write(s))
		under := func(set *checkers.RuleSet) []checkers.Finding {
			checker := checkers.New(set, checkers.Options{Release: s.Release, Actions: s.Actions})
			must(decode.Join(t.Context(), []decode.Piece{{Reader: bytes.NewReader(file)}}, decode.Options{SingleUE: s.SingleUE}, checker.Handle))
			return findings(slices.Collect(checker.Results()))
		}
		today := under(ruleSet())
		for _, set := range released {
			for _, old := range under(set) {
				if old.Verdict != checkers.Inconclusive {
					old.Statement = &checkers.Statement{Rule: strings.TrimPrefix(old.Rule, "released/"), Verdict: old.Verdict}
					visit(s, old, today)
				}
			}
		}
	}
}

// A waiver, --only or --require with a released id must still meet the findings that it met then.
func TestAReleasedIDFollowsItsFindings(t *testing.T) {
	t.Parallel()
	heirs := map[string][]string{}
	for _, r := range builtin() {
		for _, id := range append(slices.Clone(r.Standing.Formerly), r.ID.Value) {
			heirs[id] = append(heirs[id], cmp.Or(r.Standing.Requirement, r.ID.Value))
		}
	}
	reported := map[string]bool{}
	eachOldFinding(t, func(s *scenario.Story, old checkers.Finding, today []checkers.Finding) {
		var others []string
		for _, f := range today {
			if f.Rule == old.Rule || slices.Contains(f.Formerly, old.Rule) {
				return
			}
			if slices.Contains(heirs[old.Rule], cmp.Or(requirements()[f.Rule], f.Rule)) && slices.Equal(f.Evidence, old.Evidence) {
				others = append(others, f.Rule)
			}
		}
		if others != nil && !reported[old.Rule] {
			reported[old.Rule] = true
			t.Errorf("%s: what %s found is now under %q, and rules/formerly.tsv does not say so", s.Name, old.Rule, others)
		}
	})
}
