package nas_test

import (
	"encoding/hex"
	"testing"

	"nascheck/decode/nas"
)

func TestReadInitial(t *testing.T) {
	const registration, service = "7e004171000d0100f110f0ff00000000000010", "7e004c100007f40040c0000001"
	for _, c := range []struct {
		name, body string
		want       nas.Initial
		container  string
	}{
		{"cleartext IEs", registration + "2e02f0702b0101", nas.InitialSeen, ""},
		{"a requested NSSAI", registration + "2f020101", nas.InitialSeen | nas.InitialExposes, ""},
		{"an unknown IE", registration + "0501aa", nas.InitialSeen, ""},
		{"a container", service + "710002abcd", nas.InitialSeen | nas.InitialHasContainer, "abcd"},
		{"an uplink data status", service + "40020200", nas.InitialSeen | nas.InitialExposes, ""},
		{"a control plane request with small data", "7e004f106f02abcd", nas.InitialSeen, ""},
		{"a cut IE", registration + "2f0501", 0, ""},
		{"no request", "7e0043", 0, ""},
		{"nothing", "", 0, ""},
	} {
		body, _ := hex.DecodeString(c.body)
		if got, container := nas.ReadInitial(body); got != c.want || hex.EncodeToString(container) != c.container {
			t.Errorf("%s: got %05b and %x, want %05b and %s", c.name, got, container, c.want, c.container)
		}
	}
}

func TestAKAPacketWithDamagedAttributes(t *testing.T) {
	for attributes, want := range map[string]string{"1702000235470000": "5G", "1700000235470000": "", "1709000235470000": "", "170200ff35470000": ""} {
		body, _ := hex.DecodeString("7e005600020000780010" + "0107001032010000" + attributes)
		var m nas.Message
		if err := m.Decode(body, nas.Downlink); err != nil {
			t.Fatal(err)
		}
		if p, ok := m.AKAPacket(); !ok || p.Identifier != 7 || p.Subtype != nas.EAPChallenge || p.NetworkName() != want {
			t.Errorf("%s: got %+v with the name %q, want %q", attributes, p, p.NetworkName(), want)
		}
	}
}
