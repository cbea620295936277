package pipeline_test

import (
	"encoding/binary"
	"fmt"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/pipeline"
	"nascheck/decode/nas"
)

func TestEventsArriveWholeAndInOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, r := range []struct{ cores, events int }{{2, 0}, {2, 10}, {2, pipeline.Long}, {2, 4*pipeline.Long + 1}, {1, 2 * pipeline.Long}} {
		runtime.GOMAXPROCS(r.cores)
		var got, want []string
		word := func(e *event.Event) string {
			if e.Message == nil {
				return fmt.Sprint(e.Frame)
			}
			return fmt.Sprintf("%d %x %x", e.Frame, e.Message.Bytes, e.Message.Value(nas.FieldRES))
		}
		p := pipeline.NewEvents(func(e *event.Event) { got = append(got, word(e)) })
		// The sender reuses all of its storage, as the decoders do.
		var e event.Event
		var m nas.Message
		response := dt.Hex("0753 04 00000000")
		for n := range uint32(r.events) {
			if e.Frame, e.Message = n, nil; n%3 != 0 {
				binary.BigEndian.PutUint32(response[3:], n)
				dt.Fails(t, "decode", m.Decode(response, nas.Uplink), "")
				e.Message = &m
			}
			want = append(want, word(&e))
			p.Send(&e)
		}
		p.Close()
		if !slices.Equal(got, want) {
			t.Errorf("%d cores: the %d events that arrived are not the %d sent", r.cores, len(got), len(want))
		}
	}
}

func TestBatchesArriveInOrder(t *testing.T) {
	for _, r := range []struct{ filled, taken int }{{1, 1}, {100, 100}, {100, 3}} {
		n := 0
		ahead := pipeline.RunAhead(func() *int { return new(int) }, func(batch *int, _ *atomic.Bool) bool {
			n++
			*batch = n
			return n < r.filled
		})
		batch := new(int)
		for want := 1; want <= r.taken; want++ {
			batch = ahead.Exchange(batch)
			dt.Equal(t, "batch", *batch, want)
		}
		ahead.Stop()
	}
}

func TestStopWaitsForTheFillUnderWay(t *testing.T) {
	started, ended := make(chan struct{}), false
	ahead := pipeline.RunAhead(func() *int { return new(int) }, func(_ *int, stopped *atomic.Bool) bool {
		for close(started); !stopped.Load(); {
			runtime.Gosched()
		}
		ended = true
		return false
	})
	<-started
	ahead.Stop()
	dt.Equal(t, "ended", ended, true)
}
