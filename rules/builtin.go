package rules

import (
	"bytes"
	"embed"
	"encoding/gob"
	"hash/crc32"
	"io/fs"
)

//go:embed */*.yaml
var builtin embed.FS

//go:embed formerly.tsv
var formerlyTable string

// parsed is a snapshot of the built-in files, since parsing them takes longer than judging
// a small trace. "go test ./rules -update" writes it. One that is out of date is not used.
//
//go:embed builtin.gob
var parsed []byte

// snapshot is the rules of files that have a checksum. Their test cases follow it, and few runs read those.
type snapshot struct {
	Checksum   uint32
	Rules      []Rule
	Borrowings []borrowed
}

type file struct {
	name string
	text []byte
}

// Builtin returns the rules that come with nascheck.
func Builtin() ([]Rule, error) {
	s, err := load(nil)
	if err != nil {
		return nil, err
	}
	return expand(s.Rules, s.Borrowings, parseFormerly(formerlyTable))
}

// Cases returns the test cases that the built-in rules were held against.
func Cases() (cases []Case, err error) {
	_, err = load(&cases)
	return cases, err
}

// load returns the built-in rules, and fills in the test cases if they are wanted.
func load(cases *[]Case) (snapshot, error) {
	files, checksum, err := builtinFiles()
	if err != nil {
		return snapshot{}, err
	}
	var s snapshot
	decoder := gob.NewDecoder(bytes.NewReader(parsed))
	if decoder.Decode(&s) == nil && s.Checksum == checksum && (cases == nil || decoder.Decode(cases) == nil) {
		return s, nil
	}
	p := parseAll(files)
	if cases != nil {
		*cases = p.cases
	}
	return snapshot{checksum, p.rules, p.borrowings}, p.err
}

func builtinFiles() (files []file, checksum uint32, err error) {
	names, err := fs.Glob(builtin, "*/*.yaml")
	sum := crc32.NewIEEE()
	for i := 0; i < len(names) && err == nil; i++ {
		f := file{name: "rules/" + names[i]}
		f.text, err = builtin.ReadFile(names[i])
		sum.Write([]byte(f.name))
		sum.Write(f.text)
		files = append(files, f)
	}
	return files, sum.Sum32(), err
}

func parseAll(files []file) *parser {
	p := &parser{builtin: true}
	for _, f := range files {
		p.parse(f.name, f.text)
	}
	return p
}
