package input

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"nascheck/decode/nas"
)

var patterns = sync.OnceValue(func() (p struct{ clock, yearFirst, yearLast, seconds *regexp.Regexp }) {
	p.clock = regexp.MustCompile(`(?i)^(.*?)(?:[T_ ,]+(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? *([AP]M)? *(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)?)?$`)
	p.yearFirst = regexp.MustCompile(`^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})\.?$`)
	p.yearLast = regexp.MustCompile(`^(\d{1,2})([-/.])(\d{1,2})[-/.](\d{4})$`)
	p.seconds = regexp.MustCompile(`^([+-]?\d*)(?:([.,])(\d*))?([eE][+-]?\d+)? ?s?$`)
	return p
})

var errNotDate = errors.New("not a date")

var spelledDates = []string{"2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "2006 Jan 2", "Mon 2 Jan 2006", "Monday January 2 2006", "20060102"}

// parseDate reads a date in any spelling that has one meaning.
func parseDate(s string) (time.Time, error) {
	p := patterns()
	if m := p.yearFirst.FindStringSubmatch(s); m != nil {
		return calendarDate(s, m[1], m[2], m[3])
	}
	if m := p.yearLast.FindStringSubmatch(s); m != nil {
		first, second := atoi(m[1]), atoi(m[3])
		switch {
		case m[2] == "." || first > 12 || first == second:
			return calendarDate(s, m[4], m[3], m[1])
		case second > 12:
			return calendarDate(s, m[4], m[1], m[3])
		}
		return time.Time{}, fmt.Errorf("the date %q is ambiguous, day or month first; write it as YYYY-MM-DD", s)
	}
	spaced := strings.Join(strings.FieldsFunc(s, func(r rune) bool { return strings.ContainsRune(" ,.-/", r) }), " ")
	for _, layout := range spelledDates {
		if t, err := time.Parse(layout, spaced); err == nil {
			return t, nil
		}
	}
	return time.Time{}, fmt.Errorf("%q is %w; write it as YYYY-MM-DD", s, errNotDate)
}

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits) // the patterns let through only a few digits, or none
	return n
}

func calendarDate(s, year, month, day string) (time.Time, error) {
	t, err := time.Parse("2006-1-2", year+"-"+month+"-"+day)
	if err != nil {
		return t, fmt.Errorf("the calendar has no date %q", s)
	}
	return t, nil
}

// parseTimestamp reads a date with an optional time of day, in UTC unless it names a zone.
// It also returns the finest unit that was written.
func parseTimestamp(s string) (time.Time, time.Duration, error) {
	m := patterns().clock.FindStringSubmatch(s)
	if m == nil {
		return time.Time{}, 0, fmt.Errorf("%q is %w", s, errNotDate)
	}
	date, err := parseDate(m[1])
	if err != nil || m[2] == "" {
		return date, 24 * time.Hour, err
	}
	hour, minute, second := atoi(m[2]), atoi(m[3]), atoi(m[4])
	if hour > 23 || minute > 59 || second > 60 {
		return date, 0, fmt.Errorf("%q has no valid time of day", s)
	}
	if half := strings.ToUpper(m[6]); half == "PM" {
		hour = hour%12 + 12
	} else if half == "AM" {
		hour %= 12
	}
	zone := strings.ReplaceAll(strings.TrimLeft(m[7], "ZUTCGMzutcgm"), ":", "") + "0000"
	if zone[0] != '0' {
		hour, minute = hour-atoi(zone[:3]), minute-atoi(zone[:1]+zone[3:5])
	}
	unit := time.Second
	if m[4] == "" {
		unit = time.Minute
	}
	return date.Add(time.Duration((hour*60+minute)*60+second)*time.Second + time.Duration(atoi((m[5] + "000000000")[:9]))), unit, nil
}

var errNotSeconds = errors.New("not a number")

// parseSeconds reads a number with a decimal point or comma.
func parseSeconds(s string, separator rune) (time.Duration, error) {
	const thousands, tooLong = 3, 4e9
	m := patterns().seconds.FindStringSubmatch(s)
	if m == nil {
		return 0, errNotSeconds
	}
	// Where commas separate the columns, the spreadsheet's decimal sign is the point.
	if m[2] == "," && separator == ',' && len(m[3]) == thousands && len(m[1]) <= thousands && atoi(m[1]) != 0 {
		return 0, fmt.Errorf("the time %q is ambiguous, decimal comma or thousands; write it with a decimal point", s)
	}
	seconds, err := strconv.ParseFloat(m[1]+"."+m[3]+m[4], 64)
	if err != nil || seconds > tooLong || seconds < -tooLong {
		return 0, errNotSeconds
	}
	return time.Duration(seconds*1e6+0.5) * time.Microsecond, nil
}

// parseIMSI refuses what a spreadsheet makes of an IMSI that it took for a number.
func parseIMSI(s string) (nas.IMSI, error) {
	const shortest, longest = 14, 15
	s = strings.TrimPrefix(strings.ToLower(s), "imsi-")
	if len(s) < shortest || len(s) > longest || strings.Trim(s, "0123456789") != "" {
		return "", errors.New("an IMSI has 14 or 15 digits; a spreadsheet drops leading zeros and rounds unless the column is formatted as text")
	}
	return nas.IMSI(s), nil
}
