package acceptance

import (
	"path"
	"slices"
	"strings"
	"sync"
	"testing"

	"nascheck/checkers"
	"nascheck/internal/scenario"
	"nascheck/rules"
)

var (
	testCases = sync.OnceValue(func() []rules.Case { return must(rules.Cases()) })
	// procedures are the official procedures and their deviations, by test case.
	procedures = sync.OnceValue(func() map[string][]*scenario.Story {
		byCase := map[string][]*scenario.Story{}
		for _, specification := range []string{"36.523-1", "38.523-1"} {
			for _, s := range must(scenario.Load("../../rules/" + specification + "/*.scenario")) {
				if s.Case != "" {
					byCase[specification+"/"+s.Case] = append(byCase[specification+"/"+s.Case], s)
				}
			}
		}
		return byCase
	})
)

// provingCarriers returns those in which a procedure must prove its checks: a capture at the network and a device's log.
func provingCarriers(s *scenario.Story) []*scenario.Carrier {
	return slices.DeleteFunc([]*scenario.Carrier{scenario.Find("s1ap"), scenario.Find("gsmtap3")}, func(c *scenario.Carrier) bool { return !c.Shows(s) })
}

// This is what makes docs/coverage.md true: a check that names rules counts only if it passes here.
func TestCases(t *testing.T) {
	for i := range testCases() {
		c := &testCases()[i]
		t.Run(strings.Replace(c.ID, ".523-1/", "-", 1), func(t *testing.T) {
			t.Parallel()
			own := slices.DeleteFunc(slices.Clone(builtin()), func(r rules.Rule) bool { return path.Dir(r.ID.Value) != c.ID })
			passed, failedAt := map[string]bool{}, map[string][]string{}
			for _, s := range procedures()[c.ID] {
				switch {
				case len(provingCarriers(s)) == 0:
					t.Errorf("neither s1ap nor gsmtap3 can show %q", s.Name)
				case s.Deviation == nil:
					playOfficial(t, s, own, passed)
				default:
					playDeviation(t, c, s, failedAt)
				}
			}
			checkClaims(t, c, own, passed, failedAt)
		})
	}
}

// playOfficial demands that no carrier fails the procedure, and that --require is green on it.
func playOfficial(t *testing.T, s *scenario.Story, own []rules.Rule, passed map[string]bool) {
	t.Helper()
	for _, c := range scenario.Carriers {
		if !c.Shows(s) || c.Partial(s) && s.Uncut {
			continue
		}
		found := findings(must(judge(t, s, must(c.Write(s)))))
		for _, f := range found {
			if f.Verdict == checkers.Fail {
				t.Errorf("%s as %s: %s fails: %s", s.Name, c.Name, f.Rule, f.Summary)
				return
			}
		}
		for i := 0; i < len(own) && slices.Contains(provingCarriers(s), c); i++ {
			id := own[i].ID.Value
			if verdicts := verdictsOf(id, found); slices.Contains(verdicts, "pass") {
				passed[id] = true
			} else if !own[i].Standing.Optional {
				t.Errorf("%s as %s: --require is red, since %s has %q", s.Name, c.Name, id, verdicts)
			}
		}
	}
}

// verdictsOf returns a rule's verdicts, an inconclusive one with its summary.
func verdictsOf(rule string, found []checkers.Finding) (verdicts []string) {
	for _, f := range found {
		if f.Rule == rule && f.Verdict == checkers.Inconclusive {
			verdicts = append(verdicts, "inconclusive: "+f.Summary)
		} else if f.Rule == rule {
			verdicts = append(verdicts, string(f.Verdict))
		}
	}
	return verdicts
}

func playDeviation(t *testing.T, c *rules.Case, s *scenario.Story, failedAt map[string][]string) {
	t.Helper()
	for _, carrier := range provingCarriers(s) {
		found := findings(must(judge(t, s, must(carrier.Write(s)))))
		for _, name := range s.Deviation.Rules {
			id := c.ID + "/" + name
			if verdicts := verdictsOf(id, found); !slices.Contains(verdicts, "fail") {
				t.Errorf("%s as %s: %s does not fail: %q", s.Name, carrier.Name, name, verdicts)
			}
			failedAt[id] = append(failedAt[id], s.Deviation.Step)
		}
	}
}

func checkClaims(t *testing.T, c *rules.Case, own []rules.Rule, passed map[string]bool, failedAt map[string][]string) {
	t.Helper()
	if len(c.Checks) == 0 && c.Read != rules.ReadTitle {
		t.Error("it lists no check")
	}
	var used []string
	for _, k := range c.Checks {
		used = append(used, k.By...)
		for _, id := range k.By {
			if !passed[id] {
				t.Errorf("step %s: no official procedure passes %s", k.Step, id)
			}
			for step := range strings.SplitSeq(k.Step, ", ") {
				if !slices.Contains(failedAt[id], step) {
					t.Errorf("step %s: no deviation there fails %s", step, id)
				}
			}
		}
	}
	for i := range own {
		if !slices.Contains(used, own[i].ID.Value) {
			t.Errorf("%s makes none of its checks", own[i].ID.Value)
		}
	}
}

func TestRulesAndProceduresBelongToListedCases(t *testing.T) {
	listed := map[string]bool{}
	for _, c := range testCases() {
		if listed[c.ID] {
			t.Errorf("%s is listed twice", c.ID)
		}
		listed[c.ID] = true
	}
	for _, r := range builtin() {
		if id := r.ID.Value; strings.Contains(id, ".523-1/") && !listed[path.Dir(id)] {
			t.Errorf("%s stands under no listed case", id)
		}
	}
	for id := range procedures() {
		if !listed[id] {
			t.Errorf("%s has a procedure, and is not listed", id)
		}
	}
}
