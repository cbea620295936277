package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/gate"
	"nascheck/cmd/nascheck/internal/input"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/rules"
)

// ruleFlags say which rules run.
type ruleFlags struct {
	paths, profiles, only, skip []string
	// known are all the rules, chosen or not, once they are loaded.
	known []rules.Rule
	ids   gate.IDs
	// added are those among them that the flags bring, and warnings says which of these can never fire.
	added    []rules.Rule
	warnings []string
}

func (f *ruleFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringSliceVar(&f.only, "only", nil, "run only the rules that this `ID` selects; repeatable")
	flags.StringSliceVar(&f.skip, "skip", nil, "leave out the rules that this `ID` selects; repeatable")
	flags.StringArrayVar(&f.paths, "rules", nil, "add your own rules from a YAML file or a folder at `PATH`; repeatable")
	flags.StringSliceVar(&f.profiles, "profile", nil, "add the built-in set of rules with this `NAME`: "+strings.Join(rules.Profiles(), ", "))
	f.complete(cmd, "only", "skip")
	_ = cmd.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions(rules.Profiles(), cobra.ShellCompDirectiveNoFileComp)) // as in complete
}

func (f *ruleFlags) complete(cmd *cobra.Command, flags ...string) {
	for _, flag := range flags {
		_ = cmd.RegisterFlagCompletionFunc(flag, f.completeID) // fails only for a flag that does not exist
	}
}

func (f *ruleFlags) completeID(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	list, _, _ := f.load() // a shell has no place for an error
	return idsOf(list), cobra.ShellCompDirectiveNoFileComp
}

func idsOf(list []rules.Rule) []string {
	ids := make([]string, len(list))
	for i := range list {
		ids[i] = list[i].ID.Value
	}
	return ids
}

// load returns the chosen rules. Those left out are still checked for mistakes.
func (f *ruleFlags) load() ([]rules.Rule, *checkers.RuleSet, error) {
	var err error
	if f.known, err = rules.Builtin(); err != nil {
		return nil, nil, err
	}
	if err := f.readAdded(); err != nil {
		return nil, nil, err
	}
	f.known = append(f.known, f.added...)
	f.ids = gate.NewIDs(f.known)
	set, err := checkers.Compile(f.known)
	if err == nil {
		f.warnOfAdded()
	}
	if err != nil || len(f.only)+len(f.skip) == 0 {
		return f.known, set, err
	}
	if err := cmp.Or(f.vet("--only", f.only...), f.vet("--skip", f.skip...)); err != nil {
		return nil, nil, err
	}
	chosen := slices.DeleteFunc(slices.Clone(f.known), func(r rules.Rule) bool { return !f.chooses(r.ID.Value) })
	if len(chosen) == 0 {
		return nil, nil, errors.New("--only and --skip leave no rule to run")
	}
	set, err = checkers.Compile(chosen)
	return chosen, set, err
}

func (f *ruleFlags) readAdded() error {
	for _, name := range slices.Compact(slices.Sorted(slices.Values(f.profiles))) {
		list, err := rules.Profile(strings.ToLower(name))
		if err != nil {
			return fmt.Errorf("--profile: %w", err)
		}
		f.added = append(f.added, list...)
	}
	for _, path := range f.paths {
		own, err := input.Rules(path, warn)
		if err != nil {
			return err
		}
		f.added = append(f.added, own...)
	}
	return nil
}

func (f *ruleFlags) warnOfAdded() {
	for _, problem := range checkers.Vet(f.added) {
		f.warnings = append(f.warnings, problem.Error())
		warn(problem.Error())
	}
}

func (f *ruleFlags) chooses(rule string) bool {
	return (len(f.only) == 0 || f.ids.Chooses(f.only, rule)) && !f.ids.Excuses(f.skip, rule)
}

// vet refuses an id that selects no rule, since it would silently change the gate.
func (f *ruleFlags) vet(where string, ids ...string) error {
	all := idsOf(f.known)
	for _, id := range ids {
		if slices.ContainsFunc(all, func(rule string) bool { return f.ids.Chooses([]string{id}, rule) }) {
			continue
		}
		if c := findCase(id); c != nil {
			return fmt.Errorf("%s: no rule stands under %s; \"nascheck rules %s\" says why", where, c.ID, c.ID)
		}
		for _, rule := range all {
			all = append(all, rule[:max(strings.LastIndexByte(rule, '/'), 0)])
		}
		// A bare case number is the commonest slip.
		if i := slices.IndexFunc(all, func(rule string) bool { return strings.HasSuffix(rule, "/"+id) }); i >= 0 {
			all = all[i : i+1]
		}
		return fmt.Errorf("%s: %s", where, rules.Unknown("rule id", id, all))
	}
	return nil
}

// gateFlags say what turns the gate red.
type gateFlags struct {
	require []string
	failOn  choice
	waivers string
	strict  bool
}

func (f *gateFlags) add(cmd *cobra.Command, chosen *ruleFlags) {
	cmd.Flags().StringSliceVar(&f.require, "require", nil, "also fail unless the rules that this `ID` selects were exercised and passed; repeatable")
	f.failOn.add(cmd, "fail-on", "fail", "the verdict that turns the gate red", "fail", "inconclusive")
	cmd.Flags().BoolVar(&f.strict, "strict", false, "also fail if a trace exercised no rule, was not read to its end, or holds NAS that could not be read")
	cmd.Flags().StringVar(&f.waivers, "waivers", "", "CSV `FILE` of accepted deviations")
	chosen.complete(cmd, "require")
}

// build makes the gate for rules that are loaded.
func (f *gateFlags) build(chosen *ruleFlags) (*gate.Gate, error) {
	g := &gate.Gate{IDs: chosen.ids, Strict: f.strict, FailInconclusive: f.failOn.value == "inconclusive", Today: time.Now().UTC()}
	g.Rules = slices.DeleteFunc(idsOf(chosen.known), func(id string) bool { return !chosen.chooses(id) })
	if err := chosen.vet("--require", f.require...); err != nil {
		return nil, err
	}
	for _, id := range f.require {
		required := chosen.ids.Required(id, g.Rules)
		if required == nil {
			return nil, fmt.Errorf("--require %s: --only or --skip leaves it out", id)
		}
		g.Required = append(g.Required, slices.DeleteFunc(required, func(rule string) bool { return slices.Contains(g.Required, rule) })...)
		if c := findCase(id); c != nil {
			g.Cases, g.Notes = append(g.Cases, c), append(g.Notes, report.LeftOut(c)...)
		}
	}
	if f.waivers == "" {
		return g, nil
	}
	var err error
	g.Waivers, err = input.Waivers(f.waivers, func(text string) {
		warn(text)
		g.Notes = append(g.Notes, text)
	})
	vetted := map[string]bool{}
	for i := 0; i < len(g.Waivers) && err == nil; i++ {
		if w := &g.Waivers[i]; !vetted[w.Rule] {
			vetted[w.Rule], err = true, chosen.vet(fmt.Sprintf("%s:%d", w.File, w.Line), w.Rule)
		}
	}
	return g, err
}
