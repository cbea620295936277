//go:build amd64 || arm64

package memory

import "unsafe"

// Go has no other way to ask for the instruction.
//
//go:noescape
func prefetch(start unsafe.Pointer, size uintptr)
