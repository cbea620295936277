package track

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// maxSUCIs bounds how many are remembered. A UE repeats one only while T3519 runs (TS 24.501 5.5.1.2.2).
const maxSUCIs = 1 << 18

// digest stands for the octets of a SUCI.
type digest [16]byte

// findSUCI returns the alias for a message's SUCI, if it shows no IMSI and only one UE can have sent it.
func (d *directory) findSUCI(m *nas.Message) *alias {
	if m.Identity.Type != nas.IdentitySUCI {
		return nil
	}
	suci := m.Value(nas.FieldIdentity)
	if !isUnique(suci) {
		return nil
	}
	sum := sha256.Sum256(suci)
	key := digest(sum[:])
	a := d.sucis[key]
	if a == nil {
		if d.sucis == nil || len(d.sucis) == maxSUCIs {
			d.sucis = map[digest]*alias{}
		}
		a = &alias{concealed: true}
		d.sucis[key] = a
	}
	return a
}

// isUnique reports whether a SUCI is neither anonymous (TS 23.003 28.7.3) nor a filler in place of a scheme's output (TS 24.501 9.11.3.4).
func isUnique(suci []byte) bool {
	const schemeAt, outputAt, shortestOutput = 6, 8, 8
	if len(suci) == 0 {
		return false
	}
	if isNAI := suci[0]>>4&7 != 0; isNAI {
		user, _, _ := bytes.Cut(bytes.ToLower(suci[1:]), []byte("@"))
		return len(user) > 0 && !bytes.HasSuffix(user, []byte("anonymous")) && !bytes.HasSuffix(user, []byte("userid"))
	}
	return len(suci) >= outputAt+shortestOutput && suci[schemeAt]&15 != 0 && bytes.Count(suci[outputAt:], suci[outputAt:][:1]) < len(suci)-outputAt
}

// learnSUCI notes that a UE sent a message's SUCI, and returns the UE that it thereby is.
func (t *Tracker) learnSUCI(s *subscriber, item *Item, m *nas.Message) *subscriber {
	a := t.findSUCI(m)
	if a == nil || a.shared {
		return s
	}
	switch other := a.owner.current(); {
	case other == nil:
		t.own(s, a)
	case other == s:
	case s.imsi == "":
		s.lastNAS = item.Order
		t.merge(s, other)
		return other
	case other.imsi == "":
		s.lastNAS = item.Order
		t.merge(other, s)
	}
	return s
}

// keyHolder returns the UE that the keys show a waiting 5GS connection to be of, or nil.
func (t *Tracker) keyHolder(c *Conn, last *Item) *subscriber {
	if c.held == nil {
		return nil
	}
	var (
		claimed nas.IMSI
		k       keyed
		home    nas.PLMN
		lent    Item
	)
	if c.claim != nil && t.holder(c.claim) != nil {
		claimed = t.holder(c.claim).imsi
	}
	rehearse := func(item *Item) {
		if item.Kind != event.Message || k.imsi != "" {
			return
		}
		e, m := nas.Unwrap(item.Wire), t.peek(&item.PDU)
		if m.Type.System() != nas.FiveGS {
			return
		}
		// A known UE's temporary identity is in doubt only once the network has asked for the SUCI.
		if home = cmp.Or(m.Identity.Home, home); claimed != "" && home == 0 {
			return
		}
		t.noteNetworks(&k, item, m)
		if challenge, ok := aka.ReadChallenge(m); ok && m.Role == nas.RoleChallenge {
			k.begin(t.Keys.run(challenge, ""), item, m)
		} else if m.Role == nas.RoleChallengeResponse {
			t.response(&k, item, m)
		} else if m.Role == nas.RoleSecure && k.latest != nil && m.KSI == k.latest.ksi && provesKey(item, &e, m) && !t.command(&k, item, e, m) {
			t.noteShared(k.latest.key)
		}
	}
	if c.held.each(&lent, rehearse); last != nil {
		rehearse(last)
	}
	if k.imsi == "" && (claimed == "" || len(t.Keys.byIMSI[claimed]) > 0) {
		k.imsi = t.soleHolder(k.latest, home)
	}
	if k.imsi == "" {
		return nil
	}
	return t.byIMSI(k.imsi, c.claim)
}

// provesKey reports whether the MAC of a SECURITY MODE COMMAND depends on the SUPI.
func provesKey(item *Item, e *nas.Envelope, m *nas.Message) bool {
	return e.Wrapped && !item.Altered && m.Integrity != nas.NullAlgorithm
}

// soleHolder returns the one IMSI that an authentication's key can be of. Test SIMs often share theirs, and the
// keys file need not list them all, so that a key which has failed to give a UE's KAMF names no one.
func (t *Tracker) soleHolder(a *authentication, home nas.PLMN) nas.IMSI {
	if a == nil || t.sharedKeys[a.key] || slices.ContainsFunc(a.imsis, func(i nas.IMSI) bool { return i != a.imsis[0] }) ||
		home != 0 && !a.imsis[0].HomeOf(home) {
		return ""
	}
	return a.imsis[0]
}

func (t *Tracker) noteShared(key aka.Key) {
	if t.sharedKeys == nil {
		t.sharedKeys = map[aka.Key]bool{}
	}
	t.sharedKeys[key] = true
}
