package input

import (
	"context"
	"io"
	"os"
)

// Open opens a file or standard input. One that may block, such as a live capture, ends when ctx does.
func Open(ctx context.Context, path string) (io.ReadCloser, error) {
	if info, err := os.Stat(path); path != Stdin && (err != nil || info.Mode().IsRegular()) {
		return os.Open(path)
	}
	r, w := io.Pipe()
	go func() { w.CloseWithError(copyFrom(w, path)) }()
	context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	return r, nil
}

func copyFrom(w io.Writer, path string) (err error) {
	in := os.Stdin
	if path != Stdin {
		if in, err = os.Open(path); err != nil {
			return err
		}
		defer in.Close()
	}
	_, err = io.Copy(w, in)
	return err
}
