package scenario

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"slices"

	"nascheck/decode/nas"
)

// protection is a script's security context.
type protection struct {
	counts               [3]uint32 // by direction
	ciphering, integrity byte
	commanded            bool
}

// protect returns a message as sent. An uplink is protected unless it gives KSI 7 or the UE has
// no context in use, and a downlink once the connection is secured; "plain" and "protected" override.
func (e *encoder) protect(name string, body []byte) []byte {
	header := byte(0)
	initial := nas.TypeOf(body).Role().IsRequest() || name == "detach-request" && e.direction == nas.Uplink
	switch forced := e.flag("protected"); {
	case e.flag("plain"), nas.TypeOf(body) == nas.ServiceRequest:
	case name == "security-mode-command":
		header = 3
	case name == "security-mode-complete":
		header, e.secured = 4, true
	case e.secured, e.commanded && (forced || name == "tau-accept" || name == "service-accept") && e.direction == nas.Downlink:
		header, e.secured = 2, true
	case forced, initial && !e.keyless:
		header = 1
	}
	if header == 0 {
		return body
	}
	count := e.counts[e.direction]
	if n := e.value("sequence", ""); n != "" {
		count = uint32(e.number(n))
	}
	e.counts[e.direction] = count + 1
	sealed := append([]byte{byte(count)}, body...)
	if header%2 == 0 && e.ciphering != 0 {
		copy(sealed[1:], bytes.Repeat([]byte{0xA5 ^ byte(count)}, len(body)))
	}
	lead := []byte{header<<4 | 7}
	return slices.Concat(binary.BigEndian.AppendUint32(lead, crc32.ChecksumIEEE(sealed)), sealed)
}

func (e *encoder) challenge() (rand, autn []byte) {
	rand, autn = bytes.Repeat([]byte{0x11 + e.nextKSI}, 16), bytes.Repeat([]byte{0x80}, 16)
	if e.flag("non-eps") {
		autn[6] = 0
	}
	return rand, autn
}

func (e *encoder) response() []byte { return bytes.Repeat([]byte{0x22}, 8<<e.system) }

// command takes the new context into use, and returns its algorithms octet.
func (e *encoder) command() byte {
	e.ciphering, e.integrity = byte(e.number(e.value("eea", "0"))), byte(e.number(e.value("eia", "2")))
	e.ksi, e.commanded, e.counts = e.nextKSI, true, [3]uint32{}
	return e.ciphering<<4 | e.integrity
}
