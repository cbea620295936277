package decode

import (
	"runtime"
	"time"
)

// longTrace is how many messages or events show that a trace is worth another core.
const longTrace = 4096

func hasCoresToSpare() bool { return runtime.GOMAXPROCS(0) > 1 }

// conveyor carries batches from one goroutine to another, and back to be filled again.
type conveyor[B any] struct {
	full, free chan *B
}

func newConveyor[B any](batches int, fresh func() *B) *conveyor[B] {
	// A nil batch that ends the work must fit as well.
	c := &conveyor[B]{make(chan *B, batches+1), make(chan *B, batches+1)}
	for range batches {
		c.free <- fresh()
	}
	return c
}

// await takes the next batch. It polls before it sleeps: the other side is rarely far behind,
// and a virtual machine can take milliseconds to wake a core that has gone idle.
func await[B any](from <-chan *B) *B {
	const patience = 5 * time.Millisecond
	for start := time.Now(); len(from) == 0 && time.Since(start) < patience; {
		runtime.Gosched()
	}
	return <-from
}
