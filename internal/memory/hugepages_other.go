//go:build !linux

package memory

func adviseHugePages(uintptr) {}
