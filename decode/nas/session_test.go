package nas_test

import (
	"fmt"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

const (
	activation    = "5201c1 0109 020161 " // up to its PDN address
	establishment = "2e0507c1 ffff "      // up to its optional IEs
	transport     = "7e0067 01 0007 " + establishment + "93 1205 "
)

func TestSessionParts(t *testing.T) {
	type parts = nas.SessionParts
	for bytes, want := range map[string]parts{
		"0201d0 11":    {Type: nas.IPv4, Request: nas.InitialRequest},
		"0201d0 22":    {Type: nas.IPv6, Request: nas.HandoverRequest},
		"0201d0 34":    {Type: nas.IPv4v6, Request: nas.EmergencyRequest},
		"0201d0 46":    {Type: nas.IPv6, Request: nas.EmergencyHandoverRequest}, // the unused type (9.9.4.10)
		"0201d0 51 d1": {Type: nas.NonIP, Request: nas.InitialRequest, DefersAPN: true},
		"0201d0 61 d0": {Type: nas.Ethernet, Request: nas.InitialRequest},
		"0201d0 77":    {},

		"0741 71" + imsi + "02e0e0 0005 0201d031d1":  {Type: nas.IPv4v6, Request: nas.InitialRequest, DefersAPN: true},
		"0741 71" + imsi + "02e0e0 0004 0201d031 d1": {Type: nas.IPv4v6, Request: nas.InitialRequest}, // that IE is the attach's

		activation + "05 01 0a000001":         {ID: 5, Type: nas.IPv4},
		activation + "09 02 0000000000000001": {ID: 5, Type: nas.IPv6},
		"6200c5 05 0101 06 213100023011":      {ID: 6, Linked: 5},
		"0202d2 06":                           {Linked: 6},
		"0202d4 05 06 213100023011 0101":      {Linked: 5},
		"0202d6 07 02 a101":                   {Linked: 7},
		"f200cd 24":                           {ID: 15},

		establishment:        {ID: 5},
		establishment + "94": {ID: 5, Type: nas.NonIP},
		establishment + "95": {ID: 5, Type: nas.Ethernet},
		transport + "81":     {ID: 5, Type: nas.IPv4v6, Request: nas.InitialRequest},
		transport + "82":     {ID: 5, Type: nas.IPv4v6, Request: nas.HandoverRequest},
		transport + "83":     {ID: 5, Type: nas.IPv4v6, Request: nas.EmergencyRequest},
		transport + "84":     {ID: 5, Type: nas.IPv4v6, Request: nas.EmergencyHandoverRequest},
		transport + "86":     {ID: 5, Type: nas.IPv4v6, Request: nas.OtherRequest},
		"2e0f00d3 24":        {ID: 15},

		"2e0507c2 11 0009 01000631310101ff01 06 060001060001": {ID: 5, Type: nas.IPv4},
	} {
		got, known := decode(t, bytes).SessionParts()
		dt.Equal(t, bytes, got, want)
		dt.Equal(t, bytes+" is known", known, true)
	}
}

func TestSessionPartsAreUnknownWithoutTheirBytes(t *testing.T) {
	for _, bytes := range []string{"0201d0 11", "0202d2 06", activation + "05 01 0a000001", establishment} {
		for _, size := range []int{0, 3} {
			m := decode(t, bytes)
			m.Bytes = m.Bytes[:size]
			_, known := m.SessionParts()
			dt.Equal(t, fmt.Sprint(bytes, " cut to ", size), known, false)
		}
	}
}

func TestCarriedSessionMessage(t *testing.T) {
	for _, c := range []struct {
		bytes, session string
		carried        bool
	}{
		{"0744 13", "", false},
		{"0201d1 1b", "0201d11b", false},
		{"0744 13 78 0004 0201d11b 160121", "0201d11b", true},
		{transport + "81", "2e0507c1ffff93", true},
		{"7e0068 01 0005 2e0507d62b 1205", "2e0507d62b", true},
		// Returned as not forwarded (TS 24.501 5.4.5.3).
		{"7e0068 01 0006" + establishment + "1205 585a", "2e0507c1ffff", false},
		{"7e0068 01 0005 2e0507d62b 1205 585a", "2e0507d62b", false},
	} {
		m := decode(t, c.bytes)
		dt.Equal(t, c.bytes, fmt.Sprintf("%x", m.SessionBytes()), c.session)
		dt.Equal(t, c.bytes+" carries it", m.CarriesSession(), c.carried)
	}
}

func TestSessionStatus(t *testing.T) {
	for _, c := range []struct {
		bytes  string
		active nas.SessionIDs
		sent   bool
	}{
		{"0749 00", 0, false},
		{"0749 00 57 02 0000", 0, true},
		{"0749 00 57 02 6080", 1<<5 | 1<<6 | 1<<15, true},
		{"0749 00 57 02 2100", 1 << 5, true}, // the first bit is spare
		{"7e004e 50 02 0201", 1<<1 | 1<<8, true},
	} {
		active, sent := decode(t, c.bytes).SessionStatus()
		dt.Equal(t, c.bytes, active, c.active)
		dt.Equal(t, c.bytes+" has it", sent, c.sent)
	}
}

func TestAReservedSessionIDIsInNoSet(t *testing.T) {
	for id, want := range map[nas.SessionID]nas.SessionIDs{0: 0, 1: 0x0002, 15: 0x8000, 16: 0, 255: 0} {
		dt.Equal(t, fmt.Sprint(id), id.Set(), want)
	}
}
