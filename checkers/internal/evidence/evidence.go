// Package evidence is how findings and diagnoses point at a trace: a place in it, and a span of its time.
package evidence

import (
	"strconv"
	"strings"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// Evidence is a place in the trace that a finding rests on.
type Evidence struct {
	Frame uint32 `json:"frame"`
	// Piece numbers the files of a joined trace from 0.
	Piece   uint16     `json:"piece,omitempty"`
	Time    event.Time `json:"time"`
	Message string     `json:"message"`
}

// At returns the evidence for a mark.
func At(m *ue.Mark) Evidence { return Evidence{m.Frame, m.Piece, m.Time, m.What.String()} }

// Span writes a duration for people, as in "10.1 s" or "12 min".
func Span(d time.Duration) string {
	unit, name := time.Second, "s"
	switch {
	case d >= ue.Forever:
		return "ever"
	case d < time.Second/10:
		unit, name = time.Millisecond, "ms"
	case d >= 2*time.Hour:
		unit, name = time.Hour, "h"
	case d >= 2*time.Minute:
		unit, name = time.Minute, "min"
	}
	return strings.TrimSuffix(strconv.FormatFloat(float64(d)/float64(unit), 'f', 1, 64), ".0") + " " + name
}
