package track

import (
	"slices"

	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// context is a security context that a MAC has verified.
type context struct {
	*aka.Context
	cipherUnknown bool
}

// keyed is what a UE's keys have shown.
type keyed struct {
	authentications [2][8]*authentication // by system and KSI
	latest          *authentication
	// current is the context last used in each system.
	current [2]*context
	// held has the latest of each kind: by system and access, native or mapped.
	held []*context
	// before and heldBefore are what a SECURITY MODE REJECT brings back.
	before     *context
	heldBefore []*context
	// radioCounts are the latest EPS uplink COUNTs that a KeNB may stem from.
	radioCounts []uint32
	// plmns are the latest that its messages and cells named.
	plmns []nas.PLMN
	// imsi is the UE's, where that is known or a KAMF has proved it.
	imsi nas.IMSI
	// sure says that nothing can have changed the context of one system since a MAC last verified under it.
	sure   bool
	system nas.System
	// commanded says that the UE has not yet answered a SECURITY MODE COMMAND, and may still use its former context.
	commanded bool
	// misses counts the vain searches for a context since a MAC last verified.
	misses         uint8
	gaps           int
	proven, warned bool
}

func (t *Tracker) keysOf(s *subscriber) *keyed {
	if s.keys == nil {
		s.keys = &keyed{}
	}
	k := s.keys
	if k.imsi = s.imsi; k.gaps != t.gaps {
		k.lose()
		k.gaps = t.gaps
	}
	return k
}

// lose notes that the security context may have changed unseen.
func (k *keyed) lose() {
	if k.sure, k.misses = false, 0; k.latest != nil {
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

// use makes a context the current one. It replaces that of its kind, and a native one ends the mapped one (TS 24.301 4.4.2.1).
func (k *keyed) use(c *context) {
	others := slices.DeleteFunc(slices.Clone(k.held), func(h *context) bool {
		return h.System == c.System && h.NonThreeGPP == c.NonThreeGPP && (h.Mapped || !c.Mapped)
	})
	k.current[c.System], k.held = c, slices.Insert(others, 0, c)
}

// mayBeUnderAnother reports whether a message whose MAC is wrong under our context shows signs of another.
func (k *keyed) mayBeUnderAnother(u *unlocked, e *nas.Envelope, m *nas.Message) bool {
	otherKey := m.Direction == nas.Uplink && m.Has(nas.FieldKSI) &&
		(m.KSI != u.context.KSI || m.MappedKey != u.context.Mapped && m.Type != nas.ServiceRequest)
	fromElsewhere := m.Mapped || m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI|nas.FieldNetworkID)
	return otherKey || fromElsewhere || !u.due || k.commanded && !e.NewContext
}

// unlocked is what a security context makes of a message as sent.
type unlocked struct {
	context *context
	count   uint32
	valid   bool
	// due says that its sequence number is the next of that context.
	due  bool
	body []byte
}

// opens reports whether the context can decipher the message's containers.
func (u *unlocked) opens() bool { return u.valid && !u.context.cipherUnknown }

// unlock verifies and deciphers a message, if its UE has a context.
func (t *Tracker) unlock(s *subscriber, item *Item, e *nas.Envelope) (u unlocked) {
	const serviceRequestSize, mostActive = 4, 16
	checkable := e.Wrapped && len(e.Body) > 0 || nas.TypeOf(item.Wire) == nas.ServiceRequest && len(item.Wire) == serviceRequestSize
	if item.Altered || !checkable {
		return u
	}
	k := t.keysOf(s)
	if k.enter(e.System); len(k.held) == 0 || !e.Ciphered && nas.TypeOf(e.Body).Role() == nas.RoleSecure {
		return u
	}
	if item.Direction == nas.EitherWay && !e.Ciphered {
		item.Direction = nas.TypeOf(e.Body).Direction()
	}
	// A command that keeps the integrity key leaves only the plaintext to tell the former context from the new.
	if c := k.before; k.commanded && c != nil && c.System == e.System && e.Ciphered && !e.NewContext && item.Direction != nas.Downlink {
		if former := t.apply(c, item, e); former.valid && t.read(former.body, e.System, item.Direction) == readsCleanly {
			return former
		}
	}
	if c := k.current[e.System]; c != nil {
		u = t.apply(c, item, e)
	}
	if !u.valid {
		if c := t.otherContext(k, item, e); c != nil {
			u = t.apply(c, item, e)
		}
	}
	if u.valid {
		k.misses, t.active = 0, remember(t.active, s, mostActive)
	} else if t.read(u.body, e.System, item.Direction) != readsCleanly {
		u.body = nil
	}
	return u
}

// apply verifies and deciphers a message under one context.
func (t *Tracker) apply(c *context, item *Item, e *nas.Envelope) unlocked {
	u := unlocked{context: c}
	for _, d := range [...]nas.Direction{nas.Downlink, nas.Uplink} {
		if item.Direction != d && item.Direction != nas.EitherWay || u.valid {
			continue
		}
		next := c.Next[d]
		count, valid := c.Verify(item.Wire, e, d)
		if u.count, u.due = count, u.due || count == next; valid && c.cipherUnknown {
			t.findCipher(c, count, d, e)
		}
		if e.Ciphered && !c.cipherUnknown {
			u.body = c.Decipher(count, d, e.Body)
		}
		// Under null integrity only the plaintext tells the direction.
		if u.valid = valid && (c.Integrity != nas.NullAlgorithm || !e.Ciphered || t.read(u.body, e.System, d) != readsAsNoise); u.valid {
			item.Direction = d
		}
	}
	return u
}

// otherContext finds the context of a message that the current one does not verify, and takes it into use.
func (t *Tracker) otherContext(k *keyed, item *Item, e *nas.Envelope) *context {
	const mostMisses = 4
	// The request that leaves 5GS for EPS is protected as a 5G message (TS 33.501 8.5.2).
	leaves := e.System == nas.EPS && !e.Ciphered && nas.TypeOf(e.Body).Role().IsRequest()
	for _, c := range k.held {
		if c == k.current[e.System] || c.System != e.System && !leaves || !fits(c.Context, item, e) {
			continue
		}
		if k.current[e.System] = nil; c.System == e.System {
			k.use(c)
		}
		return c
	}
	if k.misses >= mostMisses {
		return nil
	}
	c := t.guess(k, item, *e)
	if k.misses++; c != nil {
		k.use(c)
	}
	return c
}

// check records what the keys say of an opened message, and follows the security procedures.
func (t *Tracker) check(s *subscriber, item *Item, e *nas.Envelope, u unlocked, m *nas.Message) {
	const mostRadioCounts = 3
	k := t.keysOf(s)
	t.noteNetworks(k, item, m)
	system := m.Type.System()
	if m.Type.Readable() {
		k.enter(system)
	}
	if c := u.context; c != nil {
		if !u.valid && k.mayBeUnderAnother(&u, e, m) {
			misses := k.misses
			k.lose()
			k.misses = misses
		}
		k.commanded = k.commanded && (!u.valid || c == k.before)
		if k.sure = k.sure || u.valid; k.sure && c.Integrity != nas.NullAlgorithm && m.Direction != nas.EitherWay && !c.cipherUnknown {
			m.MAC, m.Ciphering, m.Integrity = nas.CheckOf(u.valid), c.Ciphering, c.Integrity
		}
		// TS 33.401 7.2.5.2
		if u.valid && e.System == nas.EPS && (m.Role.IsRequest() || m.Role == nas.RoleSecured) {
			k.radioCounts = remember(k.radioCounts, u.count, mostRadioCounts)
		}
	}
	switch m.Role {
	case nas.RoleChallenge:
		t.challenge(k, item, m)
	case nas.RoleChallengeResponse:
		t.response(k, item, m)
	case nas.RoleSecure:
		if !t.command(k, item, *e, m) {
			t.blameCommand(k, item, e, m)
		}
	case nas.RoleSecureReject:
		k.current[system], k.held, k.commanded, m.MAC = k.before, k.heldBefore, false, nas.Unchecked
	default:
		if k.latest != nil && m.Has(nas.FieldABBA) { // an AUTHENTICATION RESULT
			k.latest.abba = slices.Clone(m.Value(nas.FieldABBA))
		}
	}
}
