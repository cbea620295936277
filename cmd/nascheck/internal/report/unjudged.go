package report

import "fmt"

// Unjudged says what keeps a green gate from speaking for all of a trace that could be opened.
func (t *Trace) Unjudged() (gaps []string) {
	if t.Error != "" {
		return nil
	}
	if t.Unfinished != "" {
		gaps = append(gaps, "reading stopped at "+t.Unfinished)
	}
	if t.Ciphered > 0 {
		gaps = append(gaps, fmt.Sprintf("%s stayed ciphered (--keys opens such)", count(t.Ciphered, "NAS message")))
	}
	if damaged := t.Unreadable - t.Ciphered; damaged > 0 {
		gaps = append(gaps, count(damaged, "NAS message")+" could not be decoded")
	}
	if t.Misfit != "" {
		gaps = append(gaps, "its actions file does not fit")
	}
	if t.ExercisedNothing() && !t.HoldsNoNAS() {
		gaps = append(gaps, "no rule was exercised")
	}
	return gaps
}
