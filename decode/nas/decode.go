package nas

import (
	"errors"
	"fmt"
	"iter"

	"nascheck/decode/internal/octets"
)

// padding is what many modems append to an uplink message that they will protect.
const padding = "\x00\x00\x00\x00\x00\x00"

var errUnknownType = errors.New("no known NAS message starts this way")

// Decode reads a message that has no security header. Direction may be
// EitherWay. After an error m holds what came before it, and the rest is unknown.
func (m *Message) Decode(plain []byte, d Direction) error {
	w := walker{m: m}
	return w.decode(plain, d)
}

// DecodePartlyCiphered is Decode for a message whose containers cannot be read (4.4.5).
func (m *Message) DecodePartlyCiphered(plain []byte, d Direction) error {
	w := walker{m: m, sealed: true}
	return w.decode(plain, d)
}

// Possible returns the fields that a message of this type and direction can have.
func (m *Message) Possible() Field {
	var all Field
	for e := range m.elements() {
		if all |= e.field; e.field == FieldSession {
			all |= sessionFields
		}
	}
	return all
}

// Set fills one field from the value part of its IE, for a source that gives IEs one by one.
// An identity may be its type alone.
func (m *Message) Set(f Field, value []byte) {
	for e := range m.elements() {
		if e.field == f && len(value) >= max(e.size, 1) && (e.read == nil || e.read(m, value) || f == FieldIdentity && len(value) == 1) {
			m.Present |= f
			return
		}
	}
}

func (m *Message) elements() iter.Seq[*element] {
	l := m.layout()
	return func(yield func(*element) bool) {
		if l == nil {
			return
		}
		for _, list := range []elements{l.mandatory, l.optional} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// walker runs over the IEs of a message by its layout.
type walker struct {
	m      *Message
	sealed bool
	// filtered collects the IEs to keep, where another decoder is to read their values.
	filtered []byte
	// taken are the fields whose IE has come, though the message may not have their value.
	taken Field
	// alone says that the library is not to be asked.
	alone bool
	// describer, if set, lists the IEs.
	describer *describer
	// visit, if set, is shown each.
	visit func(IE)
}

func (w *walker) decode(plain []byte, d Direction) error {
	m := w.m
	r := octets.NewReader(plain)
	t, transaction := readHeader(&r)
	m.Reset(t, d)
	m.Bytes, m.Transaction = plain, transaction
	if t == Undecodable {
		return errUnknownType
	}
	l := m.layout()
	if libraryDecodes(t) && w.describer == nil && !w.alone {
		w.filtered = append(make([]byte, 0, len(plain)), plain[:r.Offset()]...)
	}
	err := w.walk(l, &r)
	// The library refuses a whole message for one IE's length, where a receiver reads on (TS 24.501 7.7.1).
	if w.filtered != nil && !w.useLibrary() {
		*w = walker{m: m, sealed: w.sealed, alone: true}
		return w.decode(plain, d)
	}
	if err != nil {
		m.Unknown = ^m.Present
		return fmt.Errorf("%v: %w", t, err)
	}
	return nil
}

// useLibrary reports whether the library read every IE that it was given.
func (w *walker) useLibrary() bool {
	filtered := w.filtered
	w.filtered = nil
	payload, err := w.m.decodeWithLibrary(filtered)
	if err != nil || w.taken&^(w.m.Present|w.m.Unknown|FieldSession) != 0 {
		return false
	}
	if len(payload) > 0 {
		w.session(payload)
	}
	return true
}

// layout is that of the message's type. Of the two DETACH REQUESTs, only the UE's has an identity (8.2.11).
func (m *Message) layout() *layout {
	if m.Type != DetachRequest {
		return m.Type.layout()
	}
	if m.Direction == EitherWay {
		r := octets.NewReader(m.Bytes)
		r.Skip(3)
		m.Direction = Downlink
		if n := int(r.U8()); n >= 4 && n <= 11 && n <= r.Len() {
			m.Direction = Uplink
		}
	}
	if m.Direction == Downlink {
		return &networkDetachLayout
	}
	return DetachRequest.layout()
}

func (w *walker) walk(l *layout, r *octets.Reader) error {
	var octet byte
	upper := false
	for i := range l.mandatory {
		e := &l.mandatory[i]
		start := r.Offset()
		if e.form == formHalf {
			if upper = !upper; upper {
				octet = r.U8()
			} else {
				octet >>= 4
			}
		}
		if err := w.element(e, r, octet, start); err != nil {
			return err
		}
	}
	for r.Len() > 0 {
		if string(r.Ahead()) == padding {
			w.m.Bytes, w.m.Padded = w.m.Bytes[:len(w.m.Bytes)-len(padding)], true
			break
		}
		start := r.Offset()
		octet = r.U8()
		if err := w.element(l.find(octet), r, octet, start); err != nil {
			return err
		}
	}
	return nil
}

var halves = [16]byte{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}

// value reads what follows an IE's IEI. A half-octet one takes its value from octet.
func (e *element) value(r *octets.Reader, octet byte) []byte {
	switch e.form {
	case formHalf:
		return halves[octet&15:][:1]
	case formFixed:
		return r.Bytes(e.size)
	case formShort:
		return r.Bytes(int(r.U8()))
	case formLong:
		return r.Bytes(int(r.U16()))
	default:
		return r.Rest()
	}
}

// element reads one IE, which began at start.
func (w *walker) element(e *element, r *octets.Reader, octet byte, start int) error {
	value := e.value(r, octet)
	if !r.OK() {
		return r.Err(e.name)
	}
	if w.visit != nil {
		w.visit(IE{e.name, value, firstOctets[e.form]})
	}
	m := w.m
	unknown := e.name == unknownName
	repeated := (m.Present|w.taken)&e.field != 0 // only the first counts (7.6.3)
	forLibrary := w.filtered != nil && (e.iei == 0 && !unknown || e.field != 0 && !e.direct && !repeated)
	if forLibrary {
		w.filtered = append(w.filtered, r.Since(start)...)
	}
	if w.taken |= e.field; e.field == FieldSession && !repeated && e.form == formLong {
		m.sessionAt = uint16(r.Offset() - len(value))
	}
	switch m.Odd = m.Odd || unknown; {
	case forLibrary && !e.direct:
	case e.field == 0, repeated:
	case e.field == FieldSession && w.describer != nil:
		w.describer.container(e, value, r.Offset(), func() bool { return w.session(value) })
		return nil
	case e.field == FieldSession:
		w.session(value)
	case len(value) > 0 && (e.read == nil || e.read(m, value)):
		m.Present |= e.field
	case e.iei == 0:
		return fmt.Errorf("%s before octet %d is invalid", e.name, r.Offset())
	default: // a UE may take an invalid optional IE as absent (7.7.1)
		m.Unknown |= e.field
	}
	if w.describer != nil {
		w.describer.add(e, m, value, r.Offset())
	}
	return nil
}

const sessionFields = FieldSession | FieldSessionCause | FieldRequestType | FieldAPN | FieldBackoff

// session reads the message in a container, and reports whether it could. Its faults do not spoil the carrier.
func (w *walker) session(value []byte) bool {
	m := w.m
	r := octets.NewReader(value)
	t, transaction := readHeader(&r)
	// A payload container may as well hold an SMS, a policy or data.
	if m.Type.System() == FiveGS && (!t.IsSession() || t.System() != FiveGS) {
		if len(value) > 0 && value[0] == protocolFiveGSM {
			m.Unknown |= sessionFields
		}
		return false
	}
	if w.sealed || !t.IsSession() {
		m.Unknown |= sessionFields
		return false
	}
	m.Present |= FieldSession
	m.Session, m.Transaction = t, transaction
	bytes, padded := m.Bytes, m.Padded
	err := w.walk(t.layout(), &r)
	if err != nil {
		m.Unknown |= sessionFields
	}
	m.Bytes, m.Padded = bytes, padded
	return err == nil
}
