package ngap

import (
	"encoding/binary"

	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// readLocation reads 9.3.1.16. The other choices (N3IWF, TNGF, TWIF, W-AGF) are non-3GPP access, which has no cell.
func readLocation(m *ran.Message, r *per.Reader) {
	rat := [4]event.RAT{event.LTE, event.NR}[r.Int(2)]
	if rat == event.RATUnknown {
		m.NonThreeGPP = true
		return
	}
	r.Skip(1)
	stamped, hasExtensions := r.Bool(), r.Bool()
	readCGI(&m.Cell, rat, r)
	if readTAI(&m.Cell, r); !hasExtensions {
		return
	}
	if stamped {
		r.Octets(4)
	}
	readNetworkID(&m.Cell, r)
}

// readCGI reads 9.3.1.7 or 9.3.1.9.
func readCGI(c *event.Cell, rat event.RAT, r *per.Reader) {
	bits := 36
	if rat == event.LTE {
		bits = 28
	}
	extended, hasExtensions := r.Bool(), r.Bool()
	r.Octets(3)
	c.ID, c.HasID, c.Access, c.RAT = event.CellID(r.Bits(bits)), true, event.Open, rat
	ran.SkipTail(r, extended, hasExtensions, 0)
}

// readTAI reads 9.3.3.11.
func readTAI(c *event.Cell, r *per.Reader) {
	extended, hasExtensions := r.Bool(), r.Bool()
	r.Align()
	c.TAI = nas.TAI{PLMN: ran.ReadPLMN(uint32(r.Bits(24))), TAC: nas.TAC(r.Bits(24))}
	ran.SkipTail(r, extended, hasExtensions, 0)
}

// readNetworkID looks in the extensions of a location for the NID of an SNPN (9.3.3.42).
func readNetworkID(c *event.Cell, r *per.Reader) {
	const size, spareBits = 6, 4
	r.Align()
	for n := r.Int(16) + 1; n > 0 && r.OK(); n-- {
		if id, value := ran.Field(r); id == idNID && len(value) == size {
			nid := uint64(binary.BigEndian.Uint16(value))<<32 | uint64(binary.BigEndian.Uint32(value[2:]))
			c.Access, c.CSG = event.NonPublic, event.CSG(nid>>spareBits)
		}
	}
}
