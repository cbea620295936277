package mac_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/mac"
)

// FuzzCell takes frames, each after an octet for its length. An empty one lets time pass.
func FuzzCell(f *testing.F) {
	for isNR, stories := range map[bool]map[string]story{false: lteStories(), true: nrStories()} {
		for _, s := range stories {
			var data []byte
			for _, frame := range s.frames {
				if frame == later {
					frame = ""
				}
				data = append(append(data, byte(len(dt.Hex(frame)))), dt.Hex(frame)...)
			}
			f.Add(isNR, data)
		}
	}
	f.Fuzz(func(t *testing.T, isNR bool, data []byte) {
		trace, size := dt.NewTrace(), len(data)
		cell := mac.NewCell(trace.Tracker)
		if isNR {
			cell = mac.NewNRCell(trace.Tracker)
		}
		for len(data) > 0 {
			n := min(int(data[0]), len(data)-1)
			if trace.Tick(); n == 0 {
				trace.After(pause)
			} else if err := cell.Frame(data[1:][:n]); err != nil {
				trace.Damage(err)
			}
			data = data[1+n:]
		}
		cell.Close()
		if trace.Story(); trace.Messages > size {
			t.Errorf("%d messages in %d octets", trace.Messages, size)
		}
	})
}
