package diag

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"nascheck/decode/internal/files"
)

const (
	// sniffed is how much of a file shows whether it holds frames.
	sniffed = 256 << 10
	// Zeros are passed in stretches that each count as a record, to keep within the limit on one.
	zeroStretch, maxZeros = 100 << 20, 500 << 20
)

// skipZeros passes over a stretch of the zeros that some loggers leave before the first frame.
func (s *Stream) skipZeros() error {
	for end := s.zeros + zeroStretch; s.zeros < end; {
		ahead, err := s.in.Peek(min(sniffed, s.in.Size()))
		if err != nil && !errors.Is(err, io.EOF) && len(ahead) == 0 {
			return err
		}
		n := len(ahead) - len(bytes.TrimLeft(ahead, "\x00"))
		// The modem's reply to a request for its version starts with a zero.
		if n == 0 || s.zeros == 0 && startsWithFrame(ahead) {
			if s.begun = true; s.zeros > 0 && !IsStream(ahead) {
				return fmt.Errorf("%w: it starts with %d zeros", files.ErrUnknownFormat, s.zeros)
			}
			return nil
		}
		s.zeros += n
		_, _ = s.in.Discard(n) // it was just peeked
	}
	if s.zeros >= maxZeros {
		return fmt.Errorf("the file starts with more zeros than the limit of %d MiB", maxZeros>>20)
	}
	return nil
}
