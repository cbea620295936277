package rrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
)

// Block is a system information block that can bar access. Each stands until it is read again.
type Block uint8

// The blocks.
const (
	NoBlock Block = iota
	Block1
	Block2
	Block14
	Blocks // their number
)

// barsAllUnless weakens a total barring where extensions that are not read may lift it for
// some UEs, as cellBarred-NTN and ac-BarringPerPLMN-List do.
func barsAllUnless(extended bool) event.Barring {
	if extended {
		return event.BarsSome
	}
	return event.BarsAll
}

// BarSome notes a barring that need not concern every UE.
func (m *Message) BarSome(bars bool) {
	if bars {
		m.Barring = max(m.Barring, event.BarsSome)
	}
}

// The readers here take a copy, since a broadcast that is cut short still tells its cell.

func (m *Message) cellBarred(r per.Reader, extended bool) {
	if barred := !r.Bool(); barred && r.OK() {
		m.Barring = barsAllUnless(extended)
	}
}

// schedulesSIB14 reads a SIB1 from cellSelectionInfo on. SIB14 is scheduled while extended access barring is in use.
func schedulesSIB14(r per.Reader, hasPower bool) bool {
	const sibType14 = 11
	if r.Skip(6 + 3*r.Int(1)); hasPower {
		r.Skip(6)
	}
	r.Skip(6)
	for range r.Int(5) + 1 {
		r.Skip(3)
		for range r.Int(5) {
			if r.Enum(4, 16) == sibType14 && r.OK() {
				return true
			}
		}
	}
	return false
}

// systemInformation reads the first block of a SystemInformation. SIB2 is never a later one (5.2.1.2).
func (m *Message) systemInformation(r per.Reader) {
	const sib2, sib14 = 0, 10 + 2
	if r.Bool() {
		return
	}
	switch r.Skip(1 + 5); r.Enum(4, 10) {
	case sib2:
		if barring := accessBarring(&r); r.OK() {
			m.Block, m.Barring = Block2, barring
		}
	case sib14:
		m.sib14(per.Unaligned(r.String()))
	}
}

func (m *Message) narrowbandSystemInformation(r per.Reader) {
	const sib14 = 4
	if !r.Bool() && r.Skip(2+5) && r.Enum(3, 6) == sib14 {
		m.sib14(r)
	}
}

// sib14 reads either RAT's, which has its parameters only while it bars.
func (m *Message) sib14(r per.Reader) {
	if r.Skip(1); r.OK() {
		if bars := r.Bool(); r.OK() {
			m.Block = Block14
			m.BarSome(bars)
		}
	}
}

// accessBarring reads the ac-BarringInfo of a SIB2 (5.3.3.11).
func accessBarring(r *per.Reader) event.Barring {
	const p00, allSpecialClasses = 0, 0b11111
	extended, present := r.Bool(), r.Bool()
	if r.Skip(1); !present {
		return event.BarsNone
	}
	signalling, data, emergency := r.Bool(), r.Bool(), r.Bool()
	switch {
	case signalling && r.Int(4) == p00 && r.Skip(3) && r.Int(5) == allSpecialClasses:
		return barsAllUnless(extended)
	case signalling, data, emergency:
		return event.BarsSome
	}
	return event.BarsNone
}
