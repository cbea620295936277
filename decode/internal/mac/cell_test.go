package mac_test

import (
	"fmt"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/mac"
)

const (
	// The contexts of frames: FDD, direction, kind of RNTI, tags.
	up, down  = "01 00 03 02 0046 01 ", "01 01 03 02 0046 01 "
	broadcast = "01 01 04 01 "

	// RRC messages.
	sib1     = "40400403000700001018"
	request  = "501020304056"
	complete = "2000040e8c" // RRCConnectionSetupComplete with DETACH ACCEPT
	reject   = "0800183a2078"
	identify = "0800183aa808"
	release  = "2802"

	rejected, asked = "dl ATTACH REJECT #15", "dl IDENTITY REQUEST"
)

// pdcp puts a sequence number before a message and a MAC-I behind it.
func pdcp(message string) string { return " 00 " + message + " 00000000 " }

// srb1 is a MAC PDU of one RLC PDU of one message.
func srb1(sequence int, message string) string {
	return fmt.Sprintf("01 %04x", 0x8000|sequence) + pdcp(message)
}

// TS 36.321 6.1.2 and TS 36.322 6.2.1.
func TestFrames(t *testing.T) {
	for name, r := range map[string]struct {
		frames []string
		want   string
	}{
		"a connection": {[]string{broadcast + sib1, up + "00" + request, up + srb1(0, complete), down + srb1(0, reject), down + srb1(1, release)},
			"ul DETACH ACCEPT in 00101-7 cell 257; " + rejected + " in 00101-7 cell 257; released"},
		"control and padding": {[]string{down + "3d 21 0d 1f 1f 8000" + pdcp(reject) + "0000"}, rejected},
		"15-bit length":       {[]string{down + "21 800d 1f 8000" + pdcp(reject)}, rejected},
		"two SDUs in a PDU":   {[]string{down + "01 8400 00b0" + pdcp(identify) + pdcp(reject)}, asked + "; " + rejected},
		"an SDU in two PDUs":  {[]string{down + "01 8800 00 080018", down + "01 9001 3a2078 00000000"}, rejected},
		"a PDU in segments":   {[]string{down + "01 d000 8004 3a2078 00000000", down + "01 c800 0000 00 080018"}, rejected},
		"retransmitted":       {[]string{down + srb1(0, reject), down + srb1(0, reject)}, rejected},
		"reordered":           {[]string{down + srb1(1023, identify), down + srb1(1, release), down + srb1(0, reject)}, asked + "; " + rejected + "; released"},
		"lost":                {[]string{down + srb1(0, identify), down + srb1(2, reject)}, asked + "; gap; " + rejected + "; gap"},
		"two RNTIs":           {[]string{down + srb1(0, reject), "01 01 03 02 0047 01" + srb1(0, identify)}, rejected + "; UE 2 " + asked},
		"ciphered":            {[]string{down + srb1(0, identify), down + srb1(1, "300220"), down + srb1(2, reject)}, asked + "; gap"},
		"null ciphering":      {[]string{down + srb1(0, "300020"), down + srb1(1, reject)}, rejected},
		"NB-IoT without PDCP": {[]string{"01 01 03 02 0046 0f 01 01 03 8000 0000c1d103c0"}, rejected},
		"other tags":          {[]string{"01 01 03 02 0046 03 0001 04 0010 07 01 0a 00 01" + srb1(0, reject)}, rejected},
		"wrong CRC":           {[]string{"01 01 03 02 0046 07 00 01" + srb1(0, reject)}, ""},
		"RLC status":          {[]string{down + "01 0004"}, ""},
		"user data":           {[]string{down + "03 8000" + pdcp(reject)}, ""},
	} {
		trace := dt.NewTrace()
		cell := mac.NewCell(trace.Tracker)
		for _, frame := range r.frames {
			trace.Tick()
			dt.Fails(t, name, cell.Frame(dt.Hex(frame)), "")
		}
		cell.Close()
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestDamagedFrames(t *testing.T) {
	for frame, want := range map[string]string{
		"01 01":              "MAC-LTE context at octet 2 runs past the end",
		"01 01 03 02 00":     "MAC-LTE context at octet 4 runs past the end",
		"01 01 03 7f 01":     "unknown tag 127",
		down + "21":          "MAC SDU",
		down + "21 0d 1f 80": "MAC SDU",
		down + "01 80":       "RLC header",
		down + "01 8400 80":  "RLC header",
	} {
		dt.Fails(t, frame, mac.NewCell(dt.NewTrace().Tracker).Frame(dt.Hex(frame)), want)
	}
}
