package aka

import (
	"bytes"
	"encoding/binary"

	"github.com/free5gc/nas/security"

	"nascheck/decode/nas"
)

// Context is a NAS security context.
type Context struct {
	System               nas.System
	Ciphering, Integrity nas.Algorithm
	// Next is the NAS COUNT expected in each direction.
	Next                  [3]uint32
	cipherKey, protectKey [16]byte
}

// NewContext derives the NAS keys for two algorithms, or returns nil if either is not one of 0 to 3.
func NewContext(s nas.System, root []byte, ciphering, integrity nas.Algorithm) *Context {
	const zuc, forCiphering, forIntegrity = 3, 1, 2
	if ciphering > zuc || integrity > zuc {
		return nil
	}
	key := func(purpose byte, a nas.Algorithm) [16]byte {
		return [16]byte(derive(root, []string{nas.EPS: "15", nas.FiveGS: "69"}[s], []byte{purpose}, []byte{byte(a)})[16:])
	}
	return &Context{
		System: s, Ciphering: ciphering, Integrity: integrity,
		cipherKey: key(forCiphering, ciphering), protectKey: key(forIntegrity, integrity),
	}
}

// bearer is 0 in EPS, and 1 for 3GPP access in 5GS (TS 33.401 8.1.1, TS 33.501 6.4.2.2).
func (c *Context) bearer() uint8 { return uint8(c.System) }

func directionBit(d nas.Direction) uint8 { return uint8(d - nas.Uplink) }

// Decipher returns the plaintext. All the algorithms are their own inverse.
func (c *Context) Decipher(count uint32, d nas.Direction, text []byte) []byte {
	out := bytes.Clone(text)
	if len(out) == 0 || security.NASEncrypt(uint8(c.Ciphering), c.cipherKey, count, c.bearer(), directionBit(d), out) != nil {
		return nil
	}
	return out
}

func (c *Context) mac(count uint32, bearer uint8, d nas.Direction, covered []byte) uint32 {
	mac, err := security.NASMacCalculate(uint8(c.Integrity), c.protectKey, count, bearer, directionBit(d), covered)
	if err != nil || len(mac) < 4 {
		return 0
	}
	return binary.BigEndian.Uint32(mac)
}

// OverOtherAccess reports whether a 5GS message is protected for non-3GPP access, which has its own COUNTs (TS 33.501 6.4.2.2).
func (c *Context) OverOtherAccess(pdu []byte, e *nas.Envelope) bool {
	const nonThreeGPP = 2
	covered := pdu[len(pdu)-len(e.Body)-1:]
	return c.mac(uint32(e.Sequence), nonThreeGPP, nas.Uplink, covered) == e.MAC || c.mac(uint32(e.Sequence), nonThreeGPP, nas.Downlink, covered) == e.MAC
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
		if count < 1<<24 && (c.Integrity == nas.NullAlgorithm || c.mac(count, c.bearer(), d, covered)&mask == want) {
			c.Next[d] = max(next, count+1)
			return count, true
		}
	}
	return likeliest, false
}
