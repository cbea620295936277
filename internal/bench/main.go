//go:build linux

// Command bench measures nascheck beside other tools, as whole processes, and
// prints a table. It needs tshark, md5sum and 3 GB of temporary space.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
)

func main() {
	runs := flag.Int("runs", 5, "runs of each command, of which the median counts")
	dir := flag.String("dir", "", "keep the generated inputs in this `folder`")
	read := flag.String("read", "", "only read this `capture` with gopacket")
	generate := flag.Bool("generate", false, "only generate the inputs")
	flag.Parse()
	var err error
	switch {
	case *read != "":
		err = readAlone(*read)
	case *generate:
		err = generateInputs(*dir)
	default:
		err = compare(*dir, max(*runs, 1))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// readAlone is the least that a reader does: each frame, without copying, down to IP.
func readAlone(path string) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	r, err := pcapgo.NewReader(buffered(f))
	parser := gopacket.NewDecodingLayerParser(layers.LayerTypeEthernet, &layers.Ethernet{}, &layers.IPv4{})
	parser.IgnoreUnsupported = true
	var decoded []gopacket.LayerType
	for err == nil {
		var frame []byte
		if frame, _, err = r.ZeroCopyReadPacketData(); err == nil {
			err = parser.DecodeLayers(frame, &decoded)
		}
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func compare(dir string, runs int) (err error) {
	if dir == "" {
		if dir, err = os.MkdirTemp("", "nascheck-bench"); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	self, err := os.Executable()
	in := func(name string) string { return filepath.Join(dir, name) }
	// A child's peak memory starts at its parent's, so the inputs are made in a process of their own.
	if err := cmp.Or(err, prepare(self, "-generate", "-dir", dir), prepare("go", "build", "-o", in("nascheck"), "nascheck/cmd/nascheck")); err != nil {
		return err
	}
	ours := func(name string) []string { return []string{in("nascheck"), in(name)} }
	tshark := func(name string) []string {
		return []string{"tshark", "-n", "-r", in(name), "-Y", "nas-eps", "-T", "fields", "-e", "nas_eps.nas_msg_emm_type", "-e", "nas_eps.emm.cause"}
	}
	fmt.Printf("%d cores; median of %d runs\n\n| Input | nascheck | Beside | That takes | Its time over ours |\n|---|---|---|---|---|\n", runtime.NumCPU(), runs)
	for _, c := range []struct {
		input, beside string
		ours, other   []string
	}{
		{"S1AP, 20,000 UEs, 500,000 frames", "tshark", ours(crowdFile), tshark(crowdFile)},
		{"The same at random times, half of them rejected", "tshark", ours(troubledFile), tshark(troubledFile)},
		{"S1AP, 200,000 UEs", "nascheck on 20,000", ours(largeCrowdFile), ours(crowdFile)},
		{"1 GB DIAG log", "md5sum", ours(logFile), []string{"md5sum", in(logFile)}},
		{"1 GB capture of user traffic", "gopacket alone", ours(captureFile), []string{self, "-read", in(captureFile)}},
		{"1,000 small traces", "nascheck on one core", ours(folder), slices.Concat([]string{"env", "GOMAXPROCS=1"}, ours(folder))},
		{"One small trace", "tshark", ours(smallFile), tshark(smallFile)},
	} {
		a, b, err := sideBySide(runs, c.ours, c.other)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %v | %s | %v | %.3g |\n", c.input, a, c.beside, b, b.wall.Seconds()/a.wall.Seconds())
	}
	return nil
}

func prepare(command ...string) error {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stderr = os.Stderr
	return cmd.Run()
}
