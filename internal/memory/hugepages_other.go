//go:build !linux

package memory

func adviseHugePages(uintptr) {}

// ReserveHugePages does nothing here.
func ReserveHugePages() {}
