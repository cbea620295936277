package nssai

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"strings"
	"testing"
)

func octets(t *testing.T, digits string) []byte {
	t.Helper()
	b, err := hex.DecodeString(strings.ReplaceAll(digits, " ", ""))
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestEntriesAsBytesAndText(t *testing.T) {
	for digits, text := range map[string]string{
		"00": "0", "01": "1", "ff abcdef": "255-abcdef", "01 000000": "1-000000", "04 01": "4>1",
		"04 000002 01": "4-000002>1", "04 000002 01 000003": "4-000002>1-000003", "04 ffffff 01 000003": "4>1-000003",
	} {
		value := octets(t, digits)
		e, ok := Read(value)
		if parsed, _ := ParseEntry(text); !ok || e.String() != text || parsed != e || !bytes.Equal(e.Bytes(), value) {
			t.Errorf("%s is %v and %x; %s is %v", digits, e, e.Bytes(), text, parsed)
		}
	}
}

func TestTheReservedSDIsNone(t *testing.T) {
	short, _ := Read([]byte{1})
	if long, _ := Read([]byte{1, 0xFF, 0xFF, 0xFF}); long != short {
		t.Errorf("%v is not %v", long, short)
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{"", "256", "-1", "1-", "1-abc", "1-abcdefa", "1-abcdeg", "x-abcdef", "1>"} {
		if e, ok := ParseEntry(text); ok {
			t.Errorf("%q is %v", text, e)
		}
	}
}

func TestLists(t *testing.T) {
	plain := func(b []byte) (string, bool) {
		list, ok := ReadList(b)
		return list.String(), ok
	}
	rejected := func(read func([]byte) ([]Rejected, bool)) func([]byte) (string, bool) {
		return func(b []byte) (text string, ok bool) {
			list, ok := read(b)
			for _, r := range list {
				text += fmt.Sprintf("(%v %d %v %v)", r.Entry, r.Cause, r.HasBackoff, r.Backoff)
			}
			return text, ok
		}
	}
	for _, c := range []struct {
		read         func([]byte) (string, bool)
		digits, want string
	}{
		{plain, "0101 0402abcdef 020401", "1, 2-abcdef, 4>1"},
		{plain, "0101 0402", ""},
		{plain, "03010203", ""},
		{plain, "00", ""},
		{rejected(ReadRejected), "1001 4202abcdef", "(1 0 false 0s)(2-abcdef 2 false 0s)"},
		{rejected(ReadRejected), "4001", ""},
		{rejected(ReadExtendedRejected), "01 1301 1002", "(1 3 false 0s)(2 0 false 0s)"},
		{rejected(ReadExtendedRejected), "1082 1301 10e0 230401", "(1 3 true 1m0s)(4>1 3 true -1ns)"},
		{rejected(ReadExtendedRejected), "01 1301", ""},
		{rejected(ReadExtendedRejected), "20 1301", ""},
		{rejected(ReadExtendedRejected), "10", ""},
	} {
		if got, ok := c.read(octets(t, c.digits)); got != c.want || ok != (c.want != "") {
			t.Errorf("%s is %q, %v; want %q", c.digits, got, ok, c.want)
		}
	}
}

func TestGroups(t *testing.T) {
	groups, _ := ReadGroups(octets(t, "03010101 0401020203 0401030204"))
	for digits, want := range map[string]bool{"0109": true, "0102 0103": true, "0101 0102": false, "0102 0103 0101": false, "0102 0109": false} {
		if list, _ := ReadList(octets(t, digits)); groups.Share(list) != want {
			t.Errorf("%v share a group: %v", list, !want)
		}
	}
	for _, digits := range []string{"00", "0301", "020401"} {
		if _, ok := ReadGroups(octets(t, digits)); ok {
			t.Errorf("%s is read", digits)
		}
	}
}
