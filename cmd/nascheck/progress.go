package main

import (
	"cmp"
	"context"
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"

	"nascheck/cmd/nascheck/internal/input"
)

// progress counts the bytes read of all traces.
type progress struct {
	read atomic.Int64
}

// open returns a trace's bytes, which end when ctx does.
func (p *progress) open(ctx context.Context, source input.Trace) (io.ReadCloser, error) {
	if err := cmp.Or(source.Err, ctx.Err()); err != nil {
		return nil, err
	}
	in, err := source.Open(ctx)
	return counted{in, &p.read}, err
}

type counted struct {
	io.ReadCloser
	total *atomic.Int64
}

func (c counted) Read(b []byte) (int, error) {
	n, err := c.ReadCloser.Read(b)
	c.total.Add(int64(n))
	return n, err
}

// show draws a bar on a terminal once a run proves long, until hide is called.
func (p *progress) show(sources []input.Trace) (hide func()) {
	const delay, interval = 500 * time.Millisecond, 100 * time.Millisecond
	if !isTerminal(os.Stderr) || os.Getenv("TERM") == "dumb" {
		return func() {}
	}
	stop, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		bar := progressbar.NewOptions64(input.Size(sources), progressbar.OptionSetWriter(os.Stderr), progressbar.OptionShowBytes(true),
			progressbar.OptionSetDescription("judging"), progressbar.OptionSetWidth(30), progressbar.OptionClearOnFinish(), progressbar.OptionSetSpinnerChangeInterval(0))
		bar.StartWithoutRender()
		// A bar that cannot be drawn is no reason to stop, so its errors are dropped.
		for wait := delay; ; wait = interval {
			select {
			case <-stop:
				if wait != delay {
					_ = bar.Clear()
				}
				return
			case <-time.After(wait):
			}

			_ = bar.Set64(p.read.Load())
		}
	}()
	return func() {
		close(stop)
		<-stopped
	}
}
