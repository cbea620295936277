package main

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nascheck/cmd/nascheck/internal/gate"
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
		Short: "List the rules, or explain a rule or a test case",
		Args:  arguments(0, 1, "one rule id, or none"),
		RunE: func(_ *cobra.Command, args []string) error {
			list, set, err := chosen.load()
			if err != nil {
				return err
			}
			c := findCase(strings.Join(args, ""))
			if err := chosen.vet("rules", args...); err != nil && c == nil {
				return err
			}
			if len(args) > 0 {
				list = selected(list, args, chosen.ids)
			}
			slices.SortFunc(list, func(a, b rules.Rule) int { return report.CompareIDs(a.ID.Value, b.ID.Value) })
			if format.value == "json" {
				return report.RulesJSON(os.Stdout, list, set, c)
			}
			if c != nil {
				if err := report.CaseText(os.Stdout, c, textStyle(true)); err != nil {
					return err
				}
			}
			return report.RulesText(os.Stdout, list, set, textStyle(len(args) == 1))
		},
	}
	format.add(cmd, "format", "text", "the list's format", "text", "json")
	chosen.add(cmd)
	cmd.ValidArgsFunction = chosen.completeID
	return cmd
}

// selected returns the rules under an id, or if it has none those that were released under it.
func selected(list []rules.Rule, id []string, ids gate.IDs) []rules.Rule {
	current := slices.ContainsFunc(list, func(r rules.Rule) bool { return gate.AnySelects(id, r.ID.Value) })
	return slices.DeleteFunc(slices.Clone(list), func(r rules.Rule) bool {
		return !gate.AnySelects(id, r.ID.Value) && (current || !ids.Chooses(id, r.ID.Value))
	})
}
