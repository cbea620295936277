package main

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"nascheck/internal/released"
)

var releasedBinary = flag.String("released-binary", "", "hold this nascheck to the records, in place of the one under test")

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// record is the folder that .ci/freeze made of a release.
type record string

func (r record) path(name string) string { return must(filepath.Abs(filepath.Join(string(r), name))) }

func (r record) lines(name string) []string {
	return strings.Split(strings.TrimSpace(string(must(os.ReadFile(r.path(name))))), "\n")
}

func eachRelease(t *testing.T, test func(*testing.T, record, released.Program)) {
	t.Helper()
	found := must(filepath.Glob("testdata/released/*/ids.txt"))
	if len(found) == 0 {
		t.Fatal("no release is recorded")
	}
	p := released.Program{Binary: "nascheck", Folder: t.TempDir()}
	if *releasedBinary != "" {
		p.Binary = *releasedBinary
	}
	if err := released.Furnish(p.Folder, "../.."); err != nil {
		t.Fatal(err)
	}
	for _, path := range found {
		folder := filepath.Dir(path)
		t.Run(filepath.Base(folder), func(t *testing.T) { test(t, record(folder), p) })
	}
}

func TestReleasedUsage(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Files: []string{"testdata/released/usage.txt"},
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"status": status, "write": write},
		Setup: func(env *testscript.Env) error {
			if *releasedBinary != "" {
				env.Setenv("PATH", filepath.Dir(*releasedBinary))
			}
			return released.Furnish(env.WorkDir, "../..")
		},
	})
}

// TestInterruptReportsWhatWasJudged shows that an interrupt gives this status.
func TestReleasedStatusOfAnInterrupt(t *testing.T) {
	if exitInterrupted != 130 {
		t.Errorf("an interrupt gives %d, and gave 130", exitInterrupted)
	}
}

func TestReleasedFlags(t *testing.T) {
	eachRelease(t, func(t *testing.T, r record, p released.Program) {
		for _, run := range r.lines("flags.txt") {
			// A new rule may turn the gate red.
			if o := p.Run(strings.Fields(run)...); o.Status != 0 && o.Status != 1 {
				t.Errorf("nascheck %s: exit status %d: %s", run, o.Status, o.Stderr)
			}
		}
	})
}

func TestReleasedFields(t *testing.T) {
	eachRelease(t, func(t *testing.T, r record, p released.Program) {
		now, then := must(released.Fields(p.JSON())), r.lines("fields.txt")
		for _, field := range then {
			if !slices.Contains(now, field) {
				t.Errorf("no output has %s", field)
			}
		}
		for _, field := range now {
			name, _, _ := strings.Cut(field, " ")
			if !slices.Contains(then, field) && slices.ContainsFunc(then, func(old string) bool { return strings.HasPrefix(old, name+" ") }) {
				t.Errorf("a field has a new type: %s", field)
			}
		}
	})
}

func TestReleasedReportsMerge(t *testing.T) {
	eachRelease(t, func(t *testing.T, r record, p released.Program) {
		// The exit status would not tell, since the reports hold a trace that could not be read.
		o := p.Run("merge", "--format", "json", "--show-identities", r.path("reports.json"))
		merged := must(released.Values("report", o.Stdout))
		for field, want := range must(released.Values("report", must(os.ReadFile(r.path("reports.json"))))) {
			// A merge works out the rest anew, and may correct an id.
			if strings.HasPrefix(field, "report.traces") && !strings.HasSuffix(field, ".rule string") && !slices.Equal(merged[field], want) {
				t.Fatalf("%s is %s, want %s\n%s", field, merged[field], want, o.Stderr)
			}
		}
	})
}

func TestReleasedRuleFiles(t *testing.T) {
	eachRelease(t, func(t *testing.T, r record, p released.Program) {
		list, err := p.Rules("--rules", r.path("builtin.yaml"), "released")
		if want := len(r.lines("ids.txt")); err != nil || len(list) != want {
			t.Errorf("builtin.yaml gives %d rules, want %d; error %v", len(list), want, err)
		}
		if _, err := p.Rules("--rules", r.path("words.yaml"), "words"); err != nil {
			t.Error(err)
		}
	})
}
