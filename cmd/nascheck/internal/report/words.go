package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"nascheck/checkers"
)

// Safe makes text from a trace or a file name harmless on a terminal, by writing
// control characters, direction overrides and invalid bytes as escapes.
func Safe(s string) string {
	if !strings.ContainsFunc(s, isUnsafe) {
		return s
	}
	var b strings.Builder
	for i, r := range s {
		switch {
		case r == utf8.RuneError:
			fmt.Fprintf(&b, `\x%02x`, s[i])
		case isUnsafe(r):
			b.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func isUnsafe(r rune) bool { return !unicode.IsPrint(r) || r == utf8.RuneError }

// count writes "1 frame" or "20,000 frames".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + " " + noun
}

func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}

// some joins the first few of a list, and counts the rest.
func some(list []string, few int) string {
	if len(list) <= few+1 {
		return strings.Join(list, ", ")
	}
	return fmt.Sprintf("%s and %s more", strings.Join(list[:few], ", "), grouped(len(list)-few))
}

// Contents says what was read.
func (t *Trace) Contents() string {
	return fmt.Sprintf("%s; %s, %s, %s", t.Format, t.size(), count(t.Messages, "NAS message"), count(len(t.UEs), "UE"))
}

// size counts the records. In a text log, one may take many lines.
func (t *Trace) size() string { return count(t.Records, strings.Replace(t.Unit, "line", "record", 1)) }

// SkippedText lists what was passed over, the commonest first.
func (t *Trace) SkippedText() string {
	kinds := slices.SortedFunc(maps.Keys(t.Skipped), func(a, b string) int { return cmp.Or(t.Skipped[b]-t.Skipped[a], cmp.Compare(a, b)) })
	for i, kind := range kinds {
		kinds[i] = fmt.Sprintf("%s (%s)", kind, grouped(t.Skipped[kind]))
	}
	return some(kinds, 8)
}

// UnreadText says which NAS messages could not be read.
func (t *Trace) UnreadText() string {
	var parts []string
	// Chance makes far less of real ciphertext legible.
	const oneIn = 10
	if t.Legible > 0 && t.Legible*oneIn >= t.Ciphered {
		parts = append(parts, fmt.Sprintf("%s, of which --null-cipher would open %s", count(t.Ciphered, "ciphered message"), grouped(t.Legible)))
	} else if t.Ciphered > 0 {
		parts = append(parts, count(t.Ciphered, "ciphered message")+", which --keys can open if the trace has the authentication")
	}
	if damaged := t.Unreadable - t.Ciphered; damaged > 0 {
		parts = append(parts, count(damaged, "undecodable message"))
	}
	return strings.Join(parts, "; ")
}

// NoNASText says what a trace without NAS holds instead.
func (t *Trace) NoNASText() string {
	if t.Messages > 0 {
		return fmt.Sprintf("no NAS could be read: it holds %s", t.UnreadText())
	}
	text := fmt.Sprintf("no NAS in its %s (%s)", t.size(), t.Format)
	if len(t.Skipped) > 0 {
		text += "; it holds " + t.SkippedText()
	}
	return text
}

// Place names a piece of evidence: "frame 12".
func (t *Trace) Place(e checkers.Evidence) string {
	return fmt.Sprintf("%s %d", t.Unit, e.Frame) + t.ofPiece(e.Piece)
}

func (t *Trace) ofPiece(piece uint16) string {
	if int(piece) >= len(t.Pieces) {
		return ""
	}
	return " of " + t.Pieces[piece]
}

// repeats says how often something recurs. It gives no rate, as the trace may have a hole or a clock step in between.
func (t *Trace) repeats(n int, last *checkers.Evidence) string {
	switch {
	case n < 2:
		return ""
	case last == nil:
		return grouped(n) + " times"
	}
	return grouped(n) + " times, the last at " + t.moment(*last)
}

func (c Counts) String() string {
	text := fmt.Sprintf("%s failed, %s inconclusive, %s passed", grouped(c.Failed), grouped(c.Inconclusive), grouped(c.Passed))
	if c.Waived > 0 {
		text += ", " + grouped(c.Waived) + " waived"
	}
	return text
}
