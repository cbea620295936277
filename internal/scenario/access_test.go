package scenario

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"nascheck/decode"
	"nascheck/decode/event"
)

// radioWords is what an event tells of access, if anything.
func radioWords(e *event.Event) string {
	switch {
	case e.Kind == event.CellSeen:
		return []string{"open", "some", "all"}[e.Barring]
	case e.Kind == event.Handover:
		return "moved"
	case e.Kind == event.Released && e.Release == event.ReleaseRadioLost:
		return "lost"
	case e.Kind == event.Released:
		return fmt.Sprint("retry=", e.RetryAfter.Duration())
	case e.Kind != event.Message:
		return ""
	case e.MME.Given():
		return fmt.Sprintf("%s=%x", []string{"untyped", "native", "mapped"}[e.MME.Kind-event.MMEUntyped], e.MME.Node())
	case e.MME.Kind == event.MMEAbsent:
		return "absent"
	}
	return fmt.Sprint("tac=", e.Cell.TAI.TAC)
}

func TestAccessIsReadAsItWasTold(t *testing.T) {
	const (
		modems = "gsmtap gsmtap3 qmdl qcat nordic"
		bars   = "on A; barring A some; barring A all; barring A none"
		retag  = "cell X 00101-2; on X; ul attach-request; cell X 00101-4; retag X; ul tau-request"
	)
	for _, r := range []struct{ statements, carriers, want string }{
		{bars, modems, "open open some some all all open"},
		{"nb-iot; " + bars, "qmdl gsmtap", "open open some all open"},
		{"nr; " + bars, "qmdl gsmtap3", "open some some open"},
		{"ul attach-request unsent; rrc-reject wait=9", modems, "tac=1 open retry=9s"},
		{"nr; ul attach-request unsent; rrc-reject wait=9", "qmdl gsmtap3", "tac=1 open retry=9s"},
		{"ul tau-request", modems, "absent open"},
		{"ul tau-request mme=none stmsi=none", "s1ap", "tac=1"},
		{"ul tau-request stmsi=none; ul tau-complete", "s1ap mac", "native=800101 tac=1"},
		{"ul tau-request mme=wrong", modems, "native=800102 open"},
		{"ul tau-request mme=mapped", "s1ap mac", "mapped=800101"},
		{"nb-iot; ul tau-request mme=mapped", "qmdl gsmtap", "mapped=800101 open"},
		{"nb-iot; ul tau-request stmsi=none", "mac", "untyped=800101"},
		{"ul tau-request; release reestablishment-rejected", modems, "absent open open moved lost"},
		{"nb-iot; ul tau-request; release reestablishment-rejected", "gsmtap", "absent open open moved lost"},
		{retag, modems, "open absent open moved tac=4"},
		{retag, "mac", "absent moved tac=4"},
		{retag, "s1ap", "tac=2 moved tac=4"},
		{"nr; " + retag, "s1ap mac-nr", "tac=2 moved tac=4"},
	} {
		for name := range strings.FieldsSeq(r.carriers) {
			if got := readBack(t, r.statements, Find(name)); got != r.want {
				t.Errorf("%s, in %s: got %q, want %q", r.statements, name, got, r.want)
			}
		}
	}
}

func readBack(t *testing.T, statements string, c *Carrier) string {
	t.Helper()
	scripts, err := Parse("test", "scenario test\n  "+statements)
	if err != nil {
		t.Fatal(err)
	}
	story, err := scripts[0].Play()
	if err != nil {
		t.Fatal(err)
	}
	file, err := c.Write(story)
	if err != nil {
		t.Fatal(err)
	}
	var words []string
	if _, err = decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) {
		words = append(words, strings.Fields(radioWords(e))...)
	}); err != nil {
		t.Fatal(err)
	}
	return strings.Join(words, " ")
}
