package decode

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"

	"nascheck/decode/event"
)

// FuzzFrames reaches S1AP, NGAP, RRC, MAC and the others through the link types that have no checksum.
// Its input is frames, each after an octet for its link type and one for its length.
func FuzzFrames(f *testing.F) {
	gsmtap := func(kind, channel byte, pdu string) []byte {
		frame := slices.Concat([]byte{0x12, 0x79, 0x12, 0x79, 0, 0, 0, 0, 2, 4, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, channel, 0, 0, 0}, []byte(pdu))
		return append([]byte{2, byte(len(frame))}, frame...)
	}
	for channel := range byte(24) {
		f.Add(gsmtap(13, channel, "\x40\x40\x04\x03\x00\x01\x00\x19\xb0\x18\x14\x60\x10\x82\x80"))
	}
	f.Add(gsmtap(18, 0, "\x07\x44\x03"))
	f.Add([]byte("\x03\x1b\x00\x0b\x40\x17\x00\x00\x03\x00\x00\x00\x02\x00\x01\x00\x08\x00\x02\x00\x01\x00\x1a\x00\x04\x03\x07\x44\x03"))
	f.Add([]byte("\x05\x1c\x00\x04\x40\x18\x00\x00\x03\x00\x0a\x00\x02\x00\x01\x00\x55\x00\x02\x00\x01\x00\x26\x00\x05\x04\x7e\x00\x44\x03"))
	f.Add([]byte("\x00\x14\x01\x01\x03\x02\x00\x46\x01\x01\xa0\x00\x00\x08\x00\x18\x3a\x20\x18\x00\x00\x00"))
	f.Add([]byte("\x06\x17\x00\x0c\x00\x0cnas-eps\x00\x00\x00\x00\x00\x00\x00\x00\x00\x07\x44\x03"))
	f.Add([]byte("\x02\x26\xbe\xef\xde\xad\x00\x26\x00\x00mac-nr\x01\x01\x03\x02\x46\x01\x01\x01\x0f\x80\x00\x00\x00\x28\x80\x8f\xc0\x08\x81\x60\x00\x00\x00\x00"))
	links := []uint32{147, 148, 149, 150, 151, 152, 252, 1, 101}
	f.Fuzz(func(t *testing.T, data []byte) {
		if len(data) == 0 {
			return
		}
		file := binary.LittleEndian.AppendUint32([]byte{0xD4, 0xC3, 0xB2, 0xA1, 2, 0, 4, 0, 19: 0}, links[int(data[0])%len(links)])
		frames := 0
		for ; len(data) > 2; frames++ {
			n := byte(min(int(data[1]), len(data)-2))
			file = append(append(file, byte(frames), 0, 0, 0, 0, 0, 0, 0, n, 0, 0, 0, n, 0, 0, 0), data[2:][:n]...)
			data = data[2+int(n):]
		}
		if summary, err := Read(t.Context(), bytes.NewReader(file), Options{}, func(*event.Event) {}); err != nil || summary.Records != frames {
			t.Fatalf("%d of %d frames were read: %v", summary.Records, frames, err)
		}
	})
}
