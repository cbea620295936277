package lang

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// fired returns the places of the triggers that an ATTACH REJECT with a cause sets off, in the order in which they run.
func fired(t *testing.T, cause byte, triggers ...string) (places []int) {
	t.Helper()
	var text strings.Builder
	text.WriteString("version: 1\nrules:\n")
	for i, trigger := range triggers {
		fmt.Fprintf(&text, "- {id: r%d, title: t, when: {message: ATTACH REJECT, %s}, then: {having: 'true'}}\n", i, trigger)
	}
	list, err := rules.Parse("test", []byte(text.String()))
	if err != nil {
		t.Fatal(err)
	}
	set, err := Compile(list)
	var m nas.Message
	if err != nil || m.Decode([]byte{0x07, 0x44, cause}, nas.Downlink) != nil {
		t.Fatal(err)
	}
	m.Protection = nas.Protected
	e := &event.Event{Kind: event.Message, UE: 1, Message: &m}
	for r := range set.Candidates(SignalOf(e), nas.EPS, e).Triggered(&Scope{UE: &ue.UE{}, Event: e, Message: &m}, false) {
		places = append(places, r.Number)
	}
	return places
}

func TestClausesThatDifferInBracketsAreNotShared(t *testing.T) {
	got := fired(t, 3,
		"if: 'not (msg.cause == 4 or msg.cause == 3)'", "if: '(not (msg.cause == 4)) or msg.cause == 3'",
		"if: '(msg.cause == 3 or msg.cause == 4 and false)'", "if: '((msg.cause == 3 or msg.cause == 4) and false) ?? true'",
		"if: 'msg.cause in [4]'", "if: 'msg.cause in [4, 3]'")
	if want := []int{1, 2, 5}; !slices.Equal(got, want) {
		t.Errorf("rules %v fire, want %v", got, want)
	}
}

func TestATriggerMayHaveMoreClausesThanAGroup(t *testing.T) {
	var triggers []string
	for cause := range 100 {
		triggers = append(triggers, fmt.Sprintf("if: 'msg.cause > %d and msg.cause < %d'", cause, cause+3))
	}
	for _, cause := range []int{10, 33, 90} {
		if got, want := fired(t, byte(cause), triggers...), []int{cause - 2, cause - 1}; !slices.Equal(got, want) {
			t.Errorf("cause %d fires rules %v, want %v", cause, got, want)
		}
	}
}

func TestAConditionMayHaveMoreClausesThanAGroup(t *testing.T) {
	var parts []string
	for cause := range 70 {
		parts = append(parts, fmt.Sprintf("msg.cause != %d", cause))
	}
	long := "if: '" + strings.Join(parts, " and ") + "'"
	if no, yes := fired(t, 69, long), fired(t, 70, long); no != nil || len(yes) != 1 {
		t.Errorf("an excluded cause fires %v, and another %v", no, yes)
	}
}

func TestAGroupMayBeFull(t *testing.T) {
	if got := fired(t, 3, slices.Repeat([]string{"from: network"}, 2*groupSize+1)...); len(got) != 2*groupSize+1 || !slices.IsSorted(got) {
		t.Errorf("rules %v fire", got)
	}
}

func TestRulesWithAndWithoutCausesKeepTheirOrder(t *testing.T) {
	triggers := []string{"from: network", "cause: [3, 3]", "from: ue", "cause: [6, 3]", "if: 'true'", "cause: 7"}
	for cause, want := range map[byte][]int{3: {0, 1, 3, 4}, 6: {0, 3, 4}, 7: {0, 4, 5}, 8: {0, 4}} {
		if got := fired(t, cause, triggers...); !slices.Equal(got, want) {
			t.Errorf("cause %d fires rules %v, want %v", cause, got, want)
		}
	}
}
