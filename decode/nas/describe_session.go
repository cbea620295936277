package nas

import (
	"fmt"
	"math"
	"net/netip"
	"strconv"
	"strings"
)

func ip(c *contents, size int) string {
	addr, _ := netip.AddrFromSlice(c.Bytes(size))
	return addr.String()
}

func ipv4(c *contents) string { return ip(c, 4) }
func ipv6(c *contents) string { return ip(c, 16) }

// address reads a PDN address or a PDU address (9.9.4.9; TS 24.501 9.11.4.10).
func address(c *contents) string {
	suffix := func() string {
		return fmt.Sprintf("IPv6 interface identifier ::%x:%x:%x:%x", c.U16(), c.U16(), c.U16(), c.U16())
	}
	switch kind := sessionTypes[c.system][c.U8()&7]; kind {
	case IPv4:
		return "IPv4 " + ipv4(c)
	case IPv6:
		return suffix()
	case IPv4v6:
		first := suffix()
		return "IPv4 " + ipv4(c) + ", " + first
	case NonIP, Ethernet:
		return kind.String()
	default:
		return ""
	}
}

// rate is a bit rate in kbit/s.
type rate float64

func (r rate) String() string {
	units := []string{"kbit/s", "Mbit/s", "Gbit/s", "Tbit/s"}
	for ; r >= 1000 && len(units) > 1; units = units[1:] {
		r /= 1000
	}
	return strconv.FormatFloat(float64(r), 'g', 9, 64) + " " + units[0]
}

func bothWays(down, up rate) string { return fmt.Sprintf("%v down, %v up", down, up) }

// steppedRate reads a rate and its first extension (9.9.4.2, 9.9.4.3).
func steppedRate(base, extended byte) rate {
	switch b, e := rate(base), rate(min(extended, 250)); {
	case e > 186:
		return 128000 + (e-186)*2000
	case e > 74:
		return 16000 + (e-74)*1000
	case e > 0:
		return 8600 + e*100
	case b == 255:
		return 0
	case b >= 128:
		return 576 + (b-128)*64
	case b >= 64:
		return 64 + (b-64)*8
	default:
		return b
	}
}

func apnAMBR(c *contents) string {
	var v [6]byte
	if copy(v[:], c.Rest()) < 2 {
		return ""
	}
	one := func(i int) rate { return steppedRate(v[i], v[i+2]) + rate(v[i+4]%255)*256000 }
	return bothWays(one(0), one(1))
}

func epsQoS(c *contents) string {
	text := fmt.Sprintf("QCI %d", c.U8())
	var v [12]byte
	if copy(v[:], c.Rest()) < 4 {
		return text
	}
	one := func(i int) rate {
		switch e := rate(min(v[i+8], 246)); {
		case e > 161:
			return 1500000 + (e-161)*100000
		case e > 61:
			return 500000 + (e-61)*10000
		case e > 0:
			return 256000 + e*4000
		}
		return steppedRate(v[i], v[i+4])
	}
	return text + "; maximum " + bothWays(one(1), one(0)) + "; guaranteed " + bothWays(one(3), one(2))
}

// unitRate is a unit of TS 24.501 9.11.4.14: 1, 4, 16, 64 and 256 kbit/s, then the same in Mbit/s, and so on.
func unitRate(unit int) rate {
	step := min(max(unit, 1), 25) - 1
	return rate(math.Pow(1000, float64(step/5)) * math.Pow(4, float64(step%5)))
}

// epsUnitOffset turns a unit of 9.9.4.29 or 9.9.4.30 into that of 5GS.
const epsUnitOffset = 4

func scaledRate(c *contents) rate { return unitRate(int(c.U8())) * rate(c.U16()) }

func sessionAMBR(c *contents) string { return bothWays(scaledRate(c), scaledRate(c)) }

func extendedAMBR(c *contents) string {
	one := func() rate { return unitRate(max(int(c.U8()), 3)+epsUnitOffset) * rate(c.U16()) }
	return bothWays(one(), one())
}

func extendedEPSQoS(c *contents) string {
	pair := func() string {
		unit := rate(200)
		if code := int(c.U8()); code > 1 {
			unit = unitRate(code + epsUnitOffset)
		}
		up, down := rate(c.U16()), rate(c.U16())
		return bothWays(unit*down, unit*up)
	}
	return "maximum " + pair() + "; guaranteed " + pair()
}

func servingRate(c *contents) string {
	if n := c.U16(); n != math.MaxUint16 {
		return counted(int(n), "message") + " in 6 minutes"
	}
	return "no limit"
}

// flowTemplate outlines TS 24.008 10.5.6.12.
func flowTemplate(c *contents) string {
	head := c.U8()
	return named("ignore", "create", "delete", "add filters", "replace filters", "delete filters", "no operation").of(head>>5) + ", " + counted(int(head&15), "packet filter")
}

// qosRules outlines TS 24.501 9.11.4.13.
func qosRules(c *contents) string {
	const deleteFilters = 5
	operations := named("", "create", "delete", "add filters", "replace filters", "delete filters", "modify")
	return c.parts("rule", func() (name, text string) {
		return fmt.Sprintf("Rule %d", c.U8()), c.within(int(c.U16()), func(c *contents) string {
			head := c.U8()
			text := operations.of(head>>5) + [...]string{"", ", default"}[head>>4&1] + ", " + counted(int(head&15), "packet filter")
			for range head & 15 {
				if c.Skip(1); head>>5 != deleteFilters {
					c.Skip(int(c.U8()))
				}
			}
			if c.Len() >= 2 {
				text += fmt.Sprintf(", precedence %d, QFI %d", c.U8(), c.U8()&0x3F)
			}
			return text
		})
	})
}

// qosFlows outlines TS 24.501 9.11.4.12.
func qosFlows(c *contents) string {
	return c.parts("flow", func() (name, text string) {
		name = fmt.Sprintf("QFI %d", c.U8()&0x3F)
		words := []string{named("", "create", "delete", "modify").of(c.U8() >> 5)}
		for range c.U8() & 0x3F {
			words = append(words, flowParameter(c))
		}
		return name, strings.Join(words, ", ")
	})
}

func flowParameter(c *contents) string {
	id := c.U8()
	return c.within(int(c.U8()), func(c *contents) string {
		switch id {
		case 1:
			return "5QI " + decimal(c)
		case 2, 3, 4, 5:
			return fmt.Sprintf([...]string{"guaranteed %v up", "guaranteed %v down", "maximum %v up", "maximum %v down"}[id-2], scaledRate(c))
		case 6:
			return fmt.Sprintf("averaging window %d ms", c.U16())
		case 7:
			return fmt.Sprintf("EPS bearer %d", c.U8()>>4)
		}
		return fmt.Sprintf("parameter %d", id)
	})
}

// integrityRates reads TS 24.501 9.11.4.7.
func integrityRates(c *contents) string {
	names := map[byte]string{0: "64 kbit/s", 1: "none", 0xFF: "full rate"}
	up, down := names[c.U8()], names[c.U8()]
	if up == "" || down == "" {
		return ""
	}
	return down + " down, " + up + " up"
}
