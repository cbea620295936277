// Package lines reads text logs a line at a time, and the times written in them.
package lines

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"nascheck/decode/event"
)

// MaxLine is the limit on a line's length.
const MaxLine = 1 << 20

// Reader yields the lines of UTF-8 text.
type Reader struct {
	scanner *bufio.Scanner
	// Number is that of the last line read.
	Number uint32
}

// NewReader reads lines from in.
func NewReader(in io.Reader) *Reader {
	scanner := bufio.NewScanner(in)
	scanner.Buffer(nil, MaxLine)
	return &Reader{scanner: scanner}
}

// Next returns the next line, valid until the following call, or io.EOF.
func (r *Reader) Next() ([]byte, error) {
	r.Number++
	if r.scanner.Scan() {
		return withoutColour(r.scanner.Bytes()), nil
	}
	switch err := r.scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return nil, fmt.Errorf("the line is longer than the limit of %d bytes", MaxLine)
	case err != nil:
		return nil, err
	}
	return nil, io.EOF
}

var colour = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\x1b\[[0-9;]*[mK]`) })

// withoutColour removes the codes that text copied from a terminal has.
func withoutColour(line []byte) []byte {
	if bytes.IndexByte(line, '\x1b') < 0 {
		return line
	}
	return colour().ReplaceAll(line, nil)
}

// TimeOfDay reads "07:16:06.069", with a decimal point or comma.
func TimeOfDay(s string) (time.Duration, bool) {
	parts := strings.Split(strings.Replace(s, ",", ".", 1), ":")
	if len(parts) != 3 || len(parts[0]) > 2 || len(parts[1]) != 2 {
		return 0, false
	}
	hours, err1 := strconv.ParseUint(parts[0], 10, 8)
	minutes, err2 := strconv.ParseUint(parts[1], 10, 8)
	seconds, err3 := time.ParseDuration(parts[2] + "s")
	ok := errors.Join(err1, err2, err3) == nil && hours < 24 && minutes < 60 && seconds >= 0 && seconds < 61*time.Second
	return time.Duration(hours)*time.Hour + time.Duration(minutes)*time.Minute + seconds, ok
}

// Clock turns times of day into times, where dates may be missing.
type Clock struct {
	midnight event.Time
	previous time.Duration
	dated    bool
	begun    bool
}

// SetDate gives the date of the next time.
func (c *Clock) SetDate(date time.Time) { c.midnight, c.dated = event.Time(date.UnixNano()), true }

// At returns the time for a time of day. Without a new date, a long step back is the next day.
func (c *Clock) At(ofDay time.Duration) event.Time {
	// Threads write their lines a little out of turn, also around midnight.
	if !c.dated && c.begun && ofDay-c.previous > 24*time.Hour-time.Second {
		return c.midnight.Add(ofDay - 24*time.Hour)
	}
	if c.begun = true; !c.dated && ofDay < c.previous-12*time.Hour {
		c.midnight = c.midnight.Add(24 * time.Hour)
	}
	c.previous, c.dated = ofDay, false
	return c.midnight.Add(ofDay)
}
