package amarisoft

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// value is an ASN.1 value in the log's notation: some words, such as a field's name and the
// choices taken, and then perhaps a list in braces. A nil value is an absent one, and can be asked anything.
type value struct {
	words []string
	items []*value
}

const maxNesting = 100

var (
	errUnfinished = fmt.Errorf("the message's text stops before its end: %w", io.ErrUnexpectedEOF)
	errSurplus    = errors.New("text follows the end of the message, so that a line before it is lost")
)

// parse reads a record's text. One without braces is nil.
func parse(text string) (*value, error) {
	if !strings.Contains(text, "{") {
		return nil, nil //nolint:nilnil // there is no value
	}
	root := &value{}
	open, current := []*value{}, root
	for text = strings.TrimLeft(text, blank); text != ""; text = strings.TrimLeft(text, blank) {
		size := 1
		switch text[0] {
		case '{':
			if open = append(open, current); len(open) > maxNesting {
				return nil, fmt.Errorf("values are nested deeper than the limit of %d", maxNesting)
			}
			current = &value{}
		case ',', '}':
			if len(open) == 0 {
				break
			}
			list := open[len(open)-1]
			if len(current.words)+len(current.items) > 0 {
				list.items = append(list.items, current)
			}
			if current = (&value{}); text[0] == '}' {
				current, open = list, open[:len(open)-1]
			}
			if len(open) == 0 && startsAnother(text) {
				return nil, errSurplus
			} else if len(open) == 0 {
				return root, nil
			}
		default:
			size = wordSize(text)
			current.words = append(current.words, text[:size])
		}
		text = text[size:]
	}
	return nil, errUnfinished
}

// startsAnother reports whether what follows a value holds another message, or part of one that matters.
func startsAnother(text string) bool {
	return strings.Contains(text, "message ") && strings.Contains(text, "{") || strings.Contains(text, "procedureCode") || namesPDU(text)
}

// namesPDU reports whether a text has the name of a field that holds NAS.
func namesPDU(text string) bool {
	return strings.Contains(text, "dedicatedInfoNAS") || strings.Contains(text, "dedicatedNAS-") || strings.Contains(text, "AS-PDU")
}

// blank is what stands between words. The colon after a choice says nothing more.
const blank = " \t\n:"

// wordSize measures a word, which in quotes may run over several lines.
func wordSize(text string) int {
	start := 0
	if quote := text[0]; quote == '\'' || quote == '"' {
		start = strings.IndexByte(text[1:], quote) + 1
	}
	if size := strings.IndexAny(text[start:], blank+"{},"); size >= 0 {
		return start + size
	}
	return len(text)
}

// baseName is a name without the release that added it, as in cellIdentity-r13.
func baseName(word string) string {
	if stem := strings.TrimRight(word, "0123456789"); len(stem) < len(word) && strings.HasSuffix(stem, "-r") {
		return strings.TrimSuffix(stem, "-r")
	}
	return word
}

// is reports whether one of some names is among the value's words.
func (v *value) is(names ...string) bool {
	return v != nil && slices.ContainsFunc(v.words, func(word string) bool { return slices.Contains(names, baseName(word)) })
}

// all lists the outermost values of some names, in the order of the text.
func (v *value) all(names ...string) (found []*value) {
	if v.is(names...) {
		return []*value{v}
	}
	for _, item := range v.list() {
		found = append(found, item.all(names...)...)
	}
	return found
}

// find returns the first value of one of some names, at any depth.
func (v *value) find(names ...string) *value {
	if v.is(names...) {
		return v
	}
	for _, item := range v.list() {
		if found := item.find(names...); found != nil {
			return found
		}
	}
	return nil
}

func (v *value) list() []*value {
	if v == nil {
		return nil
	}
	return v.items
}

// word is the last word, which is a simple value's contents.
func (v *value) word() string {
	if v == nil || len(v.words) == 0 {
		return ""
	}
	return v.words[len(v.words)-1]
}

// digits returns what is between the quotes of a string of bits or of hex digits, and its base.
func (v *value) digits() (digits string, base int) {
	if quoted, ok := strings.CutPrefix(v.word(), "'"); ok {
		digits, kind, _ := strings.Cut(quoted, "'")
		switch digits = strings.Join(strings.Fields(digits), ""); kind {
		case "H":
			return digits, 16
		case "B":
			return digits, 2
		}
	}
	return v.word(), 10
}

// number reads an integer or a short string of bits.
func (v *value) number() (uint64, bool) {
	digits, base := v.digits()
	n, err := strconv.ParseUint(digits, base, 64)
	return n, err == nil
}

// octets reads an octet string, or returns nil.
func (v *value) octets() []byte {
	digits, base := v.digits()
	if b, err := hex.DecodeString(digits); err == nil && base == 16 && len(b) > 0 {
		return b
	}
	return nil
}

// decimals joins a list of digits.
func (v *value) decimals() string {
	var digits strings.Builder
	for _, item := range v.list() {
		digits.WriteString(item.word())
	}
	return digits.String()
}

// pdus reads NAS messages, each alone or in a list.
func pdus(values []*value) (list [][]byte, err error) {
	for _, v := range values {
		items := v.items
		if len(items) == 0 {
			items = []*value{v}
		}
		for _, item := range items {
			pdu := item.octets()
			if pdu == nil {
				return nil, errors.New("a NAS message is not whole bytes in hex")
			}
			list = append(list, pdu)
		}
	}
	return list, nil
}
