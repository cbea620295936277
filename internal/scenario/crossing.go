package scenario

import "nascheck/decode/nas"

// crossingOptions adds the IEs of a move between EPS and 5GS.
func (e *encoder) crossingOptions() {
	if n26 := e.value("n26", ""); n26 != "" {
		without := byte(bit(n26 == "no")) << 6
		e.put([][]byte{nas.EPS: {0x64, 2, 1, without}, nas.FiveGS: {0x21, 1, 1 | without}}[e.system]...)
	}
	if e.flag("from-5gs") {
		// A native GUTI, the UE network capability with N1 mode, the UE status and the 5G algorithms.
		e.put(0xE0, 0x58, 7, 0xF0, 0x70, 0, 0, 0, 0, 0x20, 0x6D, 1, 2, 0x6F, 4, 0xF0, 0, 0x70, 0)
	}
	if n := e.value("native", ""); n != "" {
		e.put(0x77)
		e.lve(gutiOctets(0xF2, e.numberedGUTI(e.number(n)))...)
	}
}

// offerSession adds psi=, the PDU session identity of a PDN connection (TS 24.008 10.5.6.3).
func (e *encoder) offerSession() {
	if id := e.octet("psi", 0); id != 0 {
		e.tlv(0x27, 0x80, 0, 0x1A, 1, id)
	}
}

// mapBearer adds ebi=, the EPS bearer of a PDU session, with QCI 9 (TS 24.501 9.11.4.8).
func (e *encoder) mapBearer() {
	if id := e.octet("ebi", 0); id != 0 {
		e.put(0x75)
		e.lve(id<<4, 0, 4, 0x51, 1, 1, 9)
	}
}

// isForEmergency reports whether a request's own type says so.
func isForEmergency(message string, plain []byte) bool {
	fiveGS := len(plain) > 3 && plain[0] == 0x7E
	switch message {
	case "attach-request":
		return fiveGS && plain[3]&7 == 4 || !fiveGS && plain[2]&7 == 6
	case "service-request":
		return fiveGS && (plain[3]>>4 == 3 || plain[3]>>4 == 4)
	}
	return message == "extended-service-request" && plain[2]&0x0F == 2
}
