package paste

import (
	"strconv"
	"strings"

	"nascheck/decode/nas"
)

const (
	atCaveat   = "an AT transcript gives causes but no messages: the names of the messages are inferred, and no rule can be judged"
	listCaveat = "QXDM's list view gives names and causes but no bytes, so no rule can be judged; save the log as DLF, or as text with hex dumps"
)

// layer is a NAS protocol, with the headers of the messages that stand for what a modem reports of it.
type layer struct{ reject, accept string }

var (
	emm    = layer{reject: "\x07\x44", accept: "\x07\x42"}
	fiveMM = layer{reject: "\x7E\x00\x44", accept: "\x7E\x00\x42"}
	layers = map[string]layer{"emm": emm, "5gmm": fiveMM, "esm": {reject: "\x02\x00\xD1"}, "5gsm": {reject: "\x2E\x00\x00\xC3"}}
)

// modemState is what an AT transcript has said so far.
type modemState struct {
	// registered is the layer that is, if any.
	registered layer
	// last is the latest cause of each layer, with the result code that gave it first.
	last map[layer]reported
}

type reported struct {
	cause int
	code  string
}

// report starts a message of which only the type is known.
func (s *scanner) report(t nas.Type, d nas.Direction, caveat string) found {
	f := s.here()
	f.report, f.direction, f.caveat = &nas.Message{}, d, caveat
	f.report.Reset(t, d)
	f.report.Unknown |= f.report.Possible()
	return f
}

func (f *found) setCause(cause int) {
	field := nas.FieldCause
	if f.report.Type.IsSession() {
		field = nas.FieldSessionCause
	}
	if cause <= 0xFF && f.report.Possible()&field != 0 {
		f.report.Set(field, []byte{byte(cause)})
		f.hasCause = true
	}
}

// takeResult reads an AT result code. Of AT text only numbers are kept, since it may hold PINs and passwords.
func (s *scanner) takeResult(text string) bool {
	m := patterns().result.FindStringSubmatch(text)
	if m == nil {
		if upper := strings.ToUpper(text); strings.HasPrefix(text, "+") || strings.Contains(upper, "AT+") {
			s.skip("other line")
			return true
		}
		return false
	}
	code := m[1]
	value, _, _ := strings.Cut(m[2], "//")
	value, _, _ = strings.Cut(value, `\r`)
	switch code {
	case "CEREG":
		s.takeRegistration(emm, code, value)
	case "C5GREG":
		s.takeRegistration(fiveMM, code, value)
	default:
		s.takeError(code, value)
	}
	return true
}

// takeRegistration reads +CEREG or +C5GREG (TS 27.007 10.1.22, 10.1.47).
func (s *scanner) takeRegistration(l layer, code, value string) {
	const home, roaming, technologyAt = "1", "5", 3
	f := strings.Split(value, ",")
	for i := range f {
		f[i], _, _ = strings.Cut(strings.TrimSpace(f[i]), " ")
		f[i], _, _ = strings.Cut(f[i], "<")
	}
	// The answer to a read has the mode first, and so a status where the unsolicited form has a TAC.
	_, isRead := small(f, 1)
	if isRead = isRead && len(f[1]) <= 2; isRead {
		f = f[1:]
	}
	typeAt := technologyAt + 1
	if l == fiveMM {
		typeAt += 2 // the allowed NSSAI and its length
	} else if len(f) > technologyAt && len(f[technologyAt]) > 2 {
		typeAt++ // some modems put a routing area before the cell
	}
	kind, hasKind := small(f, typeAt)
	cause, hasCause := small(f, typeAt+1)
	_, hasStatus := small(f, 0)
	switch registered := f[0] == home || f[0] == roaming; {
	case registered && s.modem.registered != l:
		s.modem.registered = l
		s.found = append(s.found, s.report(nas.TypeOf([]byte(l.accept)), nas.Downlink, atCaveat))
		return
	case !registered && hasStatus && hasKind && kind == 0 && hasCause && cause > 0:
		s.reject(l, reported{cause, code}, isRead)
		return
	case !registered && hasStatus && s.modem.registered == l:
		s.modem.registered, s.modem.last = layer{}, nil
	}
	s.skip("AT result without a new cause")
}

func small(fields []string, i int) (int, bool) {
	if i >= len(fields) {
		return 0, false
	}
	n, err := strconv.ParseUint(fields[i], 10, 8)
	return int(n), err == nil
}

// takeError reads the result codes that name a layer and a cause, or give a cause in the specification's words.
func (s *scanner) takeError(code, value string) {
	asked, taken := !strings.HasPrefix(code, "CNEC"), false
	for _, m := range patterns().layerCause.FindAllStringSubmatch(code+": "+value, -1) {
		if cause, ok := small(m, 2); ok && cause > 0 {
			s.reject(layers[strings.ToLower(m[1])], reported{cause, code}, asked)
			taken = true
		}
	}
	words := "(" + strings.ToLower(strings.Trim(value, `" `)) + ")"
	// Higher causes are protocol errors, which every layer has.
	const firstProtocolError = 95
	for cause := 1; cause < firstProtocolError && !taken; cause++ {
		mobility := strings.HasSuffix(strings.ToLower(nas.Cause(cause).Describe(nas.EPS)), words) && nas.Cause(cause).IsAssigned(nas.EPS)
		session := strings.HasSuffix(strings.ToLower(nas.SessionCause(cause).Describe(nas.EPS)), words)
		if taken = mobility || session && words != "(unknown)"; mobility {
			s.reject(emm, reported{cause, code}, asked)
		} else if taken {
			s.reject(layers["esm"], reported{cause, code}, asked)
		}
	}
	if !taken {
		s.skip("AT result without a new cause")
	}
}

// reject passes on a cause once, however many result codes tell of it. One that was asked for may be old.
func (s *scanner) reject(l layer, r reported, asked bool) {
	m := &s.modem
	mobility, last := l.accept != "", m.last[l]
	status := strings.HasSuffix(r.code, "REG")
	repeats := last.cause == r.cause && (asked || last.code != r.code) && (!mobility || m.registered != l)
	if repeats || mobility && asked && !status && m.registered != (layer{}) {
		s.skip("AT result without a new cause")
		return
	}
	if m.last == nil {
		m.last = map[layer]reported{}
	}
	if m.last[l] = r; m.registered == l {
		m.registered = layer{}
	}
	f := s.report(nas.TypeOf([]byte(l.reject)), nas.Downlink, atCaveat)
	f.setCause(r.cause)
	s.found = append(s.found, f)
}

// takeListed reads a row of QXDM's list view, or the cause below it.
func (s *scanner) takeListed(text string) bool {
	if f := s.listed; f != nil && !f.hasCause {
		if m := patterns().listedCause.FindStringSubmatch(text); m != nil && (f.report.Type.IsSession() || !strings.Contains(m[1], "sm_")) {
			if cause, ok := small(m, 2); ok {
				f.setCause(cause)
			}
			return true
		}
	}
	if !strings.Contains(text, " OTA ") {
		return false
	}
	s.endListed()
	m := patterns().listed.FindStringSubmatch(text)
	if m == nil {
		return false
	}
	system := nas.EPS
	if m[1] == "NR5G" {
		system = nas.FiveGS
	}
	d := turned(nas.Downlink, m[2] == "Outgoing")
	name, longest := strings.ToUpper(m[3]), ""
	for _, t := range nas.Types(system) {
		if len(t.String()) > len(longest) && strings.Contains(name, t.String()) && t.Direction() != turned(d, true) {
			f := s.report(t, d, listCaveat)
			s.listed, longest = &f, t.String()
		}
	}
	return s.listed != nil
}

// endListed passes a row on if it tells how a procedure ended. With the others, rules would pass on names alone.
func (s *scanner) endListed() {
	f := s.listed
	if s.listed = nil; f == nil {
		return
	}
	if name := f.report.Type.String(); f.hasCause || f.direction == nas.Downlink && (isReject(f) || strings.HasSuffix(name, " ACCEPT")) {
		s.found = append(s.found, *f)
	} else {
		s.skip("listed message without a cause")
	}
}

func isReject(f *found) bool { return strings.HasSuffix(f.report.Type.String(), " REJECT") }
