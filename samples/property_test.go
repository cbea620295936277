package samples

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"nascheck/checkers"

	"nascheck/samples/internal/scenario"
)

func conforms(s *scenario.Story) bool {
	return !slices.ContainsFunc(s.Expectations, func(e scenario.Expectation) bool { return e.Verdict == checkers.Fail })
}

// frames splits a generated pcap into its header and its records.
func frames(file []byte) (header []byte, records [][]byte) {
	header, file = file[:24], file[24:]
	for len(file) > 0 {
		n := 16 + int(file[8]) + int(file[9])<<8
		records, file = append(records, file[:n]), file[n:]
	}
	return header, records
}

func demandNoFailure(t *testing.T, s *scenario.Story, what string, parts ...[]byte) {
	t.Helper()
	results, _ := judge(t, s, slices.Concat(parts...)) // a refusal is no failure
	for _, f := range findings(results) {
		if f.Verdict == checkers.Fail {
			t.Fatalf("%s: %s fails: %s", what, f.Rule, f.Summary)
		}
	}
}

// Every cut is tried, not a sample of them.
func TestCuttingAConformingTraceMakesNoFailure(t *testing.T) {
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if !conforms(s) || s.Uncut || c.Extension != ".pcap" {
			return
		}
		t.Parallel()
		header, records := frames(must(c.Write(s)))
		for i := range records {
			demandNoFailure(t, s, fmt.Sprintf("the first %d frames", i), header, bytes.Join(records[:i], nil))
			demandNoFailure(t, s, fmt.Sprintf("without the first %d frames", i), header, bytes.Join(records[i:], nil))
		}
	})
}

func verdicts(results []checkers.Result) []string {
	var all []string
	for _, f := range findings(results) {
		all = append(all, f.Rule+" "+string(f.Verdict))
	}
	return slices.Sorted(slices.Values(all))
}

func TestRotatedPiecesAreJudgedAsTheWhole(t *testing.T) {
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if c.Extension != ".pcap" {
			return
		}
		file := must(c.Write(s))
		header, records := frames(file)
		var pieces [][]byte
		for chunk := range slices.Chunk(records, len(records)/3+1) {
			pieces = append(pieces, slices.Concat(header, bytes.Join(chunk, nil)))
		}
		if want, got := verdicts(must(judge(t, s, file))), verdicts(must(judge(t, s, pieces...))); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

func TestDoublingFramesChangesNoVerdict(t *testing.T) {
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		// Bare messages have nothing that tells a copy from a repetition.
		if c.Extension != ".pcap" || c.Name == "bare" || c.Name == "exported" {
			return
		}
		file := must(c.Write(s))
		doubled, records := frames(slices.Clone(file))
		doubled = slices.Clone(doubled)
		for _, r := range records {
			doubled = append(append(doubled, r...), r...)
		}
		if want, got := verdicts(must(judge(t, s, file))), verdicts(must(judge(t, s, doubled))); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
