package scenario

import (
	"slices"

	"nascheck/decode/nas"
)

// eapSubtypes are the names of EAP-AKA' packets in scripts, each at its number (RFC 4187 11).
var eapSubtypes = []string{1: "challenge", 2: "reject", 4: "synch-failure", 5: "identity", 12: "notification"}

// eapRequest is an AUTHENTICATION REQUEST with EAP-AKA'. The keys that follow are not those of EAP.
func eapRequest(e *encoder) {
	const atRAND, atAUTN, atNotification, atAnyIDRequest = 1, 2, 12, 13
	rand, autn := e.challenge()
	e.put(0x7E, 0, 0x56, e.nextKSI, 2, 0, 0)
	e.eapID++
	switch subtype := nas.EAPSubtype(e.code("type", eapSubtypes...)); subtype {
	case nas.EAPIdentity:
		e.eap(1, subtype, attribute(atAnyIDRequest, 0, nil))
	case nas.EAPNotification:
		e.eap(1, subtype, attribute(atNotification, 1<<14, nil))
	default:
		cell := e.player.cell
		if other := e.value("network", ""); other != "" {
			cell = e.arguments.cell(other)
		}
		name := networkName(cell.TAI.PLMN)
		e.eap(1, subtype, attribute(atRAND, 0, rand), attribute(atAUTN, 0, autn), attribute(nas.AtKDF, 1, nil),
			attribute(nas.AtKDFInput, len(name), name), attribute(nas.AtMAC, 0, make([]byte, 16)))
	}
}

func eapResponse(e *encoder) {
	e.put(0x7E, 0, 0x57)
	switch subtype := nas.EAPSubtype(e.code("type", eapSubtypes...)); {
	case e.flag("empty"), subtype == nas.EAPReject, subtype == nas.EAPNotification:
		e.eap(2, subtype)
	case subtype == nas.EAPIdentity:
		suci := e.nested(func() { e.fiveGIdentity(identities{}) })[2:]
		e.eap(2, subtype, attribute(nas.AtIdentity, len(suci), suci))
	case subtype == nas.EAPSynchFailure:
		e.eap(2, subtype, attribute(nas.AtAUTS, 0, make([]byte, 12)))
	default:
		e.eap(2, subtype, attribute(nas.AtRES, 8*len(e.usimRES), e.response(e.usimRES)), attribute(nas.AtMAC, 0, make([]byte, 16)))
	}
}

// attribute pads a value, which follows two octets of its own, to whole words.
func attribute(kind nas.EAPAttribute, lead int, value []byte) []byte {
	words := (len(value) + 3) / 4
	return slices.Concat([]byte{byte(kind), byte(1 + words)}, be16(lead), value, make([]byte, 4*words-len(value)))
}

func (e *encoder) eap(code byte, subtype nas.EAPSubtype, attributes ...[]byte) {
	const akaPrime = 50
	body := slices.Concat(attributes...)
	e.put(0x78)
	e.lve(slices.Concat([]byte{code, e.eapID}, be16(8+len(body)), []byte{akaPrime, byte(subtype), 0, 0}, body)...)
}
