package gsmtap_test

import (
	"net/netip"
	"testing"
	"time"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/gsmtap"
)

const (
	plainNAS  = "02 04 12 00 0000 0000 00000000 00 000000 "
	uplinkNAS = "02 04 12 00 4000 0000 00000000 00 000000 "
	gsm       = "02 04 02 00 0000 0000 00000000 00 000000 "
	// DLInformationTransfer, and its NB-IoT form, with ATTACH REJECT #15.
	transfer, narrowTransfer = "0800183a2078", "0000c1d103c0"
	rejected                 = "dl ATTACH REJECT #15"
)

var firstSIM, secondSIM = netip.MustParseAddr("127.0.0.1"), netip.MustParseAddr("127.0.0.2")

func newReader() (*dt.Trace, *gsmtap.Reader) {
	trace := dt.NewTrace()
	return trace, &gsmtap.Reader{Tracker: trace.Tracker, Modems: trace.Modems}
}

func TestPackets(t *testing.T) {
	for name, r := range map[string]struct {
		packets []string
		want    string
	}{
		"NAS":                 {[]string{plainNAS + "07440f"}, rejected},
		"no uplink flag":      {[]string{plainNAS + "074a"}, "ul TRACKING AREA UPDATE COMPLETE"},
		"uplink flag":         {[]string{uplinkNAS + "076061", plainNAS + "076062"}, "ul EMM STATUS #97; dl EMM STATUS #98"},
		"longer header":       {[]string{"02 05 12 00 0000 0000 00000000 00 000000 ffffffff 07440f"}, rejected},
		"RRC":                 {[]string{"02 04 0d 00 0064 0000 00000000 01 000000" + transfer}, rejected},
		"NB-IoT RRC":          {[]string{"02 04 0d 00 0064 0000 00000000 0f 000000" + narrowTransfer}, rejected},
		"2G NAS":              {[]string{"02 04 02 00 0000 0000 00000000 00 000000 0521"}, "other RAT"},
		"GSM broadcast":       {[]string{gsm + "061b 0001", gsm + "49 061b 0001", gsm + "0621 00", gsm + "15 0621 00"}, ""},
		"GSM paging response": {[]string{gsm + "0627 00"}, "other RAT"},
		"UMTS broadcast":      {[]string{"02 04 0c 00 0000 0000 00000000 08 000000 00", "02 04 0c 00 0000 0000 00000000 04 000000 00"}, ""},
		"LTE-M":               {[]string{"02 04 0d 00 0064 0000 00000000 09 000000 4040040300010000001800"}, "seen in 00101-1 cell 1"},
		"NR RRC":              {[]string{"03 00 0002 0503 0004 28808fc0088160"}, "dl REGISTRATION REJECT #11"},
		"flag on some":        {[]string{uplinkNAS + "076061", plainNAS + "074a"}, "ul EMM STATUS #97; ul TRACKING AREA UPDATE COMPLETE"},
		"SIM":                 {[]string{"02 04 04 00 0000 0000 00000000 00 000000 07440f"}, ""},
		"unknown version":     {[]string{"09 04 12 00 0000 0000 00000000 00 000000 07440f"}, ""},
		"version 3":           {[]string{"03 00 0007 0404 0000 0000 000c 0000000000000001 00000000 fffe 07440f"}, rejected},
		"version 3, bare":     {[]string{"03 00 0002 0504 0000 7e00440b"}, "dl REGISTRATION REJECT #11"},
		"version 3, no end":   {[]string{"03 00 0004 0404 0000 0002 0004 00000064 07440f"}, rejected},
		"version 3, RRC":      {[]string{"03 00 0006 0403 0009 0002 0004 00000064 0005 0002 0001 fffe" + transfer}, rejected},
		"version 3, draft":    {[]string{"03 07 12 00 0000 0000 00000000 00 000000 0000000000000001 00000000 07440f"}, rejected},
	} {
		trace, reader := newReader()
		for _, packet := range r.packets {
			trace.Tick()
			dt.Fails(t, name, reader.Packet(firstSIM, dt.Hex(packet)), "")
		}
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestTheSamePacketAgain(t *testing.T) {
	for name, r := range map[string]struct {
		after time.Duration
		to    netip.Addr
		want  string
	}{
		"captured twice": {20 * time.Microsecond, firstSIM, rejected},
		"sent twice":     {10 * time.Second, firstSIM, rejected + "; " + rejected},
		"second SIM":     {0, secondSIM, rejected + "; UE 2 " + rejected},
	} {
		trace, reader := newReader()
		trace.Tick()
		dt.Fails(t, name, reader.Packet(firstSIM, dt.Hex(plainNAS+"07440f")), "")
		trace.After(r.after)
		dt.Fails(t, name, reader.Packet(r.to, dt.Hex(plainNAS+"07440f")), "")
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestDamagedHeaders(t *testing.T) {
	for _, packet := range []string{
		"02 04 12 00", "02 09 12 00 0000 0000 00000000 00 000000 07440f", "02 01 12 00 0000 0000 00000000 00 000000 07440f",
		"03 00 0002 04", "03 00 0007 0404 0000 0000 000c 00",
	} {
		_, reader := newReader()
		dt.Fails(t, packet, reader.Packet(firstSIM, dt.Hex(packet)), "GSMTAP header")
	}
}
