// Package memory lays out and fetches the state of many UEs so that the processor seldom waits for it.
package memory

import "unsafe"

// Slab hands out zeroed values from blocks, which keeps those made together side by side.
// A block is freed only when all of its values are. The zero value is ready for use.
type Slab[T any] struct {
	rest []T
	// made counts all values so far. Blocks grow with it, so that a small trace takes little.
	made int
}

// New returns one value.
func (s *Slab[T]) New() *T { return &s.Take(1)[0] }

// Take returns n values, with no room to append.
func (s *Slab[T]) Take(n int) []T {
	if len(s.rest) < n {
		s.grow(n)
	}
	taken := s.rest[:n:n]
	s.rest = s.rest[n:]
	return taken
}

func (s *Slab[T]) grow(n int) {
	const blockBytes = 64 << 10
	var value T
	s.rest = make([]T, max(n, min(s.made, blockBytes/int(unsafe.Sizeof(value)))))
	s.made += len(s.rest)
	// A fresh page that is read before it is written faults twice, and the second fault stops every core.
	clear(s.rest)
}
