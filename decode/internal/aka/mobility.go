package aka

import (
	"encoding/binary"
	"fmt"
	"iter"
	"math"

	"nascheck/decode/nas"
)

// Root is a KASME or a KAMF. It prints as nothing, as a Key does.
type Root []byte

// Format implements fmt.Formatter.
func (Root) Format(fmt.State, rune) {}

// The COUNT that a key is derived with is not in the NAS messages that follow, and some before may
// be missing. Neither is the length of the NH chain, which grows with each handover of a connection.
const countsBack, countsAhead, longestChain = 4, 8, 32

func (r Root) withCount(code string, count uint32, before ...[]byte) Root {
	return derive(r, code, append(before, binary.BigEndian.AppendUint32(nil, count))...)
}

// near yields the COUNTs around the next one, the last used first.
func near(next uint32) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		for back := range min(next, countsBack) {
			if !yield(next - 1 - back) {
				return
			}
		}
		for ahead := range uint32(countsAhead) {
			if !yield(next + ahead) {
				return
			}
		}
	}
}

// OnOtherAccess returns the same 5G context for the other NAS connection, which counts on its own (TS 33.501 6.4.2.2).
func (b Basis) OnOtherAccess() Basis {
	b.NonThreeGPP, b.Next = !b.NonThreeGPP, [3]uint32{}
	return b
}

// Horizontal returns the contexts that an AMF may derive from a 5G one, in idle mode or in a handover (TS 33.501 6.9.3, A.13).
func (b Basis) Horizontal() (all []Basis) {
	for direction, d := range [...]nas.Direction{nas.Uplink, nas.Downlink} {
		for count := range near(b.Next[d]) {
			derived := b
			derived.Root, derived.Next = b.Root.withCount("72", count, []byte{byte(direction)}), [3]uint32{}
			all = append(all, derived)
		}
	}
	return all
}

// ToEPS returns the EPS contexts that a 5G one may be mapped to, in idle mode or in a handover. They count on (TS 33.501 8.6.1, A.14).
func (b Basis) ToEPS() (all []Basis) {
	add := func(code string, d nas.Direction) {
		for count := range near(b.Next[d]) {
			mapped := Basis{System: nas.EPS, Root: b.Root.withCount(code, count), KSI: b.KSI, Mapped: true, Next: b.Next}
			mapped.Next[d] = count + 1
			all = append(all, mapped)
		}
	}
	add("73", nas.Uplink)
	add("74", nas.Downlink)
	return all
}

// ToFiveGS yields the 5G contexts that an EPS one may be mapped to, in idle mode or in a handover (TS 33.501 8.6.2, A.15).
// A handover takes an NH, whose chain starts at the KeNB of one of the uplink COUNTs given (TS 33.401 A.3, A.4).
func (b Basis) ToFiveGS(radioCounts []uint32) iter.Seq[Basis] {
	return func(yield func(Basis) bool) {
		offer := func(root Root) bool { return yield(Basis{System: nas.FiveGS, Root: root, KSI: b.KSI, Mapped: true}) }
		for count := range near(b.Next[nas.Uplink]) {
			if !offer(b.Root.withCount("75", count)) {
				return
			}
		}
		var chains []Root
		for _, count := range radioCounts {
			chains = append(chains, b.Root.withCount("11", count))
		}
		if b.Mapped { // it may have come by handover itself (TS 33.501 8.3.2)
			chains = append(chains, b.Root.withCount("11", math.MaxUint32))
		}
		for range longestChain {
			for i := range chains {
				if chains[i] = derive(b.Root, "12", chains[i]); !offer(derive(b.Root, "76", chains[i])) {
					return
				}
			}
		}
	}
}
