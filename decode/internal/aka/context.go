package aka

import (
	"bytes"
	"encoding/binary"

	"github.com/free5gc/nas/security"

	"nascheck/decode/nas"
)

// Basis is a NAS security context on one access, without its algorithms.
type Basis struct {
	System nas.System
	Root   Root
	KSI    nas.KSI
	// Mapped says that it comes from a context of the other system.
	Mapped bool
	// NonThreeGPP says that it serves the NAS connection over non-3GPP access.
	NonThreeGPP bool
	// Next is the NAS COUNT expected in each direction.
	Next [3]uint32
}

// Context is a NAS security context on one access.
type Context struct {
	Basis
	Ciphering, Integrity  nas.Algorithm
	cipherKey, protectKey [16]byte
}

// LastAlgorithm is the highest that is implemented: SNOW 3G, AES and ZUC are 1 to 3.
const LastAlgorithm nas.Algorithm = 3

// With derives the NAS keys for two algorithms, or returns nil if either is not implemented.
func (b Basis) With(ciphering, integrity nas.Algorithm) *Context {
	const forCiphering, forIntegrity = 1, 2
	if ciphering > LastAlgorithm || integrity > LastAlgorithm {
		return nil
	}
	key := func(purpose byte, a nas.Algorithm) [16]byte {
		return [16]byte(derive(b.Root, []string{nas.EPS: "15", nas.FiveGS: "69"}[b.System], []byte{purpose}, []byte{byte(a)})[16:])
	}
	return &Context{b, ciphering, integrity, key(forCiphering, ciphering), key(forIntegrity, integrity)}
}

// bearer is 0 in EPS, and in 5GS the NAS connection identifier (TS 33.401 8.1.1, TS 33.501 6.4.2.2).
func (c *Context) bearer() uint8 {
	const nonThreeGPP = 2
	if c.NonThreeGPP {
		return nonThreeGPP
	}
	return uint8(c.System)
}

func directionBit(d nas.Direction) uint8 { return uint8(d - nas.Uplink) }

// Decipher returns the plaintext. All the algorithms are their own inverse.
func (c *Context) Decipher(count uint32, d nas.Direction, text []byte) []byte {
	out := bytes.Clone(text)
	if len(out) == 0 || security.NASEncrypt(uint8(c.Ciphering), c.cipherKey, count, c.bearer(), directionBit(d), out) != nil {
		return nil
	}
	return out
}

func (c *Context) mac(count uint32, d nas.Direction, covered []byte) uint32 {
	mac, err := security.NASMacCalculate(uint8(c.Integrity), c.protectKey, count, c.bearer(), directionBit(d), covered)
	if err != nil || len(mac) < 4 {
		return 0
	}
	return binary.BigEndian.Uint32(mac)
}

// Verify finds the NAS COUNT under which a message's MAC is right (TS 24.301 4.4.3.1).
// Messages may have been lost or repeated. If none fits, it returns the likeliest.
func (c *Context) Verify(pdu []byte, e *nas.Envelope, d nas.Direction) (count uint32, ok bool) {
	// A SERVICE REQUEST has five bits of sequence number and two octets of MAC (9.9.3.19, 9.9.3.28).
	space, sequence, want, mask, laps := uint32(1<<8), uint32(e.Sequence), e.MAC, ^uint32(0), uint32(4)
	covered := pdu[len(pdu)-len(e.Body)-min(1, len(pdu)-len(e.Body)):]
	if !e.Wrapped {
		space, sequence, want, mask, laps = 1<<5, uint32(pdu[1]&0x1F), uint32(binary.BigEndian.Uint16(pdu[2:])), 0xFFFF, 16
		covered = pdu[:2]
	}
	next := c.Next[d]
	likeliest := next + (sequence-next)%space
	for lap := range laps + 1 {
		if count = likeliest + lap*space; lap == laps {
			count = likeliest - space
		}
		if count < 1<<24 && (c.Integrity == nas.NullAlgorithm || c.mac(count, d, covered)&mask == want) {
			c.Next[d] = max(next, count+1)
			return count, true
		}
	}
	return likeliest, false
}

// Fits is Verify for a context that is only a guess: it tries one COUNT, and takes neither a short nor a null MAC for proof.
func (c *Context) Fits(pdu []byte, e *nas.Envelope, d nas.Direction) bool {
	next := c.Next[d]
	count := next + uint32(e.Sequence-uint8(next))
	return e.Wrapped && c.Integrity != nas.NullAlgorithm && c.mac(count, d, pdu[len(pdu)-len(e.Body)-1:]) == e.MAC
}
