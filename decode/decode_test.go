package decode

import (
	"errors"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func names(t *testing.T, text string) string {
	t.Helper()
	var all []string
	if _, err := Read(t.Context(), strings.NewReader(text), Options{}, func(e *event.Event) {
		if e.Kind == event.Message {
			all = append(all, e.Message.Type.String())
		}
	}); err != nil {
		t.Fatal(err)
	}
	return strings.Join(all, ", ")
}

func TestNullCipheringIsNeverGuessedFromOneMessage(t *testing.T) {
	const reject, information, noise = "dl 27 11223344 01 074403\n", "dl 27 11223344 02 0761\n", "dl 27 11223344 03 9b41f0\n"
	for text, want := range map[string]string{
		reject:               "CIPHERED",
		reject + noise:       "CIPHERED, CIPHERED",
		reject + information: "ATTACH REJECT, EMM INFORMATION",
		"dl 37 11223344 00 075d020002f070\n" + reject:               "SECURITY MODE COMMAND, ATTACH REJECT",
		"dl 37 11223344 00 075d220002f070\n" + reject + information: "SECURITY MODE COMMAND, CIPHERED, CIPHERED",
	} {
		if got := names(t, text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestAnUnknownIEDoesNotHideThoseAfterIt(t *testing.T) {
	// The unknown IE's value looks like a T3346 of its own.
	for _, plain := range []string{"\x07\x44\x16\x3F\x03\x5F\x01\x01\x5F\x01\x25", "\x7E\x00\x44\x16\x3F\x03\x5F\x01\x01\x5F\x01\x25"} {
		var m nas.Message
		if err := m.Decode([]byte(plain), nas.Downlink); err != nil || m.Congestion.String() != "5m0s" {
			t.Errorf("%x: T3346 is %v, %v", plain, m.Congestion, err)
		}
	}
}

func TestForeignContentIsRefused(t *testing.T) {
	for _, text := range []string{"Dear all,\nsee the trace.\n", "1,2,3\n4,5,6\n", `{"a": 1}`, strings.Repeat("\x00", 4096)} {
		if _, err := Read(t.Context(), strings.NewReader(text), Options{}, func(*event.Event) {}); !errors.Is(err, ErrUnknownFormat) {
			t.Errorf("%.20q: got %v", text, err)
		}
	}
	if _, err := Read(t.Context(), strings.NewReader("\x08\x31\x60\xABnotice"), Options{}, nil); !errors.Is(err, errISF) {
		t.Errorf("ISF: got %v", err)
	}
}
