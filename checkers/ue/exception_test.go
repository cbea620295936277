package ue

import (
	"slices"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func TestExceptionsToProhibitions(t *testing.T) {
	const (
		invalid   = "1 ul - " + attachIMSI + "; 1.1 dl - 074403"
		failed    = "1 ul - " + attachIMSI + "; 1.1 dl - 074411"
		nasAlone  = ^event.ShowsCell
		emergency = "074176" + imsi + capsAndPDN
	)
	congested := registration("") + "5 ul 2 " + update + "; 5.1 dl 2 074b165f0125"
	for _, c := range []struct {
		script, request string
		lacks           event.View
		kind            BarKind
		want            Truth
		why             string
	}{
		{invalid, "11 ul - " + attachIMSI, nasAlone, USIMInvalid, Yes, ""},
		{invalid, "41 ul - " + attachIMSI, 0, USIMInvalid, Unknown, "switched off"},
		{invalid, "11 ul - " + emergency, 0, USIMInvalid, No, ""},
		{"1 ul - " + attachIMSI + "; 1.1 dl - 07440b", "11 ul - " + attachIMSI, 0, ForbiddenPLMN, Yes, ""},
		{failed, "3 ul - " + attachIMSI, nasAlone, ShortRetry, Yes, ""},
		{failed, "3 ul - " + attachIMSI + " 00101-2", 0, ShortRetry, No, ""},
		{"1 ul - " + attachIMSI, "5 ul - " + attachIMSI, 0, ShortRetry, Yes, ""},
		{"1 ul - " + attachIMSI, "5 ul - " + attachIMSI, nasAlone, ShortRetry, Unknown, "failed to send"},
		{"1 ul - " + attachIMSI, "13 ul - " + attachIMSI, 0, ShortRetry, Unknown, "released unseen"},
		{congested, "60 ul 3 " + update, 0, Congestion, Yes, ""},
		{congested, "60 ul 3 " + update, nasAlone, Congestion, Unknown, "paged"},
		{congested, "60 ul 3 " + update + "38020001", 0, Congestion, No, ""},
		{congested, "60 ul 3 " + update + " 00102-1", 0, Congestion, No, ""},
	} {
		p := (&player{t: t, lacks: c.lacks}).play(c.script)
		e := p.before(c.request)
		if got, doubt := p.Binds(p.Bar(c.kind, p.Cell), e); got != c.want || !strings.Contains(doubt.Why, c.why) {
			t.Errorf("%s after %s: %d (%s), want %d (%s)", c.request, c.script, got, doubt.Why, c.want, c.why)
		}
	}
}

// A row that can stay open must tell the reader what closes it.
func TestEveryRowIsWhole(t *testing.T) {
	for _, system := range []nas.System{nas.EPS, nas.FiveGS} {
		var rows []Exception
		for kind := range BarLimit {
			rows = append(rows, kind.Exceptions(system)...)
		}
		for _, x := range slices.Concat(rows, AnyMessage.Exceptions(system), Identity.Exceptions(system)) {
			if x.What == "" || x.Sign == "" || !strings.HasPrefix(x.Clause, "TS ") {
				t.Errorf("%+v is not whole", x)
			}
		}
		for _, topic := range []Topic{Memory, Silence, Replacement, Keys} {
			for _, x := range topic.Exceptions(system) {
				if x.What == "" || x.Sign == "" || x.Settle == "" {
					t.Errorf("%+v is not whole", x)
				}
			}
		}
	}
}

func TestTheExpectedIdentity(t *testing.T) {
	const detached = "5 ul 2 074509" + guti1
	for request, want := range map[string]Truth{
		"9 ul 3 " + attachGUTI:              Yes,
		"9 ul - " + attachIMSI:              No,
		"9 ul - " + attachIMSI + " 00102-1": Yes,
		"9 ul - " + attachIMSI + " 0":       Unknown,
	} {
		p := (&player{t: t}).play(registration("") + detached)
		if got := p.FitsIdentity(p.before(request)); got != want {
			t.Errorf("%s: %d, want %d", request, got, want)
		}
	}
}

func TestALastTAIMarkedAsDeletedIsNone(t *testing.T) {
	for tac, want := range map[string]Truth{"0001": Yes, "fffe": No, "0000": No} {
		if got := LastTAIOf((&player{t: t}).event("0 ul - " + attachIMSI + "5200f110" + tac).Message).Has; got != want {
			t.Errorf("TAC %s: %d, want %d", tac, got, want)
		}
	}
}
