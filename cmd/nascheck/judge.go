package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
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
)

// judge turns traces into their reports.
type judge struct {
	*traceFlags
	rules   *checkers.RuleSet
	given   *checkers.Actions
	simKeys *decode.Keys
	// withSteps keeps each UE's timeline.
	withSteps bool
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

// trace judges one file. An error that is only that file's goes into its report too.
func (j *judge) trace(ctx context.Context, source input.Trace) (*report.Trace, error) {
	t := &report.Trace{Path: source.Path, Skipped: map[string]int{}, Warnings: []string{}, UEs: []*report.UE{}}
	err := source.Err
	if err == nil {
		err = j.read(ctx, t)
	}
	if err != nil {
		t.Error = err.Error()
	}
	return t, err
}

func (j *judge) read(ctx context.Context, t *report.Trace) error {
	options := checkers.Options{RAT: j.overriddenRAT(), Release: uint8(j.release), Actions: j.given}
	var actionsErr error
	if t.Actions = j.actions; t.Actions == "" {
		if t.Actions = input.ActionsBeside(t.Path); t.Actions != "" {
			options.Actions, actionsErr = input.Actions(t.Actions)
		}
	}
	steps := map[event.UE][]report.Step{}
	if j.withSteps {
		options.Observe = func(e *event.Event, u *ue.UE) {
			if step, ok := report.NewStep(e, u); ok && e.UE != 0 {
				steps[e.UE] = append(steps[e.UE], step)
			}
		}
	}
	checker := checkers.New(j.rules, options)
	summary, err := j.decode(ctx, t.Path, checker.Handle)
	if err = cmp.Or(err, actionsErr); err != nil {
		return err
	}
	t.Format, t.Unit, t.Records, t.Skipped = summary.Format, summary.Unit, summary.Records, summary.Skipped
	t.End, t.Masked = summary.End, !j.showIdentities
	t.Messages, t.Unreadable, t.Ciphered = summary.Messages, summary.Unreadable, summary.Ciphered
	t.Warnings = append(append(t.Warnings, summary.Warnings...), checker.Warnings()...)
	for i, result := range checker.Results() {
		if id := "ue" + strconv.Itoa(i+1); j.selects(id, &result) {
			t.UEs = append(t.UEs, j.reportUE(id, &result, steps))
		}
	}
	return nil
}

func (j *judge) decode(ctx context.Context, path string, emit func(*event.Event)) (decode.Summary, error) {
	in := os.Stdin
	if path != input.Stdin {
		var err error
		if in, err = os.Open(path); err != nil {
			return decode.Summary{}, input.Describe(path, err)
		}
		defer in.Close()
	}
	summary, err := decode.Read(ctx, in, decode.Options{SingleUE: j.singleUE, Keys: j.simKeys}, emit)
	if err != nil {
		err = input.Describe(path, err)
	}
	return summary, err
}

// selects applies --ue.
func (j *judge) selects(id string, result *checkers.Result) bool {
	wanted := strings.ToLower(j.ue)
	return wanted == "" || wanted == id || result.IMSI != "" && (wanted == string(result.IMSI) || wanted == nas.Mask(string(result.IMSI))) ||
		slices.ContainsFunc(result.GUTIs, func(g nas.GUTI) bool {
			return wanted == g.String() || strings.TrimPrefix(wanted, "0x") == fmt.Sprintf("%08x", g.TMSI)
		})
}

func (j *judge) reportUE(id string, result *checkers.Result, steps map[event.UE][]report.Step) *report.UE {
	u := &report.UE{ID: id, IMSI: string(result.IMSI), WholeIMSI: string(result.IMSI), Messages: result.Messages, Findings: result.Findings, Diagnoses: result.Diagnoses, Service: result.Service}
	if !j.showIdentities {
		u.IMSI = nas.Mask(u.IMSI)
	}
	if u.Findings == nil {
		u.Findings = []checkers.Finding{}
	}
	for _, number := range result.Numbers {
		u.Steps = append(u.Steps, steps[number]...)
	}
	slices.SortStableFunc(u.Steps, func(a, b report.Step) int { return cmp.Compare(a.Order, b.Order) })
	return u
}

// all judges traces in the order given.
func (j *judge) all(ctx context.Context, sources []input.Trace) (*report.Report, error) {
	r := &report.Report{Schema: report.Schema, Traces: []*report.Trace{}, Ignored: []string{}}
	for _, source := range sources {
		if t, err := j.trace(ctx, source); source.Optional && errors.Is(err, decode.ErrUnknownFormat) {
			r.Ignored = append(r.Ignored, source.Path)
		} else {
			r.Traces = append(r.Traces, t)
		}
	}
	if len(r.Traces) == 0 {
		return nil, fmt.Errorf("%s: none of the files in the folder is a trace", sources[0].Folder)
	}
	if j.ue != "" && !slices.ContainsFunc(r.Traces, func(t *report.Trace) bool { return len(t.UEs) > 0 || t.Error != "" }) {
		return nil, errors.New("--ue matches no UE; give a report id such as ue1, an IMSI, or a GUTI as the timeline shows it")
	}
	return r, nil
}
