package main

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/gate"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/rules"
)

func newRulesCommand() *cobra.Command {
	var (
		chosen ruleFlags
		format choice
		tested []string
		schema bool
	)
	cmd := &cobra.Command{
		Use:   "rules [ID]",
		Short: "List the rules, or explain a rule or a test case",
		Args:  arguments(0, 1, "one rule id, or none"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if schema {
				return printSchema()
			}
			chosen.paths = append(chosen.paths, slices.DeleteFunc(slices.Clone(tested), func(path string) bool { return slices.Contains(chosen.paths, path) })...)
			list, set, err := chosen.load()
			if err != nil {
				return err
			}
			c := findCase(strings.Join(args, ""))
			if err := chosen.vet("rules", args...); err != nil && c == nil {
				return err
			}
			if tested != nil || chosen.profiles != nil && len(args) == 0 {
				list = slices.DeleteFunc(chosen.added, func(r rules.Rule) bool { return !chosen.chooses(r.ID.Value) })
			}
			if len(args) > 0 {
				list = selected(list, args, chosen.ids)
			}
			if tested != nil {
				return testExamples(cmd.Context(), list)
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
	cmd.Flags().StringArrayVar(&tested, "test", nil, "run the examples of the rules in a YAML file or a folder at `PATH`; repeatable")
	cmd.Flags().BoolVar(&schema, "schema", false, "print the JSON Schema of a rule file, for editors")
	cmd.MarkFlagsMutuallyExclusive("test", "schema", "format")
	chosen.add(cmd)
	cmd.ValidArgsFunction = chosen.completeID
	return cmd
}

func printSchema() error {
	text, err := checkers.Schema()
	if err == nil {
		_, err = os.Stdout.Write(text)
	}
	return err
}

// selected returns the rules under an id, or if it has none those that were released under it.
func selected(list []rules.Rule, id []string, ids gate.IDs) []rules.Rule {
	current := slices.ContainsFunc(list, func(r rules.Rule) bool { return gate.AnySelects(id, r.ID.Value) })
	return slices.DeleteFunc(slices.Clone(list), func(r rules.Rule) bool {
		return !gate.AnySelects(id, r.ID.Value) && (current || !ids.Chooses(id, r.ID.Value))
	})
}
