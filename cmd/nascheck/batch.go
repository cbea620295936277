package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"nascheck/cmd/nascheck/internal/input"
	"nascheck/cmd/nascheck/internal/report"
)

// all judges traces on every core, and reports them in the order given.
func (j *judge) all(ctx context.Context, sources []input.Trace) (*report.Report, error) {
	if len(sources) == 0 {
		return nil, errors.New("the folder holds only empty archives")
	}
	passedOver, folder := &report.Report{}, sources[0].Folder
	sources = slices.DeleteFunc(sources, func(t input.Trace) bool {
		if t.PassedOver {
			passedOver.Ignored = append(passedOver.Ignored, t.Path)
		}
		return t.PassedOver
	})
	jobs := slices.Collect(slices.Chunk(sources, 1))
	if j.join && len(sources) > 0 {
		jobs = [][]input.Trace{sources}
	}
	parts := make([]*report.Report, len(jobs))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	hide := j.progress.show(sources)
	for i, job := range jobs {
		workers.Go(func() error {
			parts[i] = j.trace(ctx, job)
			return nil
		})
	}
	_ = workers.Wait() // a file's error is in its report
	hide()

	r := report.Join(append(parts, passedOver))
	r.Partial = ctx.Err() != nil
	switch {
	case r.Partial:
	case len(r.Traces) == 0:
		return nil, fmt.Errorf("%s: none of the files in the folder is a trace", folder)
	case j.ue != "" && !slices.ContainsFunc(r.Traces, func(t *report.Trace) bool { return len(t.UEs) > 0 || t.Error != "" }):
		return nil, errors.New("--ue matches no UE; give a report id such as ue1, an IMSI, or a GUTI as the timeline shows it")
	}
	return r, nil
}
