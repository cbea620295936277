package ue

import "nascheck/decode/nas"

// SMS is the kind of an SMS control message (TS 24.011 7.2).
type SMS uint8

// The kinds. A transfer is a CP-DATA that begins a transaction, and a report one that answers it.
const (
	NoSMS SMS = iota
	SMSTransfer
	SMSReport
	SMSAck
	SMSError
)

func (s SMS) String() string { return [...]string{"none", "transfer", "report", "ack", "error"}[s] }

// The RP message types of an uplink (TS 24.011 8.2.2).
const (
	rpData, rpAck, rpError, rpMemoryAvailable = 0, 2, 4, 6
)

// controlMessage is the header of a CP message, and of the RP message in it.
type controlMessage struct {
	kind SMS
	// transaction is the TI value, and answers the TI flag.
	transaction uint8
	answers     bool
	// relay and reference are the RP message's type and reference, where hasRelay says that it has them.
	relay, reference uint8
	hasRelay         bool
}

// readSMS reads the SMS in a 5GS NAS TRANSPORT.
func readSMS(m *nas.Message) (c controlMessage) {
	const (
		uplinkTransport         = nas.FiveGDownlinkTransport - 1
		payloadSMS, protocolSMS = 2, 9 // TS 24.501 9.11.3.40, TS 24.007 11.2.3.1.1
		cpData, cpAck, cpError  = 0x01, 0x04, 0x10
	)
	if m.Type != uplinkTransport && m.Type != nas.FiveGDownlinkTransport || len(m.Bytes) < 4 || m.Bytes[3]&15 != payloadSMS {
		return c
	}
	v := valueOf(m, "Payload container")
	if len(v) < 2 || v[0]&15 != protocolSMS {
		return c
	}
	c.transaction, c.answers = v[0]>>4&7, v[0]&0x80 != 0
	switch v[1] {
	case cpAck:
		c.kind = SMSAck
	case cpError:
		c.kind = SMSError
	case cpData:
		if c.kind = SMSTransfer; c.answers {
			c.kind = SMSReport
		}
		if c.hasRelay = len(v) > 4; c.hasRelay {
			c.relay, c.reference = v[3]&7, v[4]
		}
	}
	return c
}

// SMSOf returns the kind of SMS control message that a 5GS message carries.
func SMSOf(m *nas.Message) SMS { return readSMS(m).kind }

// shortMessages are the SMS transactions. Each set has a bit for each TI value.
type shortMessages struct {
	// delivered are the network's transfers, and references their RP message references.
	delivered  uint8
	references [8]uint8
	// reported are the UE's transfers that the network has reported on, until the UE goes on.
	reported uint8
	// owed counts the CP-DATA that await the UE's CP-ACK, for the UE's transactions and for the network's.
	owed [2][8]uint8
}

func (c *controlMessage) side(d nas.Direction) int {
	if c.answers == (d == nas.Uplink) {
		return 1
	}
	return 0
}

func (p *features) noteSMS(m *nas.Message) {
	if m.Role != nas.NoRole {
		if m.Role.IsRequest() && p.held != nil {
			p.held.sms.reported = 0
		}
		return
	}
	c := readSMS(m)
	if c.kind == NoSMS {
		return
	}
	s, bit := &p.state().sms, uint8(1)<<c.transaction
	owed := &s.owed[c.side(m.Direction)][c.transaction]
	switch uplink := m.Direction == nas.Uplink; {
	case uplink && c.kind == SMSTransfer:
		// It stands for the last CP-ACK of the transfer before (TS 24.011 5.4).
		s.reported, s.owed[0] = 0, [8]uint8{}
	case uplink && c.kind != SMSReport:
		if *owed = max(*owed, 1) - 1; !c.answers {
			s.reported &^= bit
		}
	case uplink:
	case c.kind == SMSTransfer:
		s.delivered, s.references[c.transaction] = s.delivered|bit, c.reference
		*owed++
	case c.kind == SMSReport:
		s.reported |= bit
		*owed++
	}
}

// FitsSMS reports whether an uplink SMS control message, not yet applied, has the transaction
// identifier and the RP message that its place calls for (TS 24.011 5.3, 5.4 and 6.3).
func (u *UE) FitsSMS(m *nas.Message) Truth {
	var s shortMessages
	if u.features.held != nil {
		s = u.features.held.sms
	}
	c := readSMS(m)
	switch bit := uint8(1) << c.transaction; c.kind {
	case SMSTransfer:
		return Is(c.hasRelay && (c.relay == rpData || c.relay == rpMemoryAvailable) && s.reported&bit == 0)
	case SMSReport:
		return Is(c.hasRelay && (c.relay == rpAck || c.relay == rpError) && s.delivered&bit != 0 && c.reference == s.references[c.transaction])
	case SMSAck, SMSError:
		return Is(s.owed[c.side(nas.Uplink)][c.transaction] > 0)
	default:
		return Unknown
	}
}
