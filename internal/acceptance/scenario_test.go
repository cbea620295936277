package acceptance

import (
	"bytes"
	"cmp"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/internal/scenario"
	"nascheck/rules"
)

const samples = "../../samples/"

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

var (
	builtin = sync.OnceValue(func() []rules.Rule { return must(rules.Builtin()) })
	ruleSet = sync.OnceValue(func() *checkers.RuleSet { return must(checkers.Compile(builtin())) })
	// requirements has, for each rule that a test case borrows, the one whose checks it has.
	requirements = sync.OnceValue(func() map[string]string {
		of := map[string]string{}
		for _, r := range builtin() {
			of[r.ID.Value] = r.Standing.Requirement
		}
		return of
	})
	stories = sync.OnceValue(func() []*scenario.Story { return storiesOf(0) })
)

func storiesOf(ue int) (all []*scenario.Story) {
	for _, pattern := range []string{samples + "*.scenario", "../../rules/*/*.scenario", "testdata/*.scenario"} {
		all = append(all, must(scenario.LoadAs(pattern, ue))...)
	}
	return slices.DeleteFunc(all, func(s *scenario.Story) bool { return s.Case != "" })
}

// eachTelling runs a test on every story, in every carrier that can show it.
func eachTelling(t *testing.T, test func(*testing.T, *scenario.Story, *scenario.Carrier)) {
	t.Helper()
	for _, s := range stories() {
		told := false
		for _, c := range scenario.Carriers {
			if c.Shows(s) {
				told = true
				t.Run(s.Name+" as "+c.Name, func(t *testing.T) { test(t, s, c) })
			}
		}
		if !told {
			t.Errorf("no carrier can show %q", s.Name)
		}
	}
}

func judge(tb testing.TB, s *scenario.Story, files ...[]byte) ([]checkers.Result, error) {
	tb.Helper()
	checker := checkers.New(ruleSet(), checkers.Options{Release: s.Release, Actions: s.Actions})
	options := decode.Options{SingleUE: s.SingleUE}
	if s.Keyed {
		options.Keys = &decode.Keys{}
		options.Keys.Add("", scenario.K, scenario.OPc)
	}
	var pieces []decode.Piece
	for _, file := range files {
		pieces = append(pieces, decode.Piece{Reader: bytes.NewReader(file)})
	}
	_, err := decode.Join(tb.Context(), pieces, options, checker.Handle)
	return slices.Collect(checker.Results()), cmp.Or(err, pieces[0].Err)
}

func findings(results []checkers.Result) []checkers.Finding {
	var all []checkers.Finding
	for _, r := range results {
		all = append(all, r.Findings...)
	}
	return all
}

func TestScenarios(t *testing.T) {
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		results := must(judge(t, s, must(c.Write(s))))
		found := findings(results)
		if c.Partial(s) {
			if conforms(s) {
				demandNoFailure(t, s, "as it is", must(c.Write(s)))
			}
			return
		}
		checkDiagnoses(t, s, results)
		// Other rules may fail on the evidence of an expected failure, and on no other.
		var culprits []checkers.Evidence
		for _, e := range s.Expectations {
			if c.Among(e.Carriers) {
				culprits = append(culprits, checkExpectation(t, e, found)...)
			}
		}
		for _, f := range found {
			if f.Verdict == checkers.Fail && !slices.Contains(culprits, f.Evidence[len(f.Evidence)-1]) {
				t.Errorf("unexpected failure of %s: %s", f.Rule, f.Summary)
			}
		}
	})
}

func TestOnlyAnOrderlyReleaseAnswersAFallback(t *testing.T) {
	for release, want := range map[string]int{"release": 1, "release radio-lost": 0} {
		s := story(t, "registered type=combined; ul extended-service-request; wait 1; "+release)
		if got := must(judge(t, s, must(scenario.Find("s1ap").Write(s))))[0].Service.Request; got.Attempts != 1 || got.Successes != want {
			t.Errorf("%s: %d of %d succeeded, want %d of 1", release, got.Successes, got.Attempts, want)
		}
	}
}

func checkDiagnoses(t *testing.T, s *scenario.Story, results []checkers.Result) {
	t.Helper()
	var got []checkers.Diagnosis
	for _, r := range results {
		got = append(got, r.Diagnoses...)
	}
	if s.Diagnoses != nil && !slices.EqualFunc(got, s.Diagnoses, func(d checkers.Diagnosis, want scenario.Diagnosis) bool {
		text := strings.Join([]string{d.Summary, d.Meaning, d.Next, d.Check}, " ")
		return string(d.Kind) == want.Kind && string(d.Side) == want.Side && d.Count == want.Count &&
			!slices.ContainsFunc(want.Words, func(w string) bool { return !strings.Contains(text, w) })
	}) {
		t.Errorf("want the diagnoses %v, got %+v", s.Diagnoses, got)
	}
}

// names reports whether an expectation is about a rule: by its id, its requirement's, or the last segment of that.
func names(expected, rule string) bool {
	requirement := cmp.Or(requirements()[rule], rule)
	return expected == rule || expected == requirement || expected == path.Base(requirement)
}

func checkExpectation(t *testing.T, e scenario.Expectation, found []checkers.Finding) (culprits []checkers.Evidence) {
	t.Helper()
	if !slices.ContainsFunc(builtin(), func(r rules.Rule) bool { return names(e.Rule, r.ID.Value) }) {
		t.Errorf("no rule has the id %s", e.Rule)
	}
	met := e.Verdict == ""
	var got []string
	for _, f := range found {
		if !names(e.Rule, f.Rule) {
			continue
		}
		got = append(got, string(f.Verdict)+": "+f.Summary)
		met = e.Verdict != "" && (met || f.Verdict == e.Verdict)
		if f.Verdict == checkers.Fail && e.Verdict == checkers.Fail {
			culprits = append(culprits, f.Evidence[len(f.Evidence)-1])
		}
	}
	if !met {
		t.Errorf("%s: want %q, got %q", e.Rule, e.Verdict, got)
	}
	return culprits
}

func TestEveryRuleHasAPassingAndAFailingScenario(t *testing.T) {
	type proof struct {
		rule    string
		verdict checkers.Verdict
	}
	proven := map[proof]bool{}
	for _, s := range stories() {
		c := scenario.Carriers[slices.IndexFunc(scenario.Carriers, func(c *scenario.Carrier) bool { return c.Shows(s) })]
		for _, f := range findings(must(judge(t, s, must(c.Write(s))))) {
			if slices.ContainsFunc(s.Expectations, func(e scenario.Expectation) bool { return e.Verdict == f.Verdict && names(e.Rule, f.Rule) }) {
				proven[proof{cmp.Or(requirements()[f.Rule], f.Rule), f.Verdict}] = true
			}
		}
	}
	// The rules of test cases have theirs in the official procedures.
	for _, r := range builtin() {
		for _, verdict := range []checkers.Verdict{checkers.Pass, checkers.Fail} {
			if r.Standing.Requirement == "" && !proven[proof{r.ID.Value, verdict}] {
				t.Errorf("no scenario expects %s of %s", verdict, r.ID.Value)
			}
		}
	}
}

func TestSamplesAreCurrent(t *testing.T) {
	for name, want := range must(scenario.Samples(samples)) {
		if got, err := os.ReadFile(samples + name); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is not what its script generates; run go generate ./samples", name)
		}
	}
}
