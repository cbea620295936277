//go:build linux

package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"nascheck/internal/scenario"
)

const (
	crowdFile, largeCrowdFile = "crowd.pcap", "large-crowd.pcap"
	troubledFile              = "troubled.pcap"
	logFile, captureFile      = "busy.qmdl", "busy.pcap"
	smallFile, folder         = "small.pcap", "folder"

	bufferSize = 256 << 10
)

func buffered(r io.Reader) io.Reader { return bufio.NewReaderSize(r, bufferSize) }

func generateInputs(dir string) error {
	const gigabyte = 1e9
	err := os.MkdirAll(filepath.Join(dir, folder), 0o750)
	write := func(name string, contents func(io.Writer, int) error, n int) {
		err = cmp.Or(err, create(filepath.Join(dir, name), func(w io.Writer) error { return contents(w, n) }))
	}
	write(crowdFile, scenario.WriteCrowd, 20_000)
	write(largeCrowdFile, scenario.WriteCrowd, 200_000)
	write(troubledFile, scenario.WriteTroubledCrowd, 20_000)
	write(logFile, scenario.WriteBusyLog, gigabyte)
	write(captureFile, scenario.WriteBusyCapture, gigabyte)
	write(smallFile, scenario.WriteCrowd, 1)
	for i := range 1000 {
		write(filepath.Join(folder, fmt.Sprintf("%03d.pcap", i)), scenario.WriteCrowd, 1+i%10)
	}
	return err
}

// create writes a file, unless an earlier run left it.
func create(path string, write func(io.Writer) error) error {
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	f, err := os.Create(path + ".part")
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(f, bufferSize)
	if err := cmp.Or(write(w), w.Flush(), f.Close()); err != nil {
		return err
	}
	return os.Rename(f.Name(), path)
}
