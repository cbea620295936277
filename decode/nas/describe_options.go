package nas

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// optionID names a protocol or a container in the configuration options (TS 24.008 10.5.6.3).
type optionID uint16

const (
	optionPAP  optionID = 0xC023
	optionCHAP optionID = 0xC223

	concealed = "********"
)

type option struct {
	name string
	word wording
}

var knownOptions = map[optionID]option{
	optionPAP:  {"PAP", pap},
	optionCHAP: {"CHAP", chap},
	0x8021:     {"IPCP", ipcp},
	0xC021:     {"LCP", nil},
	0x01:       {"P-CSCF IPv6 address", ipv6},
	0x02:       {"IMS signalling flag", nil},
	0x03:       {"DNS server IPv6 address", ipv6},
	0x05:       {"Bearer control mode", named("", "UE only", "UE and network").under(0xFF)},
	0x0A:       {"IP address by NAS signalling", nil},
	0x0B:       {"IPv4 address by DHCP", nil},
	0x0C:       {"P-CSCF IPv4 address", ipv4},
	0x0D:       {"DNS server IPv4 address", ipv4},
	0x0E:       {"MSISDN", msisdn},
	0x10:       {"IPv4 link MTU", mtu},
	0x11:       {"Local address in TFT", nil},
	0x12:       {"P-CSCF reselection", nil},
	0x15:       {"Non-IP link MTU", mtu},
	0x16:       {"APN rate control", uplinkLimit},
	0x17:       {"3GPP PS data off", named("", "deactivated", "activated").under(0xFF)},
	0x18:       {"Reliable data service", nil},
	0x19:       {"APN rate control for exception data", uplinkLimit},
	0x1A:       {"PDU session ID", decimal},
	0x1B:       {"S-NSSAI", func(c *contents) string { return c.within(max(c.Len()-3, 0), slice) + " in " + plmnList(c) }},
	0x1C:       {"QoS rules", qosRules},
	0x1D:       {"Session AMBR", sessionAMBR},
	0x1F:       {"QoS flow descriptions", qosFlows},
	0x20:       {"Ethernet frame payload MTU", mtu},
	0x21:       {"Unstructured link MTU", mtu},
	0x23:       {"QoS rules with a long length", qosRules},
	0x24:       {"QoS flow descriptions with a long length", qosFlows},
	0x25:       {"Small data rate control", uplinkLimit},
	0x26:       {"Small data rate control for exception data", uplinkLimit},
}

// longOptions have two length octets when the network sends them in extended options.
var longOptions = []optionID{0x23, 0x24, 0x30, 0x31, 0x32, 0x41, 0x51, 0x56}

func options(extended bool) wording {
	return func(c *contents) string {
		end := c.at() + c.Len()
		// The first octet names the protocol. Without it, nothing can be told apart.
		if c.U8()&0x80 == 0 {
			c.describer.hide(c.from, end)
		}
		return c.parts("option", func() (name, text string) {
			start, id := c.at(), optionID(c.U16())
			size := int(c.U8())
			if extended && (c.direction != Uplink && slices.Contains(longOptions, id) || id == 0x41 || id == 0x51 || id == 0x56) {
				size = size<<8 | int(c.U8())
			}
			if !c.OK() || size > c.Len() {
				c.describer.hide(start, end)
			}
			o := knownOptions[id]
			return cmp.Or(o.name, fmt.Sprintf("Option %04x", uint16(id))), c.within(size, o.describe)
		})
	}
}

// describe masks what it cannot read: operators' own options carry identities and phone numbers.
func (o option) describe(c *contents) string {
	from, value := c.at(), c.Ahead()
	if len(value) == 0 {
		return [...]string{EitherWay: "empty", Uplink: "requested", Downlink: "supported"}[c.direction]
	}
	if o.word != nil {
		if text := o.word(c); c.OK() {
			c.describer.hide(c.at(), from+len(value))
			return text
		}
	}
	const harmless = 4
	if len(value) > harmless {
		c.describer.hide(from, from+len(value))
	}
	return c.describer.hex(value, from)
}

func mtu(c *contents) string { return counted(int(c.U16()), "octet") }

func uplinkLimit(c *contents) string {
	unit, n := c.U8()&7, 0
	if unit == 0 {
		c.Rest()
		return "no limit"
	}
	for _, octet := range c.Bytes(min(c.Len(), 3)) {
		n = n<<8 | int(octet)
	}
	return counted(n, "uplink message") + " per " + named("", "minute", "hour", "day", "week").of(unit)
}

func msisdn(c *contents) string {
	c.describer.hide(c.at(), c.at()+c.Len())
	const international = 1
	prefix := map[bool]string{true: "+"}[c.U8()>>4&7 == international]
	number := Digits(c.Rest())
	if c.describer.masked {
		return concealed
	}
	return prefix + number
}

// userName reads a name, which is masked as an identity is.
func (c *contents) userName(size int) string {
	from := c.at()
	name := c.Bytes(size)
	if c.describer.masked && size > 0 {
		c.describer.conceal(from, from+len(name))
		return concealed
	}
	return strconv.Quote(string(name))
}

// credentials conceals a PPP packet behind its header, so that a wrong length in it exposes nothing, and returns its code.
func (c *contents) credentials() byte {
	const header = 4
	c.describer.conceal(c.at()+min(header, c.Len()), c.at()+c.Len())
	code := c.U8()
	c.Skip(header - 1)
	return code
}

// pap reads RFC 1334 2.2.
func pap(c *contents) string {
	if code := c.credentials(); code != 1 {
		return named("", "", "accepted", "refused").of(code)
	}
	user := c.userName(int(c.U8()))
	password := c.Bytes(int(c.U8()))
	return "user " + user + map[bool]string{true: ", no password", false: ", password " + concealed}[len(password) == 0]
}

// chap reads RFC 1994 4.
func chap(c *contents) string {
	code := c.credentials()
	kind := named("", "challenge", "response", "success", "failure").of(code)
	if code != 1 && code != 2 {
		return kind
	}
	c.Skip(int(c.U8()))
	return kind + " " + concealed + ", name " + c.userName(c.Len())
}

// ipcp reads RFC 1332 and RFC 1877.
func ipcp(c *contents) string {
	words := []string{named("", "request", "ack", "nak", "reject").of(c.U8())}
	names := codes{3: "address", 129: "primary DNS", 130: "primary NBNS", 131: "secondary DNS", 132: "secondary NBNS"}
	for c.Skip(3); c.OK() && c.Len() > 0; {
		name, size := names.of(c.U8()), max(int(c.U8())-2, 0)
		if size == 4 {
			name += " " + ipv4(c)
		} else {
			c.Skip(size)
		}
		words = append(words, name)
	}
	return strings.Join(words, ", ")
}
