package capture_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/gopacket/gopacket/layers"

	dt "nascheck/decode/internal/decodetest"
)

// These write headers around a payload, all in hex.

func size(s string) int { return len(dt.Hex(s)) }

func eth(kind, payload string) string { return macs + kind + payload }

func ip4(protocol, payload string) string { return fragment4(0x4000, protocol, payload) }

func fragment4(place int, protocol, payload string) string {
	const header = "4500 %04x 0007 %04x 40 %s %04x" + ends4
	sum := 0
	for b := dt.Hex(fmt.Sprintf(header, 20+size(payload), place, protocol, 0)); len(b) > 0; b = b[2:] {
		sum += int(binary.BigEndian.Uint16(b))
	}
	return fmt.Sprintf(header, 20+size(payload), place, protocol, 0xFFFF-sum%0xFFFF) + payload
}

func ip6(protocol, payload string) string {
	return fmt.Sprintf("60000000 %04x %s 40", size(payload), protocol) + ends6 + payload
}

// halves4 and halves6 write a datagram as two fragments.
func halves4(protocol, payload string) (first, last string) {
	b := dt.Hex(payload)
	return fragment4(0x2000, protocol, hex.EncodeToString(b[:24])), fragment4(3, protocol, hex.EncodeToString(b[24:]))
}

func halves6(protocol, payload string) (first, last string) {
	b := dt.Hex(payload)
	return ip6("2c", protocol+"00 0001 00000007"+hex.EncodeToString(b[:24])), ip6("2c", protocol+"00 0018 00000007"+hex.EncodeToString(b[24:]))
}

func datagram(port int, payload string) string {
	return fmt.Sprintf("c350 %04x %04x 0000", port, 8+size(payload)) + payload
}

func udp(port int, payload string) string { return ip4("11", datagram(port, payload)) }

func gtp(flags, options, payload string) string {
	return udp(2152, fmt.Sprintf("%s ff %04x 00000009", flags, size(options+payload))+options+payload)
}

func esp(icv int, protocol, payload string) string {
	padding := -(size(payload) + 2) & 3
	return "00001001 00000001" + payload + "010203"[:2*padding] + fmt.Sprintf("%02x", padding) + protocol + strings.Repeat("a7", icv)
}

func erf(kind, headers, payload string) string {
	return fmt.Sprintf("00000080 00f15365 %s 04 %04x 0000 %04x", kind, 16+size(headers+payload), size(payload)) + headers + payload
}

// tshark returns some fields of each frame of a file.
func tshark(t *testing.T, file []byte, fields ...string) []string {
	t.Helper()
	if _, err := exec.LookPath("tshark"); err != nil {
		t.Skip("tshark is not installed")
	}
	command := exec.CommandContext(t.Context(), "tshark", "-r", "-", "-T", "fields",
		"-o", "esp.enable_null_encryption_decode_heuristic:TRUE", "-o", "sctp.tsn_analysis:FALSE")
	for _, field := range fields {
		command.Args = append(command.Args, "-e", field)
	}
	command.Stdin = bytes.NewReader(file)
	out, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
}

// ng writes the blocks of a pcapng file.
type ng struct{ binary.AppendByteOrder }

func (w ng) words(values ...uint32) (b []byte) {
	for _, v := range values {
		b = w.AppendUint32(b, v)
	}
	return b
}

func padded(b []byte) []byte { return append(b, make([]byte, -len(b)&3)...) }

func (w ng) block(kind uint32, parts ...[]byte) []byte {
	body := padded(bytes.Join(parts, nil))
	return bytes.Join([][]byte{w.words(kind, uint32(len(body)+12)), body, w.words(uint32(len(body) + 12))}, nil)
}

func (w ng) pair(a, b uint16) []byte { return w.AppendUint16(w.AppendUint16(nil, a), b) }

func (w ng) option(code uint16, value ...byte) []byte {
	return padded(append(w.pair(code, uint16(len(value))), value...))
}

func (w ng) section() []byte {
	return w.block(0x0A0D0D0A, w.words(0x1A2B3C4D), w.pair(1, 0), w.words(^uint32(0), ^uint32(0)), w.option(4, 'a'), w.option(0))
}

func (w ng) describe(link layers.LinkType, options ...[]byte) []byte {
	return w.block(1, w.pair(uint16(link), 0), w.words(0), bytes.Join(options, nil))
}

func (w ng) packet(id uint32, ticks uint64, data []byte) []byte {
	return w.block(6, w.words(id, uint32(ticks>>32), uint32(ticks), uint32(len(data)), uint32(len(data))), data)
}
