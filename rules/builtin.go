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

// parsed is a snapshot of the built-in files, since parsing them takes longer than judging
// a small trace. "go test ./rules -update" writes it. One that is out of date is not used.
//
//go:embed builtin.gob
var parsed []byte

// snapshot is what Parse makes of files that have a checksum.
type snapshot struct {
	Checksum uint32
	Rules    []Rule
}

type file struct {
	name string
	text []byte
}

// Builtin returns the rules that come with nascheck.
func Builtin() ([]Rule, error) {
	files, checksum, err := builtinFiles()
	if err != nil {
		return nil, err
	}
	var s snapshot
	if gob.NewDecoder(bytes.NewReader(parsed)).Decode(&s) == nil && s.Checksum == checksum {
		return s.Rules, nil
	}
	return parseAll(files)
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

func parseAll(files []file) (all []Rule, err error) {
	for _, f := range files {
		list, err := Parse(f.name, f.text)
		if err != nil {
			return nil, err
		}
		all = append(all, list...)
	}
	return all, nil
}
