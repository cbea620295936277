package track_test

import (
	"testing"
	"time"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/track"
)

func TestRepeatedRecords(t *testing.T) {
	const second, ms = event.Time(time.Second), event.Time(time.Millisecond)
	for name, r := range map[string]struct {
		times        []event.Time
		bodies, want string
	}{
		"a block":          {[]event.Time{second, 2 * second, second, 2 * second, 3 * second}, "ababa", "aba"},
		"one record":       {[]event.Time{0, ms, ms}, "abb", "ab"},
		"a step back":      {[]event.Time{second, 2 * second, second}, "abc", "abc"},
		"a standing clock": {[]event.Time{ms, ms, ms}, "aba", "aba"},
		"whole seconds":    {[]event.Time{0, second, second}, "abb", "abb"},
		"no clock":         {[]event.Time{event.NoTime, event.NoTime}, "aa", "aa"},
	} {
		trace, history, kept := dt.NewTrace(), &track.History{}, ""
		for i, at := range r.times {
			kept += dt.If(!trace.Repeats(history, at, 1, []byte{r.bodies[i]}), r.bodies[i:i+1])
		}
		dt.Equal(t, name, kept, r.want)
	}
}

func TestOldRecordsAreForgotten(t *testing.T) {
	const records = 200_000
	trace, history := dt.NewTrace(), &track.History{}
	for at := range event.Time(records) {
		trace.Repeats(history, at, 1, nil)
	}
	dt.Equal(t, "recent", trace.Repeats(history, records-65_536, 1, nil), true)
	dt.Equal(t, "old", trace.Repeats(history, 1, 1, nil), false)
}
