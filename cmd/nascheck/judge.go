package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"nascheck/checkers"
	"nascheck/checkers/ue"
	"nascheck/cmd/nascheck/internal/input"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// judge turns traces into their reports.
type judge struct {
	*traceFlags
	rules   *checkers.RuleSet
	given   *checkers.Actions
	simKeys *decode.Keys
	// ruleWarnings go into the report of each trace.
	ruleWarnings []string
	// withSteps keeps each UE's timeline.
	withSteps bool
	// withoutBytes keeps no message's contents in it.
	withoutBytes bool
	// barePasses drops the evidence of passes.
	barePasses bool
	progress   progress
}

func newJudge(traces *traceFlags, chosen *ruleFlags) (*judge, error) {
	j := &judge{traceFlags: traces}
	err := traces.check()
	if err == nil {
		_, j.rules, err = chosen.load()
	}
	if err == nil && traces.actions != "" {
		j.given, err = input.Actions(traces.actions)
	}
	if err == nil && traces.keys != "" {
		j.simKeys, err = input.Keys(traces.keys)
	}
	return j, err
}

// refuse notes a file that could not be read.
func refuse(ctx context.Context, r *report.Report, source input.Trace, err error) {
	switch {
	case ctx.Err() != nil && errors.Is(err, ctx.Err()):
		r.Unjudged = append(r.Unjudged, source.Path)
	case source.Optional && errors.Is(err, decode.ErrUnknownFormat):
		r.Ignored = append(r.Ignored, source.Path)
	default:
		r.Traces = append(r.Traces, report.Unread(source.Path, err))
	}
}

// trace judges one file, or several as one.
func (j *judge) trace(ctx context.Context, sources []input.Trace) *report.Report {
	r := &report.Report{}
	pieces := make([]decode.Piece, len(sources))
	for i, source := range sources {
		in, err := j.progress.open(ctx, source)
		if pieces[i] = (decode.Piece{Name: source.Path, Optional: source.Optional, Err: err}); err == nil {
			defer in.Close()
			pieces[i].Reader = in
		}
	}
	t, err := j.read(ctx, pieces)
	for i, piece := range pieces {
		switch {
		case piece.Err != nil:
			refuse(ctx, r, sources[i], cmp.Or(sources[i].Err, input.Describe(piece.Name, piece.Err)))
		case err != nil:
			refuse(ctx, r, sources[i], err)
		case piece.Optional && t.Records == 0:
			r.Ignored = append(r.Ignored, piece.Name)
		case r.Traces == nil || r.Traces[0] != t:
			r.Traces = slices.Insert(r.Traces, 0, t)
		}
	}
	return r
}

func (j *judge) read(ctx context.Context, pieces []decode.Piece) (*report.Trace, error) {
	t := &report.Trace{Path: pieces[0].Name, Actions: j.actions, Masked: !j.showIdentities, Warnings: []string{}, UEs: []*report.UE{}}
	options := checkers.Options{RAT: j.overriddenRAT(), Release: uint8(j.release), Actions: j.given, BarePasses: j.barePasses}
	var actionsErr error
	// A piece's own actions would not be complete for the whole.
	if t.Actions == "" && len(pieces) == 1 {
		if t.Actions = input.ActionsBeside(t.Path); t.Actions != "" {
			options.Actions, actionsErr = input.Actions(t.Actions)
		}
	}
	var steps *report.StepLog
	if options.Observe = t.First.Observe; j.withSteps {
		steps = &report.StepLog{WithoutBytes: j.withoutBytes}
		options.Observe = func(e *event.Event, u *ue.UE) {
			t.First.Observe(e, u)
			steps.Observe(e, u)
		}
	}
	checker := checkers.New(j.rules, options)
	reading := decode.Options{SingleUE: j.singleUE, Keys: j.simKeys, NullCipher: j.nullCipher, Crowded: memory.ReserveHugePages}
	summary, err := decode.Join(ctx, pieces, reading, checker.Handle)
	switch {
	case actionsErr != nil:
		return nil, actionsErr
	case err != nil && errors.Is(err, ctx.Err()):
		t.Warnings = append(t.Warnings, "the run was interrupted; the trace is judged up to that point")
	case err != nil:
		return nil, input.Describe(t.Path, err)
	}
	nameJoined(t, pieces)
	t.Format, t.Unit, t.Records, t.Skipped, t.End = summary.Format, summary.Unit, summary.Records, summary.Skipped, summary.End
	t.Messages, t.Unreadable, t.Ciphered, t.Legible = summary.Messages, summary.Unreadable, summary.Ciphered, summary.Legible
	t.Warnings = append(t.Warnings, slices.Concat(summary.Warnings, checker.Warnings(), j.ruleWarnings)...)
	number := 0
	for result := range checker.Results() {
		number++
		if id := "ue" + strconv.Itoa(number); j.selects(id, &result) {
			t.UEs = append(t.UEs, j.reportUE(id, &result, steps))
		}
	}
	return t, nil
}

// nameJoined names a trace of several files after the first that was read.
func nameJoined(t *report.Trace, pieces []decode.Piece) {
	var read []string
	for _, piece := range pieces {
		if len(pieces) > 1 {
			t.Pieces = append(t.Pieces, piece.Name)
		}
		if piece.Err == nil {
			read = append(read, piece.Name)
		}
	}
	if len(read) > 1 {
		t.Path = fmt.Sprintf("%s + %d more", read[0], len(read)-1)
	} else if len(read) == 1 {
		t.Path = read[0]
	}
}

// selects applies --ue.
func (j *judge) selects(id string, result *checkers.Result) bool {
	wanted := strings.ToLower(j.ue)
	return wanted == "" || wanted == id || result.IMSI != "" && (wanted == string(result.IMSI) || wanted == nas.Mask(string(result.IMSI))) ||
		slices.ContainsFunc(result.GUTIs, func(g nas.GUTI) bool {
			return wanted == g.String() || strings.TrimPrefix(wanted, "0x") == fmt.Sprintf("%08x", g.TMSI)
		})
}

func (j *judge) reportUE(id string, result *checkers.Result, steps *report.StepLog) *report.UE {
	u := &report.UE{ID: id, IMSI: string(result.IMSI), WholeIMSI: string(result.IMSI), Messages: result.Messages, Findings: result.Findings, Passed: result.Passed, Diagnoses: result.Diagnoses, Service: result.Service, Ending: result.Ending}
	if !j.showIdentities {
		u.IMSI = nas.Mask(u.IMSI)
	}
	if u.Findings == nil {
		u.Findings = []checkers.Finding{}
	}
	if steps != nil {
		u.Timeline = report.Timeline{Log: steps, Numbers: slices.Clone(result.Numbers)}
	}
	return u
}
