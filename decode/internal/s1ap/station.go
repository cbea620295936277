package s1ap

import (
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// readSupportedTAs finds the NB-IoT tracking areas of a base station (9.1.8.4).
func readSupportedTAs(m *ran.Message, r *per.Reader) {
	// The RAT types after this one are wideband satellites.
	const lastNarrowband = 4
	areas := m.Rarely()
	areas.HasAreas = true
	for range r.Int(8) + 1 {
		extended, hasExtensions := r.Bool(), r.Bool()
		tac := nas.TAC(r.Bits(16))
		r.Octets(3 * (r.Int(3) + 1))
		if rat := per.Aligned(ran.SkipTail(r, extended, hasExtensions, idRATType)); rat.Enum(0, 1) <= lastNarrowband && rat.OK() {
			areas.NarrowbandTACs = append(areas.NarrowbandTACs, tac)
		}
	}
}

// readResetType reads the connections of a reset that is not for all (9.1.8.1).
func readResetType(m *ran.Message, r *per.Reader) bool {
	if r.Int(2) == 0 {
		return r.OK()
	}
	r.Align()
	for range r.Int(8) + 1 {
		_, value := ran.Field(r)
		item := per.Aligned(value)
		if m.ReadConnection(&item, coreBits); !item.OK() {
			return false
		}
	}
	return r.OK()
}
