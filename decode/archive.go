package decode

import (
	"bytes"
	"fmt"
	"io"

	"nascheck/decode/internal/files"
)

// Archive is a kind of file that holds others.
type Archive uint8

// The kinds.
const (
	NoArchive Archive = iota
	Zip
	Tar
)

// ArchiveOf tells an archive by its first 512 bytes.
func ArchiveOf(head []byte) Archive {
	const tarMagicAt = 257
	switch {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("PK\x05\x06")):
		return Zip
	case len(head) > tarMagicAt && bytes.HasPrefix(head[tarMagicAt:], []byte("ustar")) && bytes.IndexByte(head[:tarMagicAt], 0) > 0:
		return Tar
	}
	return NoArchive
}

// Unpack returns what lies under the compression of an archive, within the limits, and a function that frees its memory.
func Unpack(in io.Reader) (io.Reader, func(), error) {
	u, err := files.UnpackArchive(in)
	if err != nil {
		return nil, nil, err
	}
	return u, u.Close, nil
}

// refuseArchive returns an error for one, since a trace is a single file.
func refuseArchive(head []byte) error {
	switch {
	case ArchiveOf(head) != NoArchive:
		return fmt.Errorf("byte 0: %w: it is an archive, which must be given as a file whose name ends in .zip or .tar", ErrUnknownFormat)
	case bytes.HasPrefix(head, []byte("7z\xBC\xAF\x27\x1C")), bytes.HasPrefix(head, []byte("Rar!\x1A\x07")):
		return fmt.Errorf("byte 0: %w: it is a 7z or RAR archive; unpack it, or pack it as zip or tar", ErrUnknownFormat)
	}
	return nil
}
