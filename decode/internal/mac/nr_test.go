package mac_test

import (
	"encoding/hex"
	"fmt"
	"strings"
	"testing"
	"time"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/track"
)

func packed(bits string) string { return hex.EncodeToString(dt.Bits(bits)) }

const (
	up2, down2 = "01 00 03 02 0047 01 ", "01 01 03 02 0047 01 "
	// later stands for a pause without frames.
	later, pause = "later", time.Minute

	nrRejected, nrAsked, nrAnswered = "dl REGISTRATION REJECT #11", "dl IDENTITY REQUEST", "ul REGISTRATION COMPLETE"
)

// NR RRC messages.
var (
	nrSIB1 = func(tac string) string {
		return packed("0 1 00000000000 00 0000 010 0000 1 0000 0000 0001 0 0000 0001 x" + tac + " x00000010 0001 1")
	}
	nrRequest    = packed("0 00 0 0000010 xc0000003 0011 0")
	nrSetup      = "00 01 " + packed("0 01 00 1")
	nrComplete   = packed("0 0010 00 0 000100 0000 x03 x7e0043 1 000000000")
	nrAnswer     = packed("0 0111 0 100 x03 x7e0043")
	nrReject     = packed("0 0101 00 0 100 x04 x7e00440b")
	nrIdentify   = packed("0 0101 00 0 100 x04 x7e005b01")
	nrRelease    = packed("0 0010 00 0 000000")
	nrSuspend    = packed("0 0010 00 0 001000 000 x0102030405 x010203 00 000")
	nrCipher     = packed("0 0100 00 0 00 0 01 0010 0010")
	nrNullCipher = packed("0 0100 00 0 00 0 01 0000 0010")
	nrSecured    = packed("0 0101 00 0 00")
	nrResumed    = packed("0 0100 00 0 10000 x03 x7e0043")
	nrHandover   = packed("0 0000 00 0 00001 10000000 x06 0 0000100 00 0 01000 000 x4602 000 0000000000")
	nrOpening    = []string{up + "34" + nrRequest, up + plain(0, nrComplete)}
)

// sub is a subPDU of SRB1.
func sub(rlc string) string { return fmt.Sprintf(" 01 %02x %s ", len(dt.Hex(rlc)), rlc) }

// plain is a whole message before security has started, and signed one after.
func plain(sn int, message string) string {
	return sub(fmt.Sprintf("%04x %04x %s 00000000", 0x8000|sn, sn, message))
}

func signed(sn int, message string) string {
	return sub(fmt.Sprintf("%04x %04x %s a1b2c3d4", 0x8000|sn, sn, message))
}

func opened(frames ...string) []string { return append(nrOpening[:2:2], frames...) }

func play(t *testing.T, name string, newCell func(*track.Tracker) *mac.Cell, frames []string) *dt.Trace {
	t.Helper()
	trace := dt.NewTrace()
	cell := newCell(trace.Tracker)
	for _, frame := range frames {
		if trace.Tick(); frame == later {
			trace.After(pause)
		} else {
			dt.Fails(t, name, cell.Frame(dt.Hex(frame)), "")
		}
	}
	cell.Close()
	return trace
}

type story struct {
	frames []string
	want   string
}

// TS 38.321 6.1.2 and TS 38.322 6.2.2.
func nrStories() map[string]story {
	const inCell = " in 00101-7 cell 257"
	start, end := "0000"+nrReject[:4], nrReject[4:]+"00000000"
	reconfiguration := packed("0 0000 00 0 00001 00100000 00000 x04 x7e00440b")
	return map[string]story{
		"a connection": {append([]string{broadcast + nrSIB1("000007")}, opened(down+plain(0, nrReject), down+plain(1, nrRelease))...),
			nrAnswered + inCell + "; " + nrRejected + inCell + "; released"},
		"T302 is no extended wait": {opened(down + plain(0, packed("0 0010 00 0 000001 10 0100"))), nrAnswered + "; released"},
		"all tags":                 {[]string{"02 01 03 02 0046 03 0001 04 0010 05 00 06 01 07 00010002 01" + plain(0, nrReject)}, nrRejected},
		"the UE id changes":        {[]string{"01 01 03 02 0046 03 0400 01" + plain(0, nrIdentify), down + plain(1, nrReject)}, nrAsked + "; " + nrRejected},
		"16-bit length":            {[]string{down + "41 00" + plain(0, nrReject)[4:] + "3f 01ff"}, nrRejected},
		"zeros for padding":        {opened(up+"3d 01 000000000000000000", down+plain(0, nrReject)), nrAnswered + "; " + nrRejected},
		"downlink control":         {[]string{down + "3e 010203040506 3d 1f 3c 3b 3a 02 39 02000000 38 01 37 03 010101 34 0101 33 0101 31 010101 30 0101 2f 0101" + plain(0, nrReject)}, nrRejected},
		"uplink control":           {[]string{up + "3e 02 0101 3d 01 3c 02 0101 3b 01 39 0101 37 35 0101" + plain(0, nrAnswer)}, nrAnswered},
		"extended LCIDs":           {[]string{down + "22 fc 0101 22 fa 02 0101 21 0001 02 0101" + plain(0, nrReject)}, nrRejected},
		"user data":                {[]string{down + "04" + plain(0, nrReject)[3:]}, ""},
		"two SDUs":                 {[]string{down + plain(0, nrIdentify) + plain(1, nrReject)}, nrAsked + "; " + nrRejected},
		"segments":                 {[]string{down + sub("9000"+start), down + sub("a000 0004"+end)}, nrRejected},
		"segments cut anew":        {[]string{down + sub("a000 0004"+end), down + sub("b000 0002"+nrReject[:6]), down + sub("9000 000028")}, nrRejected},
		"a segment is missing":     {opened(down + sub("a000 0004"+end)), nrAnswered + "; gap"},
		"retransmitted":            {[]string{down + plain(0, nrReject), down + plain(0, nrReject), down + sub("a000 0004"+end)}, nrRejected},
		"the first comes second":   {opened(down+plain(1, nrReject), down+plain(0, nrIdentify)), nrAnswered + "; " + nrAsked + "; " + nrRejected},
		"the numbers wrap":         {[]string{down + plain(4095, nrIdentify), down + plain(0, nrReject)}, nrAsked + "; " + nrRejected},
		"acknowledged":             {opened(down+plain(0, nrReject), up+sub("000100")), nrAnswered + "; " + nrRejected},
		"acknowledged, unseen":     {opened(up+sub("000100"), up+plain(1, nrAnswer)), nrAnswered + "; gap; " + nrAnswered},
		"reported missing":         {opened(up+sub("000180 0000"), down+plain(0, nrReject)), nrAnswered + "; " + nrRejected},
		"in a reconfiguration":     {[]string{down + plain(0, reconfiguration)}, nrRejected},
		"in RRC segments": {[]string{down + plain(0, packed("0 1001 0 00 000 x02 x"+reconfiguration[:4]+" 0")),
			down + plain(1, packed("0 1001 0 00 001 x07 x"+reconfiguration[4:]+" 1"))}, nrRejected},
		"two UEs":             {[]string{down + plain(0, nrReject), down2 + plain(0, nrIdentify)}, nrRejected + "; UE 2 " + nrAsked},
		"C-RNTI":              {opened(up2 + plain(1, nrAnswer) + "3a 0046"), nrAnswered + "; " + nrAnswered},
		"RNTI used again":     {[]string{down + plain(0, nrReject), up + "23" + nrRequest, down + plain(0, nrReject)}, nrRejected + "; UE 2 " + nrRejected},
		"again, without CCCH": {[]string{down + plain(0, nrReject), down + plain(0, nrIdentify)}, nrRejected + "; UE 2 " + nrAsked},
		"again, much later":   {[]string{down + plain(0, nrReject), down + plain(1, nrRelease), later, down + plain(0, nrReject)}, nrRejected + "; released; UE 2 " + nrRejected},
		"a request twice":     {opened(up+"34"+nrRequest, up+plain(1, nrAnswer)), nrAnswered + "; " + nrAnswered},
		"handover in the cell": {opened(down+plain(0, nrHandover), down+plain(0, nrHandover), down+plain(0, nrReject)),
			nrAnswered + "; handover; " + nrRejected},
		"resumed": {opened(down+plain(0, nrSuspend), later, up2+"34"+packed("0 01 x010203 xffff 0100 0"), up2+plain(0, nrResumed)),
			nrAnswered + "; " + nrAnswered},
		"resumed on CCCH1": {opened(down+plain(0, nrSuspend), up2+"00"+packed("0 00 x0102030405 xffff 0100 0"), up2+plain(0, nrResumed)),
			nrAnswered + "; " + nrAnswered},
		"another resumes": {opened(down+plain(0, nrSuspend), up2+"34"+packed("0 01 x010204 xffff 0100 0"), up2+plain(0, nrResumed)),
			nrAnswered + "; UE 2 " + nrAnswered},
		"re-established": {opened(up2+"34"+packed("0 10 x0046 0000000001 xffff 10 0"), down2+plain(0, nrReject)), nrAnswered + "; handover; " + nrRejected},
		"not re-established": {opened(up2+"34"+packed("0 10 x0046 0000000001 xffff 10 0"), down2+nrSetup, down2+plain(0, nrReject)),
			nrAnswered + "; UE 2 " + nrRejected},
	}
}

func TestNRFrames(t *testing.T) {
	for name, r := range nrStories() {
		dt.Equal(t, name, play(t, name, mac.NewNRCell, r.frames).Story(), r.want)
	}
}

// Ciphertext may look like any message, and is neither read nor called damage.
func TestCiphering(t *testing.T) {
	for name, r := range map[string]story{
		"on":                      {opened(down+signed(0, nrCipher), up+signed(1, nrSecured), down+signed(1, nrRelease), up+signed(2, "3f")), nrAnswered + "; bearers; gap; gap"},
		"null":                    {opened(down+signed(0, nrNullCipher), up+signed(1, nrSecured), down+signed(1, nrRelease)), nrAnswered + "; bearers; released"},
		"only the answer is seen": {opened(up+signed(1, nrSecured), up+signed(2, "3f")), nrAnswered + "; bearers; gap"},
		"unknown until NAS shows": {[]string{down + signed(7, nrRelease), down + signed(8, "2f"), down + signed(9, nrReject), down + signed(10, nrRelease)},
			"gap; gap; " + nrRejected + "; released"},
	} {
		trace := play(t, name, mac.NewNRCell, r.frames)
		dt.Equal(t, name, trace.Story(), r.want)
		dt.Equal(t, name+": warnings", strings.Join(trace.Warnings, "; "), "")
		dt.Equal(t, name+": counted", trace.Skipped["ciphered RRC"]+trace.Skipped["RRC that may be ciphered"], strings.Count(r.want, "gap"))
	}
}

func TestNRIdentityAndCell(t *testing.T) {
	seven, eight := broadcast+nrSIB1("000007"), broadcast+nrSIB1("000008")
	for name, r := range map[string]struct {
		frames  []string
		guessed bool
	}{
		"one cell":        {[]string{seven, seven}, false},
		"moved and back":  {[]string{seven, later, eight, later, seven}, false},
		"cells take turn": {[]string{seven, eight, seven}, true},
		"unreadable SIB1": {[]string{seven, broadcast + "40"}, true},
	} {
		trace := play(t, name, mac.NewNRCell, append(r.frames, nrOpening...))
		dt.Equal(t, name, trace.Story(), nrAnswered+" in 00101-7 cell 257")
		e := trace.Events[0]
		dt.Equal(t, name+": guessed", e.Cell.Guessed, r.guessed)
		dt.Equal(t, name+": identity", e.STMSI, 0x2c0000003)
		dt.Equal(t, name+": cause", e.Establishment, event.ForSignalling)
	}
}

func TestNRPaging(t *testing.T) {
	accept := packed("0 0101 00 0 100 x13 x7e0042 x0101 x77000b xf200f110 x010002 xc0000003")
	paging := "01 01 01 01" + packed("0 0 100 00000 0000 x0002c0000003")
	trace := play(t, "paging", mac.NewNRCell, opened(down+plain(0, accept), down+plain(1, nrRelease), paging))
	dt.Equal(t, "paging", trace.Story(), nrAnswered+"; dl REGISTRATION ACCEPT; released; paged")
}

func TestDamagedNRFrames(t *testing.T) {
	for frame, want := range map[string]string{
		"01 01 03 02 00":        "MAC-NR context at octet 4 runs past the end",
		"01 01 03 08 01":        "MAC-NR context has the unknown tag 8",
		down + "01 09 80":       "MAC SDU",
		up + "3a 00":            "MAC SDU",
		down + "01 03 a0 00 00": "RLC header",
	} {
		dt.Fails(t, frame, mac.NewNRCell(dt.NewTrace().Tracker).Frame(dt.Hex(frame)), want)
	}
}
