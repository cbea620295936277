package nas

import (
	"bytes"

	"nascheck/decode/internal/octets"
)

// Initial is how a 5GS initial message guards its IEs (TS 24.501 4.4.6).
type Initial uint8

// What its bytes as sent show.
const (
	// InitialSeen says that they were read, without which no other bit is set.
	InitialSeen Initial = 1 << iota
	// InitialExposes says that an IE which is no cleartext IE stands outside the container.
	InitialExposes
	InitialHasContainer
	// InitialCiphered and InitialUnciphered are what the SIM's keys show of the container, under a real algorithm.
	InitialCiphered
	InitialUnciphered
)

const containerIEI = 0x71

// cleartextIEIs returns the optional IEs that may stand outside the container.
func cleartextIEIs(t Type) []byte {
	if t == registrationRequest {
		return []byte{containerIEI, 0x2E, 0x77, 0x2B, 0x70, 0x32, 0x16}
	}
	return []byte{containerIEI, 0x6F} // the CIoT small data container is ciphered by itself
}

// ReadInitial looks at a 5GS request as sent, without its security header, and returns its container too.
func ReadInitial(body []byte) (found Initial, container []byte) {
	return readInitial(body, func(string) {})
}

// ExposedIEs names the IEs of such a request that stand outside the container and may not.
func ExposedIEs(body []byte) (names []string) {
	readInitial(body, func(name string) { names = append(names, name) })
	return names
}

func readInitial(body []byte, exposed func(name string)) (found Initial, container []byte) {
	r := octets.NewReader(body)
	t, _ := readHeader(&r)
	if t.System() != FiveGS || !t.Role().IsRequest() {
		return 0, nil
	}
	l := t.layout()
	if r.Skip(1); l.mandatory[len(l.mandatory)-1].form == formLong {
		r.Skip(int(r.U16()))
	}
	for r.OK() && r.Len() > 0 {
		e := l.find(r.U8())
		value := e.value(&r, 0)
		switch {
		case e.name == unknownName: // a later release may have made it a cleartext IE
		case e.iei == containerIEI:
			found, container = found|InitialHasContainer, value
		case bytes.IndexByte(cleartextIEIs(t), e.iei) < 0:
			found |= InitialExposes
			exposed(e.name)
		}
	}
	if !r.OK() {
		return 0, nil
	}
	return found | InitialSeen, container
}
