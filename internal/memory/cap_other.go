//go:build !linux

package memory

// FitAddressSpace does nothing here.
func FitAddressSpace() {}
