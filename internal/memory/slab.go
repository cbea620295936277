// Package memory holds what exists only for speed with many UEs. docs/measurements.md gives the gain of each part.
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
	const blockBytes, crowdedBlocks = 256 << 10, 2
	var value T
	most := blockBytes / int(unsafe.Sizeof(value))
	s.rest = make([]T, max(n, min(s.made, most)))
	if s.made += len(s.rest); s.made > crowdedBlocks*most {
		adviseHugePages(uintptr(unsafe.Pointer(&s.rest[len(s.rest)-1])))
	}
	// A fresh page that is read before it is written faults twice, and the second fault stops every core.
	clear(s.rest)
}
