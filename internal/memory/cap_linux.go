package memory

import (
	"fmt"
	"os"
	"runtime/debug"
	"syscall"
)

// FitAddressSpace keeps the process within a cap on its address space, as "ulimit -v" sets. The runtime
// reserves most of 2 GiB for itself, and the collector does not know of the cap. It must be called first in main.
func FitAddressSpace() {
	const arenas, margin, least = "MALLOC_ARENA_MAX", 192 << 20, 64 << 20
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || int64(limit.Cur) < 0 {
		return
	}
	// The C library, if it is linked, reserves 64 MiB for each thread unless it is told otherwise as the process starts.
	if program, err := os.Executable(); err == nil && os.Getenv(arenas) == "" {
		_ = syscall.Exec(program, os.Args, append(os.Environ(), arenas+"=1")) // without it there is just less room
	}
	var pages int64
	if status, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(status), &pages)
	}
	if room := int64(limit.Cur) - pages*int64(os.Getpagesize()) - margin; room < debug.SetMemoryLimit(-1) {
		debug.SetMemoryLimit(max(room, least))
	}
}
