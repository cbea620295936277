package main

import (
	"errors"
	"math"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"nascheck/cmd/nascheck/internal/input"
	"nascheck/cmd/nascheck/internal/report"
)

func newTimelineCommand() *cobra.Command {
	var (
		traces  traceFlags
		chosen  ruleFlags
		format  choice
		verbose bool
	)
	cmd := &cobra.Command{
		Use:   "timeline [flags] TRACE",
		Short: "Show each NAS message with the UE state after it",
		Args:  arguments(1, math.MaxInt, "a trace"),
		RunE: func(cmd *cobra.Command, args []string) error {
			sources := slices.DeleteFunc(input.Traces(cmd.Context(), args), func(t input.Trace) bool { return t.PassedOver })
			if len(sources) == 0 || len(sources) > 1 && !traces.join {
				return usage(cmd, errors.New("give one trace, or --join for the pieces of one"))
			}
			j, err := newJudge(&traces, &chosen)
			if err != nil {
				return err
			}
			// Only -v shows passes and the contents of messages.
			brief := !verbose || format.value == "jsonl"
			j.withSteps, j.withoutBytes, j.barePasses = true, brief, brief
			r, err := j.all(cmd.Context(), sources)
			if err != nil {
				return err
			}
			if len(r.Traces) == 0 {
				return exitInterrupted
			}
			t := r.Traces[0]
			for _, warning := range t.Warnings {
				warn(t.Path + ": " + warning)
			}
			if format.value == "jsonl" {
				err = report.TimelineJSONL(os.Stdout, t)
			} else if t.Error == "" {
				err = report.TimelineText(os.Stdout, t, textStyle(verbose))
			}
			if r.Partial {
				return exitInterrupted
			}
			if code := unreadTraces(r.Traces); err == nil && code != exitGreen {
				return code
			}
			return err
		},
	}
	cmd.Flags().SortFlags = false
	format.add(cmd, "format", "text", "a ladder, or a JSON object for each message", "text", "jsonl")
	cmd.Flags().BoolVarP(&verbose, "verbose", "v", false, "show each message's IEs and bytes, and the passes")
	traces.add(cmd)
	chosen.add(cmd)
	return cmd
}
