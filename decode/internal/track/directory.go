package track

import (
	"math"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// maxAliases is how many of a UE's temporary identities are remembered.
const maxAliases, usualAliases = 6, 3

// subscriber is one UE.
type subscriber struct {
	id      event.UE
	lastNAS uint32
	// unread counts its own share of directory.blind.
	unread   uint32
	mergedTo *subscriber
	security
	imsi      nas.IMSI
	announced nas.IMSI
	aliases   []*alias
}

// alias is a temporary identity.
type alias struct {
	guti nas.GUTI // zero if only the S-TMSI was seen
	// listed says that it is the one that directory.shorts has for its S-TMSI.
	listed bool
	// shared says that UEs with different IMSIs have presented it.
	shared bool
	// retired says that the network has replaced or rejected it, when others' blind count was blindThen.
	retired, replaced bool
	owner             *subscriber
	waiting           []*Conn
	short             nas.STMSI
	retiredAt         event.Time
	unreadThen        uint32
	// concealed says that it is a SUCI, which can never pass to another UE.
	concealed bool
}

// directory finds UEs by their identities.
type directory struct {
	imsis  map[nas.IMSI]*subscriber
	gutis  map[nas.GUTI]*alias
	sucis  map[digest]*alias
	shorts memory.Table[nas.STMSI, alias]
	// unread counts the unreadable downlinks and gaps, each of which may have assigned a GUTI.
	unread uint32

	aliasLists   memory.Slab[*alias]
	waitingLists memory.Slab[*Conn]
}

func newDirectory() directory {
	return directory{imsis: map[nas.IMSI]*subscriber{}, gutis: map[nas.GUTI]*alias{}}
}

func (t *Tracker) newSubscriber() *subscriber {
	s := t.people.New()
	s.id, s.aliases = event.UE(len(t.subscribers)+1), t.aliasLists.Take(usualAliases)[:0]
	t.subscribers = append(t.subscribers, s)
	return s
}

func (s *subscriber) current() *subscriber {
	for s != nil && s.mergedTo != nil {
		s = s.mergedTo
	}
	return s
}

// find returns the alias for a GUTI or, if that is zero, for an S-TMSI. A TMSI
// of all zeros or ones is a filler that many UEs send, and has none.
func (d *directory) find(guti nas.GUTI, short nas.STMSI) *alias {
	full := guti != nas.GUTI{}
	if full {
		short = guti.Short()
	}
	if tmsi := uint32(short); tmsi == 0 || tmsi == math.MaxUint32 {
		return nil
	}
	listed := d.shorts.Get(short)
	a := listed
	switch {
	case a != nil && (!full || a.guti == guti):
		return a
	case a != nil && a.guti == nas.GUTI{}:
		a.guti = guti
		return a
	case full && d.gutis[guti] != nil:
		a = d.gutis[guti]
	default:
		// Only a GUTI whose short form is taken needs the second index.
		if a != nil {
			d.gutis[a.guti] = a
		}
		a = &alias{guti: guti, short: short, waiting: d.waitingLists.Take(1)[:0]}
	}
	if listed != nil {
		listed.listed = false
	}
	a.listed = true
	d.shorts.Put(short, a)
	return a
}

// findNear is find for a GUTI that is likely to be one of a UE's, which saves the search.
func (d *directory) findNear(s *subscriber, guti nas.GUTI) *alias {
	for _, a := range s.aliases {
		if a.listed && a.guti == guti && guti != (nas.GUTI{}) {
			return a
		}
	}
	return d.find(guti, 0)
}

// holder returns the UE that an alias stands for, unless it may have passed to another unseen.
func (d *directory) holder(a *alias) *subscriber {
	s := a.owner.current()
	if s == nil || a.shared || a.retired && d.unread-s.unread != a.unreadThen {
		return nil
	}
	return s
}

// noteClaim notes the temporary identity that a connection presents.
func (t *Tracker) noteClaim(c *Conn, m *nas.Message, short nas.STMSI) {
	var guti nas.GUTI
	switch {
	// A GUTI that is mapped between EPS and 5GS keeps its bits (TS 23.003 2.10.2), and is the later of the two.
	case m.Has(nas.FieldAdditionalGUTI) && t.known(m.GUTI) && (!m.Has(nas.FieldUEStatus) || !t.known(m.Identity.GUTI)):
		guti = m.GUTI
	case m.Identity.Type == nas.IdentityGUTI:
		guti = m.Identity.GUTI
	case m.Identity.Type == nas.IdentityTMSI && m.Type.System() == nas.FiveGS:
		short = m.Identity.GUTI.Short()
	}
	c.claimedAt, c.registers = t.At.Time, guti.PLMN != 0
	if c.claim = t.find(guti, short); c.claim == nil {
		c.claim = t.findSUCI(m)
	}
	if c.claim != nil && len(c.claim.waiting) < maxHeld {
		c.claim.waiting = append(c.claim.waiting, c)
	}
}

func (d *directory) known(guti nas.GUTI) bool {
	a := d.shorts.Get(guti.Short())
	return a != nil && a.guti == guti && a.owner != nil
}

// claimant returns the UE whose identity a connection presented, or a new one. Last is an item not held yet, if any.
func (t *Tracker) claimant(c *Conn, last *Item) *subscriber {
	// Another UE would have to be given the GUTI, go idle and register again.
	const soonestReuse = 2 * time.Minute
	if t.Keys != nil {
		if s := t.keyHolder(c, last); s != nil {
			return s
		}
	}
	if a := c.claim; a != nil {
		if s := t.holder(a); s != nil {
			return s
		}
		if age, known := c.claimedAt.Since(a.retiredAt); a.retired && !a.shared && c.registers && known && age < soonestReuse {
			return a.owner.current()
		}
	}
	return t.newSubscriber()
}

// byIMSI returns the UE with an IMSI. A nameless UE that holds the claimed alias is that UE.
func (t *Tracker) byIMSI(imsi nas.IMSI, claim *alias) *subscriber {
	s := t.imsis[imsi]
	if claim != nil {
		if holder := t.holder(claim); holder != nil && holder.imsi == "" {
			return t.name(holder, imsi)
		}
	}
	if s == nil {
		s = t.newSubscriber()
		s.imsi, t.imsis[imsi] = imsi, s
	}
	return s
}

// name gives a nameless UE its IMSI, and joins it to the UE that had it before, if any.
func (t *Tracker) name(s *subscriber, imsi nas.IMSI) *subscriber {
	if known := t.imsis[imsi]; known != nil {
		t.merge(s, known)
		return known
	}
	s.imsi, t.imsis[imsi] = imsi, s
	return s
}

func (t *Tracker) merge(from, to *subscriber) {
	// The message that shows it is still to be emitted.
	showing := t.message
	t.message = nas.Message{}
	t.release(from)
	t.release(to)
	t.message = showing
	if from.lastNAS > to.lastNAS {
		to.security, to.lastNAS = from.security, from.lastNAS
	}
	from.mergedTo = to
	to.aliases = append(to.aliases, from.aliases...)
	t.notice = event.Event{Kind: event.Merged, Position: t.At, UE: to.id, Other: from.id}
	t.emit(&t.notice)
}

// adopt notes that s presented an alias.
func (t *Tracker) adopt(s *subscriber, a *alias) {
	switch holder := t.holder(a); {
	case holder == s:
	case holder != nil && !a.retired:
		a.shared = true
	case !a.shared:
		t.own(s, a)
	}
}

// own makes an alias one of the UE's, and forgets its oldest.
func (t *Tracker) own(s *subscriber, a *alias) {
	a.owner, a.shared, a.retired, a.replaced = s, false, false, false
	if slices.Contains(s.aliases, a) {
		return
	}
	if len(s.aliases) >= maxAliases {
		if old := s.aliases[0]; old.owner.current() == s && old.listed {
			t.shorts.Remove(old.short, old)
			old.listed = false
			delete(t.gutis, old.guti)
		}
		s.aliases = slices.Delete(s.aliases, 0, 1)
	}
	s.aliases = append(s.aliases, a)
}

// retire notes that the network is free to give the UE's identities to others.
func (t *Tracker) retire(s *subscriber, at event.Time, replaced bool) {
	for _, a := range s.aliases {
		if a.owner.current() != s || a.concealed {
			continue
		}
		if a.replaced = a.replaced || replaced; !a.retired {
			a.retired, a.retiredAt, a.unreadThen = true, at, t.unread-s.unread
		}
	}
}

// learn takes the identities out of an opened message, and returns the UE that it shows.
func (t *Tracker) learn(s *subscriber, item *Item, m *nas.Message) *subscriber {
	if k := s.keys; k != nil && k.imsi != "" && s.imsi == "" {
		s.lastNAS = item.Order
		s = t.rename(s, item, k.imsi)
	}
	switch imsi := m.Identity.IMSI(); {
	case !m.Type.Readable() && m.Direction != nas.Uplink:
		t.unread++
		s.unread++
	case imsi != "" && imsi != s.imsi:
		s = t.rename(s, item, imsi)
	case m.Has(nas.FieldGUTI) && m.Direction == nas.Downlink:
		t.retire(s, item.Time, true)
		if a := t.find(m.GUTI, 0); a != nil {
			t.own(s, a)
		}
	case m.Role == nas.RoleReject && !keepsGUTI(m) || m.Role == nas.RoleChallengeReject:
		t.retire(s, item.Time, false)
	case m.Identity.Type == nas.IdentitySUCI:
		s = t.learnSUCI(s, item, m)
	case m.Identity.Type == nas.IdentityGUTI:
		if a := t.findNear(s, m.Identity.GUTI); a != nil && a.owner == nil {
			t.own(s, a)
		} else if a != nil && a.owner.current() == s {
			a.retired, a.replaced = false, false
		}
		if m.Has(nas.FieldAdditionalGUTI) && m.Has(nas.FieldUEStatus) {
			s = t.joinNative(s, m.GUTI)
		}
	}
	return s
}

// rename handles an IMSI that the UE was not known by.
func (t *Tracker) rename(s *subscriber, item *Item, imsi nas.IMSI) *subscriber {
	const reason = "the signalling turned out to be another subscriber's"
	switch {
	case t.single:
		s.imsi, t.imsis[imsi] = imsi, s
		return s
	case s.imsi == "":
		return t.name(s, imsi)
	}
	other := t.byIMSI(imsi, nil)
	t.tell(s, &item.Event, other.id, reason)
	t.tell(other, &item.Event, s.id, reason)
	return other
}

// keepsGUTI reports whether a reject only has a registered UE back off, so that no other UE can be given its GUTI.
func keepsGUTI(m *nas.Message) bool {
	const congestion nas.Cause = 22
	refuses := m.Type.Refuses()
	return m.Cause == congestion && (refuses == nas.RoleService || refuses == nas.RoleUpdate)
}
