// Package decodetest helps the decoders' tests to write bytes and to word results.
package decodetest

import (
	"encoding/hex"
	"fmt"
	"strings"
)

// Hex reads bytes from hex digits, with any spacing. It panics on anything else.
func Hex(digits string) []byte {
	b, err := hex.DecodeString(strings.Join(strings.Fields(digits), ""))
	if err != nil {
		panic(fmt.Sprintf("%q: %v", digits, err))
	}
	return b
}

// Bits packs fields of binary digits, or of hex digits after an x, and pads them to whole octets.
func Bits(fields string) []byte {
	var digits string
	for _, field := range strings.Fields(fields) {
		if rest, isHex := strings.CutPrefix(field, "x"); isHex {
			field = ""
			for _, octet := range Hex(rest) {
				field += fmt.Sprintf("%08b", octet)
			}
		}
		digits += field
	}
	if strings.Trim(digits, "01") != "" {
		panic(fmt.Sprintf("%q is not binary", fields))
	}
	packed := make([]byte, (len(digits)+7)/8)
	for i := range len(digits) {
		packed[i/8] |= digits[i] & 1 << (7 - i%8)
	}
	return packed
}

// IEs are the values of protocol IEs in hex, each after its decimal id and a colon.
type IEs []string

// PDU frames a short S1AP or NGAP message. Outcome is 0 for initiating, 1 for successful and 2 for unsuccessful.
func (list IEs) PDU(outcome, procedure byte) []byte {
	const ignore = 0x40
	body := []byte{0, 0, byte(len(list))}
	for _, ie := range list {
		var id uint16
		if _, err := fmt.Sscanf(ie, "%d:", &id); err != nil {
			panic(fmt.Sprintf("%q: %v", ie, err))
		}
		value := Hex(ie[strings.Index(ie, ":")+1:])
		body = append(append(body, byte(id>>8), byte(id), ignore, byte(len(value))), value...)
	}
	return append([]byte{outcome << 5, procedure, ignore, byte(len(body))}, body...)
}
