package acceptance

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/internal/scenario"
	"nascheck/rules"
)

// underOwnRules judges a script on S1 or N2 by a user's rules and the built-in ones.
func underOwnRules(t *testing.T, text, script string) []checkers.Finding {
	t.Helper()
	own := must(rules.Parse("own.yaml", []byte("version: 1\nrules:\n"+text)))
	s := story(t, script)
	checker := checkers.New(must(checkers.Compile(slices.Concat(own, builtin()))), checkers.Options{Actions: s.Actions})
	pieces := []decode.Piece{{Reader: bytes.NewReader(must(scenario.Find("s1ap").Write(s)))}}
	must(decode.Join(t.Context(), pieces, decode.Options{}, checker.Handle))
	return findings(slices.Collect(checker.Results()))
}

func TestOwnRules(t *testing.T) {
	const (
		attaches  = "when: ATTACH REQUEST, then: {at_most: 2, within: 1h}"
		cycle     = "ul attach-request; accept; switch-off; wait %s; "
		refused   = "per: apn, when: {message: PDN CONNECTIVITY REJECT, cause: 27}, then: {at_most: 1, message: PDN CONNECTIVITY REQUEST, within: 1m, until: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST}"
		a, b      = "ul pdn-request apn=a; dl pdn-reject cause=27; ", "ul pdn-request apn=b; dl pdn-reject cause=27; "
		waits     = "when: {message: PDN CONNECTIVITY REJECT, cause: 27}, then: {not_before: 60s, message: PDN CONNECTIVITY REQUEST%s}"
		onlyAPN   = `when: PDN CONNECTIVITY REQUEST, then: {having: msg.apn == "IoT"}`
		withheld  = "ul attach-request apn-follows; secure; dl esm-information-request; ul esm-information-response apn="
		fiveG     = `system: 5gs, when: {message: PDU SESSION ESTABLISHMENT REJECT, cause: 27, if: msg.slice == "1"}, then: {not_before: 60s, message: PDU SESSION ESTABLISHMENT REQUEST}`
		connects  = "when: CONNECTION, then: {at_most: 2, within: 1m}"
		idleAgain = "ul service-request; bearers; release; "
	)
	for _, c := range []struct{ rule, script, verdict, summary string }{
		{attaches, strings.Repeat(fmt.Sprintf(cycle, "10m"), 3), "fail", "ATTACH REQUEST 3 times in 20.1 min, where 2 in 60 min is the limit"},
		{attaches, strings.Repeat(fmt.Sprintf(cycle, "31m"), 4), "pass", "no more than 2 in 60 min"},
		{attaches, strings.Repeat(fmt.Sprintf(cycle, "10m"), 2), "inconclusive", "of the 60 min to watch"},
		{attaches, fmt.Sprintf(cycle, "1m") + strings.Repeat("ul attach-request type=emergency; release; wait 10; ", 3) + "wait 1h", "pass", ""},
		{refused, "connected; " + a + a + a, "fail", "PDN CONNECTIVITY REQUEST 2 times"},
		{refused, "connected; " + a + b + a + b + "wait 70", "pass", ""},
		{refused, "connected; " + a + "ul pdn-request apn=a; dl bearer-request id=6; ul bearer-accept id=6; ul pdn-request apn=a pdn=ipv6", "", ""},
		{fmt.Sprintf(waits, ""), "connected; " + a + "wait 55; " + a, "pass", ""},
		{fmt.Sprintf(waits, ", exact: true"), "connected; " + a + "wait 55; " + a, "fail", "after PDN CONNECTIVITY REJECT #27 (Missing or unknown APN)"},
		{fmt.Sprintf(waits, ""), "secure-attach-rejected cause=19 esm=27; wait 12; ul attach-request", "fail", "PDN CONNECTIVITY REQUEST 12.1 s after"},
		{fmt.Sprintf(waits, ""), "secure-attach-rejected cause=19 esm=33; wait 12; ul attach-request", "", ""},
		{onlyAPN, withheld + "iot", "pass", ""},
		{onlyAPN, withheld + "other", "fail", `its APN is "other"`},
		{onlyAPN, "ul attach-request", "fail", "it names no APN"},
		{fiveG, "nr; connected; ul pdn-request slice=1; dl pdn-reject cause=27; ul pdn-request", "fail", "PDU SESSION ESTABLISHMENT REQUEST 50 ms after"},
		{fiveG, "nr; connected; ul pdn-request slice=2; dl pdn-reject cause=27; ul pdn-request", "", ""},
		{connects, "registered; " + idleAgain + idleAgain, "fail", "CONNECTION 3 times"},
		{connects, "registered; " + idleAgain + "wait 60; " + idleAgain, "pass", ""},
	} {
		found := slices.DeleteFunc(underOwnRules(t, "- {id: own, title: Own, "+c.rule+"}", c.script), func(f checkers.Finding) bool {
			return f.Rule != "own" || f.Verdict == checkers.Inconclusive && c.verdict != "inconclusive" && strings.Contains(f.Summary, "the trace ends before the next")
		})
		if len(found) != min(len(c.verdict), 1) || len(found) > 0 && (string(found[0].Verdict) != c.verdict || !strings.Contains(found[0].Summary, c.summary)) {
			t.Errorf("%s\non %s\nwant %q with %q, got %q", c.rule, c.script, c.verdict, c.summary, summaries(found))
		}
	}
}

func summaries(found []checkers.Finding) (list []string) {
	for _, f := range found {
		list = append(list, string(f.Verdict)+": "+f.Summary)
	}
	return list
}

func TestManyRulesOnOneTriggerAllRun(t *testing.T) {
	const many = 600
	var text strings.Builder
	for i := range many {
		fmt.Fprintf(&text, "- {id: own/%d, title: Own, when: ATTACH REJECT, then: {not_before: 60s, message: ATTACH REQUEST}}\n", i)
	}
	own, core := 0, false
	for _, f := range underOwnRules(t, text.String(), "attach-rejected cause=3; wait 10; ul attach-request") {
		if f.Verdict == checkers.Fail && strings.HasPrefix(f.Rule, "own/") {
			own++
		}
		core = core || f.Verdict == checkers.Fail && f.Rule == "36.523-1/9.2.1.1.9/TP1"
	}
	if own != many || !core {
		t.Errorf("%d of %d own rules fail, and the built-in one: %v", own, many, core)
	}
}
