package acceptance

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"nascheck/checkers"
	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/internal/scenario"
)

// longTrace is long enough to be shared among cores. Its second half has damage, holes, other carriers and a cut.
func longTrace(t *testing.T) []byte {
	t.Helper()
	header, records := frames(generated(t, scenario.WriteTroubledCrowd, 800))
	random := rand.New(rand.NewPCG(3, 4))
	s := story(t, "registered; on B; ul tau-request; accept-update")
	_, gsmtap := frames(must(scenario.Find("gsmtap").Write(s)))
	_, traffic := frames(generated(t, scenario.WriteBusyCapture, 1<<20))
	half := len(records) / 2
	for range 30 {
		r := records[half+random.IntN(half)]
		clear(r[sctpChecksumAt:][:4])
		r[len(r)-1-random.IntN(16)] ^= 0xFF
		records[half+random.IntN(half)][sctpChecksumAt] ^= 1
	}
	records = slices.Insert(slices.Delete(records, half, half+3), half+100, slices.Concat(gsmtap, traffic[:300])...)
	file := slices.Concat(header, bytes.Join(records, nil))
	return file[:len(file)-5]
}

func TestOneCoreAndSeveralGiveTheSame(t *testing.T) {
	file := longTrace(t)
	read := func(cores int) (uint64, decode.Summary, []checkers.Result) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		events, checker := fnv.New64(), checkers.New(ruleSet(), checkers.Options{})
		summary := must(decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) {
			shown := *e
			if shown.Message, shown.Modem = nil, nil; e.Message != nil {
				fmt.Fprintf(events, "%v", *e.Message)
			}
			fmt.Fprintf(events, "%#v", shown)
			checker.Handle(e)
		}))
		return events.Sum64(), summary, slices.Collect(checker.Results())
	}
	wantEvents, wantSummary, wantResults := read(1)
	if wantSummary.Format != "pcap, S1AP, GSMTAP" || wantSummary.Skipped["damaged"] == 0 || wantSummary.Skipped["GTP-U"] == 0 {
		t.Fatalf("the trace is not what it is meant to be: %+v", wantSummary)
	}
	for _, cores := range []int{2, 4} {
		events, summary, results := read(cores)
		if events != wantEvents || !reflect.DeepEqual(summary, wantSummary) || !reflect.DeepEqual(results, wantResults) {
			t.Errorf("%d cores give other events or results than one: %+v, want %+v", cores, summary, wantSummary)
		}
	}
}

// cancelling ends a context once its reader has given a number of bytes.
type cancelling struct {
	io.Reader
	left   int
	cancel func()
}

func (c *cancelling) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	if c.left -= n; c.left < 0 {
		c.cancel()
	}
	return n, err
}

func TestInterruptingALongTraceEndsIt(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	const ues, framesEach = 2400, 25
	file := generated(t, scenario.WriteCrowd, ues)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last event.Kind
	summary, err := decode.Read(ctx, &cancelling{bytes.NewReader(file), len(file) / 3, cancel}, decode.Options{}, func(e *event.Event) { last = e.Kind })
	if !errors.Is(err, context.Canceled) || last != event.End || summary.Messages == 0 || summary.Records >= ues*framesEach {
		t.Errorf("error %v and last event %d after %d frames and %d messages", err, last, summary.Records, summary.Messages)
	}
}

func TestBarePassesAreThePassesWithoutEvidence(t *testing.T) {
	eachTelling(t, func(t *testing.T, s *scenario.Story, c *scenario.Carrier) {
		if c.Name != "s1ap" && c.Name != "qmdl" {
			return
		}
		file := must(c.Write(s))
		perUE := func(bare bool) (all [][]string) {
			checker := checkers.New(ruleSet(), checkers.Options{Actions: s.Actions, BarePasses: bare})
			must(decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, checker.Handle))
			for r := range checker.Results() {
				for _, passed := range r.Passed {
					r.Findings = append(r.Findings, checkers.Finding{Statement: passed})
				}
				all = append(all, verdicts([]checkers.Result{r}))
			}
			return all
		}
		if got, want := perUE(true), perUE(false); !reflect.DeepEqual(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
