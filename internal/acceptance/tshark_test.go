package acceptance

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

// tshark runs the independent decoder, and skips the test without it.
func tshark(t *testing.T, file string, args ...string) []string {
	t.Helper()
	if _, err := exec.LookPath("tshark"); err != nil {
		t.Skip("tshark is not installed")
	}
	args = append([]string{
		"-n", "-r", file, "-o", "sctp.checksum:CRC-32C", "--enable-heuristic", "mac_lte_udp",
		"-o", `uat:user_dlts:"User 0 (DLT=147)","mac-lte-framed","0","","0",""`, "-o", `uat:user_dlts:"User 2 (DLT=149)","udp","0","","0",""`, "-o", "nas-5gs.null_decipher:TRUE",
		"-o", `uat:user_dlts:"User 3 (DLT=150)","s1ap","0","","0",""`, "-o", `uat:user_dlts:"User 5 (DLT=152)","ngap","0","","0",""`,
	}, args...)
	out, err := exec.CommandContext(t.Context(), "tshark", args...).Output()
	if err != nil {
		t.Fatalf("tshark %v: %v", args, err)
	}
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == '\n' })
}

// realTraces lists public traces, and skips the test without them.
func realTraces(t *testing.T, patterns ...string) []string {
	t.Helper()
	folder := os.Getenv("NASCHECK_TRACES")
	if folder == "" {
		t.Skip("NASCHECK_TRACES is not set")
	}
	var files []string
	for _, pattern := range patterns {
		found := must(filepath.Glob(filepath.Join(folder, pattern)))
		if len(found) == 0 {
			t.Fatalf("%s has no %s (give an absolute path)", folder, pattern)
		}
		files = append(files, found...)
	}
	return files
}

type seen struct {
	frame uint32
	kind  nas.Type
	cause nas.Cause
}

func messages(t *testing.T, file []byte) []seen {
	t.Helper()
	var all []seen
	_, err := decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) {
		if e.Kind == event.Message {
			all = append(all, seen{e.Frame, e.Message.Type, e.Message.Cause})
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.SortStableFunc(all, func(a, b seen) int { return int(a.frame) - int(b.frame) })
	return all
}

var (
	typeField  = regexp.MustCompile(`^ *(?:NAS EPS (?:Mobility Management Message Type|session management messages)|Message type): (.*) \(0x[0-9a-f]+\)$`)
	causeField = regexp.MustCompile(`^ *(?:5GMM cause|Cause): .*\((\d+)\)$`)
)

// tsharkMessages returns the name and causes of each outermost NAS message in each frame.
func tsharkMessages(t *testing.T, file, filter string) map[uint32][]string {
	t.Helper()
	frames := map[uint32][]string{}
	var frame uint32
	depth, named := -1, false
	for _, line := range tshark(t, file, "-V", "-Y", filter) {
		indent := len(line) - len(strings.TrimLeft(line, " "))
		if rest, ok := strings.CutPrefix(line, "Frame "); ok {
			number, _, _ := strings.Cut(rest, ":")
			frame = uint32(must(strconv.Atoi(number)))
		}
		if indent <= depth {
			depth = -1
		}
		list := frames[frame]
		switch m := typeField.FindStringSubmatch(line); {
		case depth < 0 && strings.Contains(line, "Non-Access-Stratum"):
			depth, named = indent, false
		case depth < 0:
		case !named && strings.Contains(line, "Security header for the SERVICE REQUEST"):
			frames[frame], named = append(list, "SERVICE REQUEST"), true
		case m != nil && !named:
			frames[frame], named = append(list, canonical(m[1])), true
		case named && causeField.MatchString(line):
			list[len(list)-1] += "#" + causeField.FindStringSubmatch(line)[1]

		}
	}
	return frames
}

// canonical spells a name of tshark's as the specification does.
func canonical(name string) string {
	name, _, _ = strings.Cut(strings.ToUpper(name), " (")
	return strings.Replace(name, "DE-REGISTRATION", "DEREGISTRATION", 1)
}

// agree demands that tshark sees each of our messages in its frame, and none that we missed.
func agree(t *testing.T, path, filter string) {
	t.Helper()
	theirs := tsharkMessages(t, path, filter)
	ours := messages(t, must(os.ReadFile(path)))
	for _, m := range ours {
		list := theirs[m.frame]
		i := slices.IndexFunc(list, func(name string) bool {
			parts := strings.Split(name, "#")
			return parts[0] == m.kind.String() && (m.cause == 0 || slices.Contains(parts, strconv.Itoa(int(m.cause))))
		})
		if i >= 0 {
			theirs[m.frame] = slices.Delete(list, i, i+1)
		} else if m.kind != nas.Ciphered && (m.kind.Role() != nas.RoleSecured || len(list) > 0) {
			// Only we name a ciphered SECURITY MODE COMPLETE by its header type.
			t.Errorf("frame %d: we read %v #%d, tshark %q", m.frame, m.kind, m.cause, list)
		}
	}
	// What is left must be a copy of a message near it, or a guess at ciphertext.
	const near = 16
	for frame, list := range theirs {
		for _, name := range list {
			if !slices.ContainsFunc(ours, func(m seen) bool {
				return m.frame == frame && m.kind == nas.Ciphered || max(m.frame, frame)-min(m.frame, frame) <= near &&
					(strings.HasPrefix(name, m.kind.String()) || m.kind == nas.AttachAccept && strings.HasPrefix(name, "ACTIVATE DEFAULT") ||
						strings.HasSuffix(m.kind.String(), "L NAS TRANSPORT") && strings.HasPrefix(name, "PDU SESSION"))
			}) {
				t.Errorf("frame %d: tshark reads %s, and we nothing", frame, name)
			}
		}
	}
}

func TestRealTracesAgreeWithTshark(t *testing.T) {
	for _, path := range realTraces(t, "s1ap/*", "gsmtap/*", "mac/*", "5gs/*") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			agree(t, path, "(nas-eps || nas-5gs) && !http2")
		})
	}
}

// All stories of a carrier go into one file, since tshark is slow to start.
func TestGeneratedTracesAgreeWithTshark(t *testing.T) {
	const pcapHeader = 24
	for _, c := range scenario.Carriers {
		if !slices.Contains([]string{"s1ap", "gsmtap"}, c.Name) {
			continue
		}
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			var joined []byte
			var want []string
			for _, s := range stories() {
				if !c.Shows(s) || !s.Legible() {
					continue
				}
				file := must(c.Write(s))
				joined = append(joined, file[min(len(joined), pcapHeader):]...)
				for _, m := range messages(t, file) {
					want = append(want, m.kind.String())
				}
			}
			path := filepath.Join(t.TempDir(), "all.pcap")
			if err := os.WriteFile(path, joined, 0o600); err != nil {
				t.Fatal(err)
			}
			// The stories share TSNs, which is no fault of any one of them.
			for _, line := range tshark(t, path, "-o", "sctp.tsn_analysis:FALSE", "-Y", `_ws.malformed || _ws.expert.severity >= "warning"`,
				"-T", "fields", "-e", "frame.number", "-e", "_ws.col.Info", "-e", "_ws.expert.message") {
				t.Fatalf("tshark complains: %s", line)
			}
			theirs := strings.ToUpper(strings.Join(tshark(t, path, "-o", "sctp.tsn_analysis:FALSE", "-T", "fields", "-e", "_ws.col.Info"), "\n"))
			for _, name := range want {
				var found bool
				if _, theirs, found = strings.Cut(theirs, name); !found {
					t.Fatalf("tshark does not read %s where we do", name)
				}
			}
		})
	}
}
