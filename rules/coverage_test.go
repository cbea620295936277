package rules

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite builtin.gob and docs/coverage.md")

const coverageIntro = `# Coverage of TS 36.523-1

<!-- Generated from rules/testdata/cases.tsv: go test ./rules -update -->

Of the %d EMM and NB-IoT NAS test cases, %d are covered, %d partly covered and %d not observable.

- **Covered**: rules check the behaviour that the case tests, as far as NAS on LTE or NB-IoT shows it. No rule checks stored values that nothing on the air reveals, or that a UE ignores a paging.
- **Partly covered**: the note says what is left out, or what is needed.
- **Not observable**: a trace cannot show it, or cannot tell it from another case; the note says why.

A rule named TP1, TP2 and so on follows the text of that test purpose. Any other was written from the case's title and from the clause of TS 24.301 that it tests. The statuses are model-labelled. ` + "`nascheck rules 36.523-1/CASE`" + ` explains a case's rules; causes that no case tests have rules under ` + "`24.301/`" + `.

| Case | Status | Rules | Note |
|---|---|---|---|
`

func TestCoveragePageIsCurrent(t *testing.T) {
	all, err := Builtin()
	if err != nil {
		t.Fatal(err)
	}
	names := map[string][]string{}
	for _, r := range all {
		if parts := strings.Split(r.ID.Value, "/"); parts[0] == "36.523-1" {
			names[parts[1]] = append(names[parts[1]], parts[2])
		}
	}
	cases, err := os.ReadFile("testdata/cases.tsv")
	if err != nil {
		t.Fatal(err)
	}
	var rows strings.Builder
	counts := map[string]int{}
	lines := slices.Collect(strings.Lines(string(cases)))[1:]
	for _, line := range lines {
		cells := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		number, status, note := cells[0], cells[1], cells[2]
		if (status == "not observable") != (names[number] == nil) || (status == "covered") != (note == "") {
			t.Errorf("%s is %q, with the rules %q and the note %q", number, status, names[number], note)
		}
		counts[status]++
		fmt.Fprintf(&rows, "| %s | %s | %s | %s |\n", number, status, strings.Join(names[number], ", "), note)
		delete(names, number)
	}
	if len(names) > 0 {
		t.Errorf("rules for cases that are not listed: %v", names)
	}
	want := fmt.Sprintf(coverageIntro, len(lines), counts["covered"], counts["partly covered"], counts["not observable"]) + rows.String()
	const page = "../docs/coverage.md"
	if *update {
		if err := os.WriteFile(page, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(page); err != nil || string(got) != want {
		t.Errorf("%s is out of date; run go test ./rules -update", page)
	}
}
