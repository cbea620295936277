package samples

import (
	"bytes"
	"testing"

	"nascheck/checkers"
	"nascheck/samples/internal/scenario"
)

func crowd(tb testing.TB, ues int) []byte {
	tb.Helper()
	var file bytes.Buffer
	if err := scenario.WriteCrowd(&file, ues); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

func TestInterleavedUEsStayApart(t *testing.T) {
	const ues = 300
	results := must(judge(t, &scenario.Story{}, crowd(t, ues)))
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

// BenchmarkCrowd judges 20,000 interleaved UEs in about 500,000 frames.
func BenchmarkCrowd(b *testing.B) {
	file := crowd(b, 20_000)
	b.SetBytes(int64(len(file)))
	b.ReportAllocs()
	for b.Loop() {
		must(judge(b, &scenario.Story{}, file))
	}
}
