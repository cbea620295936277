package acceptance

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"nascheck/checkers"
	"nascheck/internal/scenario"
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

func TestDetectableDamageMakesNoFailure(t *testing.T) {
	const tries = 10
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if !conforms(s) || s.Uncut || c.Name != "s1ap" && c.Name != "qmdl" {
			return
		}
		t.Parallel()
		random := rand.New(rand.NewPCG(1, uint64(len(s.Name))))
		for range tries {
			file := must(c.Write(s))
			guarded := file
			if c.Name == "s1ap" {
				// A checksum counts once each direction has had a right one.
				_, records := frames(file)
				guarded = records[len(records)-1-random.IntN(max(len(records)-4, 1))][sctpChecksumAt-4:]
			}
			at := random.IntN(len(guarded))
			guarded[at] ^= 1 << random.IntN(8)
			demandNoFailure(t, s, fmt.Sprintf("damage at byte %d", cap(file)-cap(guarded)+at), file)
		}
	})
}

func TestACutAtAnyByteMakesNoFailure(t *testing.T) {
	const tries = 3
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if !conforms(s) || s.Uncut {
			return
		}
		t.Parallel()
		file, random := must(c.Write(s)), rand.New(rand.NewPCG(2, uint64(len(s.Name))))
		for range tries {
			at := random.IntN(len(file))
			// A pasted line without its end looks like a shorter message.
			if c.Name == "hex" {
				at = bytes.LastIndexByte(file[:at], '\n') + 1
			}
			demandNoFailure(t, s, fmt.Sprintf("the first %d bytes", at), file[:at])
		}
	})
}

// The record says that its frame was longer.
func TestAShortenedFrameMakesNoFailure(t *testing.T) {
	const tries, recordHeader = 20, 16
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if !conforms(s) || s.Uncut || c.Extension != ".pcap" {
			return
		}
		t.Parallel()
		header, records := frames(must(c.Write(s)))
		random := rand.New(rand.NewPCG(3, uint64(len(s.Name))))
		for try := 0; try < tries && len(records) > 0; try++ {
			i := random.IntN(len(records))
			size := random.IntN(len(records[i]) - recordHeader)
			short := slices.Clone(records[i][:recordHeader+size])
			binary.LittleEndian.PutUint32(short[8:], uint32(size))
			demandNoFailure(t, s, fmt.Sprintf("%d bytes of frame %d", size, i+1), header, bytes.Join(records[:i], nil), short, bytes.Join(records[i+1:], nil))
		}
	})
}

func TestARequestWithoutItsTypeMayBeForAnEmergency(t *testing.T) {
	const rejected = "0.0 ul 07417108091010000000001002e0e000040201d011\n0.1 dl 074403\n"
	for request, want := range map[string]checkers.Verdict{"0741": checkers.Inconclusive, "07417108091010000000001002e0e000040201d011": checkers.Fail} {
		got := verdicts(must(judge(t, &scenario.Story{}, []byte(rejected+"5.0 ul "+request+"\n"))))
		if !slices.Contains(got, "36.523-1/9.2.1.1.9/TP1 "+string(want)) {
			t.Errorf("%s gives %q, want %s", request, got, want)
		}
	}
}

func TestARequestWhoseCopiesDifferIsNoRepetition(t *testing.T) {
	s := story(t, "registered; on B; ul tau-request; accept-update")
	file := must(scenario.Find("gsmtap").Write(s))
	request := s.Messages()[len(s.Messages())-3]
	file[bytes.Index(file, request)+10] ^= 1 // in the TMSI
	demandNoFailure(t, s, "with a changed copy", file)
}

// A chunk that the capture lacks shows as a hole in the sequence, if a later one follows in its direction.
func TestALostChunkMakesNoFailure(t *testing.T) {
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if !conforms(s) || s.Uncut || c.Name != "s1ap" {
			return
		}
		t.Parallel()
		header, records := frames(must(c.Write(s)))
		for i, r := range records {
			sameFlow := func(other []byte) bool {
				return other[sctpChecksumAt+4] == 0 && bytes.Equal(other[sctpChecksumAt-4:][:4], r[sctpChecksumAt-4:][:4])
			}
			if slices.ContainsFunc(records[:i], sameFlow) && slices.ContainsFunc(records[i+1:], sameFlow) {
				demandNoFailure(t, s, fmt.Sprintf("without frame %d", i+1), header, bytes.Join(records[:i], nil), bytes.Join(records[i+1:], nil))
			}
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
