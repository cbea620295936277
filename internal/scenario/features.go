package scenario

import (
	"slices"

	"nascheck/decode/nas"
)

var featureEncoders = [2]encoders{{
	"attach-request": func(e *encoder) {
		capability := e.featureCapability()
		if epsEncoders["attach-request"](e); capability != nil {
			at := 4 + int(e.bytes[3])
			e.bytes = slices.Replace(e.bytes, at, at+1+int(e.bytes[at]), capability...)
		}
	},
	"cp-service-request": func(e *encoder) {
		if epsEncoders["cp-service-request"](e); e.flag("data") {
			e.put(0x78)
			e.lve(e.nested(func() { sessionEncoders[nas.EPS]["esm-data"](e) })...)
		}
	},
}, {
	"service-request": func(e *encoder) {
		if slices.Contains(e.words, "type=data") && !e.flag("no-data-status") {
			e.words = append(e.words, "data-status")
		}
		fiveGSEncoders["service-request"](e)
	},
	"sms": shortMessage,
}}

// featureCapability returns a UE network capability, with its length, if the arguments ask for a feature.
func (e *encoder) featureCapability() []byte {
	backoff, racs := byte(bit(e.flag("cp-backoff"))), byte(bit(e.flag("racs")))
	if backoff|racs == 0 {
		return nil
	}
	return []byte{8, 0xF0, 0x70, 0, 0, 0, backoff << 2, backoff << 3, racs}
}

// featureOptions adds the IEs that the arguments ask for.
func (e *encoder) featureOptions() {
	if e.system == nas.EPS {
		e.epsFeatures()
	} else {
		e.fiveGSFeatures()
	}
	// The first digit tells an ID that a network assigned from a manufacturer's (TS 23.003 29.2).
	if id := e.value("radio-id", ""); id == "manufacturer" {
		e.tlv(0x66+byte(e.system), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x10)
	} else if id != "" {
		e.tlv(0x66+byte(e.system), 1, 0, 0, 0, 0, 0, byte(e.number(id))<<4)
	}
}

func (e *encoder) epsFeatures() {
	if capability := e.featureCapability(); capability != nil {
		e.put(append([]byte{0x58}, capability...)...)
	}
	e.timer("t3448", "", timerUnits, 0x6B, 1)
	e.optional("radio-update", 0xA1)
	e.optional("id-available", 0x34, 1, 1)
	e.optional("asks-radio-id", 0x37, 1, 1)
	e.optional("delete-radio-ids", 0xB1)
	// Four messages a minute, and one exception report more.
	e.optional("rate-control", 0x7B, 0, 14, 0x80, 0, 0x16, 4, 9, 0, 0, 4, 0, 0x19, 3, 1, 0, 1)
}

func (e *encoder) fiveGSFeatures() {
	if racs, peips := byte(bit(e.flag("racs"))), byte(bit(e.flag("peips"))); racs|peips != 0 {
		e.tlv(0x10, 0, racs<<7, 0, peips<<3)
	}
	if update := byte(bit(e.flag("wants-sms")) | bit(e.flag("radio-update"))<<1); update != 0 {
		e.tlv(0x53, update)
	}
	if e.flag("sms-allowed") && len(e.bytes) > 4 {
		e.bytes[4] |= 0x08
	}
	if group := e.value("subgroup", ""); group != "" {
		e.tlv(0x33, byte(e.number(group)))
	}
	e.optional("data-status", 0x40, 2, 2, 0)
	if e.name == "configuration-update-command" {
		e.optional("delete-radio-ids", 0xA1)
	}
	e.optional("delete-radio-ids", 0xE1)
}

// shortMessage is a NAS TRANSPORT with a CP message (TS 24.011 7.2). An ack has "answers" if the other side began its transaction.
func shortMessage(e *encoder) {
	down := byte(bit(e.direction == nas.Downlink))
	first, reference := byte(e.number(e.value("ti", "0")))<<4|9, byte(e.number(e.value("ref", "1")))
	e.put(0x7E, 0, 0x67+down, 2)
	switch kind := e.next(); kind {
	case "transfer":
		centre, relay := []byte{2, 0x91, 0x21}, []byte{down, reference}
		if e.direction == nas.Uplink {
			relay = slices.Concat(relay, []byte{0}, centre, []byte{8, 1, 0, 2, 0x91, 0x21, 0, 0, 0})
		} else {
			relay = slices.Concat(relay, centre, []byte{0, 14, 4, 2, 0x91, 0x21, 0, 0, 0x32, 0x11, 0x41, 0, 0, 0, 0, 0})
		}
		e.lve(append([]byte{first, 1, byte(len(relay))}, relay...)...)
	case "report":
		e.lve(first|0x80, 1, 2, 2+down, reference)
	case "ack":
		e.lve(first|byte(bit(e.flag("answers")))<<7, 4)
	default:
		e.fail("%q is no SMS message", kind)
	}
}
