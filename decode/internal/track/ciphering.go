package track

import "nascheck/decode/nas"

// ciphering is what is known of a UE's ciphering algorithm.
type ciphering uint8

const (
	cipheringUnknown    ciphering = iota
	cipheringNull                 // by its SECURITY MODE COMMAND
	cipheringLikelyNull           // by repeated clean decodes
	cipheringLikelyOn             // by a message that is none
	cipheringOn
)

// security is what is known of a UE's security context.
type security struct {
	// former is what a SECURITY MODE REJECT brings back.
	ciphering, former ciphering
	// undecided holds a message that reads as if null-ciphered, and what came
	// after it, until a second one shows that this was no accident.
	undecided []Item
	readOnce  bool
	keys      *keyed
}

// reading is how much a body that may be ciphertext looks like a message.
type reading uint8

const (
	readsAsNoise reading = iota
	// readsWeakly is a message with an unknown or invalid IE behind a header that chance often gives.
	readsWeakly
	readsCleanly
)

// read grades a body. One ciphertext in 150 starts as an ESM message does, and unknown IEs excuse much of the rest.
// As an EMM message starts one in 2,000, and as a 5GMM message one in 25,000, so those may have unknown IEs.
func (t *Tracker) read(body []byte, system nas.System, d nas.Direction) reading {
	m := &t.probe
	kind := nas.TypeOf(body)
	switch {
	case nas.IsTestControl(body):
		return readsWeakly
	case kind.System() != system, kind == nas.ServiceRequest, kind == nas.EMMTransport,
		d != nas.EitherWay && kind.Direction() != nas.EitherWay && kind.Direction() != d,
		m.Decode(body, d) != nil:
		return readsAsNoise
	case kind.IsSession() && m.Odd, m.Unknown != 0 && (system == nas.EPS || kind.IsSession()):
		return readsWeakly
	}
	return readsCleanly
}

// isNull reports whether a UE's ciphered messages are taken to be plaintext.
func (t *Tracker) isNull(s *subscriber) bool {
	return s.ciphering == cipheringNull || s.ciphering == cipheringLikelyNull || s.ciphering == cipheringUnknown && t.NullCipher
}

// followCommand takes the algorithm of a SECURITY MODE COMMAND, and gives it up if the UE rejects that (5.4.3.5).
func (s *security) followCommand(m *nas.Message) {
	switch {
	case m.Has(nas.FieldAlgorithms):
		if s.former, s.ciphering = s.ciphering, cipheringOn; m.Ciphering == nas.NullAlgorithm {
			s.ciphering = cipheringNull
		}
	case m.Role == nas.RoleSecureReject:
		s.ciphering = s.former
	case m.Role == nas.RoleSecured:
		s.former = s.ciphering
	}
}

// rejectsUnderNull reports whether a message is a SECURITY MODE REJECT under the null ciphering that its command would end.
func (s *security) rejectsUnderNull(e *nas.Envelope) bool {
	return (s.former == cipheringNull || s.former == cipheringLikelyNull) && !e.NewContext && nas.TypeOf(e.Body).Role() == nas.RoleSecureReject
}

// weigh takes a ciphered message of a UE whose algorithm is unknown, and reports whether that decides it.
func (t *Tracker) weigh(s *subscriber, item *Item, e *nas.Envelope) bool {
	switch t.read(e.Body, e.System, item.Direction) {
	case readsAsNoise:
		s.ciphering = cipheringLikelyOn
	case readsCleanly:
		// A message that names the connection's own TMSI is no accident either.
		if tmsi := t.probe.Identity.GUTI.TMSI; s.readOnce || tmsi != 0 && tmsi == uint32(item.STMSI) {
			s.ciphering = cipheringLikelyNull
		}
		s.readOnce = true
	case readsWeakly:
	}
	return s.ciphering != cipheringUnknown
}
