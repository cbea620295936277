// Command nascheck judges NAS traces against 3GPP test purposes.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"nascheck/cmd/nascheck/internal/report"
	"nascheck/internal/memory"
)

// exitCode is the same whatever the format. As an error, it has been reported already.
type exitCode int

const (
	exitGreen exitCode = iota
	exitRed
	exitUnreadable
	exitNoNAS
	// exitInterrupted is what a shell gives for Ctrl-C.
	exitInterrupted exitCode = 130
)

func (c exitCode) Error() string { return fmt.Sprintf("exit status %d", int(c)) }

// version is set by the release build.
var version = ""

func versionText() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok {
		for _, s := range info.Settings {
			if s.Key == "vcs.revision" {
				return fmt.Sprintf("devel-%.12s", s.Value)
			}
		}
	}
	return cmp.Or(version, "devel")
}

func main() {
	memory.FitAddressSpace()
	os.Exit(int(run()))
}

func run() exitCode {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	err := newRootCommand().ExecuteContext(ctx)
	var code exitCode
	if err != nil && !errors.As(err, &code) {
		complain(err.Error())
		return exitUnreadable
	}
	return code
}

func complain(message string) { fmt.Fprintln(os.Stderr, "nascheck:", report.Safe(message)) }

func warn(message string) { complain("warning: " + message) }
