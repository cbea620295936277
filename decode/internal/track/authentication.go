package track

import (
	"iter"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// authentication is a challenge that a key has verified.
type authentication struct {
	*aka.Vector
	key aka.Key
	// imsis are those that the key is given for. An empty one is any UE.
	imsis []nas.IMSI
	ksi   nas.KSI
	abba  []byte
	// network is set once the response, and root once a MAC, has proved it.
	network aka.Network
	root    aka.Root
	// connection is the one it came on. fresh says that nothing can have replaced it unseen.
	connection      event.Connection
	fresh, answered bool
}

// begin notes a challenge, and what a key made of it, if any did.
func (k *keyed) begin(a *authentication, item *Item, m *nas.Message) {
	if k.latest != nil && k.latest.root == nil {
		k.latest.fresh = false
	}
	if k.latest, k.authentications[m.Type.System()][m.KSI] = a, a; a != nil {
		a.ksi, a.abba, a.connection, a.fresh = m.KSI, slices.Clone(m.Value(nas.FieldABBA)), item.Connection, true
	}
}

// challenge finds the key that verifies an AUTN.
func (t *Tracker) challenge(k *keyed, item *Item, m *nas.Message) {
	if aka.IsOtherEAPRound(m) {
		return
	}
	c, ok := aka.ReadChallenge(m)
	if !ok {
		k.begin(nil, item, m)
		t.warnOfKeys(k, item, "the authentication does not show RAND and AUTN, as with EAP-TLS, so --keys cannot follow it")
		return
	}
	switch k.begin(t.Keys.run(c, k.imsi), item, m); {
	case k.latest != nil:
		k.proven, m.Authentic = true, nas.Valid
	case k.proven:
		// Under EAP a UE refuses a false AUTN with a response, not a failure (TS 24.501 5.4.1.2.2.4).
		if !c.IsEAP() {
			m.Authentic = nas.Invalid
		}
	case len(t.Keys.candidates(k.imsi)) == 0:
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

// response checks a RES or RES*.
func (t *Tracker) response(k *keyed, item *Item, m *nas.Message) {
	a := k.latest
	if a == nil || !a.fresh || a.connection != item.Connection || a.Response(m) == nil {
		return
	}
	res, first := a.Response(m), !a.answered
	a.answered = true
	right := !a.ResponseNeedsNetwork() && a.Answers(res, aka.Network{})
	if a.ResponseNeedsNetwork() {
		for n := range t.servingNetworks(k, a, item.Cell) {
			if right = a.Answers(res, n); right {
				a.network, t.networks = n, remember(t.networks, n, maxNetworks)
				break
			}
		}
	}
	if right || first && (!a.ResponseNeedsNetwork() || namesServingNetwork(item.Cell) && !t.exhausted()) {
		m.Authentic = nas.CheckOf(right)
	}
}

// command takes the context of a SECURITY MODE COMMAND into use, and reports whether its MAC proved one.
// The envelope is a copy, since the loops would move that of every message to the heap.
func (t *Tracker) command(k *keyed, item *Item, e nas.Envelope, m *nas.Message) bool {
	system := m.Type.System()
	k.before, k.heldBefore, k.current[system], k.sure, k.commanded = k.current[system], k.held, nil, false, true
	if !e.Wrapped || item.Altered || !m.Has(nas.FieldAlgorithms) || max(m.Ciphering, m.Integrity) > aka.LastAlgorithm {
		return false
	}
	take := func(b aka.Basis) bool {
		c := b.With(m.Ciphering, m.Integrity)
		_, valid := c.Verify(item.Wire, &e, nas.Downlink)
		if valid {
			k.use(&context{Context: c})
			k.sure, k.misses, m.MAC = true, 0, nas.Valid
		}
		return valid
	}
	if a := k.authentications[system][m.KSI]; a != nil && a.root == nil && !m.MappedKey {
		if m.Has(nas.FieldABBA) {
			a.abba = slices.Clone(m.Value(nas.FieldABBA))
		}
		for imsi, root := range t.roots(k, a, item.Cell) {
			if b := (aka.Basis{System: system, Root: root, KSI: m.KSI}); take(b) || system == nas.FiveGS && take(b.OnOtherAccess()) {
				// A null MAC proves nothing.
				if a.root = root; m.Integrity != nas.NullAlgorithm {
					k.imsi = imsi
				}
				return true
			}
		}
		return false
	}
	for b := range k.commandable(system, m) {
		if take(b) {
			return true
		}
	}
	for b := range k.successors(system) {
		if m.Integrity == nas.NullAlgorithm || !t.mayGuess() {
			break
		}
		if b.KSI, b.Mapped = m.KSI, m.MappedKey; b.With(m.Ciphering, m.Integrity).Fits(item.Wire, &e, nas.Downlink) {
			return take(b)
		}
	}
	return false
}

// commandable yields the contexts that a command's KSI names, of those that were in use before.
func (k *keyed) commandable(system nas.System, m *nas.Message) iter.Seq[aka.Basis] {
	return func(yield func(aka.Basis) bool) {
		a := k.authentications[system][m.KSI]
		for _, c := range k.held {
			if c.System == system && c.KSI == m.KSI && c.Mapped == m.MappedKey && (a != nil || c.Mapped) && !yield(c.Basis) {
				return
			}
		}
		if a != nil && !m.MappedKey {
			yield(aka.Basis{System: system, Root: a.root, KSI: m.KSI})
		}
	}
}

// blameCommand says why no context verifies a command that follows an authentication.
func (t *Tracker) blameCommand(k *keyed, item *Item, e *nas.Envelope, m *nas.Message) {
	system := m.Type.System()
	switch a := k.authentications[system][m.KSI]; {
	case a == nil || m.MappedKey || !e.Wrapped || item.Altered || !m.Has(nas.FieldAlgorithms) || max(m.Ciphering, m.Integrity) > aka.LastAlgorithm:
	// In 5GS the AMF may have derived a further key, or know the UE by another SUPI (TS 33.501 6.9.3).
	case a.fresh && a.root == nil && system == nas.EPS && namesServingNetwork(item.Cell) && !t.exhausted():
		m.MAC = nas.Invalid
	default:
		t.warnOfKeys(k, item, "the key is right, but the trace does not show the serving PLMN or the SUPI that the NAS keys need")
	}
}

// roots yields the KASME or KAMF for each serving network and IMSI that the UE may have.
func (t *Tracker) roots(k *keyed, a *authentication, cell event.Cell) iter.Seq2[nas.IMSI, aka.Root] {
	return func(yield func(nas.IMSI, aka.Root) bool) {
		imsis := a.imsis
		if k.imsi != "" || a.System == nas.EPS {
			imsis = []nas.IMSI{k.imsi}
		}
		for n := range t.servingNetworks(k, a, cell) {
			for i, imsi := range imsis {
				if i > 0 && !t.mayGuess() {
					break
				}
				for _, root := range a.Roots(n, imsi, a.abba) {
					if !yield(imsi, root) {
						return
					}
				}
			}
		}
	}
}
