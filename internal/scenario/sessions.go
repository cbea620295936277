package scenario

import (
	"slices"
	"strings"

	"nascheck/decode/nas"
)

// sessionEncoders go by one name in both systems where a message has a counterpart.
var sessionEncoders = [2]encoders{nas.EPS: {
	"pdn-request": pdnRequest, "pdn-reject": func(e *encoder) { pdnReject(e, "cause") },
	"bearer-request": bearerRequest, "bearer-accept": answerOf(nas.ActivateDefaultAccept, 5), "bearer-reject": refusalOf(nas.ActivateDefaultReject, 5),
	"dedicated-request": func(e *encoder) {
		e.esm(nas.ActivateDedicated, 6, 0)
		e.put(e.octet("linked", 5), 1, 8)
		e.packetFilter(createFilters)
	},
	"dedicated-accept": answerOf(nas.ActivateDedicatedAccept, 6), "dedicated-reject": refusalOf(nas.ActivateDedicatedReject, 6),
	"modify-command": answerOf(nas.ModifyBearer, 5), "modify-accept": answerOf(nas.ModifyBearerAccept, 5), "modify-reject": refusalOf(nas.ModifyBearerReject, 5),
	"release-command": func(e *encoder) {
		e.esm(nas.DeactivateBearer, 6, 0)
		e.put(e.octet("cause", regularDeactivation))
		e.backoff()
	},
	"release-complete": answerOf(nas.DeactivateBearerAccept, 6),
	"release-request": func(e *encoder) {
		e.esm(nas.DisconnectRequest, 0, 1)
		e.put(e.octet("linked", 6))
	},
	"release-reject": rejectOf(nas.DisconnectReject),
	"allocation-request": func(e *encoder) {
		e.esm(nas.AllocationRequest, 0, 1)
		e.put(e.octet("linked", 5))
		e.packetFilter(createFilters)
		e.lv(8)
	},
	"allocation-reject": rejectOf(nas.AllocationReject),
	"modification-request": func(e *encoder) {
		e.esm(nas.BearerModificationRequest, 0, 1)
		if e.put(e.octet("linked", 6)); e.flag("drop") {
			e.put(2, deleteFilters<<5|1, 1, 0x58, regularDeactivation)
		} else {
			e.packetFilter(replaceFilters)
		}
	},
	"modification-reject":     rejectOf(nas.BearerModificationReject),
	"session-status":          refusalOf(nas.ESMStatus, 5),
	"esm-information-request": func(e *encoder) { e.esm(0xD9, 0, 1) },
	"esm-information-response": func(e *encoder) {
		e.esm(nas.ESMInformationResponse, 0, 1)
		e.apn(0x28)
	},
	"esm-data": bare(0x52, 0, 0xEB, 0, 2, 0xCA, 0xFE),
}, nas.FiveGS: {
	"pdn-request": func(e *encoder) {
		e.carry(nas.EstablishmentRequest, 1, func() {
			if e.put(0xFF, 0xFF); slices.ContainsFunc(e.words, func(w string) bool { return strings.HasPrefix(w, "pdn=") }) {
				e.put(0x90 | e.code("pdn", "", "ipv4", "ipv6", "ipv4v6", "non-ip", "ethernet"))
			}
		})
		e.put(0x80 | e.code("request", "", "initial", "handover", "emergency"))
		e.apn(0x25)
	},
	"pdn-reject": carriedRefusal(nas.EstablishmentReject, 1),
	// The network returns a request that it has not forwarded (TS 24.501 5.4.5.3).
	"not-forwarded": func(e *encoder) {
		e.carry(nas.EstablishmentRequest, 1, func() { e.put(0xFF, 0xFF) })
		e.cause(0x58)
		e.backoff()
	},
	"bearer-request": func(e *encoder) {
		e.carry(nas.EstablishmentAccept, 1, func() {
			e.put(0x10 | e.code("pdn", "", "ipv4", "ipv6", "ipv4v6", "non-ip", "ethernet"))
			e.lve(1, 0, 6, 0x31, 0x31, 1, 1, 0xFF, 1) // a default QoS rule that matches all
			e.lv(6, 0, 100, 6, 0, 100)
			e.tlv(0x29, 1, 10, 45, 0, 2)
			e.mapBearer()
			e.apn(0x25)
		})
	},
	"modify-command": carried(nas.ModificationCommand, 0), "modify-accept": carried(nas.ModificationComplete, 0),
	"modify-reject": carriedRefusal(nas.ModificationCommandReject, 0),
	"release-command": func(e *encoder) {
		e.carry(nas.ReleaseCommand, 0, func() {
			e.put(e.octet("cause", regularDeactivation))
			e.backoff()
		})
	},
	"release-complete": carried(nas.ReleaseComplete, 0),
	"release-request":  carried(nas.ReleaseRequest, 1), "release-reject": carriedRefusal(nas.ReleaseReject, 1),
	"modification-request": carried(nas.ModificationRequest, 1), "modification-reject": carriedRefusal(nas.ModificationReject, 1),
	"session-status":                  carriedRefusal(nas.FiveGSMStatus, 0),
	"session-authentication-command":  sessionEAP(nas.SessionAuthenticationCommand, 1),
	"session-authentication-complete": sessionEAP(nas.SessionAuthenticationCommand+1, 2),
}}

const (
	regularDeactivation = 36

	createFilters, replaceFilters, deleteFilters = 1, 4, 5 // TS 24.008 10.5.6.12
)

// octet returns a number that the statement gives, or else a default.
func (e *encoder) octet(name string, otherwise byte) byte {
	if value := e.value(name, ""); value != "" {
		return byte(e.number(value))
	}
	return otherwise
}

// esm adds the header of an ESM message, with id= and pti= or their defaults.
func (e *encoder) esm(t nas.Type, id, transaction byte) {
	e.put(e.octet("id", id)<<4|2, e.octet("pti", transaction), byte(t))
}

func (e *encoder) backoff() {
	e.timer("t3396", "", timer3Units, 0x37, 1)
	e.timer("backoff", "", timer3Units, 0x37, 1)
}

// packetFilter adds a traffic flow template with one filter, for UDP.
func (e *encoder) packetFilter(operation byte) { e.lv(operation<<5|1, 0x31, 1, 2, 0x30, 17) }

// sessionStatus adds status=5+6, the sessions that are active.
func (e *encoder) sessionStatus() {
	list := e.value("status", "")
	if list == "" {
		return
	}
	var active nas.SessionIDs
	for id := range strings.SplitSeq(list, "+") {
		active |= nas.SessionID(e.number(id)).Set()
	}
	e.tlv([...]byte{nas.EPS: 0x57, nas.FiveGS: 0x50}[e.system], byte(active), byte(active>>8))
}

func answerOf(t nas.Type, id byte) func(*encoder) { return func(e *encoder) { e.esm(t, id, 0) } }

func refusalOf(t nas.Type, id byte) func(*encoder) {
	return func(e *encoder) {
		e.esm(t, id, 0)
		e.cause()
	}
}

func rejectOf(t nas.Type) func(*encoder) {
	return func(e *encoder) {
		e.esm(t, 0, 1)
		e.cause()
		e.backoff()
	}
}

func pdnRequest(e *encoder) {
	e.esm(nas.PDNRequest, 0, 1)
	e.put(e.code("pdn", "", "ipv4", "ipv6", "ipv4v6", "", "non-ip", "ethernet")<<4 | e.code("request", "", "initial", "handover", "", "emergency"))
	e.optional("apn-follows", 0xD1)
	e.apn(0x28)
	e.offerSession()
}

func pdnReject(e *encoder, causeName string) {
	e.esm(nas.PDNReject, 0, 1)
	e.put(byte(e.number(e.value(causeName, ""))))
	e.backoff()
}

func bearerRequest(e *encoder) {
	e.esm(nas.ActivateDefault, 5, 1)
	apn := e.value("apn", "internet")
	e.lv(9)
	e.lv(append([]byte{byte(len(apn))}, apn...)...)
	e.lv(1, 10, 45, 0, 2)
}

// carry starts an UL or DL NAS TRANSPORT that holds a 5GSM message.
func (e *encoder) carry(t nas.Type, transaction byte, body func()) {
	id := e.octet("id", 1)
	e.inner = e.nested(func() {
		e.put(0x2E, id, e.octet("pti", transaction), byte(t))
		body()
	})
	e.put(0x7E, 0, 0x67+byte(bit(e.direction == nas.Downlink)), 1)
	e.lve(e.inner...)
	e.put(0x12, id)
}

func carried(t nas.Type, transaction byte) func(*encoder) {
	return func(e *encoder) { e.carry(t, transaction, func() {}) }
}

func carriedRefusal(t nas.Type, transaction byte) func(*encoder) {
	return func(e *encoder) {
		e.carry(t, transaction, func() {
			e.cause()
			e.backoff()
			e.optional("equivalents-too", 0x1D, 1, 2)
			e.optional("all-plmns", 0x61, 1, 1)
		})
	}
}

func sessionEAP(t nas.Type, code byte) func(*encoder) {
	const identity = 1
	return func(e *encoder) { e.carry(t, 0, func() { e.lve(code, 1, 0, 5, identity) }) }
}
