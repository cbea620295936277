package memory

import (
	"runtime"
	"sync"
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

// ReserveHugePages prepares the heap for a trace with many UEs, once. Advice counts only for memory that is
// mapped and still untouched, so it maps a block, advises it, and leaves it to the collector to hand out again.
var ReserveHugePages = sync.OnceFunc(func() {
	const reserve = 80 << 20
	_ = syscall.Madvise(make([]byte, reserve), syscall.MADV_HUGEPAGE) // it is only advice
	go runtime.GC()
})
