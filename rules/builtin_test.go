package rules

import (
	"bytes"
	"encoding/gob"
	"errors"
	"flag"
	"os"
	"reflect"
	"testing"
)

var update = flag.Bool("update", false, "rewrite builtin.gob, docs/coverage.md and the README's figures")

func parsedNow(t *testing.T) (snapshot, []Case) {
	t.Helper()
	files, checksum, err := builtinFiles()
	p := parseAll(files)
	if err := errors.Join(err, p.err); err != nil {
		t.Fatal(err)
	}
	return snapshot{checksum, p.rules, p.borrowings}, p.cases
}

func encoded(t *testing.T, s snapshot, cases []Case) []byte {
	t.Helper()
	var file bytes.Buffer
	encoder := gob.NewEncoder(&file)
	if err := errors.Join(encoder.Encode(s), encoder.Encode(cases)); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestSnapshotIsWhatTheFilesSay(t *testing.T) {
	want, wantCases := parsedNow(t)
	if *update {
		parsed = encoded(t, want, wantCases)
		if err := os.WriteFile("builtin.gob", parsed, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var got snapshot
	var cases []Case
	decoder := gob.NewDecoder(bytes.NewReader(parsed))
	if err := errors.Join(decoder.Decode(&got), decoder.Decode(&cases)); err != nil || !reflect.DeepEqual(got, want) || !reflect.DeepEqual(cases, wantCases) {
		t.Errorf("builtin.gob is out of date (%v); run go test ./rules -update", err)
	}
}

func TestStaleSnapshotIsNotUsed(t *testing.T) {
	want, wantCases := parsedNow(t)
	current := parsed
	defer func() { parsed = current }()
	for _, parsed = range [][]byte{nil, encoded(t, snapshot{Checksum: want.Checksum + 1, Rules: want.Rules[:1]}, nil)} {
		var cases []Case
		if got, err := load(&cases); err != nil || !reflect.DeepEqual(got, want) || len(cases) != len(wantCases) {
			t.Errorf("%d rules, want %d: %v", len(got.Rules), len(want.Rules), err)
		}
	}
}

func TestOnlyBuiltinFilesHoldCases(t *testing.T) {
	if _, err := Parse("own.yaml", []byte("version: 1\ncases: []\n")); err == nil {
		t.Error("a user's file may hold test cases")
	}
}
