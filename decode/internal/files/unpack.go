package files

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/mikelolasagasti/xz"
)

const (
	maxLayers = 3
	// maxWindow is how far back zstd and xz may refer, and so the memory that they take.
	maxWindow = 128 << 20
	// packedBuffer is enough for a layer that is only passed through.
	packedBuffer = 4096
)

// packing is a kind of compression.
type packing struct {
	name   string
	magics []string
	open   func(in io.Reader, window int) (contents io.Reader, closer func(), err error)
}

var packings = []packing{
	{"gzip", []string{"\x1F\x8B\x08"}, func(in io.Reader, _ int) (io.Reader, func(), error) {
		r, err := gzip.NewReader(in)
		return r, nil, err
	}},
	{"zstd", []string{"\x28\xB5\x2F\xFD", "\x50\x2A\x4D\x18"}, func(in io.Reader, window int) (io.Reader, func(), error) {
		r, err := zstd.NewReader(in, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(uint64(window)))
		if err != nil {
			return nil, nil, err
		}
		return r, r.Close, nil
	}},
	{"xz", []string{"\xFD7zXZ\x00"}, func(in io.Reader, window int) (io.Reader, func(), error) {
		r, err := xz.NewReader(in, uint32(window))
		if errors.Is(err, xz.ErrMemlimit) {
			err = fmt.Errorf("its dictionary is larger than the limit of %d KiB", window>>10)
		}
		return r, nil, err
	}},
	// The digit between is the size of a block.
	{"bzip2", []string{"BZh?1AY&SY", "BZh?\x17\x72\x45\x38\x50\x90"}, func(in io.Reader, _ int) (io.Reader, func(), error) {
		return bzip2.NewReader(in), nil, nil
	}},
}

func packingOf(head []byte) *packing {
	if head = slices.Clone(head); bytes.HasPrefix(head, []byte("BZh")) && len(head) > 3 {
		head[3] = '?'
	}
	for i := range packings {
		if slices.ContainsFunc(packings[i].magics, func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }) {
			return &packings[i]
		}
	}
	return nil
}

// Unpacked is the contents of a file, under all its layers of compression.
type Unpacked struct {
	*limiter
	// Layers names them, from the outside.
	Layers  []string
	closers []func()
}

// Unpack opens the layers of a file, each of which may take a window of memory.
func Unpack(in io.Reader, window int) (*Unpacked, error) {
	const longestMagic = 10
	u := &Unpacked{}
	for {
		buffered := bufio.NewReaderSize(in, packedBuffer)
		head, failed := buffered.Peek(longestMagic)
		// Peek hands an error out only once.
		if in = buffered; failed != nil {
			in = io.MultiReader(buffered, errorReader{failed})
		}
		u.limiter = &limiter{in: in, packed: u.limiter}
		p := packingOf(head)
		if p == nil {
			return u, nil
		}
		if len(u.Layers) == maxLayers {
			u.Close()
			return nil, fmt.Errorf("byte 0: compressed more than the limit of %d times over", maxLayers)
		}
		contents, closer, err := p.open(bufio.NewReaderSize(u.limiter, packedBuffer), window)
		if err != nil {
			u.Close()
			return nil, fmt.Errorf("byte 0: cannot read the %s header: %w", p.name, describeEnd(err))
		}
		if in, u.Layers = contents, append(u.Layers, p.name); closer != nil {
			u.closers = append(u.closers, closer)
		}
	}
}

// UnpackArchive is Unpack for a file whose contents are other files, and so has no records.
func UnpackArchive(in io.Reader) (*Unpacked, error) {
	u, err := Unpack(in, maxWindow)
	if err == nil {
		u.recordless = true
	}
	return u, err
}

// Close frees what the layers hold. It does not close the file.
func (u *Unpacked) Close() {
	for _, c := range slices.Backward(u.closers) {
		c()
	}
	u.closers = nil
}

type errorReader struct{ err error }

func (r errorReader) Read([]byte) (int, error) { return 0, r.err }
