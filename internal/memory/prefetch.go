package memory

import "unsafe"

// Prefetch starts loading a value into the processor's cache, and does not wait.
func Prefetch[T any](value *T) {
	if value != nil {
		prefetch(unsafe.Pointer(value), unsafe.Sizeof(*value))
	}
}
