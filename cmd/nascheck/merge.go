package main

import (
	"context"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/input"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/decode/nas"
)

func newMergeCommand() *cobra.Command {
	var (
		chosen         ruleFlags
		outputs        outputFlags
		gating         gateFlags
		showIdentities bool
	)
	cmd := &cobra.Command{
		Use:   "merge [flags] REPORT...",
		Short: "Join JSON reports into one, with one gate",
		Long: `merge joins JSON reports into what one run would have given. A REPORT is a file,
a folder of .json files, or - for standard input. The gate asks all that the runs
asked, and all that the flags here do.`,
		Example: `  parallel -k nascheck --format json ::: logs/*.pcap | nascheck merge --output report.xml -`,
		Args:    arguments(1, math.MaxInt, "a JSON report to merge"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := outputs.check(args); err != nil {
				return err
			}
			if _, _, err := chosen.load(); err != nil {
				return err
			}
			g, err := gating.build(&chosen)
			if err != nil {
				return err
			}
			parts := readReports(cmd.Context(), args)
			if len(parts) == 0 {
				return fmt.Errorf("%s: the folder holds no .json files", args[0])
			}
			for _, part := range parts {
				narrow(part, &chosen, showIdentities)
			}
			r := g.Merge(parts)
			if len(chosen.only)+len(chosen.skip) > 0 {
				r.Coverage.Rules = len(g.Rules)
			}
			if err := outputs.write(r); err != nil {
				return err
			}
			return conclude(r)
		},
	}
	cmd.Flags().SortFlags = false
	outputs.add(cmd)
	cmd.Flags().BoolVar(&showIdentities, "show-identities", false, "do not mask the IMSIs that the reports show")
	chosen.add(cmd)
	gating.add(cmd, &chosen)
	return cmd
}

// readReports returns the reports that arguments name. One that cannot be read stands as a trace that was not.
func readReports(ctx context.Context, arguments []string) []*report.Report {
	var parts []*report.Report
	for _, file := range input.Files(arguments) {
		err := file.Err
		if err == nil && !file.PassedOver && (file.Folder == "" || strings.EqualFold(filepath.Ext(file.Path), ".json")) {
			var found []*report.Report
			found, err = input.Reports(ctx, file.Path)
			parts = append(parts, found...)
		}
		if err != nil {
			parts = append(parts, &report.Report{Traces: []*report.Trace{report.Unread(file.Path, err)}})
		}
	}
	return parts
}

// narrow takes out of a report what the flags would have kept out of a run.
func narrow(r *report.Report, chosen *ruleFlags, showIdentities bool) {
	for _, t := range r.Traces {
		for _, u := range t.UEs {
			u.Findings = slices.DeleteFunc(u.Findings, func(f checkers.Finding) bool { return !chosen.chooses(f.Rule) })
			if strings.Contains(u.IMSI, "*") {
				continue
			}
			if u.WholeIMSI = u.IMSI; !showIdentities {
				u.IMSI = nas.Mask(u.IMSI)
			}
		}
	}
}
