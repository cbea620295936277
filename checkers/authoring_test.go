package checkers_test

import (
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/rules"
)

func TestNoBuiltinRuleGetsAWarning(t *testing.T) {
	list, err := rules.Builtin()
	list = slices.DeleteFunc(list, func(r rules.Rule) bool { return r.Standing.Requirement != "" })
	for _, name := range rules.Profiles() {
		profile, err := rules.Profile(name)
		if list = append(list, profile...); err != nil {
			t.Fatal(err)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, warning := range checkers.Vet(list) {
		t.Error(warning.Error())
	}
}

func TestRulesThatCanNeverFire(t *testing.T) {
	const (
		waits    = ", then: {not_before: 60s, message: ANY REQUEST}"
		onReject = "when: ATTACH REJECT, then: "
		onAttach = "when: ATTACH REQUEST, then: "
	)
	for rule, want := range map[string]string{
		"when: {message: AUTHENTICATION REJECT, cause: 3}" + waits:                        "can never fire: AUTHENTICATION REJECT has no cause",
		"when: {message: [TAU REJECT, TAU REQUEST], cause: 3}" + waits:                    "can never fire on TAU REQUEST",
		"when: {message: DETACH REQUEST, from: ue, cause: 3}" + waits:                     "has no cause",
		"when: {message: DETACH REQUEST, cause: 3}" + waits:                               "",
		"when: {message: PDN CONNECTIVITY REQUEST, cause: 27}" + waits:                    "has no cause",
		"when: {message: RELEASE, cause: 3}" + waits:                                      `whatever "cause" says`,
		"when: {message: ATTACH REJECT, cause: 27}" + waits:                               "for ESM cause #27 (Missing or unknown APN), name the session message",
		"when: {message: PDN CONNECTIVITY REJECT, cause: 19}" + waits:                     "for EMM cause #19 (ESM failure)",
		"when: {message: PDN CONNECTIVITY REJECT, cause: [8, 111]}" + waits:               "",
		"when: {message: ATTACH REJECT, from: ue}" + waits:                                "the UE does not send ATTACH REJECT",
		`when: {message: TAU REJECT, if: msg.apn == "a"}` + waits:                         "msg.apn is never known for TRACKING AREA UPDATE REJECT",
		`when: {message: RELEASE, if: msg.protected}` + waits:                             "msg.protected is never known for RELEASE",
		`when: {message: TAU REJECT, cause: 3, if: msg.cause == 6}` + waits:               "is never true",
		`when: {message: TAU REJECT, if: msg.cause > 5 and msg.cause < 6}` + waits:        "is never true",
		`when: {message: TAU REJECT, if: msg.cause > 5 and msg.cause < 7}` + waits:        "",
		`when: {message: TAU REJECT, if: msg.name == "REGISTRATION REJECT"}` + waits:      "msg.name is always TRACKING AREA UPDATE REJECT",
		`with: ue.rat == "nr", when: TAU REJECT` + waits:                                  "is never true in EPS",
		`with: ue.bench, when: {message: TAU REJECT, if: not ue.bench}` + waits:           "never both true",
		"per: apn, when: TAU REJECT" + waits:                                              `"per" needs a trigger that is about a session`,
		"per: apn, when: ATTACH REJECT" + waits:                                           "",
		onAttach + "{having: msg.mico}":                                                   "no UE can pass: msg.mico is never true",
		onAttach + `{having: has("Requested NSSAI")}`:                                     "no UE can pass",
		onAttach + `{having: has("Access point name")}`:                                   "",
		onAttach + `{having: msg.t3346 < "1m"}`:                                           "can never fail",
		onAttach + `{having: msg.t3324 < "1m" or msg.t3324 >= "1m"}`:                      "",
		onAttach + "{not_before: T3584}":                                                  "EPS has no T3584",
		onAttach + "{not_before: T3346, message: ATTACH REQUEST}":                         "ATTACH REQUEST never starts T3346",
		onAttach + "{at_most: 3, within: 1h, until: ATTACH REQUEST}":                      "each one ends the count",
		onAttach + "{follow: ATTACH COMPLETE, until: ATTACH ACCEPT}":                      "ATTACH ACCEPT ends it before ATTACH COMPLETE can come",
		onReject + "{never: ATTACH REQUEST, if: msg.emergency}":                           "excepts emergency requests",
		onReject + "{never: ATTACH REQUEST, until: ATTACH ACCEPT}":                        "",
		"when: TAU REJECT, then: {not_before: T3396, message: ANY REQUEST}":               "never starts T3396",
		"when: {message: TAU REJECT, cause: 3}, then: {after: T3411, never: TAU REQUEST}": "with such a cause never starts T3411",
	} {
		list, err := rules.Parse("own.yaml", []byte("version: 1\nrules:\n- {id: own, title: Own, "+rule+"}"))
		if err == nil {
			_, err = checkers.Compile(list)
		}
		if err != nil {
			t.Errorf("%s is refused: %v", rule, err)
		}
		got := checkers.Vet(list)
		if len(got) != min(len(want), 1) || want != "" && (!strings.HasPrefix(got[0].Error(), "own.yaml:3: own ") || !strings.Contains(got[0].Problem, want)) {
			t.Errorf("%s\nwant %q, got %v", rule, want, got)
		}
	}
}
