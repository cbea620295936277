package aka

import (
	"crypto/hkdf"
	"crypto/sha256"
	"slices"

	"nascheck/decode/internal/octets"
	"nascheck/decode/nas"
)

// EAP-AKA' is RFC 9048, on the packets of RFC 4187 8.1.
const (
	eapRequest, eapAnswer = 1, 2
	akaPrime              = 50
	akaChallenge          = 1

	atRAND, atAUTN, atRES, atKDFInput = 1, 2, 3, 23
)

// IsEAP reports whether the challenge is one of EAP-AKA'.
func (c *Challenge) IsEAP() bool { return c.eapName != "" }

// IsOtherEAPRound reports whether a message has an EAP-AKA' request that is no challenge, but asks for an identity or notifies.
func IsOtherEAPRound(m *nas.Message) bool {
	const identity = 1
	r := octets.NewReader(m.Value(nas.FieldEAP))
	r.Skip(4)
	method := r.U8()
	return method == identity || method == akaPrime && r.U8() != akaChallenge
}

// attribute returns an attribute of an AKA'-Challenge: its first two octets, which are reserved or a length, and the rest.
func attribute(packet []byte, code, wanted byte) (first int, value []byte) {
	const header, unit = 8, 4
	r := octets.NewReader(packet)
	actual, _, size, method, subtype, _ := r.U8(), r.U8(), int(r.U16()), r.U8(), r.U8(), r.U16()
	if actual != code || method != akaPrime || subtype != akaChallenge {
		return 0, nil
	}
	for r = octets.NewReader(r.Bytes(size - header)); r.Len() > 0; {
		kind, units, first := r.U8(), int(r.U8()), int(r.U16())
		if value := r.Bytes((units - 1) * unit); kind == wanted {
			return first, value
		}
	}
	return 0, nil
}

func (c *Challenge) readEAP(packet []byte) {
	if size, name := attribute(packet, eapRequest, atKDFInput); size > 0 && size <= len(name) {
		c.eapName = string(name[:size])
		_, c.rand = attribute(packet, eapRequest, atRAND)
		_, c.autn = attribute(packet, eapRequest, atAUTN)
	}
}

func eapResponse(packet []byte) []byte {
	bits, res := attribute(packet, eapAnswer, atRES)
	if bits == 0 || bits%8 != 0 || bits/8 > len(res) {
		return nil
	}
	return res[:bits/8]
}

// sessionKeys is RFC 9048 3.3, whose PRF' is the expansion of HKDF.
func (v *Vector) sessionKeys(identity string) (msk, emsk []byte) {
	const mskOffset, emskOffset, size = 80, 144, 208
	prime := derive(v.cipherAndIntegrity, "20", []byte(v.eapName), v.autn[:sequenceSize])
	master, _ := hkdf.Expand(sha256.New, slices.Concat(prime[16:], prime[:16]), "EAP-AKA'"+identity, size) // it fails only on a wrong size
	return master[mskOffset:emskOffset], master[emskOffset:]
}

// eapHomeKeys returns what KAUSF may be: the start of the EMSK or, in an SNPN, of the MSK (TS 24.501 5.4.1.2.2.2).
// The identity is the IMSI (TS 33.501 F.3), but some cores take the SUPI as their interfaces write it.
func (v *Vector) eapHomeKeys(imsi nas.IMSI) (keys [][]byte) {
	const size = 32
	for _, prefix := range [...]string{"", "imsi-"} {
		msk, emsk := v.sessionKeys(prefix + string(imsi))
		keys = append(keys, emsk[:size], msk[:size])
	}
	return keys
}
