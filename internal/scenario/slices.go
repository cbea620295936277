package scenario

import (
	"strings"

	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// The codes of EAP (RFC 3748 4).
const (
	sliceEAPRequest = 1 + iota
	sliceEAPResponse
	sliceEAPSuccess
)

var sliceEncoders = [2]encoders{nas.FiveGS: {
	"slice-authentication-command":  func(e *encoder) { e.sliceAuthentication(0x50, sliceEAPRequest) },
	"slice-authentication-complete": func(e *encoder) { e.sliceAuthentication(0x51, sliceEAPResponse) },
	"slice-authentication-result": func(e *encoder) {
		e.sliceAuthentication(0x52, sliceEAPSuccess+e.code("eap", "success", "failure"))
	},
}}

func (e *encoder) sliceAuthentication(message, code byte) {
	const akaPrime, challenge = 50, 1
	e.put(0x7E, 0, message)
	e.lv(e.sliceOctets(e.value("slice", "1"))...)
	if code < sliceEAPSuccess {
		e.lve(code, 1, 0, 8, akaPrime, challenge, 0, 0)
	} else {
		e.lve(code, 1, 0, 4)
	}
}

// sliceOptions adds the IEs that the arguments ask for. A list is written as 1+2-abcdef+4>1.
func (e *encoder) sliceOptions() {
	if e.system != nas.FiveGS {
		return
	}
	const result = 4 // its place in a REGISTRATION ACCEPT
	if e.name == "attach-accept" && e.flag("nssaa-follows") {
		e.bytes[result] |= 0x10
	}
	e.sliceCapability()
	for _, list := range []struct {
		name string
		iei  byte
	}{{"requested", 0x2F}, {"allowed", 0x15}, {"configured", 0x31}, {"pending", 0x39}} {
		e.sliceList(list.name, e.shortIE(list.iei), func(item string) { e.lv(e.sliceOctets(item)...) })
	}
	e.sliceList("slice", e.shortIE(0x22), func(item string) { e.put(e.sliceOctets(item)...) })
	e.optional("default-nssai", 0x92)
	e.optional("subscription-changed", 0x91)
	e.rejectedSlices()
	// Each is SLICE:GROUP:GROUP...
	e.sliceList("nssrg", func(value []byte) { e.put(0x70); e.lve(value...) }, func(item string) {
		parts := strings.Split(item, ":")
		e.lv(e.nested(func() {
			e.lv(e.sliceOctets(parts[0])...)
			for _, group := range parts[1:] {
				e.put(byte(e.number(group)))
			}
		})...)
	})
}

// sliceCapability adds a 5GMM capability with the features of slicing=nssaa+er-nssai+nssrg, or of slicing=none.
func (e *encoder) sliceCapability() {
	var capability [5]byte
	e.sliceList("slicing", func([]byte) { e.tlv(0x10, capability[:]...) }, func(feature string) {
		switch feature {
		case "nssaa":
			capability[1] |= 0x40
		case "er-nssai":
			capability[2] |= 0x10
		case "nssrg":
			capability[4] |= 0x01
		case "none":
		default:
			e.fail("%q is not a feature of slicing", feature)
		}
	})
}

// rejectedSlices adds rejected=SLICE:CAUSE and extended-rejected=SLICE:CAUSE[:T3526].
func (e *encoder) rejectedSlices() {
	iei := byte(0x11)
	if strings.HasSuffix(e.name, "-reject") {
		iei = 0x69
	} else if e.name == "detach-request" {
		iei = 0x6D
	}
	rejected := func(item string) {
		slice, cause, _ := strings.Cut(item, ":")
		octets := e.sliceOctets(slice)
		e.words = append(e.words, "slice-cause="+cause)
		e.put(byte(len(octets))<<4 | e.code("slice-cause", "plmn", "area", "nssaa", "full"))
		e.put(octets...)
	}
	e.sliceList("rejected", e.shortIE(iei), rejected)
	e.sliceList("extended-rejected", e.shortIE(0x68), func(item string) {
		if last := strings.LastIndex(item, ":"); strings.Count(item, ":") > 1 {
			e.timer("t3526", item[last+1:], timer3Units, 0x10)
			item = item[:last]
		} else {
			e.put(0)
		}
		rejected(item)
	})
}

func (e *encoder) shortIE(iei byte) func([]byte) {
	return func(value []byte) { e.tlv(iei, value...) }
}

// sliceList encodes the items of an argument, if it is given, and wraps them as an IE.
func (e *encoder) sliceList(name string, wrap func([]byte), encode func(item string)) {
	if list := e.value(name, ""); list != "" {
		wrap(e.nested(func() {
			for item := range strings.SplitSeq(list, "+") {
				encode(item)
			}
		}))
	}
}

func (e *encoder) sliceOctets(text string) []byte {
	entry, ok := nssai.ParseEntry(text)
	if !ok {
		e.fail("%q is not an S-NSSAI", text)
	}
	return entry.Bytes()
}
