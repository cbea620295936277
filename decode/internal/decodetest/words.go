package decodetest

import (
	"fmt"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/internal/ran"
)

// Equal fails the test unless the two are equal.
func Equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

// Fails fails the test unless the error has the text in it. With no text, there must be no error.
func Fails(t *testing.T, what string, err error, text string) {
	t.Helper()
	if (err == nil) != (text == "") || err != nil && !strings.Contains(err.Error(), text) {
		t.Errorf("%s: got error %v, want %q", what, err, text)
	}
}

// Words joins the words that are not empty.
func Words(words ...string) string {
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

// If is the word, or nothing.
func If(condition bool, word string) string {
	if condition {
		return word
	}
	return ""
}

// Set formats a value, unless it is zero.
func Set[T comparable](format string, value T) string {
	var zero T
	return If(value != zero, fmt.Sprintf(format, value))
}

// Establishment words an establishment cause.
func Establishment(e event.Establishment) string {
	return map[event.Establishment]string{
		event.ForEmergency: "emergency", event.ForHighPriority: "high-priority", event.ForTerminating: "mt-access",
		event.ForSignalling: "mo-signalling", event.ForData: "mo-data", event.ForDelayTolerant: "delay-tolerant",
		event.ForVoice: "mo-voice", event.ForExceptionData: "mo-exception",
	}[e]
}

// Release words a release cause other than the normal one.
func Release(r event.Release) string {
	return map[event.Release]string{
		event.ReleaseRadioLost: "radio-lost", event.ReleaseLoadBalancing: "load-balancing", event.ReleaseToOtherRAT: "other-rat",
		event.ReleaseSuspended: "suspended",
	}[r]
}

// RAN words the values of an S1AP or NGAP message.
func RAN(m *ran.Message) string {
	return Words(
		If(m.Core.Present, fmt.Sprint("core=", m.Core.Value)), If(m.RAN.Present, fmt.Sprint("ran=", m.RAN.Value)),
		If(len(m.NAS) > 0, fmt.Sprintf("nas=%x", m.NAS)), m.Cell.String(), Establishment(m.Establishment), Release(m.Release),
		Set("s-tmsi=%x", uint64(m.STMSI)), Set("imsi=%s", m.IMSI), Set("container=%x", string(m.Container)),
		If(m.HandedOver, "handed-over"), If(m.ForCS, "cs"), If(m.CEModeB, "ce-mode-b"), If(m.AllNarrowband, "all-nb-iot"),
		Set("bearers=%b", m.Bearers), If(m.Unknown, "unknown-id"), If(m.OldAMF, "old-amf"), If(m.Retains, "retains"), rare(m.Rare),
	)
}

func rare(r *ran.Rare) string {
	if r == nil {
		return ""
	}
	words := Words(If(len(r.NarrowbandTACs) > 0, fmt.Sprint("nb-iot=", r.NarrowbandTACs)), Set("new-core=%d", r.NewCore.Value))
	for _, ids := range r.Connections {
		words = Words(words, "("+Words(Set("core=%d", ids.Core.Value), Set("ran=%d", ids.RAN.Value))+")")
	}
	return words
}
