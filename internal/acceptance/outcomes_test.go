package acceptance

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"nascheck/checkers"
	"nascheck/decode"
)

var update = flag.Bool("update", false, "rewrite the recorded outcomes")

const outcomesHeader = `# Generated: go test ./internal/acceptance -run Outcomes -update
# What nascheck gives, not what is right. Verdicts and diagnoses are counted with their repeats.
`

func TestRecordedOutcomes(t *testing.T) {
	files := realFiles(t)
	for _, name := range realFolders {
		got := []byte(outcomesHeader)
		for _, path := range files {
			if within := must(filepath.Rel(realFolder(t, name), path)); filepath.IsLocal(within) {
				got = fmt.Appendf(got, "\n%s\n  %s\n", filepath.ToSlash(within), strings.Join(outcome(t, path), "\n  "))
			}
		}
		golden := filepath.Join("testdata", name+".outcomes")
		if *update {
			if err := os.WriteFile(golden, got, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if changes := diffByTrace(must(os.ReadFile(golden)), got); changes != "" {
			t.Errorf("outcomes differ from %s; if that is meant, run with -update\n%s", golden, changes)
		}
	}
}

// outcome holds only counts and nascheck's own words, since warnings and errors can quote a trace.
func outcome(t *testing.T, path string) []string {
	t.Helper()
	checker := checkers.New(ruleSet(), checkers.Options{})
	summary, err := decode.Read(t.Context(), bytes.NewReader(must(os.ReadFile(path))), decode.Options{}, checker.Handle)
	if errors.Is(err, decode.ErrUnknownFormat) {
		return []string{"refused: unknown format"}
	} else if err != nil {
		return []string{"refused"}
	}
	ues, verdicts, details := 0, map[checkers.Verdict]int{}, map[string]int{}
	for result := range checker.Results() {
		ues++
		for _, f := range result.Findings {
			if verdicts[f.Verdict] += f.Count; f.Verdict != checkers.Pass {
				details[string(f.Verdict)+" "+f.Rule] += f.Count
			}
		}
		for _, d := range result.Diagnoses {
			details["diagnosis "+string(d.Kind)] += d.Count
		}
	}
	lines := []string{
		"format " + summary.Format,
		fmt.Sprintf("records %d, messages %d, unreadable %d, UEs %d, warnings %d",
			summary.Records, summary.Messages, summary.Unreadable, ues, len(summary.Warnings)+len(checker.Warnings())),
		fmt.Sprintf("passes %d, inconclusives %d, failures %d", verdicts[checkers.Pass], verdicts[checkers.Inconclusive], verdicts[checkers.Fail]),
	}
	for _, detail := range slices.Sorted(maps.Keys(details)) {
		lines = append(lines, fmt.Sprintf("%s %d", detail, details[detail]))
	}
	return lines
}

// diffByTrace compares trace by trace, since the context of a plain diff may not reach the trace's name.
func diffByTrace(recorded, got []byte) string {
	byTrace := map[string][2][]byte{}
	for side, text := range [][]byte{recorded, got} {
		for block := range strings.SplitSeq(strings.TrimSpace(string(text)), "\n\n") {
			name, lines, _ := strings.Cut(block, "\n")
			sides := byTrace[name]
			sides[side] = []byte(lines + "\n")
			byTrace[name] = sides
		}
	}
	var changes []byte
	for _, name := range slices.Sorted(maps.Keys(byTrace)) {
		if d := diff.Diff("", byTrace[name][0], "", byTrace[name][1]); d != nil {
			const headerLines = 4
			changes = fmt.Appendf(changes, "%s\n%s", name, bytes.SplitAfterN(d, []byte("\n"), headerLines+1)[headerLines])
		}
	}
	return string(changes)
}
