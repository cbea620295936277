// Package pipeline spreads the stages of a long trace over goroutines, which pass batches
// to each other. A short trace, or one core, takes the same code in one goroutine.
package pipeline

import (
	"runtime"
)

// Long is how many messages or events show that a trace is worth another core.
const Long = 4096

// HasCoresToSpare reports whether a second goroutine can run beside the first.
func HasCoresToSpare() bool { return runtime.GOMAXPROCS(0) > 1 }

// queue carries batches from one goroutine to another, and back to be filled again.
type queue[B any] struct {
	full, free chan *B
}

func newQueue[B any](batches int, fresh func() *B) *queue[B] {
	// A nil batch that ends the work must fit as well.
	c := &queue[B]{make(chan *B, batches+1), make(chan *B, batches+1)}
	for range batches {
		c.free <- fresh()
	}
	return c
}
