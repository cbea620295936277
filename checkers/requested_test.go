package checkers_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/rules"
)

// judged returns the findings of one rule on hex lines, as "verdict: summary".
func judged(t *testing.T, rule, hex string) string {
	t.Helper()
	list, err := rules.Parse("own.yaml", []byte("version: 1\nrules:\n- {id: own, title: Own, "+rule+"}"))
	if err != nil {
		t.Fatal(err)
	}
	set, err := checkers.Compile(list)
	if err != nil {
		t.Fatal(err)
	}
	checker := checkers.New(set, checkers.Options{})
	if _, err := decode.Join(t.Context(), []decode.Piece{{Reader: strings.NewReader(hex + "\n")}}, decode.Options{}, checker.Handle); err != nil {
		t.Fatal(err)
	}
	var found []string
	for result := range checker.Results() {
		for _, f := range result.Findings {
			found = append(found, fmt.Sprintf("%s: %s", f.Verdict, f.Summary))
		}
	}
	slices.Sort(found)
	return strings.Join(found, "\n")
}

func TestFactsOfWhatIsAskedForAndGranted(t *testing.T) {
	const (
		attach = "0 ul 00101-7 0741710809101010325400 10"
		bare   = attach + "02f070 0004 0201d011"
		iot    = attach + "07e060000000a420 000d 0201d011 2807 03696f74 026575 5d0106 c1 6a0105 5e0138 6e0135"
		accept = bare + "\n1 dl 07420149060000f1100007000e5201c1010902016105010a000001"

		registration = "7e004179000d0100f110f0ff00001032540010"
		cleartext    = "0 ul " + registration + " 2e02e060"
		whole        = registration + " 100111 2e02e060 b0 180101 6e020503 6a0165 3b0138"
		replayed     = cleartext + "\n1 ul 7e005e 710028 " + whole
		fiveG        = "system: 5gs, when: REGISTRATION REQUEST"
		asks         = `msg.mico and msg.psm and msg.t3324 == "10s" and msg.t3512 == "24h" and msg.edrx_cycle == "81.92s" and msg.paging_window == "5.12s" and ` +
			`msg.usage == "data-centric" and supports.s1_mode and supports.cp_ciot and not supports.up_ciot and supports.nea2 and not supports.nia0`
	)
	for _, c := range []struct{ when, having, hex, want string }{
		{"when: ATTACH REQUEST", `msg.psm and msg.t3324 == "10s" and msg.t3412 == "24h" and msg.t3412_extended > "12h"`, iot, "pass"},
		{"when: ATTACH REQUEST", `msg.edrx and msg.edrx_cycle == "81.92s" and msg.paging_window == "5.12s" and cell.tac == 7`, iot, "pass"},
		{"when: ATTACH REQUEST", `msg.voice_domain == "cs-preferred" and msg.usage == "data-centric" and supports.extended_periodic`, iot, "pass"},
		{"when: ATTACH REQUEST", "supports.cp_ciot and supports.attach_without_pdn and supports.epco and supports.n1_mode and supports.eea2 and supports.eia1", iot, "pass"},
		{"when: ATTACH REQUEST", "supports.up_ciot or supports.eea3", iot, "fail: ATTACH REQUEST: it does not announce user plane CIoT optimization; it does not announce the algorithm EEA3"},
		{"when: ATTACH REQUEST", `msg.t3324 < "5s"`, iot, "fail: ATTACH REQUEST: its T3324 is 10 s"},
		{"when: ATTACH REQUEST", `msg.t3324 < "5s"`, bare, "fail: ATTACH REQUEST: it has no T3324"},
		{"when: ATTACH REQUEST", `msg.t3324 == "none" and msg.t3324 != "5s"`, bare, "pass"},
		{"when: ATTACH REQUEST", "msg.psm", bare + " 6a01e0", "fail: ATTACH REQUEST: it does not ask for power saving mode"},
		{"when: ATTACH REQUEST", `msg.apn startsWith "IoT." and msg.apn endsWith ".eu" and not (msg.apn contains "x")`, iot, "pass"},
		{"when: ATTACH REQUEST", `msg.apn endsWith "iot"`, iot, `fail: ATTACH REQUEST: its APN is "iot.eu"`},
		{"when: ATTACH ACCEPT", `msg.t3412 == "54m" and msg.t3412_extended == "none" and not msg.edrx`, accept, "pass"},
		{"when: ATTACH ACCEPT", `msg.t3412 == "24h" and msg.t3324 == "deactivated"`, accept + " 5e0138 6a01e0", "pass"},
		{fiveG, asks, "0 ul " + whole, "pass"},
		{fiveG, asks, replayed, "pass"},
		{fiveG, "not msg.mico", replayed, "fail: REGISTRATION REQUEST: it asks for MICO mode"},
		{fiveG, "supports.nea3", cleartext, "fail: REGISTRATION REQUEST: it does not announce the algorithm NEA3"},
		{fiveG, "msg.mico", cleartext, ""},
		{"system: 5gs, when: SECURITY MODE COMPLETE", asks, replayed, "pass"},
	} {
		if got := judged(t, c.when+", then: {having: '"+c.having+"'}", c.hex); strings.TrimSuffix(got, ": Own") != c.want {
			t.Errorf("%s on %s\nwant %q, got %q", c.having, c.hex, c.want, got)
		}
	}
}

func TestACountNeedsATriggerThatTheUEHeeded(t *testing.T) {
	const (
		rule   = "when: ATTACH REJECT, then: {at_most: 1, within: 1m, message: ATTACH REQUEST}"
		attach = " ul 0741710809101010325400 1002f070 0004 0201d011\n"
		rest   = "1 dl 074413\n12" + attach + "40" + attach
	)
	// Without the request, the reject may have come plain on a secured connection.
	for hex, want := range map[string]string{"0" + attach + rest: "fail: ", rest: "inconclusive: ATTACH REQUEST 2 times"} {
		if got := judged(t, rule, hex); !strings.HasPrefix(got, want) {
			t.Errorf("on %s want %q, got %q", hex, want, got)
		}
	}
}

func TestMessagesThatMayCountEarnNoPass(t *testing.T) {
	const rule = `when: ATTACH REQUEST, then: {at_most: 1, within: 1m, if: cell.tac == 7}`
	attaches := func(cell string) string {
		return fmt.Sprintf("0 ul %[1]s %[2]s\n30 ul %[1]s %[2]s\n200 ul %[1]s %[2]s", cell, "0741710809101010325400 1002f070 0004 0201d011")
	}
	for cell, want := range map[string]string{"00101-7": "fail: ", "00101-8": "pass: ", "": "inconclusive: ATTACH REQUEST 2 times in 30 s"} {
		if got := judged(t, rule, attaches(cell)); !strings.HasPrefix(got, want) {
			t.Errorf("on the cell %q: want %q, got %q", cell, want, got)
		}
	}
}
