package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	jargon = regexp.MustCompile(`\b(msg|ue|cell|air|trigger|session|paging|release|supports)\.[a-z0-9_]{2,}\b| is (true|false)\b|\bW\b|\bbar\b|%!|<nil>`)
	// fileNames may look like facts.
	fileNames = regexp.MustCompile(`\S*/\S*|\w+\.(conf|log|pcap|cfg|csv|yaml)\b`)
	opening   = regexp.MustCompile(`^(The device |It is not known |ue1 |(Of|All) \d|The trace does not show whether)`)
)

// holdToForm checks the text report of a trace for length, opening and plain words, and returns it.
func holdToForm(t *testing.T, arguments ...string) string {
	t.Helper()
	out, _ := exec.CommandContext(t.Context(), "nascheck", arguments...).Output() // many end with a red gate
	text := string(out)
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	most := 100
	if strings.HasSuffix(lines[0], " 1 UE") {
		most = 50
	}
	if len(lines) > most {
		t.Errorf("%v: %d lines, want at most %d:\n%s", arguments, len(lines), most, text)
	}
	if word := jargon.FindString(fileNames.ReplaceAllString(text, "")); word != "" {
		t.Errorf("%v says %q:\n%s", arguments, word, text)
	}
	if len(lines) > 1 && !strings.Contains(text, "No NAS was read") && !opening.MatchString(lines[1]) {
		t.Errorf("%v does not open with the answer:\n%s", arguments, text)
	}
	return strings.Join(strings.Fields(text), " ")
}

func holdFolderToForm(t *testing.T, folder string) {
	t.Helper()
	reports := 0
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !slices.Contains([]string{".csv", ".tsv", ".md", ".go"}, filepath.Ext(name)) && holdToForm(t, filepath.Join(folder, name)) != "" {
			reports++
		}
		return err
	})
	if err != nil || reports == 0 {
		t.Fatalf("%s: %d reports, error %v", folder, reports, err)
	}
}

func TestReportsOfSamplesAreShortAndPlain(t *testing.T) { holdFolderToForm(t, "../../samples") }

func TestReportsOfRealTracesAreShortAndPlain(t *testing.T) {
	traces := os.Getenv("NASCHECK_TRACES")
	if traces == "" {
		t.Skip("NASCHECK_TRACES is not set")
	}
	holdFolderToForm(t, traces)
	holdFolderToForm(t, filepath.Join(traces, "..", "corpus"))
}

const attachRequest = "07417108091010103254001002f07000040201d011"

func hexFile(t *testing.T, lines string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "trace.hex")
	if err := os.WriteFile(path, []byte(lines), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestADeviceWithEveryProblemFitsTheLength(t *testing.T) {
	var lines strings.Builder
	for cause := range 112 {
		fmt.Fprintf(&lines, "%d ul 00101-1 %s\n%[1]d.1 dl 00101-1 0744%02[3]x\n", cause, attachRequest, cause)
	}
	path := hexFile(t, lines.String())
	text := holdToForm(t, "--require", "36.523-1/9.2.3.1.1", path)
	for _, want := range []string{"FAIL ue1", "DIAGNOSIS ue1", " side ", " check ", "more; -v lists them"} {
		if !strings.Contains(text, want) {
			t.Errorf("want %q in %s", want, text)
		}
	}
	if all, _ := exec.CommandContext(t.Context(), "nascheck", "-v", path).Output(); strings.Contains(string(all), "-v lists") || !strings.Contains(string(all), "#22 (Congestion)") {
		t.Errorf("-v leaves something out:\n%s", all)
	}
}

func TestWhatTheTextSays(t *testing.T) {
	var areas strings.Builder
	for tac := 1; tac <= 9; tac++ {
		fmt.Fprintf(&areas, "%d ul 00101-%d %s\n%[1]d.1 dl 00101-%[2]d 07440f\n", 60*tac, tac, attachRequest)
	}
	const registration = "0 ul 7e004179000d0100f110f0ff000010325400102e02e060\n"
	for _, c := range []struct{ name, hex, want, never string }{
		{"no service", "0 ul " + attachRequest + "\n1 dl 074403\n", `The device ended without service, since line 2 \(00:00:01\): .*#3.* most likely in the subscription\.`, "RECOVERED"},
		{"one cause in many areas", areas.String(), `#15 .*\(in 9 tracking areas\).* 9 times`, "DIAGNOSIS.*DIAGNOSIS"},
		{"one message", "ul " + attachRequest + "\n", `MESSAGE ATTACH REQUEST.* IMSI 00101\*{6}0001`, `0 of 1|001010123450001|10 32 54`},
		{"5GS", registration + "1 dl 7e004403\n", "registration 0 of 1", "(?i)attach"},
		{"ciphered", "0 ul " + attachRequest + "\n1 dl 27aabbccdd01f3a9c47e55\n", `Not judged: 1 NAS message stayed ciphered[^.]*\.$`, "0 of 1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, text, _ := strings.Cut(holdToForm(t, hexFile(t, c.hex)), "trace.hex")
			if !regexp.MustCompile(c.want).MatchString(text) || regexp.MustCompile(c.never).MatchString(text) {
				t.Errorf("want %q and never %q in %s", c.want, c.never, text)
			}
		})
	}
}
