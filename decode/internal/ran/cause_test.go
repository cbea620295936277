package ran_test

import (
	"testing"

	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
)

func because(name string) func(*ran.Message) {
	return func(m *ran.Message) { m.Cause = ran.CauseNamed(name) }
}

func TestCauses(t *testing.T) {
	for _, c := range []struct {
		of    *ran.Causes
		value []byte
		want  string
	}{
		{&ran.S1Causes, []byte{0x03, 0x40}, "failure-in-radio-interface-procedure"},
		{&ran.S1Causes, []byte{0x08, 0x10}, "not-supported-QCI-value"},
		{&ran.S1Causes, []byte{0x10}, "transport-resource-unavailable"},
		{&ran.S1Causes, []byte{0x24}, "detach"},
		{&ran.S1Causes, []byte{0x34}, "semantic-error"},
		{&ran.S1Causes, []byte{0x45}, "unknown-PLMN"},
		{&ran.S1Causes, []byte{0x0B, 0xF0}, ""},
		{&ran.S1Causes, []byte{0x80}, ""},
		{&ran.NGCauses, []byte{0x09, 0xC0}, "slice-not-supported"},
		{&ran.NGCauses, []byte{0x48}, "deregister"},
		{&ran.NGCauses, []byte{0x86}, "om-intervention"},
		{&ran.NGCauses, []byte{0xA0}, ""},
		{&ran.NGCauses, nil, ""},
	} {
		if got := c.of.Read(per.Aligned(c.value)).String(); got != c.want {
			t.Errorf("%x: got %q, want %q", c.value, got, c.want)
		}
	}
}
