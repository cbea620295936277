package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nascheck/cmd/nascheck/internal/input"
	"nascheck/cmd/nascheck/internal/report"
)

var formatsByExtension = map[string]string{".json": "json", ".xml": "junit", ".html": "html", ".htm": "html"}

// outputFlags say where the report goes.
type outputFlags struct {
	format  choice
	files   []string
	verbose bool
}

func (f *outputFlags) add(cmd *cobra.Command) {
	f.format.add(cmd, "format", "text", "the report on standard output", "text", "json", "junit", "html")
	cmd.Flags().StringArrayVarP(&f.files, "output", "o", nil, "also write a report to `FILE`: .json, .xml or .html; repeatable")
	cmd.Flags().BoolVarP(&f.verbose, "verbose", "v", false, "list every finding, passes too")
}

func formatOf(path string) string { return formatsByExtension[strings.ToLower(filepath.Ext(path))] }

func (f *outputFlags) needsSteps() bool {
	return f.format.value == "html" || slices.ContainsFunc(f.files, func(path string) bool { return formatOf(path) == "html" })
}

func (f *outputFlags) onlyText() bool { return f.format.value == "text" && len(f.files) == 0 }

// check finds mistakes before a long run, not after it.
func (f *outputFlags) check(inputs []string) error {
	for _, path := range f.files {
		if formatOf(path) == "" {
			return fmt.Errorf("--output %s: the name must end in .json, .xml or .html", path)
		}
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return input.Describe("--output "+path, err)
		}
		for _, in := range inputs {
			if filepath.Clean(in) == filepath.Clean(path) {
				return fmt.Errorf("--output %s would overwrite an input", path)
			}
		}
	}
	return nil
}

func (f *outputFlags) write(r *report.Report) error {
	var err error
	for _, path := range f.files {
		if failed := writeWhole(path, func(w io.Writer) error { return f.render(w, formatOf(path), r) }); failed != nil {
			err = input.Describe("--output "+path, failed)
		}
	}
	return cmp.Or(f.render(os.Stdout, f.format.value, r), err)
}

func (f *outputFlags) render(w io.Writer, format string, r *report.Report) error {
	buffered := bufio.NewWriterSize(w, 64<<10)
	var err error
	switch format {
	case "json":
		err = report.JSON(buffered, r)
	case "html":
		err = report.HTML(buffered, r)
	case "junit":
		err = report.JUnit(buffered, r)
	default:
		err = report.Text(buffered, r, textStyle(f.verbose))
	}
	return cmp.Or(err, buffered.Flush())
}

// writeWhole replaces a file only once all of its new contents are written.
func writeWhole(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return errors.New("this is not a regular file")
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".%s.%d.tmp", filepath.Base(path), os.Getpid()))
	f, err := os.Create(temporary)
	if err != nil {
		return err
	}
	if err = cmp.Or(write(f), f.Close()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}
