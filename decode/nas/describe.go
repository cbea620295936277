package nas

import (
	"fmt"
	"strconv"
	"strings"

	"nascheck/decode/internal/octets"
)

// Element is one IE, for a person to read.
type Element struct {
	Name, Value string
	// Depth counts the containers and IEs that this is a part of.
	Depth int
}

// Description is a message's IEs and its bytes in hex.
type Description struct {
	Elements []Element
	Hex      string
}

// Describe lists the IEs of a message without security header. With masked, it hides permanent
// identities, user names and phone numbers, and all bytes that could hold one: EAP, SMS and what cannot
// be decoded. Passwords, answers to password challenges and keys are always hidden.
func Describe(plain []byte, d Direction, masked bool) Description {
	s := newDescriber(plain, masked)
	w := walker{m: &Message{}, describer: s}
	if w.decode(plain, d) != nil {
		s.hide(s.reached, len(plain))
	}
	return Description{s.elements, s.hex(plain, 0)}
}

// DescribeUnreadable shows the bytes of a message that could not be opened. They may be plaintext all the same.
func DescribeUnreadable(body []byte, masked bool) Description {
	s := newDescriber(body, masked)
	s.hide(0, len(body))
	return Description{Hex: s.hex(body, 0)}
}

type describer struct {
	masked   bool
	message  []byte
	hidden   []bool
	elements []Element
	// base is where the message being walked starts, and reached where the last IE ended.
	base, depth, reached int
}

func newDescriber(message []byte, masked bool) *describer {
	s := &describer{masked: masked, message: message, hidden: make([]bool, len(message))}
	s.concealStrayCredentials()
	return s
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

// container lists a container whose value ends at end, and then the IEs that walk finds in it.
func (s *describer) container(e *element, value []byte, end int, walk func() bool) {
	at, base := len(s.elements), s.base
	s.elements = append(s.elements, Element{e.name, TypeOf(value).String(), s.depth})
	end += base
	s.base, s.reached = end-len(value), end-len(value)
	s.depth++
	if !walk() {
		s.hide(s.reached, end)
	}
	if TypeOf(value) == Undecodable {
		s.elements[at].Value = s.hex(value, s.base)
	}
	s.base, s.reached = base, end
	s.depth--
}

// nested returns the message that an IE holds, without its security header, or nil.
func (s *describer) nested(e *element, m *Message, value []byte) []byte {
	const deepest = 3
	switch e.name {
	case "NAS message container":
		if m.Type.System() == EPS { // there it holds an SMS
			return nil
		}
	case "Replayed NAS message container", "EPS NAS message container", "Payload container":
	default:
		return nil
	}
	if body := Unwrap(value).Body; s.depth < deepest && TypeOf(body).Readable() {
		return body
	}
	return nil
}

// add lists an IE that ends at end, after m has taken its value.
func (s *describer) add(e *element, m *Message, value []byte, end int) {
	s.reached = s.base + end
	if e.name == spare.name {
		return
	}
	if body := s.nested(e, m, value); body != nil {
		w := walker{m: &Message{}, describer: s}
		s.container(e, body, end, func() bool { return w.decode(body, m.Direction) == nil })
		return
	}
	at, from := len(s.elements), s.reached-len(value)
	s.elements = append(s.elements, Element{e.name, "", s.depth})
	if e.form != formHalf {
		s.mask(e, m, value, from)
	}
	text := m.valueOf(e.field, s.masked)
	// An APN with a wrong length takes in the options behind it.
	if e.field == FieldAPN && hasCredentials(value) {
		text = ""
	}
	if word := wordings[e.name]; word != nil && text == "" && len(value) > 0 {
		c := &contents{Reader: octets.NewReader(value), describer: s, from: from, system: m.Type.System(), direction: m.Direction}
		// A value that is cut short or makes no sense is shown as its bytes.
		if text = word(c); !c.OK() {
			text = ""
		}
	}
	switch {
	case text != "":
	case len(value) == 0:
		text = "empty"
	case e.form == formHalf:
		text = strconv.Itoa(int(value[0]))
	default:
		text = s.hex(value, from)
	}
	s.elements[at].Value = text
}

// valueOf words a field, or is empty if its bytes say as much.
func (m *Message) valueOf(f Field, masked bool) string {
	if !m.Has(f) {
		return ""
	}
	switch system := m.Type.System(); f {
	case FieldVariant:
		if system == FiveGS && m.Role == RoleService {
			return "" // the variants join types that a reader wants apart
		}
		return m.typeWords()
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
		return listed(m.AppendTAIs(nil, f))
	case FieldEquivalentPLMNs:
		return listed(m.EquivalentPLMNs())
	case FieldAlgorithms:
		return fmt.Sprintf([...]string{EPS: "ciphering EEA%d, integrity EIA%d", FiveGS: "ciphering 5G-EA%d, integrity 5G-IA%d"}[system], m.Ciphering, m.Integrity)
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

// typeWords gives the attach, update, detach or service type, where 5GS has names of its own.
func (m *Message) typeWords() string {
	words := m.Variant.String()
	if m.Type == registrationRequest && m.Variant == Normal {
		words = "initial"
	}
	if m.SwitchOff {
		words += ", switch off"
	}
	if m.Active {
		words += [...]string{EPS: ", active flag", FiveGS: ", follow-on request"}[m.Type.System()]
	}
	return words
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
