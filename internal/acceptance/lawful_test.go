package acceptance

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/checkers/ue"
	"nascheck/decode"
	"nascheck/internal/lawful"
	"nascheck/internal/scenario"
)

var (
	lawfulSeeds = flag.Uint64("lawful.seeds", 300, "how many lawful stories to judge")
	lawfulFirst = flag.Uint64("lawful.first", 0, "the seed of the first lawful story")
)

// accusation is a rule's failures of lawful UEs, with the shortest story among them.
type accusation struct {
	seeds map[lawful.Seed]bool
	// carriers has the first seed that fails in each.
	carriers map[string]lawful.Seed
	finding  string
	script   string
}

func TestALawfulUENeverFails(t *testing.T) {
	accusations := map[string]*accusation{}
	var tellings, passes int
	for i := range *lawfulSeeds {
		seed := lawful.Seed(*lawfulFirst + i)
		script := lawful.Script(seed)
		story := must(must(scenario.Parse("lawful", script))[0].Play())
		for _, c := range scenario.Carriers {
			view := c.Lossy(story)
			// A few records are too little to know a format by.
			if len(view.Messages()) < 3 || breaksAnAssumption(c, script) {
				continue
			}
			found, err := judgeLawful(t, c, view, script)
			if tellings++; err != nil {
				t.Fatalf("seed %d as %s: %v\n%s", seed, c.Name, err, script)
			}
			for _, f := range found {
				switch f.Verdict {
				case checkers.Pass:
					passes += f.Count
				case checkers.Fail:
					if missesATimerValue(script, f) {
						continue
					}
					accusations[f.Rule] = accusations[f.Rule].with(seed, c, f, script)
				default:
				}
			}
		}
	}
	t.Logf("%d stories, %d tellings, %d passes", *lawfulSeeds, tellings, passes)
	for _, rule := range slices.Sorted(maps.Keys(accusations)) {
		a := accusations[rule]
		t.Errorf("%s fails %d stories, first %s. The shortest is %s\n%s", rule, len(a.seeds), strings.TrimPrefix(fmt.Sprint(a.carriers), "map"), a.finding, a.script)
	}
}

func (a *accusation) with(seed lawful.Seed, c *scenario.Carrier, f checkers.Finding, script string) *accusation {
	if a == nil {
		a = &accusation{seeds: map[lawful.Seed]bool{}, carriers: map[string]lawful.Seed{}}
	}
	a.seeds[seed] = true
	if _, known := a.carriers[c.Name]; !known {
		a.carriers[c.Name] = seed
	}
	if a.script == "" || len(script) < len(a.script) {
		a.script, a.finding = script, fmt.Sprintf("seed %d as %s: %s", seed, c.Name, f.Summary)
	}
	return a
}

// breaksAnAssumption reports whether a view drops what a verdict may take for granted: a radio
// capture misses the signalling after a handover, NAS alone the hint at a USIM's privileges,
// and a view without headers or connections that the UE had to discard a plain downlink.
func breaksAnAssumption(c *scenario.Carrier, script string) bool {
	return quickLocalDetach.MatchString(script) || strings.HasPrefix(c.Name, "mac") && strings.Contains(script, "handover") ||
		c.Among([]string{"partial"}) && strings.Contains(script, "handover") && strings.Contains(script, "plain ignored") ||
		c.Name == "qcat-fields" && strings.Contains(script, "plain ignored") ||
		c.Name == "qcat-fields" && strings.Contains(script, "; bench") && sessionBackOff.MatchString(script) ||
		c.Among([]string{"device"}) && barredAfterFailure.MatchString(script) ||
		c.Among([]string{"partial"}) && (strings.Contains(script, "for=high-priority") || strings.Contains(script, "for=exception-data"))
}

// missesATimerValue reports whether a finding says that it assumes a default, where the story set T3402 out of sight.
func missesATimerValue(script string, f checkers.Finding) bool {
	return unseenTimer.MatchString(script) && slices.Contains(f.Assumptions, ue.AssumeDefaultTimer.Texts()[0])
}

var unseenTimer = regexp.MustCompile(`unseen\n(  [^s].*\n|  s[^e].*\n|  see .*\n)*.*t3402=`)

// sessionBackOff may keep the UE from an attach, and leaves no sign in a log of EMM messages alone.
var sessionBackOff = regexp.MustCompile(`dl (pdn-reject|release-command).* (backoff=|cause=(8|27|32|33|66)\b)`)

// barredAfterFailure delays the repeat after a transmission failure beyond the time that a verdict allows for it.
var barredAfterFailure = regexp.MustCompile(`transmission failure\s+drop\s+# access is barred`)

// quickLocalDetach comes straight after a reject, where it is assumed away as a restart is.
var quickLocalDetach = regexp.MustCompile(`service-reject.*\n(.*\n){0,5}.*detaches locally`)

// judgeLawful gives the RAT and the release where the carrier cannot show them, as a user would.
func judgeLawful(t *testing.T, c *scenario.Carrier, s *scenario.Story, script string) ([]checkers.Finding, error) {
	t.Helper()
	given := checkers.Options{Release: s.Release, Actions: s.Actions}
	if c.Among([]string{"partial"}) && strings.Contains(script, "nb-iot") {
		given.RAT = s.RAT
	}
	if c.Name == "qcat-fields" && strings.Contains(script, "caps=rel-15") {
		given.Release = cmp.Or(s.Release, 15)
	}
	if given.Actions != nil && strings.Contains(script, "usim ") {
		given.Actions = &checkers.Actions{List: slices.Clone(s.Actions.List)}
		for i := range given.Actions.List {
			given.Actions.List[i].USIM = given.Actions.List[i].Kind == checkers.PowerOff
		}
	}
	options := decode.Options{SingleUE: s.SingleUE}
	if s.Keyed {
		options.Keys = &decode.Keys{}
		options.Keys.Add("", scenario.K, scenario.OPc)
	}
	checker, pieces := checkers.New(ruleSet(), given), []decode.Piece{{Reader: bytes.NewReader(must(c.Write(s)))}}
	_, err := decode.Join(t.Context(), pieces, options, checker.Handle)
	return findings(slices.Collect(checker.Results())), cmp.Or(err, pieces[0].Err)
}
