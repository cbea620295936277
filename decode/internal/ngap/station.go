package ngap

import (
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// readSupportedTAs finds the NB-IoT tracking areas of a base station (9.2.6.1).
// Without them the message still restarts the link, so a list that cannot be read is no fault.
func readSupportedTAs(m *ran.Message, value []byte) {
	const narrowband = 1
	var tacs []nas.TAC
	r := per.Aligned(value)
	for n := r.Int(8) + 1; n > 0 && r.OK(); n-- {
		extended, hasExtensions := r.Bool(), r.Bool()
		r.Align()
		tac := nas.TAC(r.Bits(24))
		for range r.Int(4) + 1 {
			skipBroadcastPLMN(&r)
		}
		if rat := per.Aligned(ran.SkipTail(&r, extended, hasExtensions, idRATInformation)); rat.Enum(1, 2) == narrowband {
			tacs = append(tacs, tac)
		}
	}
	if r.OK() {
		m.Rarely().HasAreas, m.Rarely().NarrowbandTACs = true, tacs
	}
}

func skipBroadcastPLMN(r *per.Reader) {
	extended, hasExtensions := r.Bool(), r.Bool()
	r.Octets(3)
	for n := r.Int(16) + 1; n > 0 && r.OK(); n-- {
		itemExtended, itemExtensions := r.Bool(), r.Bool()
		skipSlice(r)
		ran.SkipTail(r, itemExtended, itemExtensions, 0)
	}
	ran.SkipTail(r, extended, hasExtensions, 0)
}

// readResetType reads the connections of a reset that is not for all (9.2.6.11).
// Their count is a length determinant, and a long list comes in fragments (X.691 11.9.3).
func readResetType(m *ran.Message, r *per.Reader) {
	const fragment = 16384
	if r.Int(2) == 0 {
		return
	}
	m.Step = ran.PartialReset
	m.Rarely()
	for more := true; more; {
		r.Align()
		n := r.Int(8)
		if more = n >= 0xC0; more {
			n = (n & 0x3F) * fragment
		} else if n >= 0x80 {
			n = (n&0x3F)<<8 | r.Int(8)
		}
		for ; n > 0 && r.OK(); n-- {
			m.ReadConnection(r, coreBits)
		}
	}
}
