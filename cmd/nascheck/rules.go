package main

import (
	"os"
	"slices"

	"github.com/spf13/cobra"

	"nascheck/cmd/nascheck/internal/report"
	"nascheck/rules"
)

func newRulesCommand() *cobra.Command {
	var (
		chosen ruleFlags
		format choice
	)
	cmd := &cobra.Command{
		Use:   "rules [ID]",
		Short: "List the rules, or explain those that an id selects",
		Args:  arguments(0, 1, "one rule id, or none"),
		RunE: func(_ *cobra.Command, args []string) error {
			list, set, err := chosen.load()
			if err != nil {
				return err
			}
			if err := chosen.vet("rules", args...); err != nil {
				return err
			}
			list = slices.DeleteFunc(slices.Clone(list), func(r rules.Rule) bool { return len(args) > 0 && !anySelects(args, r.ID.Value) })
			slices.SortFunc(list, func(a, b rules.Rule) int { return report.CompareIDs(a.ID.Value, b.ID.Value) })
			if format.value == "json" {
				return report.RulesJSON(os.Stdout, list, set)
			}
			return report.RulesText(os.Stdout, list, set, textStyle(len(args) == 1))
		},
	}
	format.add(cmd, "format", "text", "the list's format", "text", "json")
	chosen.add(cmd)
	cmd.ValidArgsFunction = chosen.completeID
	return cmd
}
