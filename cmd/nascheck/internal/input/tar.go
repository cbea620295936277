package input

import (
	"archive/tar"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"
)

// maxCursors is how many files of tar archives can be open at once. Each takes the memory of a decompressor.
const maxCursors = 256

// cursor is a place in a tar archive, which can only be read from its start.
type cursor struct {
	*tar.Reader
	archive *member
	in      io.Closer
	// next is the number of the entry that comes next.
	next int
}

// cursors keeps those that are not in use, so that files which are read in order take one pass.
var cursors struct {
	sync.Mutex
	idle []*cursor
	busy int
}

// takeCursor returns one that has not passed an entry yet.
func takeCursor(archive *member, entry int) (*cursor, error) {
	cursors.Lock()
	best := -1
	for i, c := range cursors.idle {
		if c.archive == archive && c.next <= entry && (best < 0 || c.next > cursors.idle[best].next) {
			best = i
		}
	}
	if cursors.busy == maxCursors {
		cursors.Unlock()
		return nil, fmt.Errorf("byte 0: more than the limit of %d files of tar archives are open at once; unpack them to join them", maxCursors)
	}
	if cursors.busy++; best >= 0 {
		c := cursors.idle[best]
		cursors.idle = slices.Delete(cursors.idle, best, best+1)
		cursors.Unlock()
		return c, nil
	}
	cursors.Unlock()
	in, err := archive.unpack()
	if err != nil {
		(&cursor{}).release(false)
		return nil, err
	}
	return &cursor{Reader: tar.NewReader(in), archive: archive, in: in}, nil
}

// release keeps the cursor for a later entry, in place of the oldest.
func (c *cursor) release(keep bool) {
	const maxIdle = 4
	cursors.Lock()
	if cursors.busy--; keep {
		if cursors.idle, c = append(cursors.idle, c), nil; len(cursors.idle) > maxIdle {
			c, cursors.idle = cursors.idle[0], slices.Delete(slices.Clone(cursors.idle), 0, 1)
		}
	}
	cursors.Unlock()
	if c != nil && c.in != nil {
		c.in.Close()
	}
}

func (c *cursor) advance() (*tar.Header, error) {
	c.next++
	h, err := c.Next()
	if errors.Is(err, tar.ErrInsecurePath) { // nothing is written to disk
		err = nil
	}
	return h, err
}

// Close implements io.Closer.
func (c *cursor) Close() error {
	c.release(true)
	return nil
}

func openEntry(archive *member, entry int) (io.ReadCloser, error) {
	c, err := takeCursor(archive, entry)
	for err == nil && c.next <= entry {
		if _, err = c.advance(); err != nil {
			c.release(false)
		}
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

func (u *unpacker) listTar(file *member) (members []*member, err error) {
	c, err := takeCursor(file, 0)
	if err != nil {
		return nil, err
	}
	defer c.release(false)
	for entry := 0; ; entry++ {
		h, err := c.advance()
		switch {
		case errors.Is(err, io.EOF):
			return members, nil
		case errors.Is(err, io.ErrUnexpectedEOF):
			return members, fmt.Errorf("after file %d: the archive is cut off", len(members))
		case err != nil:
			return members, fmt.Errorf("after file %d: %w", len(members), err)
		case h.Typeflag == tar.TypeDir || h.Typeflag == tar.TypeXGlobalHeader:
			continue
		}
		m, err := u.add(file, h.Name, h.Size, h.FileInfo().Mode())
		if err != nil {
			return members, err
		}
		m.regular, m.open = m.regular && h.Typeflag != tar.TypeLink, func() (io.ReadCloser, error) { return openEntry(file, entry) }
		// Going back for each actions file would take a pass of its own.
		if isActions(m.name) && h.Size <= min(maxSize, u.held) {
			if text, err := io.ReadAll(c); err == nil {
				u.held, m.open = u.held-h.Size, func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(text)), nil }
			}
		}
		members = append(members, m)
	}
}
