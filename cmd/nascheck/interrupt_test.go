//go:build unix

package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"nascheck/cmd/nascheck/internal/report"
)

func TestInterruptReportsWhatWasJudged(t *testing.T) {
	trace, err := os.ReadFile("../../samples/9.2.1.1.9-deviating.pcap")
	if err != nil {
		t.Fatal(err)
	}
	output := filepath.Join(t.TempDir(), "report.json")
	cmd := exec.CommandContext(t.Context(), "nascheck", "-o", output, "-")
	in, err := cmd.StdinPipe()
	if err != nil || cmd.Start() != nil {
		t.Fatal("nascheck did not start")
	}
	// The write returns only once more than any pipe holds has been taken, so the signal finds it reading.
	padding := bytes.Repeat(trace[24:], (4<<20)/len(trace))
	if _, err := in.Write(append(trace, padding...)); err != nil || cmd.Process.Signal(os.Interrupt) != nil {
		t.Fatal("nascheck ended early")
	}
	if _ = cmd.Wait(); cmd.ProcessState.ExitCode() != int(exitInterrupted) {
		t.Errorf("exit status %d", cmd.ProcessState.ExitCode())
	}
	var r report.Report
	if text, _ := os.ReadFile(output); json.Unmarshal(text, &r) != nil || !r.Partial || r.Gate.Green || report.Count(r.Traces...).Failed == 0 {
		t.Errorf("the report is not a partial one with the failure: %s", text)
	}
}
