package hexlines_test

import (
	"slices"
	"strings"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/hexlines"
	"nascheck/decode/nas"
)

const rejected = "dl ATTACH REJECT #15"

func read(text string) (*dt.Trace, error) {
	trace := dt.NewTrace()
	return trace, trace.Read(hexlines.NewReader(trace.Tracker, trace.Subscription(), strings.NewReader(text), text))
}

func TestLines(t *testing.T) {
	const syntax = "whole bytes in hex"
	for _, r := range []struct{ text, want, err string }{
		{"07440f", rejected, ""},
		{"07 44 0F", rejected, ""},
		{"07:44:0f", rejected, ""},
		{"07:44:11", "dl ATTACH REJECT #17", ""}, // not a time of day
		{"0x07, 0x44, 0x0f", rejected, ""},
		{"# note\n\n07440f // note", rejected, ""},
		{`"1.5";"DL";"07440f"`, rejected, ""},
		{"UL: 0746\ndownlink 0746", "ul DETACH ACCEPT; dl DETACH ACCEPT", ""},
		{"dl 17 11223344 01 07440f", rejected + " protected", ""},
		{"7e00440b", "dl REGISTRATION REJECT #11", ""},
		{"ul 00101-7 c725abcd\ndl 074e09\nul c726abcd", "ul SERVICE REQUEST protected in 00101-7; dl SERVICE REJECT #9 in 00101-7; ul SERVICE REQUEST protected", ""},
		{"dl 07440", "", syntax},
		{"dl reject\n07440f", rejected, syntax},
	} {
		trace, err := read(r.text)
		dt.Fails(t, r.text, err, r.err)
		dt.Equal(t, r.text, trace.Story(), r.want)
	}
}

func TestTimes(t *testing.T) {
	for text, want := range map[string]string{
		"":                          "",
		"12.5":                      "1970-01-01T00:00:12.500Z",
		"12,5":                      "1970-01-01T00:00:12.500Z",
		"1700000000":                "2023-11-14T22:13:20.000Z",
		"07:16:06.069":              "1970-01-01T07:16:06.069Z",
		"2024-01-05T07:16:06+02:00": "2024-01-05T05:16:06.000Z",
		"2024-01-05T07:16:06":       "2024-01-05T07:16:06.000Z",
		"2024/1/5 07:16:06":         "2024-01-05T07:16:06.000Z",
		"5.1.2024 07:16:06,069":     "2024-01-05T07:16:06.069Z",
	} {
		trace, err := read(text + " dl 07440f")
		if story := trace.Story(); err != nil || story != rejected {
			t.Fatalf("%q: got %q, %v", text, story, err)
		}
		dt.Equal(t, text, trace.Events[0].Time.String(), want)
	}
}

func TestRecognise(t *testing.T) {
	for text, want := range map[string]bool{
		"07440f": true, "time,direction,hex\n1,dl,07440f": true, "": false, "deadbeef": false, "Dear all,\nsee this:\n07440f": false,
	} {
		good, bad := hexlines.Count(text)
		dt.Equal(t, text, good > 0 && good >= bad, want)
	}
}

func TestRequestWithoutHeaderIsAsSentOnlyIfRefusedAsMalformed(t *testing.T) {
	const request = "ul 7e004179000d0100f110f0ff000000000000102e02f0f0 100100\n"
	for text, want := range map[string]bool{
		request + "dl 7e00445f":                 true,
		request + "dl 7e004407":                 false,
		request:                                 false,
		"ul 7e005e\n" + request + "dl 7e00445f": false,
		request + request + "dl 7e00445f":       false,
	} {
		trace, err := read(text)
		exposed := slices.ContainsFunc(trace.Events, func(e event.Event) bool { return e.Message != nil && e.Message.Initial&nas.InitialExposes != 0 })
		if err != nil || exposed != want {
			t.Errorf("%q: got %v, %v", text, exposed, err)
		}
	}
}
