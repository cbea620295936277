// Package released runs a nascheck as users do, both to record a release and to hold later versions to the record.
package released

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/rogpeppe/go-internal/txtar"
)

// Program is a nascheck binary in a folder to work in.
type Program struct {
	Binary, Folder string
}

// Outcome is what a run gave. Status is -1 if it could not start.
type Outcome struct {
	Status         int
	Stdout, Stderr []byte
}

// Run runs it once.
func (p Program) Run(args ...string) Outcome {
	var stderr bytes.Buffer
	cmd := exec.Command(p.Binary, args...)
	cmd.Dir, cmd.Stderr = p.Folder, &stderr
	stdout, err := cmd.Output()
	if cmd.ProcessState == nil {
		stderr.WriteString(err.Error())
	}
	return Outcome{cmd.ProcessState.ExitCode(), stdout, stderr.Bytes()}
}

// Records is where they lie in the repository: a folder for each release, and the inputs that all share.
const Records = "cmd/nascheck/testdata/released"

// noNAS is a pcap of one Ethernet frame, which is ARP.
const noNAS = "\xd4\xc3\xb2\xa1\x02\x00\x04\x00\x00\x00\x00\x00\x00\x00\x00\x00\xff\xff\x00\x00\x01\x00\x00\x00" +
	"\x01\x00\x00\x00\x00\x00\x00\x00\x0e\x00\x00\x00\x0e\x00\x00\x00" +
	"\xff\xff\xff\xff\xff\xff\x02\x00\x00\x00\x00\x01\x08\x06"

// Furnish fills a folder with the samples and the files of inputs.txtar, so that runs need only relative paths.
func Furnish(folder, repository string) error {
	inputs, err := txtar.ParseFile(filepath.Join(repository, Records, "inputs.txtar"))
	if err != nil {
		return err
	}
	if err := txtar.Write(inputs, folder); err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, "no-nas.pcap"), []byte(noNAS), 0o644); err != nil {
		return err
	}
	return os.CopyFS(filepath.Join(folder, "samples"), os.DirFS(filepath.Join(repository, "samples")))
}
