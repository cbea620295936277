package nas

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf16"
)

func timerIn(units *[7]time.Duration) wording {
	return func(c *contents) string { return readTimer(c.U8(), units).String() }
}

// extendedDRX gives each reading of TS 24.008 10.5.5.32, since the IE does not say which radio it is for.
func extendedDRX(c *contents) string {
	ie := IE{Value: c.Rest(), first: 3}
	modes := [...]string{Wideband: "WB-S1", Narrowband: "NB-S1", NewRadio: ""}
	if c.system == FiveGS {
		modes = [...]string{Wideband: "WB-N1", Narrowband: "NB-N1", NewRadio: "NR"}
	}
	var readings []string
	for radio, mode := range modes {
		cycle, window := ie.AsEDRX(Radio(radio))
		switch {
		case mode == "" || cycle == 0:
		case Radio(radio) == NewRadio && len(ie.Value) == 1:
			readings = append(readings, fmt.Sprintf("%s: cycle %g s", mode, seconds(cycle)))
		default:
			readings = append(readings, fmt.Sprintf("%s: cycle %g s, paging window %g s", mode, seconds(cycle), seconds(window)))
		}
	}
	return strings.Join(readings, "; ")
}

func seconds(d time.Duration) float64 { return float64(d.Milliseconds()) / 1000 }

// slice reads an S-NSSAI (TS 24.501 9.11.2.8).
func slice(c *contents) string {
	one := func(withSD bool) string {
		text := fmt.Sprintf("SST %d", c.U8())
		if withSD {
			text += fmt.Sprintf(" SD %06x", c.U24())
		}
		return text
	}
	text := one(c.Len() >= 4)
	if c.Len() > 0 {
		text += " (at home " + one(c.Len() >= 4) + ")"
	}
	return text
}

func sliceList(c *contents) string {
	return c.each(func() string { return c.within(int(c.U8()), slice) })
}

var sliceRefusals = named("not available in this PLMN", "not available in this registration area", "slice authentication failed or was revoked", "maximum number of UEs reached")

// rejectedSlice reads one entry of TS 24.501 9.11.3.46 or 9.11.3.75.
func rejectedSlice(c *contents) string {
	head := c.U8()
	return c.within(int(head>>4), slice) + ": " + sliceRefusals.of(head&15)
}

func rejectedSlices(c *contents) string { return c.each(func() string { return rejectedSlice(c) }) }

func extendedRejectedSlices(c *contents) string {
	return c.each(func() string {
		head, backoff := c.U8(), ""
		if head>>4&7 == 1 {
			backoff = " (back-off " + readTimer(c.U8(), &timer3Units).String() + ")"
		}
		var list []string
		for range head&15 + 1 {
			list = append(list, rejectedSlice(c)+backoff)
		}
		return strings.Join(list, ", ")
	})
}

// serviceAreas reads TS 24.501 9.11.3.49.
func serviceAreas(c *contents) string {
	const wholePLMN, plmnSize, tacSize = 3, 3, 3
	return c.each(func() string {
		start, head := c.Offset(), c.U8()
		kind, count := head>>5&3, min(int(head&0x1F)+1, maxTAIs)
		if kind == wholePLMN {
			return "allowed: all of " + PLMN(c.U24()).String()
		}
		c.Skip([...]int{plmnSize + count*tacSize, plmnSize + tacSize, count * (plmnSize + tacSize)}[kind])
		list, _ := appendTAIs(nil, c.Since(start), FiveGS)
		return [...]string{"allowed: ", "not allowed: "}[head>>7] + listed(list)
	})
}

func plmnList(c *contents) string { return c.each(func() string { return PLMN(c.U24()).String() }) }

func locationArea(c *contents) string { return fmt.Sprintf("%v, LAC %d", PLMN(c.U24()), c.U16()) }

// emergencyNumbers reads TS 24.008 10.5.3.13.
func emergencyNumbers(c *contents) string {
	return c.each(func() string {
		return c.within(int(c.U8()), func(c *contents) string {
			c.Skip(1)
			return Digits(c.Rest())
		})
	})
}

// identities lists the bearers or sessions whose bit is set (9.9.2.1; TS 24.501 9.11.3.44).
func identities(label string) wording {
	return func(c *contents) string {
		var set []int
		for id, bits := 1, c.LE16(); id < 16; id++ {
			if bits>>id&1 != 0 {
				set = append(set, id)
			}
		}
		if set == nil {
			return label + ": none"
		}
		return label + ": " + listed(set)
	}
}

func swappedDigits(octet byte) int { return int(octet&15)*10 + int(octet>>4) }

// timeZone reads TS 24.008 10.5.3.8, which counts quarters of an hour.
func timeZone(c *contents) string {
	const west = 8
	octet := c.U8()
	quarters := swappedDigits(octet &^ west)
	return fmt.Sprintf("UTC%c%02d:%02d", "+-"[octet/west&1], quarters/4, quarters%4*15)
}

func universalTime(c *contents) string {
	next := func() int { return swappedDigits(c.U8()) }
	return fmt.Sprintf("20%02d-%02d-%02d %02d:%02d:%02d UTC, local zone %s", next(), next(), next(), next(), next(), next(), timeZone(c))
}

// networkName reads TS 24.008 10.5.3.5a. The 7-bit alphabet is shown as ASCII, which it is for letters and digits.
func networkName(c *contents) string {
	value := c.Rest()
	if len(value) == 1 {
		return "empty"
	}
	var units []uint16
	text := value[1:]
	if ucs2 := value[0]>>4&7 == 1; ucs2 {
		for pair := range slices.Chunk(text[:len(text)&^1], 2) {
			units = append(units, uint16(pair[0])<<8|uint16(pair[1]))
		}
		return string(utf16.Decode(units))
	}
	for bit := 0; bit+7 <= 8*len(text)-int(value[0]&7); bit += 7 {
		units = append(units, (uint16(text[bit/8])|uint16(text[min(bit/8+1, len(text)-1)])<<8)>>(bit%8)&0x7F)
	}
	return string(utf16.Decode(units))
}

// partialSlices reads TS 24.501 9.11.3.103.
func partialSlices(c *contents) string {
	return c.parts("slice", func() (name, text string) {
		name = c.within(int(c.U8()), slice)
		list, _ := appendTAIs(nil, c.Bytes(int(c.U8())), FiveGS)
		return name, listed(list)
	})
}

// assignedTMSI reads TS 24.008 10.5.1.4. Any other identity is left to its bytes, which are masked.
func assignedTMSI(c *contents) string {
	const tmsi = 4
	if c.U8()&7 != tmsi {
		return ""
	}
	return fmt.Sprintf("TMSI %08x", c.U32())
}
