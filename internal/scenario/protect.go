package scenario

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"

	"github.com/free5gc/nas/security"
	"github.com/free5gc/util/milenage"

	"nascheck/decode/nas"
)

// K and OPc are those of the scripts' SIM: test set 1 of TS 35.208.
var (
	K   = [16]byte([]byte("\x46\x5b\x5c\xe8\xb1\x99\xb4\x9f\xaa\x5f\x0a\x2e\xe2\x38\xa6\xbc"))
	OPc = [16]byte([]byte("\xcd\x63\xcb\x71\x95\x4a\x9f\x4e\x48\xa5\x99\x4e\x37\xa0\x2b\xaf"))
)

// protection is a script's security context. Only a script with keys pays for real algorithms.
type protection struct {
	counts               [3]uint32 // by direction
	ciphering, integrity byte
	commanded, xor       bool
	root, res            []byte
	// usimRES is the response before 5G AKA makes RES* of it, and eapID the identifier of the last EAP request.
	usimRES []byte
	eapID   byte
	// initial is the last 5GS request in full.
	initial               []byte
	cipherKey, protectKey [16]byte
}

// protect returns a message as sent. An uplink is protected unless it gives KSI 7 or the UE has
// no context in use, and a downlink once the connection is secured; "plain" and "protected" override.
func (e *encoder) protect(name string, body []byte) []byte {
	header := byte(0)
	role := nas.TypeOf(body).Role()
	initial := role.IsRequest() || role == nas.RoleDetach && e.direction == nas.Uplink
	switch forced := e.flag("protected"); {
	case e.flag("plain"):
		return body
	case nas.TypeOf(body) == nas.ServiceRequest:
		count := e.count()
		body[1] |= byte(count) & 0x1F
		return append(body[:2], e.mac(count, body[:2])[2:]...)
	case e.flag("unciphered"):
		header = 1
	case name == "security-mode-command":
		header = 3
	case name == "security-mode-complete":
		header, e.secured = 4, true
	case e.secured, e.commanded && (forced || role == nas.RoleAccept || role == nas.RoleServiceAccept) && e.direction == nas.Downlink:
		header, e.secured = 2, true
	case forced, initial && !e.keyless:
		header = 1
	default:
		return body
	}
	count := e.count()
	sealed := append([]byte{byte(count)}, body...)
	if header%2 == 0 {
		e.cipher(count+uint32(bit(e.flag("garbled"))), sealed[1:])
	}
	return slices.Concat([][]byte{{header<<4 | 7}, {0x7E, header}}[e.system], e.mac(count, sealed), sealed)
}

// deciphered returns the plaintext under the security header.
func (a *act) deciphered() []byte { return slices.Concat(a.wire[:len(a.wire)-len(a.plain)], a.plain) }

func (e *encoder) count() uint32 {
	count := uint32(e.number(e.value("sequence", fmt.Sprint(e.counts[e.direction]))))
	e.counts[e.direction] = count + 1
	return count
}

func (e *encoder) cipher(count uint32, body []byte) {
	switch {
	case e.Keyed:
		if err := security.NASEncrypt(e.ciphering, e.cipherKey, count, byte(e.system), byte(e.direction-1), body); err != nil {
			e.fail("%s", err.Error())
		}
	case e.ciphering != 0:
		copy(body, bytes.Repeat([]byte{0xA5 ^ byte(count)}, len(body)))
	}
}

func (e *encoder) mac(count uint32, covered []byte) []byte {
	if e.flag("bad-mac") || !e.Keyed || e.integrity == 0 {
		return binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(covered))
	}
	mac, err := security.NASMacCalculate(e.integrity, e.protectKey, count, byte(e.system), byte(e.direction-1), covered)
	if err != nil {
		e.fail("%s", err.Error())
	}
	return mac
}

func derive(key []byte, code byte, parameters ...[]byte) []byte {
	h := hmac.New(sha256.New, key)
	h.Write([]byte{code})
	for _, p := range parameters {
		h.Write(append(slices.Clone(p), be16(len(p))...))
	}
	return h.Sum(nil)
}

func (e *encoder) challenge() (rand, autn []byte) {
	e.nextKSI = (e.ksi + byte(bit(!e.flag("ksi-in-use")))) % 7
	rand, sequence, field := bytes.Repeat([]byte{0x11 + e.nextKSI}, 16), []byte{5: 0x20}, []byte{0x80, 0}
	if e.flag("non-eps") {
		field[0] = 0
	}
	autn, e.res = slices.Concat(sequence, field, make([]byte, 8)), make([]byte, 8<<e.system)
	if e.usimRES = make([]byte, 8); e.Keyed {
		autn = e.authenticate(rand, sequence, field)
	}
	autn[15] ^= byte(bit(e.flag("bad-autn")))
	return rand, autn
}

func (e *encoder) authenticate(rand, sequence, field []byte) (autn []byte) {
	ik, ck, res, autn, err := milenage.GenerateAKAParameters(OPc[:], K[:], rand, sequence, field)
	if err != nil {
		e.fail("%s", err.Error())
	}
	if e.xor {
		res = make([]byte, 16)
		subtle.XORBytes(res, K[:], rand)
		ck, ik, autn = slices.Concat(res[1:], res[:1]), slices.Concat(res[2:], res[:2]), slices.Concat(sequence, field, sequence, field)
		subtle.XORBytes(autn, sequence, res[3:])
		subtle.XORBytes(autn[8:], autn[8:], res)
	}
	key, plmn := slices.Concat(ck, ik), e.player.cell.TAI.PLMN
	e.usimRES = res
	e.res, e.root = res, derive(key, 0x10, plmnOctets(plmn), autn[:6])
	if e.system == nas.FiveGS {
		name := networkName(plmn)
		e.res = derive(key, 0x6B, name, rand, res)[16:]
		e.root = derive(derive(derive(key, 0x6A, name, autn[:6]), 0x6C, name), 0x6D, []byte(e.imsi), []byte{0, 0})
	}
	return autn
}

func networkName(p nas.PLMN) []byte {
	return fmt.Appendf(nil, "5G:mnc%03s.mcc%s.3gppnetwork.org", p.String()[3:], p.String()[:3])
}

func (e *encoder) response(right []byte) []byte {
	if e.flag("bad-res") {
		return bytes.Repeat([]byte{0x22}, len(right))
	}
	return right
}

// command takes the new context into use, and returns its algorithms octet.
func (e *encoder) command() byte {
	e.ciphering, e.integrity = byte(e.number(e.value("eea", "0"))), byte(e.number(e.value("eia", "2")))
	if e.ksi, e.commanded = byte(e.number(e.value("ksi", fmt.Sprint(e.nextKSI)))), true; !e.flag("same-keys") {
		e.counts = [3]uint32{}
	}
	if code := []byte{0x15, 0x69}[e.system]; e.Keyed {
		e.cipherKey = [16]byte(derive(e.root, code, []byte{1}, []byte{e.ciphering})[16:])
		e.protectKey = [16]byte(derive(e.root, code, []byte{2}, []byte{e.integrity})[16:])
	}
	return e.ciphering<<4 | e.integrity
}
