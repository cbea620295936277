package memory

import "unsafe"

// Prefetch starts loading a value into the processor's cache, and does not wait. A nil pointer does no harm.
func Prefetch[T any](value *T) { prefetch(unsafe.Pointer(value), unsafe.Sizeof(*value)) }
