package modem_test

import (
	"fmt"
	"testing"
	"time"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

const (
	registration = "7e0041 01 000b f200f110020040c0000001 2e02e0e0"
	whole        = registration + "52 00f110000001"
	sealed       = registration + "71 001d 000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c"
	session      = "2e0101c1ffff"
	registered   = "ul REGISTRATION REQUEST"
)

func nr(physical uint16, c rrc.Channel, bits string) record {
	return func(t *dt.Trace) {
		t.Modems.Slot(1).NR(c, modem.Carrier{Frequency: 630000, Physical: physical, HasPhysical: true}, dt.Bits(bits))
	}
}

func nrSIB1(n uint16) record {
	return nr(n, rrc.Broadcast, fmt.Sprintf("0 1 00000000000 0 0 0000 0 10 0000 1 0000 0000 0001 0 0000 0001 %024b %036b 1", n, n))
}

func nrRequest() record { return nr(1, rrc.UplinkCommon, "0 00 1 0000000 x01020304 0011 0") }

func nrSetupComplete(pdu string) record {
	return nr(1, rrc.UplinkDedicated, "0 0010 00 0 000000 0000"+carried(pdu))
}

func TestInnerMessagesArePartOfTheirCarrier(t *testing.T) {
	const (
		update    = "0748 60 0b f600f110800101c0000001"
		twin      = "17 11223344 07" + update
		fromEPS   = registration + "70 0015" + twin
		accept    = "0742 01 49 06 0000f1100007 0011" + bearer + "5312"
		completed = "7e005e 71 001e" + whole
		rejection = "2e0101c31b"
	)
	check(t, map[string]story{
		"whole request":   {[]record{ul(whole), ul(sealed)}, registered},
		"only as a twin":  {[]record{ul(whole), ul("7e01 11223344 01" + sealed)}, registered + " protected"},
		"two requests":    {[]record{ul(registration), ul(registration)}, registered + "; " + registered},
		"after a reject":  {[]record{ul(whole), dl("7e00440a"), ul(sealed)}, registered + "; dl REGISTRATION REJECT #10; " + registered},
		"security mode":   {[]record{ul(whole), ul(completed)}, "ul SECURITY MODE COMPLETE"},
		"session":         {[]record{ul(session), ul("7e0067 01 0006" + session)}, "ul UL NAS TRANSPORT"},
		"from EPS":        {[]record{ul(update), ul(twin), ul(fromEPS)}, registered},
		"without twin":    {[]record{ul(update + "000000000000"), ul(fromEPS)}, registered},
		"sent, then held": {[]record{ul(update), setupComplete(update), ul(fromEPS)}, "ul TRACKING AREA UPDATE REQUEST; " + registered},
		"two downlinks": {[]record{dl("7e0068 01 0005" + rejection), dl("7e0054"), dl(rejection)},
			"dl DL NAS TRANSPORT; dl CONFIGURATION UPDATE COMMAND"},
		"bearer first": {[]record{dl("17 11223344 01" + accept), dl(bearer + "5312"), dl(accept)}, "dl ATTACH ACCEPT #18 protected"},
	})
	m := events(ul(whole), ul(sealed))[0].Message
	dt.Equal(t, "the container's fields", m.Has(nas.FieldLastTAI), true)
}

func TestNR(t *testing.T) {
	const (
		here  = " in 00101-1 cell 1"
		start = "seen" + here + "; " + registered + here
		onLTE = "seen" + here + "; ul ATTACH REQUEST" + here
	)
	after := func(records ...record) []record {
		return append([]record{nrSIB1(1), ul(registration), nrRequest(), nrSetupComplete(registration)}, records...)
	}
	release := nr(1, rrc.DownlinkDedicated, "0 0010 00 0 000000")
	inactive := nr(1, rrc.DownlinkDedicated, "0 0010 00 0 001000 000 x0000000001 x000001 00 000")
	resume := nr(2, rrc.UplinkCommon, "0 01 x000001 x0000 0100 0")
	cut := nr(1, rrc.DownlinkDedicated, "0 0101 00 0 100 x04 x7e")
	stories := map[string]story{
		"released": {after(release), start + "; released"},
		"inactive": {after(inactive, nrSIB1(2), resume, nr(2, rrc.UplinkDedicated, "0 0100 00 0 10000"+carried("7e0043"))),
			start + "; seen in 00101-2 cell 2; handover in 00101-2 cell 2; ul REGISTRATION COMPLETE in 00101-2 cell 2"},
		"refused": {[]record{ul(registration), nrRequest(), nr(1, rrc.DownlinkCommon, "0 00 0 100 1001")}, registered + "; released"},
		"cut":     {after(cut), "seen" + here + "; gap; " + registered + here},
		"segments": {after(nr(1, rrc.DownlinkDedicated, "0 1001 0 00 000"+carried("28808f")+" 0"),
			nr(1, rrc.DownlinkDedicated, "0 1001 0 00 001"+carried("c0088160")+" 1")), start + "; dl REGISTRATION REJECT #11" + here},
		"beside LTE": {[]record{sib1(1), request(), setupComplete(attach), nrSIB1(2), cut, release, nr(2, rrc.Broadcast, "x40"), dl("07440f")},
			onLTE + "; " + rejected + here},
	}
	check(t, stories)
	all := events(stories["inactive"].records...)
	dt.Equal(t, "connection after RRC_INACTIVE", all[len(all)-1].Connection, all[1].Connection)
	dt.Equal(t, "refused", events(stories["refused"].records...)[0].Unsent, true)
}

func TestEachSystemProvesItsOwnRadio(t *testing.T) {
	wait := pause(time.Minute)
	for name, r := range map[string]struct {
		records []record
		shown   bool
	}{
		"5GS after LTE RRC": {[]record{setupComplete(attach), wait, ul(registration)}, false},
		"EPS after NR RRC":  {[]record{nrSetupComplete(registration), wait, ul(attach)}, false},
		"5GS after NR RRC":  {[]record{nrSetupComplete(registration), wait, ul(registration)}, true},
	} {
		last := events(r.records...)[1]
		dt.Equal(t, name, last.Shows(event.ShowsConnections), r.shown)
		dt.Equal(t, name+": unsent", last.Unsent, r.shown)
	}
}
