package acceptance

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

// triaged judges a file of one UE, whose events pass through edit.
func triaged(t *testing.T, file []byte, edit func(e *event.Event, handle func(*event.Event))) checkers.Result {
	t.Helper()
	checker := checkers.New(ruleSet(), checkers.Options{})
	must(decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) { edit(e, checker.Handle) }))
	return slices.Collect(checker.Results())[0]
}

func unedited(e *event.Event, handle func(*event.Event)) { handle(e) }

func captured(t *testing.T, script string) []byte {
	t.Helper()
	return must(scenario.Find("s1ap").Write(story(t, script)))
}

// outline is the ending, the attaches that succeeded, were unknown and were made, and each diagnosis.
func outline(r *checkers.Result) string {
	a := r.Service.Attach
	text := fmt.Sprintf("%s %s %d+%d/%d", r.Ending.State, r.Ending.Side, a.Successes, a.Unknown, a.Attempts)
	for _, d := range r.Diagnoses {
		text += fmt.Sprintf(", %s %s", d.Kind, d.Recovery)
	}
	return strings.Join(strings.Fields(text), " ")
}

func TestEndings(t *testing.T) {
	const refused = "ul attach-request fresh; dl attach-reject cause=17; release; wait 10; "
	for _, c := range []struct{ script, want, why string }{
		{"registered", "in-service 1+0/1", ""},
		{"registered; switch-off", "switched-off 1+0/1", ""},
		{"registered; ul detach-request; dl detach-accept; release", "detached 1+0/1", ""},
		{refused + "wait 1", "no-service network 0+0/1, reject lasted", "something failed inside the network (cause #17)"},
		{refused + "switch-off", "no-service network 0+0/1, reject lasted", "#17"},
		{refused + "registered", "in-service 1+0/2, reject recovered", ""},
		{refused + "lose; wait 5", "no-service network 0+0/1, reject lasted", "#17"},
		{"ul attach-request fresh", "unknown 0+1/1", "ends"},
		{"ul attach-request fresh; wait 30", "no-service network 0+0/1, unanswered lasted", "did not answer"},
		{"ul attach-request fresh; secure eea=2; dl attach-accept guti=new; ul attach-complete; release; wait 60", "unknown 0+1/1", "ciphered"},
		{"ul attach-request fresh; secure; dl attach-accept guti=new; wait 30; release", "unknown 0+1/1", "reached"},
		{"service-rejected cause=9; ul attach-request fresh", "unknown 1+1/2, reject unknown", "ends"},
		{"nr; connected; ul pdn-request apn=iot; dl pdn-reject cause=27", "no-data subscription 1+0/1, reject lasted", `DNN "iot"`},
		{"nr; connected; pdu-opened apn=internet; ul pdn-request id=2 pti=2 apn=iot; dl pdn-reject id=2 pti=2 cause=27", "in-service 1+0/1, reject lasted", ""},
		{"nr; connected; ul pdn-request apn=iot; dl pdn-reject cause=26; wait 5; pdu-opened apn=iot", "in-service 1+0/1, reject recovered", ""},
		{"connected; ul pdn-request apn=iot; dl pdn-reject cause=27", "in-service 1+0/1, reject lasted", ""},
	} {
		r := triaged(t, captured(t, c.script), unedited)
		if got := outline(&r); got != c.want || !strings.Contains(r.Ending.Why, c.why) {
			t.Errorf("%s:\n got %s (%s)\nwant %s (%s)", c.script, got, r.Ending.Why, c.want, c.why)
		}
	}
}

func TestAFailedContextSetupIsNoSuccess(t *testing.T) {
	for _, rat := range []string{"lte", "nr"} {
		r := triaged(t, captured(t, rat+"; ul attach-request fresh; secure; dl attach-accept guti=new; release"), func(e *event.Event, handle func(*event.Event)) {
			if handle(e); e.Kind == event.Message && e.Message.Role == nas.RoleAccept {
				handle(&event.Event{Kind: event.ContextFailed, UE: e.UE, Position: e.Position, Reason: "radio-resources-not-available"})
			}
		})
		if got := outline(&r); got != "no-service network 0+0/1, setup-failure lasted" || !strings.Contains(r.Diagnoses[0].Summary, "radio-resources-not-available") {
			t.Errorf("%s: got %s: %+v", rat, got, r.Diagnoses)
		}
	}
}

func TestNoFigureSpansAHole(t *testing.T) {
	const script = "ul attach-request fresh; dl attach-reject cause=17; release; wait 10; ul attach-request fresh; wait 4; accept"
	for _, kind := range []event.Kind{event.ClockStep, event.Gap} {
		r := triaged(t, captured(t, script), func(e *event.Event, handle func(*event.Event)) {
			if e.Kind == event.Message && e.Message.Role == nas.RoleChallenge {
				handle(&event.Event{Kind: kind, UE: e.UE, Position: e.Position, Wait: 4e9})
			}
			handle(e)
		})
		if s := r.Service; s.Attach.MaxLatency != 0 || s.Outage < 10 || s.Outage > 11 || r.Ending.State != checkers.InService {
			t.Errorf("event %d: got %+v, %+v", kind, s, r.Ending)
		}
	}
	r := triaged(t, captured(t, "ul attach-request fresh; wait 20h; accept"), unedited)
	if got := outline(&r); got != "in-service 0+1/1" {
		t.Errorf("an accept a day later: got %s", got)
	}
}

func TestAPaceIsNotLawfulBesideAFailure(t *testing.T) {
	script := strings.Repeat("ul attach-request fresh; dl attach-reject cause=17; release; wait 10; ", 7) + "wait 1"
	if d := triaged(t, captured(t, script), unedited).Diagnoses; len(d) != 1 || d[0].Kind != checkers.RetryLoop || strings.Contains(d[0].Summary, "lawful") {
		t.Errorf("got %+v", d)
	}
}

func TestAdviceOnTheBytesOfARequest(t *testing.T) {
	const suci = "1 ul 7e004179000d0100f110f0ff000000000000102e04f0f0f0f0"
	for _, c := range []struct {
		lines string
		side  checkers.Side
		word  string
	}{
		{suci + "2f020101\n2 dl 7e00445f", checkers.SideUE, "cleartext"},
		{suci + "\n2 dl 7e00445f", checkers.SideNetwork, "faults of their own"},
		{"1 ul 0741710bf600f1108001010000000002e06000040201d011", checkers.SideUnknown, "M-TMSI is zero"},
		{"1 ul 07417108091010ba4305000002e06000040201d011", checkers.SideUE, "malformed"},
		{"1 ul 07417105f600f1108002e06000040201d011", checkers.SideUE, "malformed"},
	} {
		d := triaged(t, []byte(c.lines+"\n"), unedited).Diagnoses
		if len(d) != 1 || d[0].Side != c.side || !strings.Contains(d[0].Summary+d[0].Meaning, c.word) {
			t.Errorf("%s: got %+v", c.lines, d)
		}
	}
}
