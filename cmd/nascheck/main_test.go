package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"nascheck": main}) }

// status runs nascheck and demands an exit status: "status 1 trace.pcap".
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if err := ts.Exec("nascheck", args[1:]...); err != nil {
		var exit *exec.ExitError
		if !errors.As(err, &exit) {
			ts.Fatalf("%v", err)
		}
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// head copies the first bytes of a file: "head 100 from to".
func head(ts *testscript.TestScript, _ bool, args []string) {
	n, err := strconv.Atoi(args[0])
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[2]), []byte(ts.ReadFile(args[1])[:n]), 0o600))
}

// write makes a file from a Go string literal's contents: "write name \x00\x01".
func write(ts *testscript.TestScript, _ bool, args []string) {
	contents, err := strconv.Unquote(`"` + args[1] + `"`)
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(contents), 0o600))
}

func TestCommands(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "head": head, "write": write},
		Setup: func(env *testscript.Env) error {
			env.Setenv("S", filepath.Join(root, "samples"))
			env.Setenv("TRACES", os.Getenv("NASCHECK_TRACES"))
			env.Setenv("ESC", "\x1b")
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "traces" {
				return false, errors.New("unknown condition " + name)
			}
			return os.Getenv("NASCHECK_TRACES") != "", nil
		},
	})
}
