package track

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
	"nascheck/decode/nas"
)

// peek decodes what can be read of a message without knowing its UE.
func (t *Tracker) peek(p *PDU) *nas.Message {
	m := &t.probe
	var e nas.Envelope
	if e.Read(p.Wire); p.Plain != nil || e.Ciphered || m.DecodePartlyCiphered(e.Body, p.Direction) != nil {
		m.Reset(nas.Ciphered, p.Direction)
	}
	return m
}

// deliver emits an item as the connection's UE's, once its message can be opened.
func (t *Tracker) deliver(c *Conn, item *Item) {
	s := c.owner.current()
	var e nas.Envelope
	if item.Kind == event.Message {
		e.Read(item.Wire)
	}
	if s.ciphering == cipheringUnknown && e.Ciphered && item.Plain == nil && item.Decoded == nil && !t.NullCipher {
		if !t.weigh(s, item, &e) && len(s.undecided) < maxHeld {
			s.undecided = append(s.undecided, item.clone())
			return
		}
		t.release(s)
	}
	if len(s.undecided) > 0 {
		if len(s.undecided) < maxHeld && !t.revealsMore(item) {
			s.undecided = append(s.undecided, item.clone())
			return
		}
		t.release(s)
	}
	c.owner = t.emitItem(s, item, &e)
}

// revealsMore reports whether a message changes the security context or the
// UE's identity, so that nothing may wait behind it.
func (t *Tracker) revealsMore(item *Item) bool {
	if item.Kind != event.Message {
		return false
	}
	m := t.peek(&item.PDU)
	return item.Plain != nil || m.Role == nas.RoleSecure || m.Identity.IMSI() != ""
}

// release emits what waited for the UE's ciphering to become clear.
func (t *Tracker) release(s *subscriber) {
	waiting := s.undecided
	s.undecided = nil
	for i := range waiting {
		e := nas.Unwrap(waiting[i].Wire)
		s = t.emitItem(s, &waiting[i], &e)
	}
}

func (t *Tracker) emitItem(s *subscriber, item *Item, e *nas.Envelope) *subscriber {
	if item.Kind == event.Message {
		item.Message = t.open(s, item, e)
		s = t.learn(s, item, item.Message)
		s.lastNAS = item.Order
	} else if item.IMSI != "" && item.IMSI != s.imsi {
		s = t.rename(s, item, item.IMSI)
	}
	if s.keys != nil && (item.Kind == event.Gap || item.Kind == event.OtherRAT || item.Kind == event.Handover && (!item.Cell.Known() || item.Cell.RAT == event.NR)) {
		s.keys.lose()
	}
	if s.announced != s.imsi {
		s.announced = s.imsi
		t.notice = event.Event{Kind: event.Identified, Position: item.Position, UE: s.id, IMSI: s.imsi, Vantage: item.Vantage}
		t.emit(&t.notice)
	}
	item.UE = s.id
	t.emit(&item.Event)
	return s
}

// tell emits a gap of one UE at the place of another event. Other is the UE whose signalling it was taken for, if any.
func (t *Tracker) tell(s *subscriber, at *event.Event, other event.UE, reason string) {
	t.notice = event.Event{Kind: event.Gap, Position: at.Position, UE: s.id, Vantage: at.Vantage, Lacks: at.Lacks, Other: other, Reason: reason}
	t.emit(&t.notice)
}

// open decodes a message as far as the UE's security context allows.
func (t *Tracker) open(s *subscriber, item *Item, e *nas.Envelope) *nas.Message {
	m := &t.message
	var err error
	var u unlocked
	if t.Keys != nil {
		u = t.unlock(s, item, e)
	}
	switch null := t.isNull(s); {
	case item.Decoded != nil:
		m = item.Decoded
	case e.Wrapped && (nas.IsTestControl(u.body) || u.body == nil && (null || !e.Ciphered || item.Plain != nil) && nas.IsTestControl(item.body(e))):
		m.Reset([...]nas.Type{nas.EPS: nas.TestControl, nas.FiveGS: nas.FiveGTestControl}[e.System], item.Direction)
	case u.body != nil && (item.Plain == nil || u.isGarbled(item)):
		err = m.Decode(u.body, item.Direction)
	case e.PartlyCiphered && u.opens():
		err = m.Decode(u.decipherContainers(e.Body), item.Direction)
	case e.PartlyCiphered && !null, item.Wire == nil && nas.TypeOf(item.Plain) == nas.ControlPlaneServiceRequest:
		err = m.DecodePartlyCiphered(item.body(e), item.Direction)
	case item.Plain != nil || !e.Ciphered:
		err = m.Decode(item.body(e), item.Direction)
	case s.ciphering == cipheringNull && nas.TypeOf(e.Body).Readable(), null && t.read(e.Body, e.System, item.Direction) != readsAsNoise, s.rejectsUnderNull(e):
		err = m.Decode(e.Body, item.Direction)
	default:
		// Garbage under null ciphering means a command that we missed.
		if null {
			s.ciphering, s.readOnce = cipheringUnknown, false
		}
		if s.ciphering != cipheringOn && t.read(e.Body, e.System, item.Direction) != readsAsNoise {
			t.Legible++
		}
		t.seal(m, item, e)
	}
	if openContainer(m, e, &u); e.System == nas.FiveGS && m.Role.IsRequest() && item.Wire != nil && !e.Ciphered {
		m.Initial = readInitial(item, e, &u, m)
	}
	m.Protection = item.Protection
	if item.Wire != nil {
		m.Protection, m.WasCiphered, m.Sequence, m.HasSequence = e.Protection, e.Ciphered, e.Sequence, e.Wrapped
	}
	if m.Type == nas.ServiceRequest {
		m.Protection = nas.Protected
		if m.HasSequence = len(m.Bytes) > 1 && item.Unknown == 0; m.HasSequence {
			m.Sequence = m.Bytes[1] & 0x1F
		}
	}
	m.Present &^= item.Unknown
	m.Unknown |= item.Unknown
	if t.count(item, m, err); t.Keys != nil {
		t.check(s, item, e, u, m)
	}
	s.followCommand(m)
	return m
}

// seal makes m a message that cannot be read. The header alone names a SECURITY MODE COMPLETE.
func (t *Tracker) seal(m *nas.Message, item *Item, e *nas.Envelope) {
	t.Ciphered++
	if !e.NewContext || item.Direction == nas.Downlink {
		m.Reset(nas.Ciphered, item.Direction)
		m.Bytes = e.Body
		return
	}
	t.Unreadable++
	m.Reset(nas.SecurityModeComplete(e.System), nas.Uplink)
	m.Unknown = ^nas.Field(0)
}

// openContainer puts the complete request of a 5GS message in its place. Without it, the
// IEs that a UE must not send in clear are unknown (TS 24.501 4.4.6).
func openContainer(m *nas.Message, e *nas.Envelope, u *unlocked) {
	if m.Type.System() != nas.FiveGS || m.Direction != nas.Uplink {
		return
	}
	container := m.Value(nas.FieldReplay)
	if container != nil && u.opens() && !e.Ciphered {
		container = u.context.Decipher(u.count, nas.Uplink, container)
	}
	if container != nil && m.OpenContainer(container) || !m.Role.IsRequest() {
		return
	}
	if m.Whole = container == nil && (m.KSI != nas.NoKey || m.Has(nas.FieldLastTAI)); !m.Whole {
		m.Unknown |= nas.FieldLastTAI
	}
}

// isGarbled reports whether an uplink with a right MAC deciphers to no message, whatever the modem meant to send.
func (u *unlocked) isGarbled(item *Item) bool {
	return u.valid && item.Direction == nas.Uplink && u.context.Integrity != nas.NullAlgorithm && !nas.TypeOf(u.body).Readable()
}

// readInitial tells how a 5GS request guards its IEs. A plain one that names a key set may be a log's copy of the container.
func readInitial(item *Item, e *nas.Envelope, u *unlocked, m *nas.Message) nas.Initial {
	if item.Altered || !e.Wrapped && m.KSI != nas.NoKey {
		return 0
	}
	found, container := nas.ReadInitial(e.Body)
	switch {
	case container == nil || !u.opens() || u.context.Ciphering == nas.NullAlgorithm || u.context.Integrity == nas.NullAlgorithm:
	case nas.TypeOf(u.context.Decipher(u.count, nas.Uplink, container)) == m.Type:
		found |= nas.InitialCiphered
	case nas.TypeOf(container) == m.Type:
		found |= nas.InitialUnciphered
	}
	return found
}

// decipherContainers opens a CONTROL PLANE SERVICE REQUEST, whose one container follows its mandatory IEs (4.4.5).
func (u unlocked) decipherContainers(body []byte) []byte {
	const session, sms = 0x78, 0x67
	r := octets.NewReader(body)
	r.Skip(3)
	size := 0
	switch r.U8() {
	case session:
		size = int(r.U16())
	case sms:
		size = int(r.U8())
	}
	head := body[:r.Offset()]
	if text := r.Bytes(size); len(text) > 0 {
		return slices.Concat(head, u.context.Decipher(u.count, nas.Uplink, text), r.Rest())
	}
	return body
}

func (p *PDU) body(e *nas.Envelope) []byte {
	if p.Plain != nil {
		return p.Plain
	}
	return e.Body
}

func (t *Tracker) count(item *Item, m *nas.Message, err error) {
	t.Messages++
	if err != nil {
		t.warn(item.Position, "%v", err)
	}
	if !m.Type.Readable() {
		t.Unreadable++
	}
}
