package paste

import (
	"encoding/hex"
	"slices"
	"strconv"
	"strings"

	"nascheck/decode/internal/lines"
)

func isSeparator(r rune) bool { return strings.ContainsRune(" \t,;{}[]()<>\"'=|`", r) }

// octetsOf reads one word: 0744, 0x07, 0x7, 07:44, 07-44 or \x07\x44.
func octetsOf(word string) ([]byte, bool) {
	word, prefixed := strings.CutPrefix(strings.ToLower(strings.TrimSuffix(word, ".")), "0x")
	if prefixed && len(word) == 1 {
		word = "0" + word
	}
	if word == "" || strings.Trim(word, `0123456789abcdef:-\x`) != "" {
		return nil, false
	}
	if _, isTime := lines.TimeOfDay(word); isTime {
		return nil, false
	}
	for _, separator := range []string{":", "-", `\x`} {
		if parts := strings.Split(strings.TrimPrefix(word, `\x`), separator); !slices.ContainsFunc(parts, func(p string) bool { return len(p) != 2 }) {
			word = strings.Join(parts, "")
			break
		}
	}
	octets, err := hex.DecodeString(word)
	return octets, err == nil
}

// onlyOctets reads a text that has nothing but bytes.
func onlyOctets(text string) (all []byte, ok bool) {
	for _, word := range strings.FieldsFunc(text, isSeparator) {
		octets, ok := octetsOf(word)
		if !ok {
			return nil, false
		}
		all = append(all, octets...)
	}
	return all, len(all) > 0
}

// row splits a line of a dump into its offset and the rest.
func row(text string) (offset, rest string, ok bool) {
	const shortest, longest = 4, 8
	text = strings.TrimPrefix(text, "0x")
	end := len(text) - len(strings.TrimLeft(text, "0123456789abcdefABCDEF"))
	offset, rest = text[:end], text[end:]
	ok = end >= shortest && end <= longest && (rest == "" || rest[0] == ' ' || rest[0] == '\t' || strings.HasPrefix(rest, ": "))
	return offset, strings.TrimLeft(rest, ": \t-|"), ok
}

// rowOctets reads a row's bytes without its ASCII column, which may look like more of them.
func rowOctets(text string) (all []byte) {
	width := 0
	for rest := text; ; {
		trimmed := strings.TrimLeft(rest, " \t")
		spaces := len(rest) - len(trimmed)
		word, _, _ := strings.Cut(trimmed, " ")
		word, _, _ = strings.Cut(word, "\t")
		octets, ok := octetsOf(word)
		if !ok || strings.HasSuffix(word, ".") || width > 0 && len(word) > width || spaces > 1 && len(all) <= 2*fullRow && isColumn(trimmed, all) || spaces > 2 && len(all)%8 != 0 {
			return all
		}
		width, all, rest = max(width, len(word)), append(all, octets...), trimmed[len(word):]
	}
}

// isColumn reports whether a text is the ASCII column of the bytes.
func isColumn(text string, octets []byte) bool {
	column := slices.Clone(octets)
	for i, c := range column {
		if c < ' ' || c > '~' {
			column[i] = '.'
		}
	}
	return strings.ReplaceAll(text, " ", "") == strings.ReplaceAll(string(column), " ", "")
}

// isOffset reports whether a row starts at a length, in hex, octal (od) or decimal.
func isOffset(offset string, length int) bool {
	return slices.ContainsFunc([]int{16, 8, 10}, func(base int) bool {
		n, err := strconv.ParseInt(offset, base, 32)
		return err == nil && int(n) == length
	})
}

// HasFirstRow reports whether a line of a text starts as a dump does, with an offset of zero.
func HasFirstRow(text string) bool {
	for line := range strings.Lines(text) {
		if offset, _, ok := row(strings.TrimLeft(line, " \t>")); ok && strings.Trim(offset, "0") == "" {
			return true
		}
	}
	return false
}
