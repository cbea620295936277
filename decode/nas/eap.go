package nas

import "nascheck/decode/internal/octets"

// EAPSubtype is the kind of an EAP-AKA' packet (RFC 4187 11).
type EAPSubtype uint8

// The subtypes that 5GS uses.
const (
	EAPChallenge    EAPSubtype = 1
	EAPReject       EAPSubtype = 2
	EAPSynchFailure EAPSubtype = 4
	EAPIdentity     EAPSubtype = 5
	EAPNotification EAPSubtype = 12
	EAPClientError  EAPSubtype = 14
)

// EAPAttribute is the type of an attribute (RFC 4187 11, RFC 5448 6.2).
type EAPAttribute uint8

// The attributes that are looked at.
const (
	AtRES      EAPAttribute = 3
	AtAUTS     EAPAttribute = 4
	AtMAC      EAPAttribute = 11
	AtIdentity EAPAttribute = 14
	AtKDFInput EAPAttribute = 23
	AtKDF      EAPAttribute = 24
)

// AKAPacket is an EAP-AKA' request or response.
type AKAPacket struct {
	Response   bool
	Identifier uint8
	Subtype    EAPSubtype
	attributes []byte
}

// AKAPacket returns the message's EAP packet, if that is one of EAP-AKA'.
func (m *Message) AKAPacket() (p AKAPacket, ok bool) {
	const request, response, akaPrime = 1, 2, 50
	r := octets.NewReader(m.Value(FieldEAP))
	code, identifier, _, method, subtype, _ := r.U8(), r.U8(), r.U16(), r.U8(), r.U8(), r.U16()
	p = AKAPacket{code == response, identifier, EAPSubtype(subtype), r.Rest()}
	return p, r.OK() && method == akaPrime && (code == request || code == response)
}

// Attribute returns what follows an attribute's type and length, or nil.
func (p AKAPacket) Attribute(wanted EAPAttribute) []byte {
	for r := octets.NewReader(p.attributes); r.OK() && r.Len() > 0; {
		kind, words := EAPAttribute(r.U8()), int(r.U8())
		if words == 0 {
			break
		}
		if value := r.Bytes(4*words - 2); kind == wanted && r.OK() {
			return value
		}
	}
	return nil
}

// NetworkName returns the serving network name of a challenge, or nothing (RFC 5448 3.1).
func (p AKAPacket) NetworkName() string {
	r := octets.NewReader(p.Attribute(AtKDFInput))
	return string(r.Bytes(int(r.U16())))
}
