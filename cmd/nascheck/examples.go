package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/decode"
	"nascheck/rules"
)

// testExamples runs the examples of rules, prints each result, and returns exitRed if one is wrong.
func testExamples(ctx context.Context, list []rules.Rule) error {
	var out strings.Builder
	var right, wrong, bare int
	for i := range list {
		r := &list[i]
		if r.Examples == nil {
			bare++
			fmt.Fprintf(&out, "no example  %s\n", r.ID.Value)
			continue
		}
		set, err := checkers.Compile(list[i : i+1])
		if err != nil {
			return err
		}
		for n := range r.Examples {
			x := &r.Examples[n]
			name := report.Safe(strings.TrimSpace(fmt.Sprintf("%s, example %d %s", r.ID.Value, n+1, bracketed(x.Name.Value))))
			switch got, why := runExampleTrace(ctx, set, x); {
			case ctx.Err() != nil:
				return exitInterrupted
			case got == x.Expect.Value:
				right++
				fmt.Fprintf(&out, "ok          %s: %s\n", name, got)
			default:
				wrong++
				fmt.Fprintf(&out, "WRONG       %s: %s, expected %s\n            %s:%d: %s\n", name, got, x.Expect.Value, report.Safe(r.File), x.Line, report.Safe(why))
			}
		}
	}
	fmt.Fprintf(&out, "\nExamples: %d right, %d wrong. Rules without an example: %d\n", right, wrong, bare)
	if _, err := os.Stdout.WriteString(out.String()); err != nil || wrong == 0 {
		return err
	}
	return exitRed
}

func bracketed(text string) string {
	if text == "" {
		return ""
	}
	return "(" + text + ")"
}

// runExampleTrace returns the gravest verdict on an example, and its summary. Lines that cannot be read meet no expectation.
func runExampleTrace(ctx context.Context, set *checkers.RuleSet, x *rules.Example) (verdict, why string) {
	const unreadable = "unreadable"
	checker := checkers.New(set, checkers.Options{})
	pieces := []decode.Piece{{Name: "the example", Reader: strings.NewReader(x.Trace())}}
	summary, err := decode.Join(ctx, pieces, decode.Options{}, checker.Handle)
	switch {
	case errors.Is(pieces[0].Err, decode.ErrUnknownFormat) || errors.Is(err, decode.ErrUnknownFormat):
		return unreadable, `the example is not hex lines such as "0.2 dl 074403"`
	case errors.Join(err, pieces[0].Err) != nil:
		return unreadable, errors.Join(err, pieces[0].Err).Error()
	case len(summary.Warnings) > 0:
		return unreadable, strings.Join(summary.Warnings, "; ")
	case summary.Messages == 0 || summary.Unreadable > summary.Ciphered:
		return unreadable, "a line of the example is no whole NAS message"
	}
	order := rules.Expectations()
	verdict, why = order[len(order)-1], "the example does not exercise the rule"
	for result := range checker.Results() {
		for _, f := range result.Findings {
			if slices.Index(order, string(f.Verdict)) < slices.Index(order, verdict) {
				verdict, why = string(f.Verdict), f.Summary
			}
		}
	}
	return verdict, why
}
