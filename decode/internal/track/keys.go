package track

import (
	"iter"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// maxTrials bounds how many keys are tried for a UE whose IMSI is not known.
const maxTrials = 1024

// Keyring is the SIM keys that a user gave. It is safe for concurrent use once filled.
type Keyring struct {
	byIMSI map[nas.IMSI][]*holding
	all    []*holding
}

type holding struct {
	imsi nas.IMSI // empty for any UE
	aka.Key
}

// Add adds the key of one IMSI or, if that is empty, of any UE.
func (k *Keyring) Add(imsi nas.IMSI, key aka.Key) {
	if k.byIMSI == nil {
		k.byIMSI = map[nas.IMSI][]*holding{}
	}
	h := &holding{imsi, key}
	k.byIMSI[imsi], k.all = append(k.byIMSI[imsi], h), append(k.all, h)
}

func (k *Keyring) candidates(imsi nas.IMSI) []*holding {
	if imsi == "" {
		return k.all[:min(len(k.all), maxTrials)]
	}
	return slices.Concat(k.byIMSI[imsi], k.byIMSI[""])
}

// authentication is a challenge that a key has verified.
type authentication struct {
	*aka.Vector
	// imsis are those that the UE may have, for 5GS.
	imsis []nas.IMSI
	root  []byte
	// connection is the one it came on. fresh says that nothing can have replaced it unseen.
	connection      event.Connection
	fresh, answered bool
}

// keyed is what a UE's keys have shown.
type keyed struct {
	authentications [2][8]*authentication // by system and KSI
	latest          *authentication
	contexts        [2]*aka.Context
	ksis            [2]nas.KSI
	// before is the context that a SECURITY MODE REJECT brings back.
	before    *aka.Context
	beforeKSI nas.KSI
	// plmns are the serving networks to try where the trace shows no cell.
	plmns []nas.PLMN
	// sure says that nothing can have changed the context of one system since a MAC last verified under it.
	sure   bool
	system nas.System
	// commanded says that the UE has not yet answered a SECURITY MODE COMMAND, and may still use its former context.
	commanded      bool
	gaps           int
	proven, warned bool
}

func (t *Tracker) keysOf(s *subscriber) *keyed {
	if s.keys == nil {
		s.keys = &keyed{}
	}
	k := s.keys
	if k.gaps != t.gaps {
		k.lose()
		k.gaps = t.gaps
	}
	return k
}

// lose notes that the security context may have changed unseen.
func (k *keyed) lose() {
	if k.sure = false; k.latest != nil {
		k.latest.fresh = false
	}
}

// enter notes the system of a message. Across N26 a context is mapped from the other system's, without a command (TS 33.501 8.6).
func (k *keyed) enter(system nas.System) {
	if k.system != system {
		k.system = system
		k.lose()
	}
}

// mayBeUnderAnother reports whether a message whose MAC is wrong under our context shows signs of another.
func (k *keyed) mayBeUnderAnother(u *unlocked, e *nas.Envelope, m *nas.Message) bool {
	otherKey := m.Direction == nas.Uplink && m.Has(nas.FieldKSI) && (m.KSI != k.ksis[e.System] || m.MappedKey)
	fromElsewhere := m.Mapped || m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI|nas.FieldNetworkID)
	return otherKey || fromElsewhere || !u.due || k.commanded && !e.NewContext
}

// unlocked is what a security context makes of a message as sent.
type unlocked struct {
	context *aka.Context
	count   uint32
	valid   bool
	// due says that its sequence number is the next of that context.
	due  bool
	body []byte
}

// unlock verifies and deciphers a message, if its UE has a context.
func (t *Tracker) unlock(s *subscriber, item *Item, e *nas.Envelope) (u unlocked) {
	const serviceRequestSize = 4
	checkable := e.Wrapped && len(e.Body) > 0 || nas.TypeOf(item.Wire) == nas.ServiceRequest && len(item.Wire) == serviceRequestSize
	if item.Altered || !checkable {
		return u
	}
	k := t.keysOf(s)
	k.enter(e.System)
	if u.context = k.contexts[e.System]; u.context == nil || !e.Ciphered && nas.TypeOf(e.Body).Role() == nas.RoleSecure {
		return unlocked{}
	}
	if item.Direction == nas.EitherWay && !e.Ciphered {
		item.Direction = nas.TypeOf(e.Body).Direction()
	}
	for _, d := range [...]nas.Direction{nas.Downlink, nas.Uplink} {
		if item.Direction != d && item.Direction != nas.EitherWay || u.valid {
			continue
		}
		next := u.context.Next[d]
		count, valid := u.context.Verify(item.Wire, e, d)
		u.due = u.due || count == next
		if u.count, u.valid = count, valid; e.Ciphered {
			u.body = u.context.Decipher(count, d, e.Body)
		}
		// Under null integrity only the plaintext tells the direction.
		if u.valid = valid && (u.context.Integrity != nas.NullAlgorithm || !e.Ciphered || t.readsCleanly(u.body, d)); u.valid {
			item.Direction = d
		}
	}
	if !u.valid && e.System == nas.FiveGS && u.context.OverOtherAccess(item.Wire, e) {
		k.lose()
	}
	if !u.valid && !t.readsCleanly(u.body, item.Direction) {
		u.body = nil
	}
	return u
}

// check records what the keys say of an opened message, and follows the security procedures.
func (t *Tracker) check(s *subscriber, item *Item, e *nas.Envelope, u unlocked, m *nas.Message) {
	k := t.keysOf(s)
	k.notePLMNs(m)
	system := m.Type.System()
	if m.Type.Readable() {
		k.enter(system)
	}
	if c := u.context; c != nil {
		if !u.valid && k.mayBeUnderAnother(&u, e, m) {
			k.lose()
		}
		k.commanded = k.commanded && !u.valid
		if k.sure = k.sure || u.valid; k.sure && c.Integrity != nas.NullAlgorithm && m.Direction != nas.EitherWay {
			m.MAC, m.Ciphering, m.Integrity = nas.CheckOf(u.valid), c.Ciphering, c.Integrity
		}
	}
	switch m.Role {
	case nas.RoleChallenge:
		t.challenge(s, k, item, m)
	case nas.RoleChallengeResponse:
		if a := k.latest; a != nil && a.fresh && a.connection == item.Connection && m.Has(nas.FieldRES) {
			right := slices.ContainsFunc(k.servingPLMNs(s, item), func(p nas.PLMN) bool { return a.Answers(m.Value(nas.FieldRES), p) })
			if right || !a.answered && (system == nas.EPS || namesServingNetwork(item.Cell)) {
				m.Authentic = nas.CheckOf(right)
			}
			a.answered = true
		}
	case nas.RoleSecure:
		t.command(s, k, item, e, m)
	case nas.RoleSecureReject:
		k.contexts[system], k.ksis[system] = k.before, k.beforeKSI
		m.MAC = nas.Unchecked
	default:
	}
}

func (k *keyed) notePLMNs(m *nas.Message) {
	const most = 8
	for _, p := range [...]nas.PLMN{m.Identity.GUTI.PLMN, m.GUTI.PLMN, m.LastTAI.PLMN} {
		if p != 0 && !slices.Contains(k.plmns, p) {
			k.plmns = append(k.plmns[max(len(k.plmns)-most, 0):], p)
		}
	}
}

// namesServingNetwork reports whether a cell gives all of the name that keys are bound to. That of an SNPN has its NID too (TS 33.501 I.3.2).
func namesServingNetwork(c event.Cell) bool {
	return c.Known() && !c.Guessed && c.Access != event.NonPublic
}

// servingPLMNs are those to try. After a handover in a shared network it is the GUTI's, not the cell's (TS 24.501 5.4.1.3.3).
func (k *keyed) servingPLMNs(s *subscriber, item *Item) []nas.PLMN {
	plmns := append([]nas.PLMN{item.Cell.TAI.PLMN}, k.plmns...)
	imsis := []nas.IMSI{s.imsi}
	if k.latest != nil {
		imsis = append(imsis, k.latest.imsis...)
	}
	for _, imsi := range imsis {
		for digits := 5; digits <= min(6, len(imsi)); digits++ {
			if home, _ := nas.ParsePLMN(string(imsi[:digits])); !slices.Contains(plmns, home) {
				plmns = append(plmns, home)
			}
		}
	}
	return plmns
}

// challenge finds the key that verifies an AUTN.
func (t *Tracker) challenge(s *subscriber, k *keyed, item *Item, m *nas.Message) {
	if k.latest != nil && k.latest.root == nil {
		k.latest.fresh = false
	}
	k.latest, k.authentications[m.Type.System()][m.KSI] = nil, nil
	if !m.Has(nas.FieldRAND) || !m.Has(nas.FieldAUTN) {
		t.warnOfKeys(k, item, "the authentication does not show RAND and AUTN, as with EAP, so --keys cannot follow it")
		return
	}
	var verified *holding
	candidates := t.Keys.candidates(s.imsi)
	for _, h := range candidates {
		if verified == nil {
			if v := h.Challenge(m); v != nil {
				verified, k.latest = h, &authentication{Vector: v, connection: item.Connection, fresh: true}
			}
		}
		if verified != nil && h.Key == verified.Key && h.imsi != "" {
			k.latest.imsis = append(k.latest.imsis, h.imsi)
		}
	}
	switch {
	case verified != nil:
		k.authentications[m.Type.System()][m.KSI], k.proven, m.Authentic = k.latest, true, nas.Valid
	case k.proven:
		m.Authentic = nas.Invalid
	case len(candidates) == 0:
		t.warnOfKeys(k, item, "the keys file has no key for this UE")
	default:
		t.warnOfKeys(k, item, "no key given for this UE verifies the AUTN: K or OP/OPc is wrong, so it is not used")
	}
}

func (t *Tracker) warnOfKeys(k *keyed, item *Item, text string) {
	if !k.warned {
		k.warned = true
		t.warn(item.Position, "%s", text)
	}
}

// command takes the context of a SECURITY MODE COMMAND into use, if its MAC proves the derivation.
func (t *Tracker) command(s *subscriber, k *keyed, item *Item, e *nas.Envelope, m *nas.Message) {
	system := m.Type.System()
	old := k.contexts[system]
	k.before, k.beforeKSI, k.contexts[system], k.sure, k.commanded = old, k.ksis[system], nil, false, true
	a := k.authentications[system][m.KSI]
	if a == nil || m.MappedKey || !e.Wrapped || item.Altered || !m.Has(nas.FieldAlgorithms) {
		return
	}
	for root := range k.roots(s, a, item) {
		c := aka.NewContext(system, root, m.Ciphering, m.Integrity)
		if c == nil {
			return
		}
		if a.root != nil && old != nil && k.ksis[system] == m.KSI {
			c.Next = old.Next
		}
		if _, valid := c.Verify(item.Wire, e, nas.Downlink); valid {
			a.root, k.contexts[system], k.ksis[system], k.sure, m.MAC = root, c, m.KSI, true, nas.Valid
			return
		}
	}
	// In 5GS the AMF may have derived a further key, or used a name that the trace does not show (TS 33.501 6.9.3).
	if a.fresh && a.root == nil && system == nas.EPS && namesServingNetwork(item.Cell) {
		m.MAC = nas.Invalid
		return
	}
	t.warnOfKeys(k, item, "the key is right, but the trace does not show the serving PLMN or the SUPI that the NAS keys need")
}

// roots yields the KASME or KAMF for each serving network and IMSI that the UE may have.
func (k *keyed) roots(s *subscriber, a *authentication, item *Item) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		if a.root != nil {
			yield(a.root)
			return
		}
		imsis := a.imsis
		if s.imsi != "" || a.System == nas.EPS {
			imsis = []nas.IMSI{s.imsi}
		}
		for _, p := range k.servingPLMNs(s, item) {
			for _, imsi := range imsis {
				if !yield(a.Root(p, imsi)) {
					return
				}
			}
		}
	}
}
