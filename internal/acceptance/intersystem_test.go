package acceptance

import (
	"slices"
	"testing"

	"nascheck/checkers"
	"nascheck/internal/scenario"
)

func TestAMoveBetweenSystemsKeepsTheUE(t *testing.T) {
	const (
		onNR      = "nr; concealed; registered; lte; "
		onBoth    = "ul attach-request; accept; nr; concealed; ul attach-request fresh; accept; lte; "
		completes = "; dl tau-accept guti=new; ul tau-complete; release"
	)
	for _, c := range []struct {
		name, script string
		ues          int
	}{
		{"idle, to EPS", onNR + "ul tau-request from-5gs status=5 stmsi=none" + completes, 1},
		{"by handover, to EPS", onNR + "ul tau-request from-5gs ksi=10 stmsi=none" + completes, 1},
		{"idle, to 5GS", "registered; from-eps stmsi=none" + completes, 1},
		{"without N26, by the native GUTI", "registered; nr; ul attach-request fresh; accept n26=no; lte; ul attach-request guti=2; accept", 1},
		{"without N26, by the IMSI", "nr; registered n26=no; lte; ul attach-request fresh; accept", 1},
		{"by the additional GUTI alone", "registered; from-eps guti=9 native=2" + completes, 1},
		{"two halves that the additional GUTI joins", onBoth + "ul tau-request from-5gs status=5 native=2" + completes, 1},
		{"two halves that nothing joins", onBoth + "ul tau-request from-5gs status=5" + completes, 2},
	} {
		s := story(t, c.script)
		if results := must(judge(t, s, must(scenario.Find("s1ap").Write(s)))); len(results) != c.ues {
			t.Errorf("%s: %d UEs, want %d", c.name, len(results), c.ues)
		}
	}
}

func TestSessionsMoveWithTheUE(t *testing.T) {
	const (
		inEPS = `when: {message: MODIFY EPS BEARER CONTEXT REQUEST, if: known(msg.apn)}, then: {having: [msg.apn == "ims", session.exists]}`
		in5GS = `system: 5gs, when: {message: PDU SESSION MODIFICATION COMMAND, if: known(msg.apn)}, then: {having: [msg.apn == "ims", session.exists]}`
		onNR  = "nr; connected; ul pdn-request apn=ims; dl bearer-request apn=ims ebi=6; release; lte; "
		onLTE = "registered caps=rel-15; ul service-request; bearers; ul pdn-request pti=2 apn=ims psi=3; dl bearer-request id=6 pti=2 apn=ims; ul bearer-accept id=6; release; "
		moved = "; dl tau-accept guti=new; ul tau-complete; dl modify-command id="
	)
	for _, c := range []struct {
		rule, script string
		want         checkers.Verdict
	}{
		{inEPS, onNR + "ul tau-request from-5gs status=6" + moved + "6", checkers.Pass},
		{inEPS, onNR + "ul tau-request from-5gs status=5" + moved + "6", checkers.Fail},
		{inEPS, onNR + "ul tau-request from-5gs status=5+6" + moved + "5", ""},
		{in5GS, onLTE + "from-eps status=3" + moved + "3", checkers.Pass},
		{in5GS, onLTE + "from-eps status=3+4" + moved + "4", ""},
	} {
		var got checkers.Verdict
		found := underOwnRules(t, "- {id: own, title: Own, "+c.rule+"}", c.script)
		if i := slices.IndexFunc(found, func(f checkers.Finding) bool { return f.Rule == "own" }); i >= 0 {
			got = found[i].Verdict
		}
		if got != c.want {
			t.Errorf("%s\nis %q, want %q", c.script, got, c.want)
		}
	}
}
