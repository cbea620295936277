package input

import (
	"encoding/hex"
	"fmt"
	"regexp"
	"strings"

	"nascheck/decode"
	"nascheck/decode/nas"
)

// Keys reads a keys file, or srsRAN's user_db.csv. No error shows a cell, since it may be a key.
func Keys(path string) (*decode.Keys, error) {
	text, err := readText(path, 4*maxSize, nil)
	if err != nil {
		return nil, err
	}
	return parseKeys(path, text)
}

var keyColumns = layout{
	required: [][]string{{"imsi", "supi"}, {"k", "ki", "key", "subscriber-key", "secret-key"}},
	optional: [][]string{{"opc", "op-c"}, {"op"}},
}

func parseKeys(path string, text []byte) (*decode.Keys, error) {
	t, err := parseTable(path, text, keyColumns)
	if err != nil {
		// srsRAN's file has no header, and its second column names the algorithm.
		if m := regexp.MustCompile(`(?im)^[^#\n,;\t]*([,;\t]) *"?(?:mil|xor)"? *[,;\t]`).FindSubmatch(text); m != nil {
			columns := []string{"name", "auth", "imsi", "k", "op-type", "value"}
			t, err = &table{path: path, separator: rune(m[1][0]), columns: columns, headings: columns, body: text}, nil
		}
	}
	if err != nil {
		return nil, err
	}
	keys, found := &decode.Keys{}, 0
	for r, err := range t.rows {
		if err != nil {
			return nil, err
		}
		if word(r.get("imsi")) == "imsi" {
			continue
		}
		if err := addKey(keys, r); err != nil {
			return nil, err
		}
		found++
	}
	if found == 0 {
		return nil, fmt.Errorf("%s:1: the file holds no keys", path)
	}
	return keys, nil
}

func addKey(keys *decode.Keys, r row) (err error) {
	var imsi nas.IMSI
	if s := r.get("imsi"); s != "*" {
		if imsi, err = parseIMSI(s); err != nil {
			return r.errorf("%v", err)
		}
	}
	name, value := "opc", r.get("opc")
	if kind := word(r.get("op-type")); kind == "op" || kind == "opc" {
		name, value = kind, r.get("value")
	} else if value == "" {
		name, value = "op", r.get("op")
	}
	k, ok := parseKey(r.get("k"))
	if !ok {
		return r.errorf("k must be 32 hex digits")
	}
	// The test algorithm needs no operator key.
	operator, ok := parseKey(value)
	switch {
	case !ok && value != "":
		return r.errorf("%s must be 32 hex digits", name)
	case name == "op":
		keys.AddWithOP(imsi, k, operator)
	default:
		keys.Add(imsi, k, operator)
	}
	return nil
}

func parseKey(s string) (key [16]byte, ok bool) {
	octets, err := hex.DecodeString(strings.NewReplacer(" ", "", ":", "", "0x", "", "0X", "").Replace(s))
	return key, err == nil && len(octets) == len(key) && copy(key[:], octets) == len(key)
}
