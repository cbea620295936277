package pipeline

import (
	"sync"
	"sync/atomic"
)

// Ahead fills batches on a goroutine of its own, ahead of their use.
type Ahead[B any] struct {
	*queue[B]
	stopped atomic.Bool
	running sync.WaitGroup
}

// RunAhead starts to fill batches. fill reports whether more follow, and returns early once stopped is set.
func RunAhead[B any](fresh func() *B, fill func(batch *B, stopped *atomic.Bool) (more bool)) *Ahead[B] {
	const batches = 6
	a := &Ahead[B]{queue: newQueue(batches, fresh)}
	a.running.Go(func() {
		for b := <-a.free; b != nil; b = <-a.free {
			more := fill(b, &a.stopped)
			if a.full <- b; !more {
				return
			}
		}
	})
	return a
}

// Exchange gives back a batch that has been used, and returns the next.
func (a *Ahead[B]) Exchange(used *B) *B {
	a.free <- used
	return <-a.full
}

// Stop returns once the goroutine has ended.
func (a *Ahead[B]) Stop() {
	a.stopped.Store(true)
	close(a.free)
	a.running.Wait()
}
