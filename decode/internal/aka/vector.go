// Package aka derives NAS security contexts from a SIM's keys and an authentication
// (TS 33.401 annex A and TS 33.501 annex A).
package aka

import (
	"bytes"
	"crypto/subtle"
	"fmt"
	"slices"

	"github.com/free5gc/util/milenage"
	"github.com/free5gc/util/ueauth"

	"nascheck/decode/nas"
)

// Key is a SIM's secrets. It prints as nothing, so that it cannot reach an output by accident.
type Key struct{ K, OPc [16]byte }

// Format implements fmt.Formatter.
func (Key) Format(fmt.State, rune) {}

// DeriveOPc turns OP into OPc (TS 35.206 4.1).
func DeriveOPc(k, op [16]byte) [16]byte {
	opc, _ := milenage.GenerateOPc(k[:], op[:]) // it fails only on a wrong length
	return [16]byte(opc)
}

// Challenge is what an AUTHENTICATION REQUEST asks of a SIM.
type Challenge struct {
	System     nas.System
	rand, autn []byte
	// eapName is the network name of an EAP-AKA' challenge, and empty in any other.
	eapName string
}

// ReadChallenge returns the challenge of a message, if it has one of EPS AKA, 5G AKA or EAP-AKA'.
func ReadChallenge(m *nas.Message) (c Challenge, ok bool) {
	const size = 16
	c = Challenge{System: m.Type.System(), rand: m.Value(nas.FieldRAND), autn: m.Value(nas.FieldAUTN)}
	if c.rand == nil {
		c.readEAP(m.Value(nas.FieldEAP))
	}
	return c, len(c.rand) == size && len(c.autn) >= size
}

// Vector is what a SIM makes of a challenge.
type Vector struct {
	Challenge
	res, cipherAndIntegrity []byte
	// anyLength says that RES may be cut to any length, as the test algorithm allows.
	anyLength bool
}

// An AUTN is SQN xor AK, the management field and the MAC (TS 33.102 6.3.2).
const sequenceSize, macOffset, autnSize = 6, 8, 16

// Run returns the vector for a challenge, or nil if the key verifies its AUTN under neither Milenage nor the test algorithm.
func (k *Key) Run(c Challenge) *Vector {
	c.rand, c.autn = bytes.Clone(c.rand), bytes.Clone(c.autn[:autnSize])
	v := &Vector{Challenge: c}
	if _, _, ik, ck, res, err := milenage.GenerateKeysWithAUTN(k.OPc[:], k.K[:], c.rand, c.autn); err == nil {
		v.res, v.cipherAndIntegrity = res, slices.Concat(ck, ik)
		return v
	}
	// TS 34.108 8.1.2.1
	out := xor(k.K[:], c.rand)
	sequenceAndField := slices.Concat(xor(c.autn[:sequenceSize], out[3:]), c.autn[sequenceSize:macOffset])
	if !bytes.Equal(xor(sequenceAndField, out), c.autn[macOffset:]) {
		return nil
	}
	v.res, v.cipherAndIntegrity, v.anyLength = out, slices.Concat(out[1:], out[:1], out[2:], out[:2]), true
	return v
}

func xor(a, b []byte) []byte {
	out := make([]byte, len(a))
	subtle.XORBytes(out, a, b)
	return out
}

// derive is the function of TS 33.220 B.2.
func derive(key []byte, code string, parameters ...[]byte) []byte {
	var input [][]byte
	for _, p := range parameters {
		input = append(input, p, ueauth.KDFLen(p))
	}
	out, _ := ueauth.GetKDFValue(key, code, input...) // it fails only on a code that is not hex
	return out
}

// Network is a serving network.
type Network struct {
	PLMN nas.PLMN
	// NID is the hexadecimal digits that an SNPN has beside its PLMN.
	NID string
}

// name is TS 24.501 9.12.1.
func (n Network) name() []byte {
	digits := n.PLMN.String()
	name := fmt.Appendf(nil, "5G:mnc%03s.mcc%s.3gppnetwork.org", digits[3:], digits[:3])
	if n.NID != "" {
		name = append(append(name, ':'), n.NID...)
	}
	return name
}

// ResponseNeedsNetwork reports whether the response is a RES*, which is bound to the serving network.
func (v *Vector) ResponseNeedsNetwork() bool { return v.System == nas.FiveGS && !v.IsEAP() }

// Response returns the RES or RES* of an AUTHENTICATION RESPONSE, or nil.
func (v *Vector) Response(m *nas.Message) []byte {
	if v.IsEAP() {
		return eapResponse(m.Value(nas.FieldEAP))
	}
	return m.Value(nas.FieldRES)
}

// Answers reports whether a response is the vector's.
func (v *Vector) Answers(response []byte, serving Network) bool {
	const shortest = 4
	for n := len(v.res); n == len(v.res) || v.anyLength && n >= shortest; n-- {
		want := v.res[:n]
		if v.ResponseNeedsNetwork() {
			want = derive(v.cipherAndIntegrity, "6B", serving.name(), v.rand, want)[16:]
		}
		if bytes.Equal(response, want) {
			return true
		}
	}
	return false
}

// Roots returns the KASME or the KAMF. Only after EAP-AKA' can there be several that it may be.
func (v *Vector) Roots(serving Network, imsi nas.IMSI, abba []byte) (roots []Root) {
	sequence := v.autn[:sequenceSize]
	if p := serving.PLMN; v.System == nas.EPS {
		return []Root{derive(v.cipherAndIntegrity, "10", []byte{byte(p >> 16), byte(p >> 8), byte(p)}, sequence)}
	}
	name, homeKeys := []byte(v.eapName), [][]byte(nil)
	if v.IsEAP() {
		homeKeys = v.eapHomeKeys(imsi)
	} else {
		name = serving.name()
		homeKeys = [][]byte{derive(v.cipherAndIntegrity, "6A", name, sequence)}
	}
	for _, key := range homeKeys {
		roots = append(roots, derive(derive(key, "6C", name), "6D", []byte(imsi), abba))
	}
	return roots
}
