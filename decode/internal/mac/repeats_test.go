package mac_test

import (
	"testing"
	"time"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/mac"
)

func TestARunThatComesTwice(t *testing.T) {
	const once = nrAnswered + "; " + nrRejected + "; released"
	frames := opened(down+plain(0, nrReject), down+plain(1, nrRelease))
	for name, r := range map[string]struct {
		step     time.Duration
		want     string
		repeated int
	}{
		"at the same times": {-40 * time.Millisecond, once, len(frames)},
		"later":             {time.Minute, once + "; " + once, 0},
	} {
		trace := dt.NewTrace()
		cell := mac.NewNRCell(trace.Tracker)
		for range 2 {
			for _, frame := range frames {
				trace.Tick()
				dt.Fails(t, name, cell.Frame(dt.Hex(frame)), "")
			}
			trace.After(r.step)
		}
		cell.Close()
		dt.Equal(t, name, trace.Story(), r.want)
		dt.Equal(t, name+": counted", trace.Skipped["repeated record"], r.repeated)
	}
}
