package decode

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

	"nascheck/decode/event"
)

type repeating []byte

func (r repeating) Read(p []byte) (int, error) { return copy(p, r), nil }

func TestEndlessInputMeetsALimit(t *testing.T) {
	const section = "\x0A\x0D\x0D\x0A\x1c\x00\x00\x00\x4d\x3c\x2b\x1a\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x1c\x00\x00\x00"
	pack := func(b []byte) []byte {
		w, _ := zstd.NewWriter(nil)
		return w.EncodeAll(b, nil)
	}
	header := []byte{0xD4, 0xC3, 0xB2, 0xA1, 2, 0, 4, 0, 20: 1, 23: 0}
	frames := pack(bytes.Repeat([]byte{9: 0x10, 16 + 0x1000 - 1: 0}, 1024))
	for want, in := range map[string]io.Reader{
		"limit of 128 MiB":    io.MultiReader(strings.NewReader(section+"\x99\x00\x00\x00\xf0\xff\xff\xff"), repeating(make([]byte, 4096))),
		"limit of 5000 times": bytes.NewReader(pack(append(pack(header), bytes.Repeat(frames, 1000)...))),
		"limit of 3 times":    bytes.NewReader(pack(pack(pack(pack(header))))),
	} {
		summary, err := Read(t.Context(), in, Options{}, func(*event.Event) {})
		if told := strings.Join(summary.Warnings, ""); !strings.Contains(told, want) && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("want %q, got %v and %q", want, err, told)
		}
	}
}
