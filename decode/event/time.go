package event

import (
	"math"
	"time"
)

// Time is nanoseconds since 1970 on the trace's own clock.
type Time int64

// NoTime is the time of a record that has none.
const NoTime Time = math.MinInt64

const timeLayout = "2006-01-02T15:04:05.000Z"

// Since returns the time that has passed since an earlier one, if both are known.
func (t Time) Since(earlier Time) (time.Duration, bool) {
	if t == NoTime || earlier == NoTime {
		return 0, false
	}
	return time.Duration(t - earlier), true
}

// Add returns a later time.
func (t Time) Add(d time.Duration) Time {
	if t == NoTime {
		return t
	}
	return t + Time(d)
}

// String writes UTC to the millisecond, or nothing for NoTime.
func (t Time) String() string {
	if t == NoTime {
		return ""
	}
	return time.Unix(0, int64(t)).UTC().Format(timeLayout)
}

// MarshalText writes what String does.
func (t Time) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (t *Time) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		*t = NoTime
		return nil
	}
	parsed, err := time.Parse(time.RFC3339Nano, string(text))
	*t = Time(parsed.UnixNano())
	return err
}
