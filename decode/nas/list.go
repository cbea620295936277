package nas

import (
	"slices"

	"nascheck/decode/internal/octets"
)

// maxTAIs is how many a UE stores of a longer list (9.9.3.33).
const maxTAIs = 16

func readTAI(r *octets.Reader, s System) TAI { return TAI{PLMN(r.U24()), readTAC(r, s)} }

func readTAC(r *octets.Reader, s System) TAC {
	if s == FiveGS {
		return TAC(r.U24())
	}
	return TAC(r.U16())
}

// appendTAIs reads a tracking area identity list (9.9.3.33; TS 24.501 9.11.3.9).
func appendTAIs(list []TAI, value []byte, s System) ([]TAI, bool) {
	const scattered, consecutive, mixed = 0, 1, 2
	r := octets.NewReader(value)
	first := len(list)
	for r.Len() > 0 && len(list) < first+maxTAIs {
		head := r.U8()
		if head>>5&3 > mixed {
			return list, false
		}
		tai := readTAI(&r, s)
		list = append(list, tai)
		for range min(int(head&0x1F), maxTAIs-1) {
			switch head >> 5 & 3 {
			case scattered:
				tai.TAC = readTAC(&r, s)
			case consecutive:
				tai.TAC++
			default:
				tai = readTAI(&r, s)
			}
			list = append(list, tai)
		}
	}
	return list[:min(len(list), first+maxTAIs)], r.OK() && len(list) > first
}

// readPLMNs reads a PLMN list (TS 24.008 10.5.1.13).
func readPLMNs(value []byte) (list []PLMN) {
	r := octets.NewReader(value)
	for r.Len() > 0 {
		list = append(list, PLMN(r.U24()))
	}
	return list
}

// readAPN joins the labels of an access point name (TS 23.003 9.1). Some stacks
// send bare text, which is kept as it is.
func readAPN(value []byte) string {
	if len(value) == 0 {
		return ""
	}
	r := octets.NewReader(value)
	name := make([]byte, 0, 100)
	for r.Len() > 0 {
		if len(name) > 0 {
			name = append(name, '.')
		}
		name = append(name, r.Bytes(int(r.U8()))...)
	}
	if !r.OK() {
		// With a wrong length, the IE takes in the options behind it.
		for i := range value {
			if credentialsAt(value[i:]) > 0 {
				return string(value[:i])
			}
		}
		return string(value)
	}
	return string(name)
}

// AllowsArea reports whether the message's service area list has a tracking area among the allowed (TS 24.501 9.11.3.49).
func (m *Message) AllowsArea(tai TAI) bool {
	const notAllowed, wholePLMN, plmnSize, tacSize = 0x80, 3, 3, 3
	for rest := m.Value(FieldServiceArea); len(rest) > plmnSize; {
		kind, count := rest[0]>>5&3, min(int(rest[0]&0x1F)+1, maxTAIs)
		if kind == wholePLMN {
			return true
		}
		size := min(len(rest), 1+[...]int{plmnSize + count*tacSize, plmnSize + tacSize, count * (plmnSize + tacSize)}[kind])
		if list, _ := appendTAIs(nil, rest[:size], FiveGS); rest[0]&notAllowed == 0 && slices.Contains(list, tai) {
			return true
		}
		rest = rest[size:]
	}
	return false
}
