package input

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/decode"
)

// Reports reads the JSON reports in a file, which may hold several one after another.
func Reports(ctx context.Context, path string) ([]*report.Report, error) {
	in, err := Open(ctx, path)
	if err != nil {
		return nil, Describe(path, err)
	}
	defer in.Close()
	var reports []*report.Report
	for decoder := json.NewDecoder(decode.Text(in)); ; {
		r, start := &report.Report{}, decoder.InputOffset()
		err := decoder.Decode(r)
		if errors.Is(err, io.EOF) && len(reports) > 0 {
			return reports, nil
		}
		if err == nil {
			err = vetReport(r)
		}
		if err != nil {
			return reports, describeJSON(path, start, err)
		}
		reports = append(reports, r)
	}
}

func describeJSON(path string, offset int64, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset, err = offset+wrong.Offset, fmt.Errorf("%q holds a %s", wrong.Field, wrong.Value)
	} else if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		err = errors.New("it is empty or cut off")
	}
	return fmt.Errorf("%s: byte %d: not a JSON report of nascheck: %w", path, offset, err)
}

// vetReport refuses what would be counted wrongly.
func vetReport(r *report.Report) error {
	switch {
	case r.Schema > report.Schema:
		return fmt.Errorf("it has schema %d, and this version reads %d", r.Schema, report.Schema)
	case r.Schema < 1 || r.Traces == nil:
		return errors.New(`it lacks "schema" or "traces"`)
	}
	for _, t := range r.Traces {
		if t == nil || slices.Contains(t.UEs, nil) {
			return errors.New("a trace or UE is null")
		}
		for _, u := range t.UEs {
			u.Service = cmp.Or(u.Service, &checkers.Service{})
			for _, f := range u.Findings {
				if f.Statement == nil || f.Verdict != checkers.Pass && f.Verdict != checkers.Fail && f.Verdict != checkers.Inconclusive {
					return fmt.Errorf("a finding of %s has no known verdict", t.Path)
				}
			}
		}
	}
	return nil
}
