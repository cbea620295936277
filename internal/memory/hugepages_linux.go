package memory

import (
	"sync/atomic"
	"syscall"
)

// The Go heap grows by chunks of this size, which hold two huge pages.
const chunk = 4 << 20

var lastAdvised atomic.Uintptr

// adviseHugePages asks for huge pages in the chunk of the heap around an address. In a
// virtual machine, faulting in the state of many UEs otherwise takes a third of the time.
func adviseHugePages(address uintptr) {
	if start := address &^ (chunk - 1); lastAdvised.Swap(start) != start {
		_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start, chunk, syscall.MADV_HUGEPAGE) // it is only advice
	}
}
