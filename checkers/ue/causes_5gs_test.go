package ue

import (
	"testing"

	"nascheck/decode/event"
)

func TestFiveGSCausesHaveTheirConditions(t *testing.T) {
	const request = "0 ul - 7e004171000d0100f110f0ff000000000000102e04f070f070"
	for _, c := range []struct {
		name, reject string
		access       event.Access
		applies      Truth
		bar          BarKind
	}{
		{"#28 for a registration", "1 7e00441c", event.Open, No, ShortRetry},
		{"#31 for a UE whose capability is not shown", "1 7e00441f", event.Open, Unknown, NoBar},
		{"#62", "1 7e00443e69021001", event.Open, Yes, NoBar},
		{"#72 with no sign of another access", "1 7e004448", event.AccessUnknown, No, ShortRetry},
		{"#74 in an SNPN", "1 7e00444a", event.NonPublic, Yes, ForbiddenArea},
		{"#74 without protection", "- 7e00444a", event.NonPublic, Unknown, NoBar},
		{"#75 in an SNPN", "1 7e00444b", event.NonPublic, Yes, ForbiddenArea},
		{"#75 elsewhere", "1 7e00444b", event.Open, Unknown, NoBar},
		{"#78 with its timer", "1 7e00444e3a0181", event.Open, Yes, LocationWait},
		{"#78 without", "1 7e00444e", event.Open, Unknown, NoBar},
	} {
		p := &player{t: t}
		var applies Truth
		for _, step := range []string{request, "0.1 dl " + c.reject} {
			e := p.event(step)
			e.Cell.Access = c.access
			p.Advance(e)
			applies = p.Applies(e)
			p.Apply(e)
		}
		bar := NoBar
		for _, b := range p.Bars() {
			bar = b.Kind
		}
		if applies != c.applies || bar != c.bar {
			t.Errorf("%s: applies %d, prohibition %d; want %d, %d", c.name, applies, bar, c.applies, c.bar)
		}
	}
}
