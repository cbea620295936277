package capture_test

import (
	"encoding/binary"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
)

const (
	// sctp holds a DOWNLINK NAS TRANSPORT, and foreign something else.
	sctp    = "8e3c 8e3c 11111111 00000000 0003 001e 00000005 00000000 00000012 000b400a000001001a0003020746 0000"
	foreign = "0b59 0b59 11111111 00000000 0003 0014 00000005 00000000 00000003 01000304"
	tcp     = "c350 01bb 00000001 00000001 5010 ffff 0000 0000 aabbccdd"

	ethernet, raw = 1, 101
	label, bottom = "00064040", "000c8140"
)

type tap struct {
	name  string
	link  layers.LinkType
	bytes string
	// beyondTshark says that tshark 4.0 does not find the SCTP unasked.
	beyondTshark bool
}

func taps() []tap {
	in4, in6 := ip4("84", sctp), ip6("84", sctp)
	frame := eth("0800", in4)
	return []tap{
		{"MPLS", ethernet, eth("8847", bottom+in4), false},
		{"MPLS stack, IPv6", ethernet, eth("8100 0005 8847", label+label+bottom+in6), false},
		{"pseudowire", ethernet, eth("8847", label+bottom+"00000001 000c29000002 000c29000001 0800"+in4), false},
		{"pseudowire without control word", ethernet, eth("8847", bottom+"a4"+frame[2:]), true},
		{"pseudowire whose address looks like a control word", ethernet, eth("8847", bottom+frame), true},
		{"pseudowire whose address looks like IPv4", ethernet, eth("8847", bottom+"45000030"+frame[8:]), true},
		{"pseudowire whose address looks like IPv6", ethernet, eth("8847", bottom+"60"+frame[2:]), true},
		{"MPLS in GRE", raw, ip4("2f", "0000 8847"+bottom+in4), false},
		{"MPLS in UDP", raw, udp(6635, bottom+in4), false},
		{"MPLS in IP", raw, ip4("89", bottom+in4), false},
		{"GRE", raw, ip4("2f", "0000 0800"+in4), false},
		{"GRE with every field", raw, ip6("2f", "b000 86dd 00000000 00000001 00000002"+in6), false},
		{"GRE bridging", raw, ip4("2f", "2000 6558 00000001"+frame), false},
		{"GRE in UDP", raw, udp(4754, "0000 0800"+in4), false},
		{"ERSPAN I", raw, ip4("2f", "0000 88be"+frame), false},
		{"ERSPAN II", raw, ip4("2f", "1000 88be 00000001 10000001 00000000"+frame), false},
		{"ERSPAN III", raw, ip4("2f", "1000 22eb 00000001 20000001 00000000 00000000"+frame), false},
		{"ERSPAN III with subheader", raw, ip4("2f", "0000 22eb 20000001 00000000 00000001 0c00000000000000"+frame), false},
		{"ERSPAN III of IP", raw, ip4("2f", "0000 22eb 20000001 00000000 00000800"+in4), true},
		{"VXLAN", raw, udp(4789, "08000000 00000100"+frame), false},
		{"VXLAN-GPE", raw, udp(4790, "0c000002 00000100"+in6), false},
		{"Geneve with an option", raw, udp(6081, "0200 6558 00000100 ffff0101 00000000"+frame), false},
		{"4in4", raw, ip4("04", in4), false},
		{"6in4", raw, ip4("29", in6), false},
		{"4in6", raw, ip6("04", in4), false},
		{"6in6 with a limit", raw, ip6("3c", "2900 040104 010100"+in6), false},
		{"EtherIP", raw, ip4("61", "3000"+frame), false},
		{"GTP-U", raw, gtp("30", "", in4), false},
		{"GTP-U with a number", raw, gtp("32", "0001 00 85", in6), true},
		{"GTP-U with extensions", raw, gtp("34", "0000 00 85 01 1009 40 01 0868 00", in4), false},
		{"ESP transport", raw, ip4("32", esp(12, "84", sctp)), false},
		{"ESP tunnel", raw, ip4("32", esp(16, "04", in4)), false},
		{"ESP of IPv6", raw, ip6("32", esp(24, "29", in6)), true},
		{"ESP with a long ICV", raw, ip4("32", esp(32, "84", sctp)), true},
		{"ESP without ICV", raw, ip4("32", esp(0, "84", sctp)), true},
		{"ESP with GMAC", raw, ip4("32", esp(16, "04", "0000000000000001"+in4)), true},
		{"ESP in UDP", raw, udp(4500, esp(12, "04", in4)), false},
		{"AH", raw, ip4("33", "84 04 0000 00001001 00000001 a7a7a7a7a7a7a7a7a7a7a7a7"+sctp), false},
		{"PPPoE", ethernet, eth("8864", "1100 0001 0042 0021"+in4), false},
		{"backbone bridging", ethernet, eth("88e7", "00000001"+frame), false},
		{"SCTP in UDP", raw, udp(9899, sctp), false},
		{"SCTP in UDP of another port", raw, udp(9900, sctp), true},
		{"NFLOG", 239, "02000000 0800 0100 08000100 0500 0a00 00000000 4400 0900" + in4, false},
		{"NFLOG of a big-endian host", 239, "02000000 0008 0001 08000100 0044 0009" + in4, true},
		{"ERF Ethernet", 197, erf("02", "0000", frame), false},
		{"ERF with extensions", 197, erf("94", "8e00000000000000 0e00000000000000 0000", frame), false},
		{"ERF IPv6", 197, erf("17", "", in6), false},
		{"ERF POS", 197, erf("01", "", "ff03 0021"+in4+"00000000"), false},
		{"ERF Cisco HDLC", 197, erf("01", "", "0f00 0800"+in4+"00000000"), false},
		{"nested", raw, udp(4789, "08000000 00000100"+eth("8847", bottom+ip4("2f", "0000 0800"+ip4("32", esp(12, "04", gtp("30", "", in6)))))), false},
	}
}

// outcome is "SCTP" for a frame that yields the packet above whole.
func outcome(d *capture.Dissector, f *capture.Frame) string {
	var p capture.Packet
	err := d.Dissect(f, &p)
	if what, skipped := errors.AsType[capture.Skipped](err); skipped {
		return string(what)
	}
	switch {
	case err != nil, p.Short && (p.Protocol == layers.IPProtocolSCTP || p.Protocol == layers.IPProtocolUDP && len(p.Payload) <= 8):
		return "damage"
	case p.Protocol == layers.IPProtocolSCTP && string(p.Payload) != string(dt.Hex(sctp)):
		return "other SCTP"
	}
	return p.Protocol.String()
}

func TestTunnels(t *testing.T) {
	for _, r := range taps() {
		dt.Equal(t, r.name, outcome(&capture.Dissector{}, &capture.Frame{Link: r.link, Data: dt.Hex(r.bytes)}), "SCTP")
	}
}

func TestTsharkFindsTheSameInTunnels(t *testing.T) {
	w := ng{binary.LittleEndian}
	file := w.section()
	for i, r := range taps() {
		file = append(append(file, w.describe(r.link)...), w.packet(uint32(i), 0, dt.Hex(r.bytes))...)
	}
	for i, got := range tshark(t, file, "sctp.data_tsn_raw") {
		if r := taps()[i]; !r.beyondTshark {
			dt.Equal(t, r.name, got, "5")
		}
	}
}

func TestACutTunnelIsDamage(t *testing.T) {
	for _, r := range taps() {
		// These cannot be told from other traffic until more of them is seen.
		blind := strings.Contains(r.name, "GTP-U") || r.name == "nested" || strings.Contains(r.name, "another port")
		whole := dt.Hex(r.bytes)
		for n := range whole {
			got := outcome(&capture.Dissector{}, &capture.Frame{Link: r.link, Short: true, Data: whole[:n]})
			if got != "damage" && got != "SCTP" && (!blind || n > len(whole)-size(sctp)/2) {
				t.Errorf("%s, cut to %d of %d: %s", r.name, n, len(whole), got)
			}
		}
	}
}

func TestUserTrafficIsSkippedWhereverItIsCut(t *testing.T) {
	const ports = 24
	first, last := halves4("11", datagram(443, tcp))
	for name, inner := range map[string]string{
		"TCP": ip4("06", tcp), "IPv6": ip6("06", tcp), "GSMTAP's port": udp(4729, tcp), "VXLAN's port": udp(4789, "08"), "VPN": udp(4500, tcp),
		"GRE": ip4("2f", "0000 0800 45"), "first fragment": first, "last fragment": last, "broken IP": "4100 0002" + tcp, "no IP": "aabb", "nothing": "",
	} {
		whole := dt.Hex(gtp("34", "0000 00 85 01 1009 00", inner))
		for n := ports; n <= len(whole); n++ {
			dt.Equal(t, name, outcome(&capture.Dissector{}, &capture.Frame{Link: raw, Short: n < len(whole), Data: whole[:n]}), "GTP-U")
		}
	}
}

func TestTheShortCutTakesOnlyUserTraffic(t *testing.T) {
	for inner, want := range map[string]string{
		ip4("06", tcp): "GTP-U", ip6("06", tcp): "GTP-U", udp(443, tcp): "GTP-U", ip4("84", sctp): "SCTP", ip6("84", sctp): "SCTP", udp(9899, sctp): "SCTP",
	} {
		for _, frame := range []string{gtp("30", "", inner), gtp("34", "0000 00 85 01 1009 00", inner)} {
			dt.Equal(t, frame, outcome(&capture.Dissector{}, &capture.Frame{Link: ethernet, Data: dt.Hex(eth("0800", frame))}), want)
		}
	}
}

func TestUserTrafficDoesNotAllocate(t *testing.T) {
	var d capture.Dissector
	var p capture.Packet
	f := capture.Frame{Link: ethernet, Data: dt.Hex(eth("0800", gtp("34", "0000 00 85 01 1009 00", udp(53, tcp))))}
	dt.Equal(t, "allocations", testing.AllocsPerRun(10, func() { _ = d.Dissect(&f, &p) }), 0)
}

func TestSeveralFrames(t *testing.T) {
	const waits = "IP fragment, "
	in4 := ip4("84", sctp)
	vxlan := func(ip string) string { return datagram(4789, "08000000 00000100"+eth("0800", ip)) }
	inner1, inner2 := halves4("84", sctp)
	outer1, outer2 := halves4("11", vxlan(inner1))
	outer3, outer4 := halves6("11", vxlan(inner2))
	gre1, gre2 := halves4("2f", "0000 0800"+in4)
	esp1, esp2 := halves6("32", esp(12, "84", sctp))
	other1, other2 := halves4("84", strings.Replace(sctp, "11111111", "22222222", 1)+"aabbccdd")
	deep := in4
	for range 16 {
		deep = ip4("04", deep)
	}
	for name, r := range map[string]struct {
		frames []string
		want   string
	}{
		"fragments in fragments":    {[]string{outer2, outer1, outer3, outer4}, waits + waits + waits + "SCTP"},
		"fragments of GRE":          {[]string{gre1, gre2}, waits + "SCTP"},
		"fragments of ESP":          {[]string{esp2, esp1}, waits + "SCTP"},
		"fragments in GTP-U":        {[]string{gtp("30", "", inner1), gtp("30", "", inner2)}, "GTP-U, SCTP"},
		"a copy, and its id reused": {[]string{inner1, inner2, ip4("04", inner2), other1, other2}, waits + "SCTP, " + waits + waits + "other SCTP"},
		"a subscriber's SCTP":       {[]string{gtp("30", "", ip4("84", foreign))}, "GTP-U"},
		"S1AP on other ports":       {[]string{gtp("30", "", ip4("84", "0001 0002"+sctp[9:]))}, "other SCTP"},
		"a tunnel of signalling":    {[]string{gtp("30", "", in4), gtp("30", "", ip4("84", foreign)), gtp("30", "", ip4("06", tcp))}, "SCTP, other SCTP, GTP-U"},
		"IKE and keepalive":         {[]string{udp(4500, "00000000"+tcp), udp(4500, "ff")}, "UDP, UDP"},
		"only a tunnel's port":      {[]string{udp(4789, tcp), udp(6081, tcp), udp(9899, tcp)}, "UDP, UDP, UDP"},
		"TCP in tunnels":            {[]string{ip4("04", ip4("06", tcp)), ip4("32", esp(12, "06", tcp))}, "TCP, other IP"},
		"at the limit, and past it": {[]string{deep, ip4("04", deep)}, "SCTP, damage"},
	} {
		var d capture.Dissector
		var got []string
		for _, frame := range r.frames {
			got = append(got, outcome(&d, &capture.Frame{Link: raw, Data: dt.Hex(frame)}))
		}
		dt.Equal(t, name, strings.Join(got, ", "), r.want)
	}
}

func TestCipheredESPIsNamed(t *testing.T) {
	const packets, header = 50_000, 20
	random := rand.NewChaCha8([32]byte{})
	data := dt.Hex(ip4("32", strings.Repeat("00", 120)))
	var d capture.Dissector
	named := 0
	for i := range packets {
		_, _ = random.Read(data[header:])
		f := capture.Frame{Link: raw, Data: data}
		if f.Short = i%2 == 0; f.Short {
			f.Data = data[:82]
		}
		switch got := outcome(&d, &f); got {
		case "ciphered ESP":
			named++
		case "other IP":
		default:
			t.Fatalf("%x: %s", data, got)
		}
	}
	dt.Equal(t, "nearly all", named > packets-packets/1000, true)
}

func FuzzTunnels(f *testing.F) {
	for _, r := range taps() {
		f.Add(uint16(r.link), false, dt.Hex(r.bytes), dt.Hex(r.bytes))
	}
	first, last := halves4("84", sctp)
	f.Add(uint16(raw), true, dt.Hex(first), dt.Hex(last))
	f.Fuzz(func(t *testing.T, link uint16, short bool, first, second []byte) {
		var d capture.Dissector
		for _, data := range [][]byte{first, second, first} {
			var p capture.Packet
			if d.Dissect(&capture.Frame{Link: layers.LinkType(link), Short: short, Data: data}, &p) != nil {
				continue
			}
			if source, destination := p.Ends(); !source.IsValid() || !destination.IsValid() {
				t.Fatalf("addresses %x", p.Addresses)
			}
		}
	})
}
