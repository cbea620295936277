package nas

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"
)

// Element is one IE, for a person to read.
type Element struct {
	Name, Value string
	// Depth is 1 for an IE of the session message in a container.
	Depth int
}

// Description is a message's IEs and its bytes in hex.
type Description struct {
	Elements []Element
	Hex      string
}

// Describe lists the IEs of a message without security header. With masked, it hides permanent
// identities, and all bytes that could hold one: nested requests, EAP, SMS and what cannot be decoded.
func Describe(plain []byte, d Direction, masked bool) Description {
	s := &describer{masked: masked, hidden: make([]bool, len(plain))}
	w := walker{m: &Message{}, describer: s}
	if w.decode(plain, d) != nil {
		s.hide(s.reached, len(plain))
	}
	return Description{s.elements, s.hex(plain, 0)}
}

// DescribeUnreadable shows the bytes of a message that could not be opened. They may be plaintext all the same.
func DescribeUnreadable(body []byte, masked bool) Description {
	s := &describer{masked: masked, hidden: make([]bool, len(body))}
	s.hide(0, len(body))
	return Description{Hex: s.hex(body, 0)}
}

type describer struct {
	masked   bool
	hidden   []bool
	elements []Element
	// base is where the message being walked starts, and reached where the last IE ended.
	base, depth, reached int
}

func (s *describer) hide(from, to int) {
	for i := from; i < to; i++ {
		s.hidden[i] = s.masked
	}
}

func (s *describer) hex(octets []byte, at int) string {
	words := make([]string, len(octets))
	for i, octet := range octets {
		if words[i] = fmt.Sprintf("%02x", octet); s.hidden[at+i] {
			words[i] = "**"
		}
	}
	return strings.Join(words, " ")
}

// container lists a container, and then the IEs that walk finds in it.
func (s *describer) container(e *element, value []byte, end int, walk func() bool) {
	s.elements = append(s.elements, Element{e.name, TypeOf(value).String(), s.depth})
	s.base, s.reached, s.depth = end-len(value), end-len(value), 1
	if !walk() {
		s.hide(s.reached, end)
	}
	s.base, s.reached, s.depth = 0, end, 0
}

// add lists an IE that ends at end, after m has taken its value.
func (s *describer) add(e *element, m *Message, value []byte, end int) {
	s.reached = s.base + end
	if e.name == spare.name {
		return
	}
	text, from := m.valueOf(e.field, s.masked), s.reached-len(value)
	switch {
	case e.form == formHalf && text == "":
		text = fmt.Sprint(value[0])
	case e.form != formHalf && isPrivate(e, m, value):
		s.hide(from, s.reached)
	case strings.HasSuffix(e.name, "name for network"):
		text = networkName(value)
	}
	if text == "" {
		text = s.hex(value, from)
	}
	s.elements = append(s.elements, Element{e.name, text, s.depth})
}

// privateNames are parts of the names of IEs that hold an identity, a key or a position.
var privateNames = []string{"container", "Remote UE", "Relay key", "IMEISV PEI", "MAC address", "security key", "device information", "coarse location"}

func isPrivate(e *element, m *Message, value []byte) bool {
	const imsiDigits = 14
	if e.field == FieldIdentity {
		return m.Identity.Type != IdentityGUTI && m.Identity.Type != IdentityTMSI || !m.Has(FieldIdentity)
	}
	// Devices put their IMSI or IMEI, as text, into credentials.
	run, longest := 0, 0
	for _, octet := range value {
		if run++; octet < '0' || octet > '9' {
			run = 0
		}
		longest = max(longest, run)
	}
	// An accept may give the IMSI in place of a TMSI (8.2.1.4).
	return longest >= imsiDigits || e.field == FieldTMSI && !m.Has(FieldTMSI) || e.field == FieldEAP || e.name == unknownName && len(value) > 5 ||
		slices.ContainsFunc(privateNames, func(name string) bool { return strings.Contains(e.name, name) })
}

// valueOf words a field, or is empty if its bytes say as much.
func (m *Message) valueOf(f Field, masked bool) string {
	if !m.Has(f) {
		return ""
	}
	switch system := m.Type.System(); f {
	case FieldVariant:
		return m.Variant.String() + map[bool]string{true: ", switch off"}[m.SwitchOff]
	case FieldKSI:
		return fmt.Sprint(m.KSI) + map[bool]string{true: " (no key)"}[m.KSI == NoKey]
	case FieldIdentity:
		return m.Identity.describe(masked)
	case FieldAsked:
		return m.Asked.String()
	case FieldCause:
		return m.Cause.Describe(system)
	case FieldSessionCause:
		return m.SessionCause.Describe(system)
	case FieldGUTI, FieldAdditionalGUTI:
		return m.GUTI.String()
	case FieldLastTAI:
		return m.LastTAI.String()
	case FieldTAIs, FieldForbiddenRoaming, FieldForbiddenRegional:
		return strings.Trim(fmt.Sprint(m.AppendTAIs(nil, f)), "[]")
	case FieldEquivalentPLMNs:
		return strings.Trim(fmt.Sprint(m.EquivalentPLMNs()), "[]")
	case FieldAlgorithms:
		return fmt.Sprintf("ciphering %d, integrity %d", m.Ciphering, m.Integrity)
	case FieldAPN:
		return m.APN()
	case FieldUsage:
		return map[bool]string{false: "voice-centric", true: "data-centric"}[m.DataCentric]
	default:
		timers := map[Field]Timer{
			FieldActiveTime: m.ActiveTime, FieldMICOTime: m.ActiveTime,
			FieldPeriodic: m.Periodic, FieldPeriodicExtended: m.Periodic, FieldRetry: m.Retry, FieldCongestion: m.Congestion, FieldBackoff: m.Backoff,
		}
		if timer, ok := timers[f]; ok && (f != FieldActiveTime || system == EPS) {
			return timer.String()
		}
		return ""
	}
}

func (i *Identity) describe(masked bool) string {
	switch {
	case i.Type == IdentityGUTI:
		return "GUTI " + i.GUTI.String()
	case i.Type == IdentityTMSI:
		return fmt.Sprintf("TMSI %08x", i.GUTI.TMSI)
	case masked:
		return strings.TrimSpace(i.Type.String() + " " + Mask(i.Digits))
	}
	return strings.TrimSpace(i.Type.String() + " " + i.Digits)
}

// networkName reads TS 24.008 10.5.3.5a. The 7-bit alphabet is shown as ASCII, which it is for letters and digits.
func networkName(value []byte) string {
	if len(value) == 0 {
		return ""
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
