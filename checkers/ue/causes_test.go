package ue

import (
	"slices"
	"testing"
	"time"
)

func TestRejectsFollowTheCauseTable(t *testing.T) {
	const attach, tau, service = "5 ul 2 " + attachGUTI + "; 5.1 dl 2 0744", "5 ul 2 " + update + "; 5.1 dl 2 074b", "5 ul 2 c7020000; 5.1 dl 2 074e"
	for _, c := range []struct {
		script string
		state  State
		guti   Truth
		bar    BarKind
	}{
		{attach + "03", DeregisteredNoIMSI, No, USIMInvalid},
		{attach + "0b", DeregisteredSearch, No, ForbiddenPLMN},
		{attach + "0f", DeregisteredLimited, No, ForbiddenArea},
		{attach + "11", DeregisteredAttempting, Yes, ShortRetry},
		{attach + "165f0121", DeregisteredAttempting, Yes, Congestion},
		{attach + "165f0100", DeregisteredAttempting, Yes, ShortRetry},
		{attach + "19", DeregisteredAttempting, Yes, ShortRetry},
		{tau + "09", DeregisteredNormal, No, NoBar},
		{tau + "0a", DeregisteredNormal, Yes, NoBar},
		{tau + "0d", RegisteredSearch, Yes, ForbiddenArea},
		{tau + "0f", RegisteredLimited, Yes, ForbiddenArea},
		{service + "0c", DeregisteredLimited, No, ForbiddenArea},
		{service + "275b21", RegisteredNormal, Yes, FallbackWait},
	} {
		p := (&player{t: t}).play(registration("") + c.script)
		var kinds []BarKind
		for _, b := range p.Bars() {
			kinds = append(kinds, b.Kind)
		}
		if want := slices.DeleteFunc([]BarKind{c.bar}, func(k BarKind) bool { return k == NoBar }); p.State != c.state || p.GUTI.Has != c.guti || !slices.Equal(kinds, want) {
			t.Errorf("%s: state %d, GUTI %d, prohibitions %v; want %d, %d, %v", c.script, p.State, p.GUTI.Has, kinds, c.state, c.guti, want)
		}
	}
}

func TestT3402HasItsLifetime(t *testing.T) {
	const long, attach = "1749", "5 ul 2 " + attachGUTI + "; 5.1 dl "
	for name, c := range map[string]struct {
		script        string
		restart       bool
		length, least time.Duration
	}{
		"none given":                {registration(""), false, 12, 12},
		"given":                     {registration(long), false, 54, 54},
		"zero":                      {registration("1700"), false, 0, 0},
		"deactivated":               {registration("17e0"), false, 12, 12},
		"after a restart":           {registration(long), true, 54, 12},
		"a protected reject's":      {registration(long) + attach + "2 074411160121", false, 1, 1},
		"a plain reject's":          {registration(long) + attach + "- 074411160149", false, 12, 12},
		"a reject without one":      {registration(long) + attach + "2 074411", false, 54, 12},
		"an accept without one":     {registration(long) + "5 ul 2 " + update + "; 5.1 dl 2 074900", false, 12, 12},
		"a periodic accept without": {registration(long) + "5 ul 2 074803" + guti1 + "5200f1100001; 5.1 dl 2 074900", false, 54, 12},
	} {
		p := (&player{t: t}).play(c.script)
		if c.restart {
			p.Restart()
		}
		if length, least := p.longRetry(); length != c.length*time.Minute || least != c.least*time.Minute {
			t.Errorf("%s: %v, at least %v; want %d and %d min", name, length, least, c.length, c.least)
		}
	}
}

func TestTheCounterIsARange(t *testing.T) {
	for name, c := range map[string]struct {
		script         string
		least          int
		mayHaveDeleted bool
	}{
		"after an accept":      {registration("") + "5 ul 2 " + attachGUTI + "; 5.1 dl - 074411", 1, false},
		"in mid-life":          {"5 ul 2 " + attachGUTI + "; 5.1 dl - 074411", 1, true},
		"a protocol error":     {registration("") + "5 ul 2 " + attachGUTI + "; 5.1 dl - 07446f", 1, true},
		"an unassigned cause":  {registration("") + "5 ul 2 " + attachGUTI + "; 5.1 dl - 074432", 1, true},
		"two at a steady pace": {registration("") + "5 ul 2 " + attachGUTI + "; 5.1 dl - 074411; 15.2 ul 3 " + attachGUTI + "; 15.3 dl - 074411", 2, false},
		"a late second one":    {registration("") + "5 ul 2 " + attachGUTI + "; 5.1 dl - 074411; 95 ul 3 " + attachGUTI + "; 95.3 dl - 074411", 1, false},
	} {
		if p := (&player{t: t}).play(c.script); p.Attempts != c.least || p.mayHaveDeleted != c.mayHaveDeleted {
			t.Errorf("%s: at least %d, identities may be deleted %v; want %d, %v", name, p.Attempts, p.mayHaveDeleted, c.least, c.mayHaveDeleted)
		}
	}
}
