package decode

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const (
	pastedAttach = "07 41 71 08 09 10 10 10 32 54 00 10 02 f0 70 00 04 02 01 d0 11"
	pastedNGAP   = "00044018000003000a0002000100550002000100260005047e00440b"
)

var pastes = map[string]struct{ text, want string }{
	"Wireshark":   {"0000   07 41 71 08 09 10 10 10 32 54 00 10 02 f0 70 00   .Aq.....2T....p.\n0010   04 02 01 d0 11   .....\n\n0000   07 44 0b   .D.\n", "ATTACH REQUEST; ATTACH REJECT 11"},
	"no column":   {"0000 07 41 71 08 09 10 10 10 32 54 00 10 02 f0 70 00\n0010 04 02 01 d0 11\n", "ATTACH REQUEST"},
	"xxd":         {"00000000: 0741 7108 0910 1010 3254 0010 02f0 7000  .Aq.....2T....p.\n00000010: 0402 01d0 11                             .....\n", "ATTACH REQUEST"},
	"hexdump":     {"0000000 4407 000b\n0000003\n", "ATTACH REJECT 11"},
	"hexdump -C":  {"00000000  07 44 0b                                          |.D.|\n00000003\n", "ATTACH REJECT 11"},
	"od":          {"0000000 07 41 71 08 09 10 10 10 32 54 00 10 02 f0 70 00\n0000020 04 02 01 d0 11\n0000025\n", "ATTACH REQUEST"},
	"log":         {"000007 00001:000200 7F00000000AA NAS a.c:0012 Incoming: " + pastedAttach + "\n000008 00001:000300 7F00000000AA NAS a.c:0013 Outgoing: 07 44 0b\n", "ATTACH REQUEST; ATTACH REJECT 11"},
	"forum":       {"Hello,\nmy modem gets this:\n> ```\n> 1 | reject 07:44:0b\n> ```\nAny idea?\n", "ATTACH REJECT 11"},
	"C array":     {"uint8_t pdu[] = {\n 0x07, 0x44,\n 0x0b\n};\n", "ATTACH REJECT 11"},
	"ASN.1":       {"id id-NAS-PDU,\nvalue '7E00\n  440B'H\n", "REGISTRATION REJECT 11"},
	"5GS request": {"got 7e004179000d0100f110f0ff000010325400102e02f0f0 from it\n", "REGISTRATION REQUEST"},
	"NGAP":        {pastedNGAP + "\n", "REGISTRATION REJECT 11"},
	"frame":       {"0000 45 00 00 00 00 03 00 2c 00 00 00 01 00 01 00 00\n0010 00 00 00 3c\n0014 " + pastedNGAP + "\n", "REGISTRATION REJECT 11"},
	"AT":          {"AT+CPIN=\"0744\"\n+CNEC_EMM: 11\n+CEREG: 2,\"0007\",\"00000101\",7,0,11\n+CEREG: 5,\"0008\",\"00000102\",7\n", "ATTACH REJECT 11; ATTACH ACCEPT"},
	"AT read":     {"AT+CEREG?\n+CEREG: 3,3,\"0007\",\"00000101\",7,0,15\n+CEREG: 3,3,\"0007\",\"00000101\",7,0,15\n", "ATTACH REJECT 15"},
	"AT 5GS":      {"+C5GREG: 3,\"000007\",\"000000101\",11,0,\"\",0,62\n", "REGISTRATION REJECT 62"},
	"AT words":    {"+CEER: PLMN not allowed\n", "ATTACH REJECT 11"},
	"AT session":  {"+CNEC_ESM: 27,0\n", "PDN CONNECTIVITY REJECT"},
	"QXDM": {"08:00:00.0 LTE NAS EMM Plain OTA Outgoing Message Tracking area update request Msg\n" +
		"08:00:00.1 LTE NAS EMM Plain OTA Incoming Message Tracking area update reject Msg\n cause_value = 9 (0x9)\n", "TRACKING AREA UPDATE REJECT 9"},
}

func TestPastesAreRead(t *testing.T) {
	for name, paste := range pastes {
		var got []string
		gaps := 0
		_, err := Read(t.Context(), strings.NewReader(paste.text), Options{}, func(e *event.Event) {
			switch {
			case e.Kind == event.Gap:
				gaps++
			case e.Kind == event.Message && e.Message.Has(nas.FieldCause):
				got = append(got, fmt.Sprintf("%v %d", e.Message.Type, e.Message.Cause))
			case e.Kind == event.Message:
				got = append(got, e.Message.Type.String())
			}
		})
		if err != nil || strings.Join(got, "; ") != paste.want || gaps != len(got) {
			t.Errorf("%s: got %q, %d gaps, %v", name, got, gaps, err)
		}
	}
}

func TestPastesInFoldersArePassedOver(t *testing.T) {
	pieces := []Piece{{Reader: strings.NewReader(pastes["forum"].text), Optional: true}}
	if _, _ = Join(t.Context(), pieces, Options{}, func(*event.Event) {}); !errors.Is(pieces[0].Err, ErrUnknownFormat) {
		t.Errorf("got %v", pieces[0].Err)
	}
}

func TestTextWithoutNASIsToldAWay(t *testing.T) {
	for text, want := range map[string]string{
		"call 074403 or 0744031234 at 07:44:03\n":            "give a pcap",
		"[NAS] derived key: 27 11 22 33 44 55 66 77 88 99\n": "tcpdump",
		"opc = 07440b\n": "give a pcap",
		"+CEREG: 3,\"0007\",\"00000101\",7,1,11\n":                  "AT+CEREG=3",
		"[2024-01-05 07:16:06.069] [nas] [info] UE switches\n":      "UERANSIM",
		"2024-01-05T07:16:06Z [INFO][AMF][Gmm] Handle it\n":         "free5GC",
		"01-05 07:16:06.069  1  2 D RILJ    : [1]> OPERATOR\n":      "Android",
		"host ModemManager[7]: <info> state changed\n":              "ModemManager",
		"7 1.000000 192.0.2.1 → 192.0.2.2 NGAP 90 NGSetupRequest\n": "packet list",
	} {
		_, err := Read(t.Context(), strings.NewReader(text), Options{}, func(*event.Event) {})
		if !errors.Is(err, ErrUnknownFormat) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func FuzzPaste(f *testing.F) {
	for _, paste := range pastes {
		f.Add(paste.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		summary, err := Read(t.Context(), strings.NewReader(text), Options{}, func(*event.Event) {})
		if err == nil && summary.Unreadable > summary.Messages {
			t.Errorf("%d of %d messages are unreadable", summary.Unreadable, summary.Messages)
		}
	})
}
