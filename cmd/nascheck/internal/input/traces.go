package input

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"nascheck/checkers"
)

// Stdin is the name of standard input.
const Stdin = "-"

// Trace is a file to judge. The path of one in an archive goes on from the archive's, as if that were a folder.
type Trace struct {
	Path string
	// Optional says that it was found in a folder or an archive, and its name does not promise a trace.
	Optional bool
	// PassedOver says that it is not even tried: it is hidden, or no ordinary file.
	PassedOver bool
	// Folder is the argument that it was found under, if any.
	Folder string
	Err    error

	// member is nil for a file on disk, and actions are those beside a member.
	member, actions *member
}

var (
	packings   = []string{".gz", ".zst", ".zstd", ".xz", ".bz2"}
	extensions = []string{".pcap", ".pcapng", ".cap", ".qmdl", ".qmdl2", ".mi2log", ".dlf", ".hdf", ".isf", ".sdm", ".hex", ".erf", ".mtrace"}
	// archives may hold traces, so that one which cannot be read is an error.
	archives = []string{".zip", ".tar", ".tgz", ".txz", ".tbz2", ".tzst", ".7z", ".rar"}
	// documents are zip files that hold none.
	documents = []string{".xlsx", ".xlsm", ".docx", ".pptx", ".ods", ".odt", ".odp", ".epub", ".jar", ".apk", ".whl"}
)

func unpacked(path string) string {
	if ext := filepath.Ext(path); slices.Contains(packings, strings.ToLower(ext)) {
		return strings.TrimSuffix(path, ext)
	}
	return path
}

func hasExtension(path string, list []string) bool {
	return slices.Contains(list, strings.ToLower(filepath.Ext(unpacked(path))))
}

func promisesTraces(path string) bool {
	return hasExtension(path, extensions) || hasExtension(path, archives)
}

func isHidden(name string) bool { return strings.HasPrefix(name, ".") || name == "__MACOSX" }

// Traces lists the traces that arguments name: those of a folder in name order, and those of an archive in its own.
func Traces(ctx context.Context, arguments []string) (traces []Trace) {
	for _, t := range Files(arguments) {
		traces = append(traces, expand(ctx, t)...)
	}
	return traces
}

// Files is Traces without a look into archives.
func Files(arguments []string) []Trace {
	var traces []Trace
	for _, argument := range arguments {
		if info, err := os.Stat(argument); argument == Stdin || err != nil || !info.IsDir() {
			traces = append(traces, Trace{Path: argument})
			continue
		}
		w := walker{folder: argument, seen: map[string]bool{}}
		if w.walk(argument); len(w.found) == 0 {
			w.found = []Trace{{Path: argument, Err: fmt.Errorf("%s: the folder holds no files", argument)}}
		}
		traces = append(traces, w.found...)
	}
	return traces
}

// walker goes through a folder, and through each folder that a link leads to once.
type walker struct {
	folder string
	seen   map[string]bool
	found  []Trace
}

func (w *walker) walk(folder string) {
	place, err := filepath.EvalSymlinks(folder)
	if err == nil {
		place, err = filepath.Abs(place)
	}
	if w.seen[place] && err == nil {
		return
	}
	w.seen[place] = true
	entries, err := os.ReadDir(folder)
	if err != nil {
		w.found = append(w.found, Trace{Path: folder, Err: Describe(folder, err)})
	}
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	used := usedActions(names)
	for _, name := range names {
		t := Trace{Path: filepath.Join(folder, name), Optional: !promisesTraces(name), Folder: w.folder}
		switch info, err := os.Stat(t.Path); {
		case used[name]:
		case err == nil && info.IsDir() && !isHidden(name):
			w.walk(t.Path)
		default:
			// A pipe or a device would block.
			t.PassedOver = isHidden(name) || isActions(name) || err == nil && !info.Mode().IsRegular()
			w.found = append(w.found, t)
		}
	}
}

const actionsSuffix = ".actions.csv"

func isActions(name string) bool { return strings.HasSuffix(strings.ToLower(name), actionsSuffix) }

// actionsNames returns where the actions of the trace NAME.pcap may lie.
func actionsNames(trace string) [2]string {
	name := unpacked(trace)
	return [...]string{strings.TrimSuffix(name, filepath.Ext(name)) + actionsSuffix, name + actionsSuffix}
}

// usedActions returns the names that an actions file beside one of some files would have.
func usedActions(names []string) map[string]bool {
	used := map[string]bool{}
	for _, name := range names {
		if beside := actionsNames(name); !isActions(name) {
			used[beside[0]], used[beside[1]] = true, true
		}
	}
	return used
}

// ActionsBeside reads NAME.actions.csv if it lies beside the trace NAME.pcap. Its path is empty if not.
func (t *Trace) ActionsBeside(warn func(string)) (path string, actions *checkers.Actions, err error) {
	if t.actions != nil {
		in, err := t.actions.open()
		if err != nil {
			return t.actions.path, nil, Describe(t.actions.path, err)
		}
		defer in.Close()
		actions, err = readActions(t.actions.path, in, warn)
		return t.actions.path, actions, err
	}
	for _, path := range actionsNames(t.Path) {
		if _, err := os.Stat(path); err == nil && t.Path != Stdin && t.member == nil {
			actions, err = Actions(path, warn)
			return path, actions, err
		}
	}
	return "", nil, nil
}

// Open returns its bytes. Those of a live capture end when ctx does.
func (t *Trace) Open(ctx context.Context) (io.ReadCloser, error) {
	if t.member != nil {
		return t.member.open()
	}
	return Open(ctx, t.Path)
}

// IsStream reports whether it can be read only once.
func (t *Trace) IsStream() bool {
	info, err := os.Stat(t.Path)
	return t.member == nil && (t.Path == Stdin || err == nil && !info.Mode().IsRegular())
}

// Size adds up the bytes of traces, or is -1 if one is a stream.
func Size(traces []Trace) (total int64) {
	for i := range traces {
		t := &traces[i]
		switch info, err := os.Stat(t.Path); {
		case t.PassedOver:
		case t.member != nil:
			total += t.member.size
		case t.IsStream():
			return -1
		case err == nil:
			total += info.Size()
		}
	}
	return total
}
