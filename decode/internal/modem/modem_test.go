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

// record is one record of a log.
type record func(*dt.Trace)

func ul(pdu string) record {
	return func(t *dt.Trace) { t.Modems.Slot(1).NAS(nas.Uplink, dt.Hex(pdu)) }
}
func dl(pdu string) record {
	return func(t *dt.Trace) { t.Modems.Slot(1).NAS(nas.Downlink, dt.Hex(pdu)) }
}

func pause(d time.Duration) record { return func(t *dt.Trace) { t.After(d) } }

// radio is an RRC record, in bits, of a physical cell.
func radio(physical uint16, c rrc.Channel, bits string) record {
	return func(t *dt.Trace) {
		t.Modems.Slot(1).RRC(c, modem.Carrier{Frequency: 100, Physical: physical, HasPhysical: true}, dt.Bits(bits))
	}
}

// sib1 is that of a cell in PLMN 00101 whose identities and area all have one number.
func sib1(n uint16) record {
	return radio(n, rrc.Broadcast, fmt.Sprintf("0 1 000 0 000 1 0000 0000 0001 0 0000 0001 1 %016b %028b 1 0 0", n, n))
}

func carried(pdu string) string { return fmt.Sprintf(" %08b x%x", len(dt.Hex(pdu)), dt.Hex(pdu)) }

func request() record { return radio(1, rrc.UplinkCommon, "0 1 0 1 x0102030405 011 0") }

func setupComplete(pdu string) record {
	return radio(1, rrc.UplinkDedicated, "0 0100 00 0 00 00 000"+carried(pdu))
}

func transfer(cell uint16, pdu string) record {
	return radio(cell, rrc.DownlinkDedicated, "0 0001 00 0 00 0 00"+carried(pdu))
}

const (
	attach   = "0741 71 08 0910101032547698 02e060 0004 0201d011"
	bearer   = "5201c1 0109 05 0474657374 05 01c0000201"
	ciphered = "27 11223344 01 9b41f0"
	rejected = "dl ATTACH REJECT #15"
)

type story struct {
	records []record
	want    string
}

func check(t *testing.T, stories map[string]story) {
	t.Helper()
	for name, s := range stories {
		dt.Equal(t, name, play(s.records...).Story(), s.want)
	}
}

func play(records ...record) *dt.Trace {
	trace := dt.NewTrace()
	for _, r := range records {
		trace.Tick()
		r(trace)
	}
	return trace
}

// events are those of a whole log.
func events(records ...record) []event.Event {
	trace := play(records...)
	trace.Story()
	return trace.Events
}

func TestCopiesBecomeOneMessage(t *testing.T) {
	check(t, map[string]story{
		"integrity only":  {[]record{dl("17 11223344 01 07440f"), dl("07440f")}, rejected + " protected"},
		"ciphered":        {[]record{dl(ciphered), dl("07440f")}, rejected + " protected"},
		"all three":       {[]record{transfer(1, ciphered), dl(ciphered), dl("07440f")}, rejected + " protected"},
		"padded uplink":   {[]record{ul("074a 000000000000"), ul("27 11223344 01 9b41")}, "ul TRACKING AREA UPDATE COMPLETE protected"},
		"all zeros":       {[]record{ul("27 00000000 00 0000"), ul("074a")}, "ul TRACKING AREA UPDATE COMPLETE"},
		"container again": {[]record{dl("0742 01 49 06 0000f1100007 0011" + bearer), dl(bearer)}, "dl ATTACH ACCEPT"},
		"older modem":     {[]record{ul("c7060200"), setupComplete("c7c37a1b")}, "ul SERVICE REQUEST protected"},
		"another length":  {[]record{dl(ciphered + "aa"), dl("07440f")}, "dl CIPHERED protected; " + rejected},
		"too far apart":   {[]record{dl(ciphered), pause(5 * time.Second), dl("07440f")}, "dl CIPHERED protected; " + rejected},
		"a retry":         {[]record{ul(attach), pause(25 * time.Second), ul(attach)}, "ul ATTACH REQUEST; ul ATTACH REQUEST"},
	})
}

func TestMessagesAreOnTheCellThatCarriedThem(t *testing.T) {
	const seen1, seen2, attached = "seen in 00101-1 cell 1; ", "seen in 00101-2 cell 2; ", "ul ATTACH REQUEST in 00101-1 cell 1"
	handover := radio(1, rrc.DownlinkDedicated, "0 0100 00 0 000 010000")
	page := func(last string) record {
		return radio(1, rrc.Paging, "0 1000 0000 0 0 1 1001 x00101012345678 "+last+" 0")
	}
	check(t, map[string]story{
		"not a neighbour":   {[]record{sib1(1), sib1(2), ul(attach), request(), setupComplete(attach)}, seen1 + seen2 + attached},
		"a slow connection": {[]record{sib1(1), ul(attach), pause(time.Minute), request(), setupComplete(attach)}, seen1 + attached},
		"handover": {[]record{sib1(1), setupComplete(attach), handover, sib1(2), transfer(2, "07440f")},
			seen1 + attached + "; handover; " + seen2 + "handover in 00101-2 cell 2; " + rejected + " in 00101-2 cell 2"},
		"rejected connection": {[]record{request(), radio(1, rrc.DownlinkCommon, "0 10 0 00 1 1001 01 10 00000111011")}, "released wait=1m0s"},
		"own paging only":     {[]record{ul(attach), page("0000"), page("1001")}, "ul ATTACH REQUEST; paged by IMSI"},
		"cut signalling":      {[]record{radio(1, rrc.DownlinkDedicated, "0 0001 00 0 00 0 00 x03 x07")}, "gap"},
		"cut broadcast":       {[]record{radio(1, rrc.Broadcast, "0 1 000 0")}, ""},
	})
}

func TestDirectionsWithoutFlags(t *testing.T) {
	either := func(pdu string) record {
		return func(t *dt.Trace) { t.Modems.Slot(1).NAS(nas.EitherWay, dt.Hex(pdu)) }
	}
	const data, twin = "5200eb 0001 aa", "27 11223344 01 9b41f0112233"
	check(t, map[string]story{
		"network's detach": {[]record{either("074501"), either("0746")}, "dl DETACH REQUEST; ul DETACH ACCEPT"},
		"UE's detach":      {[]record{either("0745 01 08 0910101032547698"), either("0746")}, "ul DETACH REQUEST; dl DETACH ACCEPT"},
		"status":           {[]record{either("074a"), either("076062")}, "ul TRACKING AREA UPDATE COMPLETE; dl EMM STATUS #98"},
		"lone status":      {[]record{either("074a"), pause(time.Minute), either("076062")}, "ul TRACKING AREA UPDATE COMPLETE; unknown EMM STATUS #98"},
		"twin after":       {[]record{either(data), either(twin)}, "ul ESM DATA TRANSPORT protected"},
		"twin before":      {[]record{either(twin), either(data)}, "dl ESM DATA TRANSPORT protected"},
		"padded":           {[]record{either(data + "000000000000")}, "ul ESM DATA TRANSPORT"},
	})
}

func TestAStateIsReportedWhenItChanges(t *testing.T) {
	state := func(name string) record {
		return func(t *dt.Trace) { t.Modems.Slot(1).State(event.ModemState{State: name}) }
	}
	check(t, map[string]story{"states": {[]record{state("A"), state("A"), state("B")}, "reported A; reported B"}})
}

func TestAContainerWithoutItsPlainCarrier(t *testing.T) {
	const accept, accepted = "27 11223344 01 0742 01 49 06 0000f1100007 0011" + bearer + "5312", "dl ATTACH ACCEPT #18 protected"
	null := dl("37 11223344 00 075d 01 00 02e060")
	const commanded = "dl SECURITY MODE COMMAND protected; "
	check(t, map[string]story{
		"the container":     {[]record{null, dl(accept), dl(bearer)}, commanded + accepted},
		"with what follows": {[]record{null, transfer(1, accept), dl(bearer + "5312")}, commanded + accepted},
		"much later":        {[]record{null, dl(accept), pause(5 * time.Second), dl(bearer)}, commanded + accepted + "; dl ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST"},
	})
}
