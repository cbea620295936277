package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// The state of UEs stays in use, so a collection finds little while that grows. With
// few UEs the heap is mostly garbage, and with very many its size matters more than time.
const (
	smallHeap, largeHeap        = 12 << 20, 256 << 20
	growingPercent, restPercent = 400, 100
	// crowdPercent puts the first collection at about 100 MB.
	crowdPercent = 2000
)

// uncollected is used up by the first collection.
var uncollected sync.Once

// paceCollector sets how far the heap may grow after each collection, unless GOGC does.
func paceCollector() {
	if os.Getenv("GOGC") == "" {
		pace(growingPercent)
	} else {
		uncollected.Do(func() {})
	}
}

// expectCrowd puts off the first collection.
func expectCrowd() { uncollected.Do(func() { debug.SetGCPercent(crowdPercent) }) }

func pace(percent int) {
	debug.SetGCPercent(percent)
	// The cleanup of something unused runs after the next collection.
	runtime.AddCleanup(new(*byte), func(name string) {
		uncollected.Do(func() {})
		sample := []metrics.Sample{{Name: name}}
		metrics.Read(sample)
		if live := sample[0].Value.Uint64(); live > smallHeap && live < largeHeap {
			pace(growingPercent)
		} else {
			pace(restPercent)
		}
	}, "/gc/heap/live:bytes")
}
