package input

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// zipped and tarred take names and contents in turn.
func zipped(files ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for pair := range slices.Chunk(files, 2) {
		must(io.WriteString(must(w.Create(pair[0])), pair[1]))
	}
	must(0, w.Close())
	return b.String()
}

func tarred(files ...string) string {
	var b bytes.Buffer
	w := tar.NewWriter(&b)
	for pair := range slices.Chunk(files, 2) {
		must(0, w.WriteHeader(&tar.Header{Name: pair[0], Size: int64(len(pair[1]))}))
		must(io.WriteString(w, pair[1]))
	}
	must(0, w.Close())
	return b.String()
}

func gzipped(contents string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	must(io.WriteString(w, contents))
	must(0, w.Close())
	return b.String()
}

// These hold a tar archive with "one" in a.hex. Go has no writer for them.
var (
	tarXZ    = string(must(base64.StdEncoding.DecodeString("/Td6WFoAAATm1rRGAgAhAQwAAACPmEGc4Cf/AFtdADCLiQaUheLzlbbS2PYvEM/Aj2mOGsLsEyM3MpR5FczFUy3iXwBX08FzPNawCNwTcGAmJsmcfs2TMveHeRxQgZ1Prt4TyCUafMHKfsjLZ+O6AEKfTZx8/gFd4AAAACCn2t4wmy0wAAF3gFAAAACUVpmvscRn+wIAAAAABFla")))
	tarBzip2 = string(must(base64.StdEncoding.DecodeString("QlpoOTFBWSZTWfHL6A0AAG17gMmAAADAAU0AAAhiQZ5ACAggAFQ0gAAAaCKRADRoAfe4kkQrYiJp1F5TLC5BICDekxnAlZITS8UBaFpFu73rh1Mz7MiID4u5IpwoSHjl9AaA")))
)

// listing describes each trace under an argument, and reads them from the last to the first.
func listing(t *testing.T, argument string) []string {
	t.Helper()
	traces := Traces(t.Context(), []string{argument})
	lines := make([]string, len(traces))
	for i, trace := range slices.Backward(traces) {
		var text string
		in, err := trace.Open(t.Context())
		switch {
		case trace.Err != nil:
			text = "error: " + strings.TrimPrefix(trace.Err.Error(), trace.Path+": ")
		case trace.PassedOver:
			text = "passed over"
		case err != nil:
			text = "error: " + err.Error()
		default:
			contents, _ := io.ReadAll(io.LimitReader(in, 8))
			if text = string(contents); trace.member != nil && trace.actions != nil {
				text += ", with actions"
			}
		}
		if err == nil {
			in.Close()
		}
		lines[i] = filepath.ToSlash(strings.TrimPrefix(trace.Path, filepath.Dir(argument)+string(filepath.Separator))) + ": " + text
	}
	return lines
}

func TestArchives(t *testing.T) {
	const actions = "time,event\n1,power-off\n"
	nested := zipped("a.hex", "one")
	for _, c := range []struct {
		name, contents string
		want           []string
	}{
		{"r.zip", zipped("d/a.hex", "one", "d/a.actions.csv", actions, "b.hex", "two"), []string{"r.zip/d/a.hex: one, with actions", "r.zip/b.hex: two"}},
		{"r.tgz", gzipped(tarred("a.actions.csv", actions, "./a.hex", "one", "b.hex", "two")), []string{"r.tgz/a.hex: one, with actions", "r.tgz/b.hex: two"}},
		{"r.tar.xz", tarXZ, []string{"r.tar.xz/a.hex: one"}},
		{"r.tar.bz2", tarBzip2, []string{"r.tar.bz2/a.hex: one"}},
		{"unnamed", nested, []string{"unnamed/a.hex: one"}},
		{"r.tar", tarred("in.zip", nested, "in.tgz", gzipped(tarred("b.hex", "two"))), []string{"r.tar/in.zip/a.hex: one", "r.tar/in.tgz/b.hex: two"}},
		{"r.zip", zipped("../../a.hex", "one", "__MACOSX/._a.hex", "", "x.actions.csv", actions),
			[]string{"r.zip/a.hex: one", "r.zip/__MACOSX/._a.hex: passed over", "r.zip/x.actions.csv: passed over"}},
		{"r.zip", zipped("1.zip", zipped("2.zip", zipped("3.zip", nested))),
			[]string{"r.zip/1.zip/2.zip/3.zip: error: archives lie within each other beyond the limit of 3"}},
		{"r.tar", tarred("a.hex", "one", "b.hex", "two")[:1100], []string{"r.tar/a.hex: one", "r.tar: error: after file 1: the archive is cut off"}},
		{"r.zip", nested[:50], []string{"r.zip: error: byte 50: the list of files at the end of the zip file is missing or damaged"}},
		{"r.zip", zipped(), []string{"r.zip: error: the archive holds no files"}},
	} {
		path := filepath.Join(t.TempDir(), c.name)
		must(0, os.WriteFile(path, []byte(c.contents), 0o600))
		if got := listing(t, path); !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestALinkedFolderIsReadOnce(t *testing.T) {
	logs, elsewhere := filepath.Join(t.TempDir(), "logs"), t.TempDir()
	must(0, os.Mkdir(logs, 0o700))
	must(0, os.WriteFile(filepath.Join(elsewhere, "a.hex"), []byte("one"), 0o600))
	for link, target := range map[string]string{"first": elsewhere, "loop": logs, "second": elsewhere} {
		if err := os.Symlink(target, filepath.Join(logs, link)); err != nil {
			t.Skip(err)
		}
	}
	if got, want := listing(t, logs), []string{"logs/first/a.hex: one"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzArchives(f *testing.F) {
	for _, seed := range []string{zipped("a.hex", "one", "in.tar", tarred("b.hex", "two")), gzipped(tarred("a.hex", "one", "a.actions.csv", "time,event\n")), tarXZ, tarBzip2} {
		f.Add([]byte(seed))
	}
	path := filepath.Join(f.TempDir(), "archive")
	f.Fuzz(func(t *testing.T, contents []byte) {
		must(0, os.WriteFile(path, contents, 0o600))
		for _, trace := range Traces(t.Context(), []string{path}) {
			if !strings.HasPrefix(trace.Path, path) || trace.Err != nil && !strings.HasPrefix(trace.Err.Error(), path) {
				t.Fatalf("%q does not name the archive: %v", trace.Path, trace.Err)
			}
			if in, err := trace.Open(t.Context()); err == nil {
				_, _ = io.Copy(io.Discard, io.LimitReader(in, 1<<20))
				in.Close()
			}
			_, _, _ = trace.ActionsBeside(nil)
		}
		// One that is kept for later holds those of the archives around it.
		if cursors.busy > len(cursors.idle)*maxNesting {
			t.Fatalf("%d cursors were not released", cursors.busy)
		}
	})
}
