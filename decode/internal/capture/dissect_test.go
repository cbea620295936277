package capture_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
)

const (
	macs  = "020000000002 020000000001 "
	ends4 = "c0000201 c0000202 "
	ends6 = "20010db8000000000000000000000001 20010db8000000000000000000000002 "
	ipv4  = "4500 0016 0001 0000 40 84 0000" + ends4 + "aabb "
	ipv6  = "60000000 0002 84 40" + ends6 + "aabb "
	want4 = "192.0.2.1>192.0.2.2 SCTP aabb"
	want6 = "2001:db8::1>2001:db8::2 SCTP aabb"
)

func dissect(d *capture.Dissector, f *capture.Frame) string {
	var p capture.Packet
	if err := d.Dissect(f, &p); err != nil {
		return err.Error()
	}
	source, destination := p.Ends()
	return dt.Words(fmt.Sprintf("%v>%v %v %x", source, destination, p.Protocol, p.Payload), dt.If(p.Short, "short"))
}

func TestDissect(t *testing.T) {
	const null, ethernet, raw, cooked, cooked2 = 0, 1, 101, 113, 276
	for name, r := range map[string]struct {
		link        layers.LinkType
		bytes, want string
	}{
		"Ethernet with padding": {ethernet, macs + "0800" + ipv4 + "0000", want4},
		"Ethernet and IPv6":     {ethernet, macs + "86dd" + ipv6 + "0000", want6},
		"two VLAN tags":         {ethernet, macs + "88a8 0001 8100 0002 0800" + ipv4, want4},
		"loopback":              {null, "02000000" + ipv4, want4},
		"Linux cooked":          {cooked, "0000 0001 0006 0200000000010000 0800" + ipv4, want4},
		"Linux cooked 2":        {cooked2, "0800 0000 00000001 0001 00 06 0200000000010000" + ipv4, want4},
		"IPv4 options":          {raw, "4600 001a 0001 0000 40 84 0000" + ends4 + "01010100 aabb", want4},
		"IPv6 hop-by-hop":       {raw, "60000000 000a 00 40" + ends6 + "84 00 010400000000 aabb", want6},
		"IPv6 options":          {raw, "60000000 000a 3c 40" + ends6 + "84 00 010400000000 aabb", want6},
		"short IPv4":            {ethernet, macs + "0800 4500 0020 0001 0000 40 84 0000" + ends4 + "aabb", want4 + " short"},
		"short IPv6":            {raw, "60000000 0010 84 40" + ends6 + "aabb", want6 + " short"},
		"cut IPv6 options":      {raw, "60000000 0008 3c 40" + ends6 + "84 01 010400000000", "IPv6 extension header at octet 8 runs past the end"},
		"ARP":                   {ethernet, macs + "0806 0001", capture.ErrNotIP.Error()},
		"empty":                 {raw, "", capture.ErrNotIP.Error()},
		"802.11":                {105, ipv4, "link type 105"},
	} {
		dt.Equal(t, name, dissect(&capture.Dissector{}, &capture.Frame{Link: r.link, Data: dt.Hex(r.bytes)}), r.want)
	}
}

// RFC 791 3.2 and RFC 8200 4.5.
func TestFragments(t *testing.T) {
	const (
		first   = "4500 001c 0001 2000 40 84 0000" + ends4 + "0001020304050607"
		last    = "4500 0016 0001 0001 40 84 0000" + ends4 + "0809"
		foreign = "4500 0016 0002 0001 40 84 0000" + ends4 + "0809"
		distant = "4500 0016 0001 0002 40 84 0000" + ends4 + "1011"
		first6  = "60000000 0010 2c 40" + ends6 + "84 00 0001 00000001 0001020304050607"
		last6   = "60000000 000a 2c 40" + ends6 + "84 00 0008 00000001 0809"
		whole   = "192.0.2.1>192.0.2.2 SCTP 00010203040506070809"
	)
	waits := capture.ErrFragment.Error()
	for name, r := range map[string]struct {
		frames []string
		apart  time.Duration
		want   string
	}{
		"in order":         {[]string{first, last}, 0, whole},
		"reversed":         {[]string{last, first}, 0, whole},
		"repeated":         {[]string{first, first, last}, 0, whole},
		"IPv6":             {[]string{first6, last6}, 0, "2001:db8::1>2001:db8::2 SCTP 00010203040506070809"},
		"another datagram": {[]string{first, foreign}, 0, waits},
		"a hole":           {[]string{first, distant}, 0, waits},
		"too late":         {[]string{first, last}, 2 * time.Minute, waits},
	} {
		var d capture.Dissector
		var got string
		for i, frame := range r.frames {
			got = dissect(&d, &capture.Frame{Time: event.Time(i) * event.Time(r.apart), Link: layers.LinkTypeRaw, Data: dt.Hex(frame)})
		}
		dt.Equal(t, name, got, r.want)
	}
}
