package decode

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

// meter holds one layer of a file to the limits. It repeats its first error, which a look ahead would otherwise swallow.
type meter struct {
	in io.Reader
	// packed is the layer that this one is unpacked from, or nil.
	packed *meter
	// total counts all bytes, and stretch those since the last record.
	total, stretch int64
	err            error
}

func (m *meter) Read(p []byte) (n int, err error) {
	if m.err != nil {
		return 0, m.err
	}
	n, m.err = m.in.Read(p[:min(len(p), readSize)])
	m.total += int64(n)
	file := m
	for ; file.packed != nil; file = file.packed {
		file.packed.stretch = 0
	}
	if m.stretch += int64(n); m.stretch > maxStretch {
		m.err = fmt.Errorf("no record ends within the limit of %d MiB", maxStretch>>20)
	} else if m.total > smallFile && m.total > maxRatio*file.total {
		m.err = fmt.Errorf("the file unpacks to more than the limit of %d times its size", maxRatio)
	}
	return n, m.err
}
