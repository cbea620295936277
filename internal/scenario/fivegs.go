package scenario

import (
	"crypto/sha512"
	"fmt"
	"slices"

	"nascheck/decode/nas"
)

// fiveGSEncoders go by the EPS names, so that one macro serves both systems.
var fiveGSEncoders = encoders{
	"attach-request": func(e *encoder) { registrationRequest(e, e.code("type", "", "normal", "", "", "emergency")) },
	"tau-request":    func(e *encoder) { registrationRequest(e, e.code("type", "", "", "normal", "periodic")) },
	"attach-accept":  registrationAccept, "tau-accept": registrationAccept,
	"attach-complete": bare(0x7E, 0, 0x43), "tau-complete": bare(0x7E, 0, 0x43),
	"attach-reject": fiveGSReject(0x44), "tau-reject": fiveGSReject(0x44), "service-reject": fiveGSReject(0x4D),
	"service-request": func(e *encoder) {
		id := e.identities()
		if slices.Contains(e.words, "for=terminating") {
			e.words = append([]string{"type=terminating"}, e.words...)
		}
		e.put(0x7E, 0, 0x4C, e.code("type", "normal", "data", "terminating", "emergency", "emergency-fallback", "high-priority", "elevated")<<4|id.ksi)
		e.lve(append([]byte{0xF4}, gutiOctets(0xF2, id.guti)[5:]...)...)
		e.contain(e.options)
	},
	"service-accept": bare(0x7E, 0, 0x4E),
	"detach-request": deregistrationRequest,
	"detach-accept":  func(e *encoder) { e.put(0x7E, 0, 0x46+2*byte(bit(e.direction == nas.Uplink))) },
	"guti-reallocation-command": func(e *encoder) {
		e.put(0x7E, 0, 0x54, 0xD1)
		e.assignFiveG()
	},
	"guti-reallocation-complete":   bare(0x7E, 0, 0x55),
	"configuration-update-command": configurationUpdate, "configuration-update-complete": bare(0x7E, 0, 0x55),
}

func (e *encoder) fiveGIdentity(id identities) {
	if e.flag("imei") {
		e.lve(digitIdentity(3, imei)...)
		return
	}
	if id.guti.PLMN != 0 {
		e.lve(gutiOctets(0xF2, id.guti)...)
		return
	}
	scheme, output := []byte{0, 0}, packed(string(e.imsi[5:]))
	if e.flag("concealed") || e.concealed {
		// Profile A: a public key, the ciphered MSIN and a tag (TS 33.501 C.3.4.1).
		noise := sha512.Sum512(fmt.Append(nil, e.imsi, e.now))
		if !e.flag("same-suci") {
			e.suci = noise[:32+len(output)+8]
		}
		scheme, output = []byte{1, 1}, e.suci
	}
	e.lve(slices.Concat([]byte{1}, plmnOctets(cells["A"].TAI.PLMN), []byte{0xF0, 0xFF}, scheme, output)...)
}

func configurationUpdate(e *encoder) {
	e.put(0x7E, 0, 0x54)
	if asks := byte(bit(!e.flag("no-ack")) | bit(e.flag("registration-requested"))<<1); asks != 0 {
		e.put(0xD0 | asks)
	}
	e.assignFiveG()
}

// registrationRequest sends the cleartext IEs, and the whole request in a container: at once
// if the UE has a context, and otherwise in the SECURITY MODE COMPLETE (TS 24.501 4.4.6).
func registrationRequest(e *encoder, kind byte) {
	id := e.identities()
	e.put(0x7E, 0, 0x41, id.ksi<<4|kind)
	e.fiveGIdentity(id)
	e.tlv(0x2E, 0xF0, 0x70)
	e.contain(func() {
		e.lastVisited(id)
		e.optional("mico", 0xB0)
		e.options()
	})
	if e.flag("mapped") {
		e.tlv(0x2B, 1)
	}
	e.value("caps", "")
}

func (e *encoder) assignFiveG() {
	if e.assign() {
		e.put(0x77)
		e.lve(gutiOctets(0xF2, e.guti)...)
	}
}

func registrationAccept(e *encoder) {
	e.put(0x7E, 0, 0x42, 1, 1)
	e.code("type", "normal")
	e.assignFiveG()
	e.equivalents()
	e.tlv(0x54, e.taiList()...)
	if strict := e.flag("strictly-periodic"); e.flag("mico") || strict {
		e.put(0xB0 | byte(bit(strict))<<1)
	}
	e.timer("t3512", e.value("t3412", ""), timer3Units, 0x5E, 1)
	e.t3502()
}

func (e *encoder) t3502() { e.timer("t3502", e.value("t3402", ""), timerUnits, 0x16, 1) }

func fiveGSReject(code byte) func(*encoder) {
	return func(e *encoder) {
		caused(0x7E, 0, code)(e)
		e.timer("t3346", "", timerUnits, 0x5F, 1)
		if code == 0x44 {
			e.t3502()
		}
	}
}

func deregistrationRequest(e *encoder) {
	if e.direction == nas.Downlink {
		e.put(0x7E, 0, 0x47, e.code("type", "no-re-attach", "re-attach")<<2|1)
		e.cause(0x58)
		e.timer("t3346", "", timerUnits, 0x5F, 1)
		return
	}
	id := e.identities()
	e.put(0x7E, 0, 0x45, id.ksi<<4|byte(bit(e.flag("switch-off")))<<3|1)
	e.fiveGIdentity(id)
}
