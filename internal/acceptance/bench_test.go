package acceptance

import (
	"bytes"
	"io"
	"slices"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/internal/scenario"
)

func generated(tb testing.TB, write func(io.Writer, int) error, size int) []byte {
	tb.Helper()
	var file bytes.Buffer
	if err := write(&file, size); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

func TestInterleavedUEsStayApart(t *testing.T) {
	const ues = 300
	results := must(judge(t, &scenario.Story{}, generated(t, scenario.WriteCrowd, ues)))
	if len(results) != ues {
		t.Fatalf("%d UEs, want %d", len(results), ues)
	}
	for _, r := range results {
		if r.IMSI == "" || r.Messages != results[0].Messages {
			t.Fatalf("UE %v has IMSI %q and %d messages", r.Numbers, r.IMSI, r.Messages)
		}
	}
	for _, f := range findings(results) {
		if f.Verdict != checkers.Pass {
			t.Fatalf("%s is %s: %s", f.Rule, f.Verdict, f.Summary)
		}
	}
}

func TestACrowdIsAnnouncedOnce(t *testing.T) {
	for ues, want := range map[int]int{10: 0, 1200: 1} {
		calls := 0
		must(decode.Read(t.Context(), bytes.NewReader(generated(t, scenario.WriteCrowd, ues)), decode.Options{Crowded: func() { calls++ }}, func(*event.Event) {}))
		if calls != want {
			t.Errorf("%d UEs give %d calls, want %d", ues, calls, want)
		}
	}
}

func TestUEsWithAZeroTMSIStayApart(t *testing.T) {
	const ues = 5
	header, records := frames(generated(t, scenario.WriteCrowd, ues))
	// The TMSI of each UE's first GUTI follows its MME code, and the checksum is left as offloading leaves it.
	for _, r := range records {
		for i := range ues {
			copy(r, bytes.ReplaceAll(r, []byte{0x01, 0xC0, 0, byte(i), 1}, []byte{0x01, 0, 0, 0, 0}))
		}
		clear(r[sctpChecksumAt:][:4])
	}
	results := must(judge(t, &scenario.Story{}, slices.Concat(header, bytes.Join(records, nil))))
	if len(results) != ues || results[0].GUTIs[0].TMSI != 0 || results[0].Messages != results[ues-1].Messages {
		t.Fatalf("%d UEs, want %d; the first has the GUTIs %v", len(results), ues, results[0].GUTIs)
	}
}

// sctpChecksumAt is its offset in a record of a generated capture.
const sctpChecksumAt = 16 + 14 + 20 + 8

// BenchmarkCrowd judges 20,000 interleaved UEs in about 500,000 frames, as for a text report.
func BenchmarkCrowd(b *testing.B) {
	for name, file := range map[string][]byte{"orderly": generated(b, scenario.WriteCrowd, 20_000), "troubled": generated(b, scenario.WriteTroubledCrowd, 20_000)} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(file)))
			b.ReportAllocs()
			for b.Loop() {
				checker := checkers.New(ruleSet(), checkers.Options{BarePasses: true})
				must(decode.Read(b.Context(), bytes.NewReader(file), decode.Options{}, checker.Handle))
			}
		})
	}
}
