package nas_test

import (
	"fmt"
	"strings"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

func described(bytes string, masked bool) string {
	d := nas.Describe(dt.Hex(bytes), nas.EitherWay, masked)
	var text strings.Builder
	for _, e := range d.Elements {
		fmt.Fprintf(&text, "%s%s: %s\n", strings.Repeat(">", e.Depth), e.Name, e.Value)
	}
	return text.String() + d.Hex
}

const (
	bearerRequest = "5201c1 0109 0403696f74 05010a000001"
	sessionAccept = "2e0101c2 11 0009 01000631310101ff01 06 060064 060032"
	// The user is "joe", and the password "pw!".
	papOption = "80 c023 0c 0100000c 036a6f65 03707721"
)

var describedValues = map[string][]string{
	bearerRequest + "5e06 fefe de9e 0100":                              {"QCI 9", "IPv4 10.0.0.1", "456 Mbit/s down, 100 Mbit/s up"},
	bearerRequest + "5f06 070002 030001":                               {"2 Gbit/s down, 4 Mbit/s up"},
	bearerRequest + "2714 80 000d0408080808 0010020578 0016040200000a": {">DNS server IPv4 address: 8.8.8.8", "1400 octets", "10 uplink messages per hour"},
	sessionAccept + "2204 01000001 790006 012041010109":                {"precedence 255, QFI 1", "100 Mbit/s down, 50 Mbit/s up", "SST 1 SD 000001", ">QFI 1: create, 5QI 9"},
	"7e0042 0101 1507 0101 0402000003 1102 1005 5e0121":                {"SST 1, SST 2 SD 000003", "SST 5: not available in this PLMN", "1h0m0s"},
	"0761 47 42 10 20 31 54 00 0a":                                     {"2024-01-02 13:45:00 UTC, local zone UTC-05:00"},
	"0749 00 5702 6000 640101 6e0125":                                  {"active: 5, 6", "IMS voice", "WB-S1: cycle 81.92 s, paging window 3.84 s"},
	"7e0041 79 0007f4004000000001 2b0101":                              {"type: initial, follow-on request", "UE status: registered in EPS"},
	"7e004c 41 0007f4004000000001":                                     {"Service type: emergency services fallback"},
	"7e005e 710011 7e004c 01 0007f4004000000001 5002 2000":             {"container: SERVICE REQUEST", ">PDU session status: active: 5"},
}

func TestDescribedValues(t *testing.T) {
	for bytes, wanted := range describedValues {
		for _, want := range wanted {
			if got := described(bytes, true); !strings.Contains(got, want) {
				t.Errorf("no %q in\n%s", want, got)
			}
		}
	}
}

func TestCredentialsAreMasked(t *testing.T) {
	for name, bytes := range map[string]string{
		"PAP":                   "0201da 2710" + papOption,
		"extended options":      "0201da 7b0010" + papOption,
		"a message cut short":   "0201da 2720" + papOption,
		"an option cut short":   "0201da 2710 80 c023 1c 0100000c 036a6f65 03707721",
		"a wrong user's length": "0201da 2710 80 c023 0c 0100000c 096a6f65 03707721",
		"an APN too long":       "0201da 2816 03696f74 2710" + papOption,
		"CHAP":                  "0201da 270f 80 c223 0b 0200000b 03707721 6a6f65",
		"a 5GS payload":         "7e0067 01 0019 2e0101c1ffff 7b0010" + papOption,
		"EAP token card":        "2e0101c6 0008 0201000806 707721",
	} {
		for _, masked := range []bool{true, false} {
			got := described(bytes, masked)
			if strings.Contains(got, "pw!") || strings.Contains(got, "70 77") || masked && (strings.Contains(got, "joe") || strings.Contains(got, "6a 6f")) {
				t.Errorf("%s, masked %v:\n%s", name, masked, got)
			}
		}
	}
	if got := described("2e0101c1ffff 3903 6a6f65", true); strings.Contains(got, "6a") {
		t.Errorf("the name in a DN request container shows:\n%s", got)
	}
	number := bearerRequest + "270b 80 000e07 91 5155550501f0"
	if got := described(number, true); strings.Contains(got, "55") {
		t.Errorf("the MSISDN shows:\n%s", got)
	}
	if got := described(number, false) + described("0201da 2710"+papOption, false); !strings.Contains(got, "+15555550100") || !strings.Contains(got, `user "joe"`) {
		t.Errorf("identities do not show on request:\n%s", got)
	}
	if got := nas.DescribeUnreadable(dt.Hex("0201da 2710"+papOption), false).Hex; strings.Contains(got, "70 77") {
		t.Errorf("a message that was taken as ciphered shows its password: %s", got)
	}
}

func FuzzDescribe(f *testing.F) {
	for bytes := range describedValues {
		f.Add(dt.Hex(bytes), true)
	}
	f.Add(dt.Hex("0201da 2710"+papOption), false)
	f.Fuzz(func(t *testing.T, plain []byte, masked bool) {
		if got := len(strings.Fields(nas.Describe(plain, nas.EitherWay, masked).Hex)); got != len(plain) {
			t.Errorf("%d of %d bytes are shown", got, len(plain))
		}
	})
}
