package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// The state of UEs stays in use, so a collection finds little while that grows. With
// few UEs the heap is mostly garbage, and with very many its size matters more than time.
const (
	fewUEs, manyUEs             = 12 << 20, 256 << 20
	growingPercent, restPercent = 400, 100
)

func gcPercent(live uint64) int {
	if live > fewUEs && live < manyUEs {
		return growingPercent
	}
	return restPercent
}

// paceCollector sets how far the heap may grow after each collection, unless GOGC does.
func paceCollector() {
	if os.Getenv("GOGC") == "" {
		pace(growingPercent)
	}
}

func pace(percent int) {
	debug.SetGCPercent(percent)
	// The cleanup of something unused runs after the next collection.
	runtime.AddCleanup(new(*byte), func(name string) {
		live := []metrics.Sample{{Name: name}}
		metrics.Read(live)
		pace(gcPercent(live[0].Value.Uint64()))
	}, "/gc/heap/live:bytes")
}
