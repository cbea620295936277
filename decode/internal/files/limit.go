package files

import (
	"fmt"
	"io"
)

const (
	// maxStretch is the most that any reader may take in search of one record.
	maxStretch = 128 << 20
	// A file may unpack to more than smallFile only at less than maxRatio times its size.
	smallFile, maxRatio = 256 << 20, 5000
	// readSize is small enough for what is read to stay in the processor's cache.
	readSize = 128 << 10
)

// limiter holds one layer of a file to the limits. It repeats its first error, which a look ahead would otherwise swallow.
type limiter struct {
	in io.Reader
	// packed is the layer that this one is unpacked from, or nil.
	packed *limiter
	// total counts all bytes, and stretch those since the last record.
	total, stretch int64
	// recordless says that no stretch is too long.
	recordless bool
	err        error
}

func (l *limiter) Read(p []byte) (n int, err error) {
	if l.err != nil {
		return 0, l.err
	}
	n, l.err = l.in.Read(p[:min(len(p), readSize)])
	l.total += int64(n)
	file := l
	for ; file.packed != nil; file = file.packed {
		file.packed.stretch = 0
	}
	if l.stretch += int64(n); l.stretch > maxStretch && !l.recordless {
		l.err = fmt.Errorf("no record ends within the limit of %d MiB", maxStretch>>20)
	} else if l.total > smallFile && l.total > maxRatio*file.total {
		l.err = fmt.Errorf("the file unpacks to more than the limit of %d times its size", maxRatio)
	}
	return n, l.err
}

func (l *limiter) newRecord() { l.stretch = 0 }
