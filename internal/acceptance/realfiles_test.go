package acceptance

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

var realFolders = []string{"traces", "corpus"}

// realFiles lists every public trace, those that are refused too, and skips the test without them.
func realFiles(t *testing.T) []string {
	t.Helper()
	var files []string
	for _, name := range realFolders {
		files = append(files, tracesIn(t, realFolder(t, name))...)
	}
	return files
}

// realFolder finds one of realFolders: NASCHECK_TRACES names the first, and the other lies beside it.
func realFolder(t *testing.T, name string) string {
	t.Helper()
	traces := realTraces(t, ".")[0]
	if name == realFolders[0] {
		return traces
	}
	return filepath.Join(traces, "..", name)
}

// tracesIn leaves out the tables that describe a folder.
func tracesIn(t *testing.T, folder string) []string {
	t.Helper()
	var files []string
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && filepath.Ext(name) != ".tsv" {
			files = append(files, filepath.Join(folder, name))
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("%s: %d traces, error %v", folder, len(files), err)
	}
	return files
}

// realTraces lists public traces, and skips the test without them.
func realTraces(t *testing.T, patterns ...string) []string {
	t.Helper()
	folder := os.Getenv("NASCHECK_TRACES")
	if folder == "" {
		t.Skip("NASCHECK_TRACES is not set")
	}
	var files []string
	for _, pattern := range patterns {
		found := must(filepath.Glob(filepath.Join(folder, pattern)))
		if len(found) == 0 {
			t.Fatalf("%s has no %s (give an absolute path)", folder, pattern)
		}
		files = append(files, found...)
	}
	return files
}
