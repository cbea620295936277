package modem_test

import (
	"testing"
	"time"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

func exported(pdu string) record { return func(t *dt.Trace) { t.Modems.Slot(1).Exported(dt.Hex(pdu)) } }

func at(text string) record { return func(t *dt.Trace) { t.Modems.Slot(1).AT([]byte(text)) } }

const deciphered, complete = "27 11223344 01 07440f", "074a"

func TestExportedCopies(t *testing.T) {
	const service, completed = "c702e275", "ul TRACKING AREA UPDATE COMPLETE"
	check(t, map[string]story{
		"downlink":         {[]record{transfer(1, ciphered), exported(deciphered)}, rejected + " protected"},
		"downlink alone":   {[]record{exported(deciphered)}, rejected + " protected"},
		"another header":   {[]record{transfer(1, "27 55667788 00 9b41f0"), exported(deciphered)}, "dl CIPHERED protected; " + rejected + " protected"},
		"uplink":           {[]record{exported(complete), setupComplete("27 11223344 01 9b41")}, completed + " protected"},
		"twin":             {[]record{exported(complete), exported("27 11223344 01 9b41")}, completed + " protected"},
		"logged twice":     {[]record{exported(service), pause(2 * time.Second), exported(service), setupComplete(service)}, "ul SERVICE REQUEST protected"},
		"a retry":          {[]record{exported(attach), pause(25 * time.Second), exported(attach)}, "ul ATTACH REQUEST; ul ATTACH REQUEST"},
		"data has one way": {[]record{exported("5200eb 0001 aa"), exported("27 11223344 01 5200eb 0001 bb")}, "ul ESM DATA TRANSPORT; dl ESM DATA TRANSPORT protected"},
	})
}

func TestAnExportedUplinkIsPlainOnlyOnTheWire(t *testing.T) {
	for name, r := range map[string]struct {
		next []record
		want nas.Protection
	}{
		"alone":                 {nil, nas.ProtectionUnknown},
		"deciphered downlink":   {[]record{exported(deciphered)}, nas.ProtectionUnknown},
		"and an unreadable one": {[]record{exported(deciphered), exported(ciphered)}, nas.ProtectionUnknown},
		"ciphered message":      {[]record{exported(ciphered)}, nas.Plain},
		"protected uplink":      {[]record{exported(deciphered), exported("27 11223344 01" + complete)}, nas.Plain},
	} {
		first := events(append([]record{exported(attach)}, r.next...)...)[0]
		dt.Equal(t, name, first.Message.Protection, r.want)
	}
}

func TestTheRadioFollowsCFUN(t *testing.T) {
	ok, on, off := at("OK\r\n"), at("AT+CFUN=1"), at("AT+CFUN=4")
	check(t, map[string]story{
		"off and on":      {[]record{off, ok, on, ok}, "radio off; radio on"},
		"LTE only":        {[]record{at("at+cfun=20\r"), ok, at("AT+CFUN=21"), ok}, "radio off; radio on"},
		"card":            {[]record{on, ok, at("AT+CFUN=40"), ok, at("AT+CFUN=41"), ok}, "radio on; radio off; radio on"},
		"card, radio off": {[]record{off, ok, at("AT+CFUN=41"), ok}, "radio off"},
		"reset":           {[]record{at("AT+CFUN=1,1"), ok}, "radio off; radio on"},
		"on already":      {[]record{on, ok, on, ok}, "radio on"},
		"said to be on":   {[]record{at("AT+CFUN?"), at("+CFUN: 1\r\nOK\r\n"), on, ok}, ""},
		"refused":         {[]record{off, at("ERROR\r\n"), on, at("+CME ERROR: 0\r\n")}, ""},
		"no switch":       {[]record{at("AT+CFUN=?"), ok, at("AT+CFUN=31"), ok, at(`AT%CMNG=0,1,3,"x;+CFUN=0"`), ok}, ""},
		"joined commands": {[]record{at("AT+CMEE=1;+CFUN=0"), ok}, "radio off"},
		"no answer":       {[]record{off, pause(time.Hour), ul(attach), at("ERROR")}, "radio off; ul ATTACH REQUEST"},
		"detach first":    {[]record{off, ul("0745 09 08 0910101032547698"), ok}, "ul DETACH REQUEST; radio off"},
		"attach after":    {[]record{on, ul(attach), ok}, "radio on; ul ATTACH REQUEST"},
	})
}

func TestTheRATFromAT(t *testing.T) {
	for text, want := range map[string]event.RAT{
		`+CEREG: 2,"0007","00000101",9`:        event.NBIoT,
		`+CEREG: 5,1,"0007","00000101",7,,,""`: event.LTE,
		"+CEREG: 5,9":                          event.RATUnknown,
		"%XSYSTEMMODE: 0,1,0,0":                event.NBIoT,
		"%XSYSTEMMODE: 1,1,0,0":                event.RATUnknown,
		"AT%XSYSTEMMODE=0,1,0,0\rOK":           event.NBIoT,
		"AT%XSYSTEMMODE=0,1,0,0\rERROR":        event.RATUnknown,
	} {
		dt.Equal(t, text, events(exported(attach), at(text))[0].Cell.RAT, want)
	}
}

// FuzzExported plays a log whose records are a letter for their kind, a length and bytes.
func FuzzExported(f *testing.F) {
	f.Add([]byte("a\x09AT+CFUN=0n\x09\x27\x11\x22\x33\x44\x01\x07\x44\x0fa\x02OKn\x02\x07\x4a"))
	f.Add([]byte("\x04\x07\x28\x80\x8f\xc0\x08\x81\x60n\x04\x7e\x00\x44\x0b\x14\x02\x28\x06\x15\x06\x90\x00\x00\x10\x00\x08"))
	f.Fuzz(func(t *testing.T, log []byte) {
		trace := dt.NewTrace()
		for len(log) >= 2 {
			kind, size := log[0], min(int(log[1]), len(log)-2)
			body, m := log[2:2+size], trace.Modems.Slot(1)
			log = log[2+size:]
			switch trace.Tick(); {
			case kind == 'a':
				m.AT(body)
			case kind == 'n':
				m.Exported(body)
			case kind&0x10 != 0:
				m.RRC(rrc.Channel(kind&15), modem.Carrier{}, body)
			default:
				m.NR(rrc.Channel(kind&7), modem.Carrier{}, body)
			}
		}
		trace.Story()
		var order uint32
		for _, e := range trace.Events {
			if e.UE == 1 && e.Order < order {
				t.Fatalf("event %d comes after %d", e.Order, order)
			} else if e.UE == 1 {
				order = e.Order
			}
		}
	})
}
