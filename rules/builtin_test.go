package rules

import (
	"bytes"
	"encoding/gob"
	"os"
	"reflect"
	"testing"
)

func parsedNow(t *testing.T) snapshot {
	t.Helper()
	files, checksum, err := builtinFiles()
	if err != nil {
		t.Fatal(err)
	}
	list, err := parseAll(files)
	if err != nil {
		t.Fatal(err)
	}
	return snapshot{checksum, list}
}

func encoded(t *testing.T, s snapshot) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := gob.NewEncoder(&file).Encode(s); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestSnapshotIsWhatTheFilesSay(t *testing.T) {
	want := parsedNow(t)
	if *update {
		parsed = encoded(t, want)
		if err := os.WriteFile("builtin.gob", parsed, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var got snapshot
	if err := gob.NewDecoder(bytes.NewReader(parsed)).Decode(&got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("builtin.gob is out of date (%v); run go test ./rules -update", err)
	}
}

func TestStaleSnapshotIsNotUsed(t *testing.T) {
	want, current := parsedNow(t), parsed
	defer func() { parsed = current }()
	for _, parsed = range [][]byte{nil, encoded(t, snapshot{want.Checksum + 1, want.Rules[:1]})} {
		if got, err := Builtin(); err != nil || !reflect.DeepEqual(got, want.Rules) {
			t.Errorf("%d rules, want %d: %v", len(got), len(want.Rules), err)
		}
	}
}
