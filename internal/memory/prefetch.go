package memory

import "unsafe"

// Prefetch starts loading a value into the processor's cache, and does not wait.
func Prefetch[T any](value *T) {
	if value != nil {
		prefetch(unsafe.Pointer(value), unsafe.Sizeof(*value))
	}
}

// PrefetchAhead is for the i-th step of a walk along a list. Every few steps, it fetches the items of as many later ones.
func PrefetchAhead[T any](list []T, i int) {
	const group = 4
	if from := i + 2*Ahead; i%group == 0 && from+group <= len(list) {
		prefetch(unsafe.Pointer(&list[from]), group*unsafe.Sizeof(list[0]))
	}
}
