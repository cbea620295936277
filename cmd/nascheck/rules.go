package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/rules"
)

// ruleFlags say which rules run.
type ruleFlags struct{}

// load returns the chosen rules.
func (f *ruleFlags) load() ([]rules.Rule, *checkers.RuleSet, error) {
	list, err := rules.Builtin()
	if err != nil {
		return nil, nil, err
	}
	set, err := checkers.Compile(list)
	return list, set, err
}

// selects reports whether an id names a rule, by whole segments.
func selects(id, rule string) bool {
	return strings.HasPrefix(strings.ToLower(rule)+"/", strings.ToLower(strings.TrimSuffix(id, "/"))+"/")
}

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
			list, _, err := chosen.load()
			if err != nil {
				return err
			}
			if len(args) == 1 {
				if list = slices.DeleteFunc(list, func(r rules.Rule) bool { return !selects(args[0], r.ID.Value) }); len(list) == 0 {
					return fmt.Errorf("no rule has the id %s", args[0])
				}
			}
			slices.SortFunc(list, func(a, b rules.Rule) int { return report.CompareIDs(a.ID.Value, b.ID.Value) })
			if format.value == "json" {
				return report.RulesJSON(os.Stdout, list)
			}
			return report.RulesText(os.Stdout, list, textStyle(len(args) == 1))
		},
	}
	format.add(cmd, "format", "text", "the list's format", "text", "json")
	return cmd
}
