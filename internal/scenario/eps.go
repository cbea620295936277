package scenario

import (
	"bytes"
	"encoding/binary"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// bare encodes a message that is always the same.
func bare(octets ...byte) func(*encoder) { return func(e *encoder) { e.put(octets...) } }

// caused encodes a message that has only a cause.
func caused(octets ...byte) func(*encoder) {
	return func(e *encoder) {
		e.put(octets...)
		e.cause()
	}
}

var epsEncoders = encoders{
	"attach-request": attachRequest, "attach-accept": attachAccept, "attach-reject": attachReject,
	"attach-complete": bare(0x07, 0x43, 0, 3, 0x52, 0, 0xC2),
	"tau-request":     tauRequest, "tau-accept": tauAccept, "tau-complete": bare(0x07, 0x4A),
	"tau-reject": func(e *encoder) { epsReject(e, 0x4B) }, "service-reject": func(e *encoder) { epsReject(e, 0x4E) },
	"service-request": func(e *encoder) { e.put(0xC7, e.identities().ksi<<5, 0, 0) },
	"extended-service-request": func(e *encoder) {
		id := e.identities()
		e.put(0x07, 0x4C, id.ksi<<4|e.code("type", "mo-csfb", "mt-csfb", "emergency"))
		e.lv(binary.BigEndian.AppendUint32([]byte{0xF4}, id.guti.TMSI)...)
	},
	"cp-service-request": func(e *encoder) { e.put(0x07, 0x4D, e.identities().ksi<<4|e.code("type", "normal", "terminating")) },
	"service-accept":     bare(0x07, 0x4F),
	"detach-request":     detachRequest, "detach-accept": bare(0x07, 0x46),
	"guti-reallocation-command": func(e *encoder) {
		e.put(0x07, 0x50)
		e.assign()
		e.lv(gutiOctets(0xF6, e.guti)...)
	},
	"guti-reallocation-complete": bare(0x07, 0x51),
	"emm-status":                 caused(0x07, 0x60),
	"emm-information": func(e *encoder) {
		e.put(0x07, 0x61)
		e.networkName()
	},
	"cs-service-notification": bare(0x07, 0x64, 1),
}

// networkName adds name= in UCS2.
func (e *encoder) networkName() {
	name := []byte{0x90}
	for _, c := range bytes.ReplaceAll([]byte(e.value("name", "Test")), []byte(`\e`), []byte{0x1B}) {
		name = append(name, 0, c)
	}
	e.tlv(0x43, name...)
}

func (e *encoder) epsIdentity(id identities) {
	switch {
	case e.flag("imei"):
		e.lv(digitIdentity(3, imei)...)
	case id.guti.PLMN == 0:
		e.lv(digitIdentity(1, string(e.imsi))...)
	default:
		e.lv(gutiOctets(0xF6, id.guti)...)
	}
}

// requestOptions adds the optional IEs that attach and update share, in their order.
func (e *encoder) requestOptions(id identities, combined bool) {
	e.optional("additional-guti", append([]byte{0x50, 11}, gutiOctets(0xF6, e.guti)...)...)
	if n := e.value("native", ""); n != "" {
		e.tlv(0x50, gutiOctets(0xF6, e.numberedGUTI(e.number(n)))...)
	}
	e.lastVisited(id)
	lacksTMSI := combined && id.guti.PLMN == 0
	if tmsi := e.value("tmsi", ""); tmsi != "" {
		lacksTMSI = tmsi == "none"
	}
	e.located = e.located && !lacksTMSI
	if omitted := e.flag("no-lai"); e.flag("lai") || combined && e.located && !omitted {
		e.put(0x13, 0x00, 0xF1, 0x10, 0, 1)
	}
	if lacksTMSI != e.flag("wrong-tmsi-status") {
		e.put(0x90)
	}
	e.optional("voice-centric", 0x5D, 1, 0)
	e.optional("other-rats", 0x31, 2, 0xE5, 0xE0)
	e.timer("t3324", "", timerUnits, 0x6A, 1)
	e.timer("t3412ext", "", timer3Units, 0x5E, 1)
	e.optional("edrx", 0x6E, 1, 0x13)
}

func attachRequest(e *encoder) {
	id := e.identities()
	kind := e.code("type", "", "normal", "combined", "", "", "", "emergency")
	if e.put(0x07, 0x41, id.ksi<<4|kind); kind == 6 {
		e.words = append([]string{"request=emergency"}, e.words...)
	}
	e.epsIdentity(id)
	if e.value("caps", "") == "rel-15" || e.RAT == event.NBIoT {
		e.lv(0xF0, 0x70, 0, 0, 0, 0x04, 0x20)
	} else {
		e.lv(0xF0, 0x70)
	}
	e.lve(e.nested(func() { pdnRequest(e) })...)
	e.requestOptions(id, kind == 2)
	e.optional("low-priority", 0xD1)
	e.optional("mapped", 0xE1)
}

func tauRequest(e *encoder) {
	id := e.identities()
	kind := e.code("type", "normal", "combined", "combined-imsi-attach", "periodic")
	e.put(0x07, 0x48, id.ksi<<4|kind)
	e.epsIdentity(id)
	e.requestOptions(id, kind == 1 || kind == 2)
	e.optional("mapped", 0xE1)
	e.optional("low-priority", 0xD1)
}

func attachAccept(e *encoder) {
	result := e.code("type", "", "normal", "combined")
	e.put(0x07, 0x42, result)
	e.timer("t3412", "54m", timerUnits)
	e.lv(e.taiList()...)
	e.lve(e.nested(func() { bearerRequest(e) })...)
	if e.assign() {
		e.tlv(0x50, gutiOctets(0xF6, e.guti)...)
	}
	e.acceptOptions(result == 2)
}

func tauAccept(e *encoder) {
	result := e.code("type", "normal", "combined")
	e.put(0x07, 0x49, result)
	e.timer("t3412", "", timerUnits, 0x5A)
	if e.assign() {
		e.tlv(0x50, gutiOctets(0xF6, e.guti)...)
	}
	e.tlv(0x54, e.taiList()...)
	e.acceptOptions(result == 1)
}

func (e *encoder) acceptOptions(combined bool) {
	if e.located = e.located || combined; combined {
		e.put(0x13, 0x00, 0xF1, 0x10, 0, 1, 0x23, 5, 0xF4, 0, 0, 0, 7)
	}
	e.cause(0x53)
	e.timer("t3402", "", timerUnits, 0x17)
	e.equivalents()
	e.optional("features", 0x64, 2, 0, 0)
	e.optional("sms-only", 0xF2)
	e.timer("t3412ext", "", timer3Units, 0x5E, 1)
	e.timer("t3324", "", timerUnits, 0x6A, 1)
	e.optional("edrx", 0x6E, 1, 0x13)
}

func attachReject(e *encoder) {
	caused(0x07, 0x44)(e)
	if esm := e.value("esm", ""); esm != "" {
		e.words = append(e.words, "esm="+esm)
		e.put(0x78)
		e.lve(e.nested(func() { pdnReject(e, "esm") })...)
	}
	e.timer("t3346", "", timerUnits, 0x5F, 1)
	e.timer("t3402", "", timerUnits, 0x16, 1)
	e.timer("bound", "", timer3Units, 0x1C, 1)
}

func epsReject(e *encoder, code byte) {
	caused(0x07, code)(e)
	e.timer("t3442", "", timerUnits, 0x5B)
	e.timer("t3346", "", timerUnits, 0x5F, 1)
	e.timer("bound", "", timer3Units, 0x1C, 1)
}

func detachRequest(e *encoder) {
	if e.direction == nas.Downlink {
		e.put(0x07, 0x45, e.code("type", "", "re-attach", "no-re-attach", "imsi-detach"))
		e.cause(0x53)
		e.timer("bound", "", timer3Units, 0x1C, 1)
		return
	}
	id := e.identities()
	kind := e.code("type", "", "normal", "imsi-detach", "combined")
	if e.flag("switch-off") {
		kind |= 8
	}
	e.put(0x07, 0x45, id.ksi<<4|kind)
	e.epsIdentity(id)
}
