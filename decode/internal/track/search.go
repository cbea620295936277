package track

import (
	"fmt"
	"iter"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// Guesses at what a key is derived from are rationed, so that a trace in which none fits is still read quickly.
const firstGuesses, guessesPerMessage = 200_000, 32

// search is what a trace has shown that helps to find any UE's keys.
type search struct {
	// networks are the latest serving networks that it named or a key has proved.
	networks []aka.Network
	// active are the UEs whose MACs verified last.
	active     []*subscriber
	sharedKeys map[aka.Key]bool
	guesses    int
}

// mayGuess takes one guess from the ration, if there is one.
func (t *Tracker) mayGuess() bool {
	if t.exhausted() {
		return false
	}
	t.guesses++
	return true
}

func (t *Tracker) exhausted() bool { return t.guesses >= firstGuesses+guessesPerMessage*t.Messages }

// remember puts a value first in a list of at most some length.
func remember[T comparable](list []T, value T, most int) []T {
	i := slices.Index(list, value)
	if i < 0 {
		if len(list) < most {
			list = append(list, value)
		}
		i = len(list) - 1
	}
	copy(list[1:], list[:i])
	list[0] = value
	return list
}

const maxNetworks = 16

func (t *Tracker) noteNetworks(k *keyed, item *Item, m *nas.Message) {
	for _, p := range [...]nas.PLMN{m.Identity.Home, m.LastTAI.PLMN, m.Identity.GUTI.PLMN, m.GUTI.PLMN, item.Cell.TAI.PLMN} {
		if p != 0 {
			k.plmns, t.networks = remember(k.plmns, p, maxNetworks), remember(t.networks, aka.Network{PLMN: p}, maxNetworks)
		}
	}
}

// namesServingNetwork reports whether a cell gives all of the name that keys are bound to.
// That of an SNPN has its NID too (TS 33.501 I.3.2), which a source may not show, and its MCC is often 999.
func namesServingNetwork(c event.Cell) bool {
	return c.Known() && !c.Guessed && c.Access != event.NonPublic && c.TAI.PLMN.String()[:3] != "999"
}

// servingNetworks yields those to try, the likeliest first. In a shared network it need not be the cell's (TS 24.501 5.4.1.3.3).
func (t *Tracker) servingNetworks(k *keyed, a *authentication, cell event.Cell) iter.Seq[aka.Network] {
	return func(yield func(aka.Network) bool) {
		if a.network.PLMN != 0 || a.IsEAP() {
			yield(a.network)
			return
		}
		var shown []aka.Network
		add := func(n aka.Network) {
			if !slices.Contains(shown, n) {
				shown = append(shown, n)
			}
		}
		for _, p := range k.plmns {
			add(aka.Network{PLMN: p})
		}
		for _, n := range t.networks {
			add(n)
		}
		for _, imsi := range append([]nas.IMSI{k.imsi}, a.imsis[:min(len(a.imsis), maxNetworks)]...) {
			for digits := 5; digits <= min(6, len(imsi)); digits++ {
				home, _ := nas.ParsePLMN(string(imsi[:digits]))
				add(aka.Network{PLMN: home})
			}
		}
		for _, n := range shown {
			if !yield(n) {
				return
			}
		}
		for n := range unshownNetworks(cell) {
			if !t.mayGuess() || !yield(n) {
				return
			}
		}
	}
}

// unshownNetworks yields each NID that ends as the cell's does, or else each PLMN of its country.
func unshownNetworks(cell event.Cell) iter.Seq[aka.Network] {
	const hiddenBits = 12
	return func(yield func(aka.Network) bool) {
		switch plmn := cell.TAI.PLMN; {
		case cell.Access == event.NonPublic:
			for high := range 1 << hiddenBits {
				for _, form := range [...]string{"%03X%08X", "%03x%08x"} {
					if !yield(aka.Network{PLMN: plmn, NID: fmt.Sprintf(form, high, uint32(cell.CSG))}) {
						return
					}
				}
			}
		case cell.Known():
			for mnc := range 1100 {
				digits := fmt.Sprintf("%02d", mnc)
				if mnc >= 100 {
					digits = fmt.Sprintf("%03d", mnc-100)
				}
				if p, ok := nas.ParsePLMN(plmn.String()[:3] + digits); !ok || !yield(aka.Network{PLMN: p}) {
					return
				}
			}
		}
	}
}

// successors yields the contexts of a system that a UE's may have become without an authentication.
func (k *keyed) successors(system nas.System) iter.Seq[aka.Basis] {
	return func(yield func(aka.Basis) bool) {
		for _, c := range k.held {
			var all iter.Seq[aka.Basis]
			switch {
			case c.System == nas.EPS && system == nas.FiveGS:
				all = c.ToFiveGS(k.radioCounts)
			case c.System == nas.FiveGS && system == nas.EPS && !c.NonThreeGPP:
				all = slices.Values(c.ToEPS())
			case c.System == nas.FiveGS && system == nas.FiveGS:
				all = slices.Values(append([]aka.Basis{c.OnOtherAccess()}, c.Horizontal()...))
			default:
				continue
			}
			for b := range all {
				if !yield(b) {
					return
				}
			}
		}
	}
}

// guess finds the successor of a UE's contexts under which a MAC is right. No NAS message names
// the algorithms of one that a handover brings (TS 33.501 8.4.2), so its cipher is left open.
func (t *Tracker) guess(k *keyed, item *Item, e nas.Envelope) *context {
	if !e.Wrapped || t.exhausted() {
		return nil
	}
	for b := range k.successors(e.System) {
		for integrity := nas.NullAlgorithm + 1; integrity <= aka.LastAlgorithm; integrity++ {
			if !t.mayGuess() {
				return nil
			}
			if c := b.With(nas.NullAlgorithm, integrity); fits(c, item, &e) {
				return k.inherit(c)
			}
		}
	}
	return nil
}

// inherit gives a context the cipher that its key already has on the other access, if it has one.
func (k *keyed) inherit(c *aka.Context) *context {
	for _, h := range k.held {
		if slices.Equal(h.Root, c.Root) {
			return &context{c.With(h.Ciphering, c.Integrity), h.cipherUnknown}
		}
	}
	return &context{c, true}
}

func fits(c *aka.Context, item *Item, e *nas.Envelope) bool {
	return item.Direction != nas.Uplink && c.Fits(item.Wire, e, nas.Downlink) || item.Direction != nas.Downlink && c.Fits(item.Wire, e, nas.Uplink)
}

// findCipher settles a context's cipher, if only one makes a message of a body or of the request in its container.
func (t *Tracker) findCipher(c *context, count uint32, d nas.Direction, e *nas.Envelope) {
	text := e.Body
	if !e.Ciphered {
		if t.probe.Decode(e.Body, d) != nil || e.System == nas.EPS {
			return
		}
		text = slices.Clone(t.probe.Value(nas.FieldReplay))
	}
	var found []*aka.Context
	for cipher := range aka.LastAlgorithm + 1 {
		if with := c.With(cipher, c.Integrity); t.read(with.Decipher(count, d, text), e.System, d) == readsCleanly {
			found = append(found, with)
		}
	}
	if len(found) == 1 {
		c.Context, c.cipherUnknown = found[0], false
	}
}

// predecessor returns the UE that a connection was handed over from, if its first message is an
// uplink under a new 5G context that stems from that UE's. Being ciphered, it shows no identity.
func (t *Tracker) predecessor(item *Item) *subscriber {
	e := nas.Unwrap(item.Wire)
	if e.System != nas.FiveGS || !e.Ciphered || e.NewContext || e.Sequence != 0 || item.Altered || item.Direction == nas.Downlink {
		return nil
	}
	for _, s := range t.active {
		if s = s.current(); s.keys != nil && t.guess(s.keys, item, e) != nil {
			return s
		}
	}
	return nil
}
