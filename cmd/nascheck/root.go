package main

import (
	"math"

	"github.com/spf13/cobra"

	"nascheck/cmd/nascheck/internal/input"
)

func newRootCommand() *cobra.Command {
	var (
		traces  traceFlags
		chosen  ruleFlags
		outputs outputFlags
		gating  gateFlags
	)
	cmd := &cobra.Command{
		Use:   "nascheck [flags] TRACE...",
		Short: "Judge NAS traces against 3GPP test purposes",
		Long: `nascheck reads NAS traces, rebuilds each UE's state and judges it against 3GPP
test purposes. A TRACE is a file, a folder, an archive, or - for standard input.

Exit status: 0 the gate is green, 1 it is red, 2 wrong usage or unreadable input,
3 no NAS in a trace, 130 interrupted.`,
		Example: `  nascheck trace.pcap
  nascheck --output report.xml logs/`,
		Version:      versionText(),
		Args:         arguments(1, math.MaxInt, "a trace to judge"),
		SilenceUsage: true, SilenceErrors: true,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := outputs.check(args); err != nil {
				return err
			}
			j, err := newJudge(&traces, &chosen)
			if err != nil {
				return err
			}
			g, err := gating.build(&chosen)
			if err != nil {
				return err
			}
			j.withSteps, j.barePasses, j.ruleWarnings = outputs.needsSteps(), outputs.onlyText(), chosen.warnings
			r, err := j.all(cmd.Context(), input.Traces(cmd.Context(), args))
			if err != nil {
				return err
			}
			g.Apply(r)
			if err := outputs.write(r); err != nil {
				return err
			}
			if err := conclude(r); !r.Partial {
				return err
			}
			return exitInterrupted
		},
	}
	cmd.Flags().SortFlags = false
	outputs.add(cmd)
	traces.add(cmd)
	chosen.add(cmd)
	gating.add(cmd, &chosen)
	cmd.SetFlagErrorFunc(usage)
	cmd.AddCommand(newTimelineCommand(), newRulesCommand(), newMergeCommand())
	return cmd
}
