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
		j.given, err = input.Actions(traces.actions, warn)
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

// bench is the actions that a trace is judged with.
type bench struct {
	path    string
	actions *checkers.Actions
	// warnings are about their file, and misfit says why it is not used.
	warnings []string
	misfit   string
	err      error
}

// trace judges one file, or several as one. Actions that prove not to fit are set aside, and it is judged again.
func (j *judge) trace(ctx context.Context, sources []input.Trace) *report.Report {
	b := &bench{path: j.actions, actions: j.given}
	// A piece's own actions would not be complete for the whole.
	if b.path == "" && len(sources) == 1 && sources[0].Err == nil {
		b.path, b.actions, b.err = sources[0].ActionsBeside(func(text string) { b.warnings = append(b.warnings, text) })
	}
	r := j.attempt(ctx, sources, b)
	if b.misfit == "" || ctx.Err() != nil {
		return r
	}
	b.misfit, b.path, b.actions = fmt.Sprintf("%s does not fit the trace, so it proves nothing: %s", b.path, b.misfit), "", nil
	if slices.ContainsFunc(sources, func(t input.Trace) bool { return t.IsStream() }) {
		return &report.Report{Traces: []*report.Trace{report.Unread(sources[0].Path, errors.New(b.misfit))}}
	}
	return j.attempt(ctx, sources, b)
}

func (j *judge) attempt(ctx context.Context, sources []input.Trace, b *bench) *report.Report {
	r := &report.Report{}
	pieces := make([]decode.Piece, len(sources))
	for i, source := range sources {
		in, err := j.progress.open(ctx, source)
		if pieces[i] = (decode.Piece{Name: source.Path, Optional: source.Optional, Err: err}); err == nil {
			defer in.Close()
			pieces[i].Reader = in
		}
	}
	t, err := j.read(ctx, pieces, b)
	told := false
	for i, piece := range pieces {
		switch {
		case piece.Err != nil:
			refuse(ctx, r, sources[i], cmp.Or(sources[i].Err, input.Describe(piece.Name, piece.Err)))
		case err != nil && !told:
			refuse(ctx, r, sources[i], err)
			told = true
		case err != nil:
		case piece.Optional && t.Records == 0:
			r.Ignored = append(r.Ignored, piece.Name)
		case r.Traces == nil || r.Traces[0] != t:
			r.Traces = slices.Insert(r.Traces, 0, t)
		}
	}
	return r
}

func (j *judge) read(ctx context.Context, pieces []decode.Piece, b *bench) (*report.Trace, error) {
	t := &report.Trace{Path: pieces[0].Name, Actions: b.path, Misfit: b.misfit, Masked: !j.showIdentities, Warnings: append([]string{}, b.warnings...), UEs: []*report.UE{}}
	if b.misfit != "" {
		t.Warnings = append(t.Warnings, b.misfit)
	}
	options := checkers.Options{RAT: j.overriddenRAT(), Release: uint8(j.release), Actions: b.actions, BarePasses: j.barePasses}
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
	case b.err != nil:
		return nil, b.err
	case err != nil && errors.Is(err, ctx.Err()):
		t.Warnings = append(t.Warnings, "the run was interrupted; the trace is judged up to that point")
	case err != nil:
		return nil, input.Describe(t.Path, err)
	}
	nameJoined(t, pieces)
	t.Unfinished, b.misfit = summary.Unfinished, checker.Misfit()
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
