package scenario

import (
	"bytes"
	"slices"

	"nascheck/decode/nas"
)

// securityEncoders are the common procedures, by system.
var securityEncoders = [2]encoders{{
	"authentication-request": func(e *encoder) {
		rand, autn := e.challenge()
		e.put(append([]byte{0x07, 0x52, e.nextKSI}, rand...)...)
		e.lv(autn...)
	},
	"authentication-response": func(e *encoder) {
		e.put(0x07, 0x53)
		e.lv(e.response(e.res)...)
	},
	"authentication-reject": bare(0x07, 0x54), "authentication-failure": func(e *encoder) { challengeFailure(e, 0x07, 0x5C) },
	"identity-request": func(e *encoder) { e.put(0x07, 0x55, e.code("asks", "", "imsi", "imei", "imeisv")) },
	"identity-response": func(e *encoder) {
		kind := e.code("gives", "", "imsi", "imei", "imeisv", "none") & 3
		if e.put(0x07, 0x56); kind == 0 {
			e.lv(0, 0, 0)
		} else {
			e.lv(digitIdentity(kind, []string{"", string(e.imsi), imei, imeisv}[kind])...)
		}
	},
	"security-mode-command": func(e *encoder) {
		e.put(0x07, 0x5D, e.command(), e.ksi)
		e.replay()
		e.optional("imeisv", 0xC1)
	},
	"security-mode-complete": func(e *encoder) {
		e.put(0x07, 0x5E)
		e.optional("imeisv", append([]byte{0x23, 9}, digitIdentity(3, imeisv)...)...)
	},
	"security-mode-reject": caused(0x07, 0x5F),
}, {
	"authentication-request": func(e *encoder) {
		rand, autn := e.challenge()
		e.put(append([]byte{0x7E, 0, 0x56, e.nextKSI, 2, 0, 0, 0x21}, rand...)...)
		e.tlv(0x20, autn...)
	},
	"eap-request": eapRequest, "eap-response": eapResponse,
	"authentication-result": func(e *encoder) {
		e.put(0x7E, 0, 0x5A, e.nextKSI)
		e.lve(3+byte(bit(e.flag("failure"))), e.eapID, 0, 4)
	},
	"authentication-response": func(e *encoder) {
		e.put(0x7E, 0, 0x57)
		e.tlv(0x2D, e.response(e.res)...)
	},
	"authentication-reject": func(e *encoder) {
		e.put(0x7E, 0, 0x58)
		e.optional("eap", 0x78, 0, 4, 4, 1, 0, 4)
	},
	"authentication-failure": func(e *encoder) { challengeFailure(e, 0x7E, 0, 0x59) },
	"identity-request":       func(e *encoder) { e.put(0x7E, 0, 0x5B, e.code("asks", "", "imsi", "guti", "imei", "", "imeisv")) },
	"identity-response": func(e *encoder) {
		e.put(0x7E, 0, 0x5C)
		switch kind := e.code("gives", "", "imsi", "guti", "imei", "none", "imeisv"); kind {
		case 1:
			e.fiveGIdentity(identities{})
		case 2:
			e.fiveGIdentity(identities{guti: e.guti})
		case 3:
			e.lve(digitIdentity(kind, imei)...)
		case 5:
			e.lve(digitIdentity(kind, imeisv)...)
		default:
			e.lve(0)
		}
	},
	"security-mode-command": func(e *encoder) {
		e.put(0x7E, 0, 0x5D, e.command(), e.ksi)
		e.replay()
		if e.optional("imeisv", 0xE1); e.flag("rinmr") {
			e.tlv(0x36, 2)
			e.withheld = e.initial
		}
	},
	"security-mode-complete": func(e *encoder) {
		e.put(0x7E, 0, 0x5E)
		e.optional("imeisv", append([]byte{0x77, 0, 9}, digitIdentity(5, imeisv)...)...)
		if e.withheld != nil && !e.flag("no-replay") {
			e.put(0x71)
			e.lve(e.withheld...)
			e.inner = e.withheld
		}
		e.withheld = nil
	},
	"security-mode-reject": caused(0x7E, 0, 0x5F),
}}

func (e *encoder) replay() {
	first := byte(0xF0)
	if e.flag("mismatch") {
		first = 0x80
	}
	e.lv(append([]byte{first, 0x70}, e.nested(func() { e.putHex(e.value("further", "")) })...)...)
}

func challengeFailure(e *encoder, header ...byte) {
	caused(header...)(e)
	e.optional("auts", append([]byte{0x30, 14}, bytes.Repeat([]byte{0x33}, 14)...)...)
}

// contain adds IEs that must not be sent in clear.
func (e *encoder) contain(build func()) {
	whole := append(slices.Clone(e.bytes), e.nested(build)...)
	switch e.initial = slices.Clone(whole); {
	case e.flag("exposed"):
		e.bytes = whole
	case e.keyless:
		e.withheld = whole
	case len(whole) > len(e.bytes):
		e.inner = slices.Clone(whole)
		if !e.flag("clear-container") {
			e.cipher(e.counts[nas.Uplink], whole)
		}
		e.put(0x71)
		e.lve(whole...)
	}
}
