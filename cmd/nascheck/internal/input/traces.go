package input

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Stdin is the name of standard input.
const Stdin = "-"

// Trace is a file to judge.
type Trace struct {
	Path string
	// Optional says that it was found in a folder and its name does not promise a trace.
	Optional bool
	// Folder is the argument that it was found under, if any.
	Folder string
	Err    error
}

var (
	packings   = []string{".gz", ".zst", ".zstd"}
	extensions = []string{".pcap", ".pcapng", ".cap", ".qmdl", ".qmdl2", ".mi2log", ".dlf", ".hdf", ".isf", ".sdm", ".hex", ".erf", ".mtrace"}
)

func unpacked(path string) string {
	if ext := filepath.Ext(path); slices.Contains(packings, strings.ToLower(ext)) {
		return strings.TrimSuffix(path, ext)
	}
	return path
}

// Traces lists the files that arguments name, those of a folder in name order.
func Traces(arguments []string) []Trace {
	var traces []Trace
	for _, argument := range arguments {
		if info, err := os.Stat(argument); argument == Stdin || err != nil || !info.IsDir() {
			traces = append(traces, Trace{Path: argument})
			continue
		}
		found := walk(argument)
		if len(found) == 0 {
			found = []Trace{{Path: argument, Err: fmt.Errorf("%s: the folder holds no files", argument)}}
		}
		traces = append(traces, found...)
	}
	return traces
}

func walk(folder string) []Trace {
	var traces []Trace
	// The walk itself cannot fail: each error becomes that file's.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(folder, name)
		switch hidden := name != "." && strings.HasPrefix(filepath.Base(name), "."); {
		case err != nil:
			traces = append(traces, Trace{Path: path, Err: Describe(path, err)})
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir() || strings.HasSuffix(strings.ToLower(name), actionsSuffix):
		default:
			// A pipe or a device would block, and a link to a folder may loop.
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				promised := slices.Contains(extensions, strings.ToLower(filepath.Ext(unpacked(name))))
				traces = append(traces, Trace{Path: path, Optional: !promised, Folder: folder})
			}
		}
		return nil
	})
	return traces
}

const actionsSuffix = ".actions.csv"

// ActionsBeside returns NAME.actions.csv if it lies beside the trace NAME.pcap.
func ActionsBeside(trace string) string {
	name := unpacked(trace)
	for _, stem := range []string{strings.TrimSuffix(name, filepath.Ext(name)), name} {
		if _, err := os.Stat(stem + actionsSuffix); err == nil && trace != Stdin {
			return stem + actionsSuffix
		}
	}
	return ""
}
