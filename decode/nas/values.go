package nas

import (
	"encoding/binary"
	"math/bits"
)

// values holds the IEs of variable length, each behind its field's number and its size.
// Few messages have any, and a member for each would double the size of all.
type values []byte

const valueHeader = 3

func (f Field) number() byte { return byte(bits.TrailingZeros64(uint64(f))) }

func (v *values) add(f Field, value []byte) {
	*v = append(append(*v, f.number(), byte(len(value)>>8), byte(len(value))), value...)
}

// Value returns a field as sent, or nil: FieldCapability, FieldRAND, FieldAUTN, FieldRES,
// FieldABBA, FieldExtendedCause, or FieldReplay, FieldResult, FieldModes and FieldActiveTime of a 5GS message.
// There FieldEAP has a value too, and so has FieldIdentity if it is a SUCI that shows no IMSI.
func (m *Message) Value(f Field) (value []byte) {
	for rest := m.values; len(rest) > 0; {
		end := valueHeader + int(binary.BigEndian.Uint16(rest[1:]))
		if rest[0] == f.number() {
			value = rest[valueHeader:end:end]
		}
		rest = rest[end:]
	}
	return value
}

// AppendTAIs appends the list of FieldTAIs, FieldForbiddenRoaming or FieldForbiddenRegional.
func (m *Message) AppendTAIs(list []TAI, f Field) []TAI {
	list, _ = appendTAIs(list, m.Value(f), m.Type.System())
	return list
}

// EquivalentPLMNs returns the list of FieldEquivalentPLMNs.
func (m *Message) EquivalentPLMNs() []PLMN { return readPLMNs(m.Value(FieldEquivalentPLMNs)) }

// APN returns the access point or data network name, or nothing.
func (m *Message) APN() string { return readAPN(m.Value(FieldAPN)) }
