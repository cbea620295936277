package acceptance

import (
	"bufio"
	"bytes"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// node is one line of tshark's detail view, with the lines under it. Its methods take nil for a line that is absent.
type node struct {
	text     string
	children []*node
}

// all returns the outermost lines below n that start with any of the prefixes.
func (n *node) all(prefixes ...string) []*node {
	var found []*node
	for _, child := range n.lines() {
		if child.is(prefixes...) {
			found = append(found, child)
		} else {
			found = append(found, child.all(prefixes...)...)
		}
	}
	return found
}

func (n *node) first(prefixes ...string) *node {
	for _, child := range n.lines() {
		if child.is(prefixes...) {
			return child
		}
		if found := child.first(prefixes...); found != nil {
			return found
		}
	}
	return nil
}

func (n *node) lines() []*node {
	if n == nil {
		return nil
	}
	return n.children
}

func (n *node) is(prefixes ...string) bool {
	for _, prefix := range prefixes {
		if n != nil && strings.HasPrefix(n.text, prefix) {
			return true
		}
	}
	return false
}

// value is what follows the line's name.
func (n *node) value() string {
	if n == nil {
		return ""
	}
	_, value, _ := strings.Cut(n.text, ": ")
	return strings.TrimSpace(value)
}

var lastNumber = regexp.MustCompile(`(?:^|\(|decimal value )(0x[0-9a-f]+|\d+)(?:$|\)(?: [A-Z]+)?$|\])`)

// digits is the line's number as written: alone, in brackets after its meaning, or as the value of a bit string.
func (n *node) digits() string {
	if m := lastNumber.FindStringSubmatch(n.value()); m != nil {
		return m[1]
	}
	return ""
}

func (n *node) number() uint64 {
	digits, base := n.digits(), 10
	if hex, found := strings.CutPrefix(digits, "0x"); found {
		digits, base = hex, 16
	}
	number, _ := strconv.ParseUint(digits, base, 64) // an absent line counts as zero
	return number
}

// wireshark runs one of Wireshark's tools, and skips the test without it.
func wireshark(t *testing.T, tool string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skipf("%s is not installed", tool)
	}
	var complaint bytes.Buffer
	command := exec.CommandContext(t.Context(), tool, args...)
	command.Stderr = &complaint
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v: %s", tool, err, &complaint)
	}
	return out
}

var tsharkOptions = []string{
	"-n", "--enable-heuristic", "mac_lte_udp", "--enable-heuristic", "mac_nr_udp", "-o", "nas-5gs.null_decipher:TRUE",
	// Files that are read as one share TSNs, which is no fault of any one of them.
	"-o", "sctp.tsn_analysis:FALSE", "-o", "sctp.checksum:CRC-32C",
	"-o", `uat:user_dlts:"User 0 (DLT=147)","mac-lte-framed","0","","0",""`, "-o", `uat:user_dlts:"User 1 (DLT=148)","nas-eps","0","","0",""`,
	"-o", `uat:user_dlts:"User 2 (DLT=149)","udp","0","","0",""`, "-o", `uat:user_dlts:"User 3 (DLT=150)","s1ap","0","","0",""`,
	"-o", `uat:user_dlts:"User 4 (DLT=151)","nas-5gs","0","","0",""`, "-o", `uat:user_dlts:"User 5 (DLT=152)","ngap","0","","0",""`,
	"--disable-protocol", "tcp", "--disable-protocol", "gtp",
	"-V", "-O", "frame,gsmtap,s1ap,ngap,nas-eps,nas-5gs,lte_rrc,nr-rrc,mac-lte,mac-nr",
}

// dissection is what tshark makes of one file, by frame number.
type dissection map[uint32]*node

// dissect has tshark read the frames that pass a filter. It is slow to start, so it gets all the files as one.
func dissect(t *testing.T, filter string, paths ...string) []dissection {
	t.Helper()
	read := func(path string) dissection {
		return parseDetail(wireshark(t, "tshark", append([]string{"-r", path, "-Y", filter}, tsharkOptions...)...))
	}
	if len(paths) == 1 {
		return []dissection{read(paths[0])}
	}
	joined := filepath.Join(t.TempDir(), "joined.pcapng")
	wireshark(t, "mergecap", append([]string{"-a", "-I", "none", "-w", joined}, paths...)...)
	var ends []uint32
	total := 0
	for line := range strings.Lines(string(wireshark(t, "capinfos", append([]string{"-T", "-r", "-c", "-M"}, paths...)...))) {
		total += must(strconv.Atoi(strings.TrimSpace(line[strings.LastIndexByte(line, '\t'):])))
		ends = append(ends, uint32(total))
	}
	frames := read(joined)
	files, start := make([]dissection, len(paths)), uint32(0)
	for i, end := range ends {
		files[i] = dissection{}
		for number := start + 1; number <= end; number++ {
			if frame := frames[number]; frame != nil {
				files[i][number-start] = frame
			}
		}
		start = end
	}
	return files
}

func parseDetail(text []byte) dissection {
	const indent = 4
	frames := dissection{}
	var path []*node
	lines := bufio.NewScanner(bytes.NewReader(text))
	for lines.Buffer(nil, len(text)+1); lines.Scan(); {
		line := lines.Text()
		if rest, found := strings.CutPrefix(line, "Frame "); found {
			if number, err := strconv.Atoi(rest[:max(strings.IndexByte(rest, ':'), 0)]); err == nil {
				path = []*node{{}}
				frames[uint32(number)] = path[0]
			}
		}
		n := &node{text: strings.TrimLeft(line, " ")}
		path = path[:min(len(path), 1+(len(line)-len(n.text))/indent)]
		if mask, rest, found := strings.Cut(n.text, " = "); found && strings.Trim(mask, "01. ") == "" {
			n.text = rest
		}
		parent := path[len(path)-1]
		parent.children, path = append(parent.children, n), append(path, n)
	}
	return frames
}
