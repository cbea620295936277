package qcat

import (
	"slices"
	"strconv"
	"strings"
)

// field is a line "name = value", or a name alone that opens a group.
type field struct {
	depth       int
	name, value string
}

// fields is a record's lines, or a group's. Names are in lower case.
type fields []field

func parseFields(text []byte) fields {
	var all fields
	for line := range strings.Lines(string(text)) {
		name, value, _ := strings.Cut(line, "=")
		if trimmed := strings.TrimSpace(name); trimmed != "" {
			all = append(all, field{len(name) - len(strings.TrimLeft(name, " \t")), strings.ToLower(trimmed), strings.TrimSpace(value)})
		}
	}
	return all
}

func (f fields) text(names ...string) string {
	i := slices.IndexFunc(f, func(e field) bool { return e.value != "" && slices.Contains(names, e.name) })
	if i < 0 {
		return ""
	}
	return f[i].value
}

// number returns the first field with one of the names.
func (f fields) number(names ...string) (int, bool) {
	value := f.text(names...)
	first, _, _ := strings.Cut(value, " ")
	base := 10
	if digits, hex := strings.CutPrefix(first, "0x"); hex {
		first, base = digits, 16
	}
	n, err := strconv.ParseUint(strings.TrimSuffix(first, ","), base, 32)
	return int(n), err == nil
}

// group returns the members of the first group with one of the names.
func (f fields) group(names ...string) fields {
	i := slices.IndexFunc(f, func(e field) bool { return e.value == "" && slices.Contains(names, e.name) })
	if i < 0 {
		return nil
	}
	members := f[i+1:]
	if end := slices.IndexFunc(members, func(e field) bool { return e.depth <= f[i].depth }); end >= 0 {
		return members[:end]
	}
	return members
}

// without returns the fields but for one of their groups' members.
func (f fields) without(members fields) fields {
	from := cap(f) - cap(members)
	return slices.Concat(f[:from], f[from+len(members):])
}

// included returns the flag that says whether an optional IE follows, in any of its spellings.
func (f fields) included(stems ...string) (included, known bool) {
	for _, stem := range stems {
		if n, ok := f.number(stem+"_incl", stem+"_inc", stem+"_inclu"); ok {
			return n != 0, true
		}
	}
	return false, false
}

// array returns the elements name[0], name[1] and so on.
func (f fields) array(name string) []byte {
	var elements []byte
	for i, e := range f {
		if strings.HasPrefix(e.name, name+"[") {
			n, _ := f[i : i+1].number(e.name)
			elements = append(elements, byte(n))
		}
	}
	return elements
}

// rawData returns the decimal bytes of "Name = { 126, 4, ... }".
func rawData(text string) []byte {
	_, rest, found := strings.Cut(text, "Raw Data")
	_, rest, _ = strings.Cut(rest, "{")
	list, _, closed := strings.Cut(rest, "}")
	if !found || !closed {
		return nil
	}
	var octets []byte
	for _, word := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		n, err := strconv.ParseUint(word, 0, 8)
		if err != nil {
			return nil
		}
		octets = append(octets, byte(n))
	}
	return octets
}
