package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	codeBlock = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")
	fileName  = regexp.MustCompile(`^# ([\w.-]+\.\w+)\n`)
)

// A block that starts with a file's name as a comment is written to that file. A console block
// is run, and must show the command's output, where a line of "…" stands for any lines.
func TestExamplesInTheDocs(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, page := range append(pages, "../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			folder := t.TempDir()
			text, err := os.ReadFile(page)
			if err == nil {
				err = os.CopyFS(filepath.Join(folder, "samples"), os.DirFS("../../samples"))
			}
			for _, block := range codeBlock.FindAllStringSubmatch(string(text), -1) {
				if name := fileName.FindStringSubmatch(block[2]); name != nil && err == nil {
					err = os.WriteFile(filepath.Join(folder, name[1]), []byte(block[2]), 0o600)
				} else if block[1] == "console" {
					runExample(t, folder, block[2])
				}
			}
			if err != nil {
				t.Fatal(err)
			}
		})
	}
}

func runExample(t *testing.T, folder, example string) {
	t.Helper()
	command, shown, _ := strings.Cut(example, "\n")
	cmd := exec.CommandContext(t.Context(), "nascheck", strings.Fields(strings.Replace(command, "go run ./cmd/", "", 1))[2:]...)
	cmd.Dir = folder
	out, _ := cmd.CombinedOutput() // many examples end with a red gate
	if !regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(shown), "…\n", "(?s:.*)") + "$").Match(out) {
		t.Errorf("%s prints:\n%s", command, out)
	}
}
