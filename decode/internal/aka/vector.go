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

// Vector is what a SIM makes of a challenge.
type Vector struct {
	System                  nas.System
	rand, sequence, abba    []byte
	res, cipherAndIntegrity []byte
	// anyLength says that RES may be cut to any length, as the test algorithm allows.
	anyLength bool
}

// Challenge returns the vector for an AUTHENTICATION REQUEST, or nil if the key
// verifies its AUTN under neither Milenage nor the test algorithm.
func (k *Key) Challenge(m *nas.Message) *Vector {
	const sequenceSize, macOffset = 6, 8
	autn := m.Value(nas.FieldAUTN)[:16]
	v := &Vector{System: m.Type.System(), rand: bytes.Clone(m.Value(nas.FieldRAND)), sequence: bytes.Clone(autn[:sequenceSize]), abba: bytes.Clone(m.Value(nas.FieldABBA))}
	if _, _, ik, ck, res, err := milenage.GenerateKeysWithAUTN(k.OPc[:], k.K[:], v.rand, autn); err == nil {
		v.res, v.cipherAndIntegrity = res, slices.Concat(ck, ik)
		return v
	}
	// TS 34.108 8.1.2.1
	out := xor(k.K[:], v.rand)
	sequenceAndField := slices.Concat(xor(autn[:sequenceSize], out[3:]), autn[sequenceSize:macOffset])
	if !bytes.Equal(xor(sequenceAndField, out), autn[macOffset:]) {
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

// networkName is TS 24.501 9.12.1.
func networkName(p nas.PLMN) []byte {
	digits := p.String()
	return fmt.Appendf(nil, "5G:mnc%03s.mcc%s.3gppnetwork.org", digits[3:], digits[:3])
}

// Answers reports whether a response is the vector's. Only 5GS needs the serving network.
func (v *Vector) Answers(response []byte, serving nas.PLMN) bool {
	const shortest = 4
	for n := len(v.res); n == len(v.res) || v.anyLength && n >= shortest; n-- {
		want := v.res[:n]
		if v.System == nas.FiveGS {
			want = derive(v.cipherAndIntegrity, "6B", networkName(serving), v.rand, want)[16:] // RES*
		}
		if bytes.Equal(response, want) {
			return true
		}
	}
	return false
}

// Root returns KASME or KAMF.
func (v *Vector) Root(serving nas.PLMN, imsi nas.IMSI) []byte {
	if v.System == nas.EPS {
		return derive(v.cipherAndIntegrity, "10", []byte{byte(serving >> 16), byte(serving >> 8), byte(serving)}, v.sequence)
	}
	name := networkName(serving)
	anchor := derive(derive(v.cipherAndIntegrity, "6A", name, v.sequence), "6C", name)
	return derive(anchor, "6D", []byte(imsi), v.abba)
}
