package input

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"nascheck/decode"
)

const (
	maxNesting = 3
	maxMembers = 100_000
	// maxHeld is how much of the zip files inside an archive is kept in memory, since they cannot be read as streams.
	maxHeld = 128 << 20
	// An archive may hold more than smallArchive only at less than maxRatio times its size.
	smallArchive, maxRatio = 256 << 20, 5000
)

// member is a file in an archive.
type member struct {
	// path begins with the archive's, and name does not.
	path, name string
	size       int64
	regular    bool
	open       func() (io.ReadCloser, error)
}

// unpacker lists one archive on disk, with those inside it.
type unpacker struct {
	ctx context.Context
	// members, held and room are what is left of the limits.
	members    int
	held, room int64
}

// expand returns the files of an archive, or else the trace itself.
func expand(ctx context.Context, t Trace) []Trace {
	if t.Err != nil || t.PassedOver || hasExtension(t.Path, extensions) || t.IsStream() {
		return []Trace{t}
	}
	info, err := os.Stat(t.Path)
	if err != nil {
		return []Trace{t}
	}
	u := &unpacker{ctx: ctx, members: maxMembers, held: maxHeld, room: max(smallArchive, maxRatio*info.Size())}
	return u.expand(t, &member{path: t.Path, size: info.Size(), open: func() (io.ReadCloser, error) { return os.Open(t.Path) }}, 0)
}

func (u *unpacker) expand(t Trace, file *member, depth int) (traces []Trace) {
	if hasExtension(t.Path, extensions) || hasExtension(t.Path, documents) {
		return []Trace{t}
	}
	var members []*member
	var err error
	switch kind := archiveKind(file); {
	case kind == decode.NoArchive:
		return []Trace{t}
	case depth == maxNesting:
		err = fmt.Errorf("archives lie within each other beyond the limit of %d", maxNesting)
	case kind == decode.Zip:
		members, err = u.listZip(file, depth)
	default:
		members, err = u.listTar(file)
	}
	names, byName := make([]string, len(members)), make(map[string]*member, len(members))
	for i, m := range members {
		names[i], byName[m.name] = m.name, m
	}
	used := usedActions(names)
	for _, m := range members {
		inner := Trace{Path: m.path, Optional: !promisesTraces(m.name), Folder: t.Path, member: m}
		inner.PassedOver = !m.regular || isActions(m.name) || slices.ContainsFunc(strings.Split(m.name, "/"), isHidden)
		for _, name := range actionsNames(m.name) {
			if inner.actions == nil {
				inner.actions = byName[name]
			}
		}
		if inner.PassedOver && !used[m.name] {
			traces = append(traces, inner)
		} else if !inner.PassedOver {
			traces = append(traces, u.expand(inner, m, depth+1)...)
		}
	}
	if err == nil && len(members) == 0 && !t.Optional {
		err = errors.New("the archive holds no files")
	}
	// What was listed before the fault is still judged.
	if err != nil {
		traces = append(traces, Trace{Path: t.Path, Err: Describe(t.Path, err)})
	}
	return traces
}

// contents is an opened file under its compression.
type contents struct {
	io.Reader
	closers [2]func()
}

func (c contents) Close() error {
	c.closers[0]()
	c.closers[1]()
	return nil
}

func (m *member) unpack() (io.ReadCloser, error) {
	in, err := m.open()
	if err != nil {
		return nil, err
	}
	r, free, err := decode.Unpack(in)
	if err != nil {
		in.Close()
		return nil, err
	}
	return contents{r, [...]func(){free, func() { in.Close() }}}, nil
}

// archiveKind looks at a file's first bytes. Whatever is wrong with it shows when it is read as a trace.
func archiveKind(file *member) decode.Archive {
	const tarHeader = 512
	in, err := file.unpack()
	if err != nil {
		return decode.NoArchive
	}
	defer in.Close()
	head, _ := io.ReadAll(io.LimitReader(in, tarHeader))
	return decode.ArchiveOf(head)
}

// add counts a member against the limits.
func (u *unpacker) add(archive *member, name string, size int64, mode fs.FileMode) (*member, error) {
	name = strings.TrimPrefix(path.Clean("/"+strings.ReplaceAll(name, `\`, "/")), "/")
	switch u.members, u.room = u.members-1, u.room-size; {
	case u.members < 0:
		return nil, fmt.Errorf("%s: the archive holds more than the limit of %d files", name, maxMembers)
	case size < 0 || u.room < 0:
		return nil, fmt.Errorf("%s: the archive unpacks to more than the limit of %d times its size", name, maxRatio)
	}
	return &member{path: archive.path + "/" + name, name: name, size: size, regular: mode.IsRegular()}, u.ctx.Err()
}

func (u *unpacker) listZip(file *member, depth int) (members []*member, err error) {
	var source io.ReaderAt = fileAt(file.path)
	size := file.size
	if depth > 0 || unpacked(file.path) != file.path {
		if source, size, err = u.hold(file); err != nil {
			return nil, err
		}
	}
	archive, err := zip.NewReader(source, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, fmt.Errorf("byte %d: the list of files at the end of the zip file is missing or damaged", size)
	}
	for _, f := range archive.File {
		if f.Mode().IsDir() {
			continue
		}
		m, err := u.add(file, f.Name, int64(f.UncompressedSize64), f.Mode())
		if err != nil {
			return members, err
		}
		m.open, members = func() (io.ReadCloser, error) { return openZipped(f) }, append(members, m)
	}
	return members, nil
}

func openZipped(f *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if f.Flags&encrypted != 0 {
		return nil, errors.New("byte 0: the file is encrypted; unpack it with its password")
	}
	in, err := f.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fmt.Errorf("byte 0: nascheck cannot read zip method %d; unpack the file, or zip it with deflate", f.Method)
	}
	return in, err
}

// hold reads a file into memory.
func (u *unpacker) hold(file *member) (io.ReaderAt, int64, error) {
	in, err := file.unpack()
	if err != nil {
		return nil, 0, err
	}
	defer in.Close()
	whole, err := io.ReadAll(io.LimitReader(in, u.held+1))
	if u.held -= int64(len(whole)); u.held < 0 {
		return nil, 0, fmt.Errorf("the zip files within an archive are larger than the limit of %d MiB; unpack the outer one", maxHeld>>20)
	}
	return bytes.NewReader(whole), int64(len(whole)), err
}

// fileAt opens its file for each read, so that a folder of many archives keeps none open.
type fileAt string

func (path fileAt) ReadAt(p []byte, offset int64) (int, error) {
	f, err := os.Open(string(path))
	if err != nil {
		return 0, err
	}
	defer f.Close()
	return f.ReadAt(p, offset)
}
