package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"nascheck/cmd/nascheck/internal/report"
	"nascheck/decode/event"
	"nascheck/rules"
)

// choice is a flag that takes one of a few words.
type choice struct {
	value string
	valid []string
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return strings.Join(c.valid, "|") }

func (c *choice) Set(s string) error {
	if c.value = strings.ToLower(s); !slices.Contains(c.valid, c.value) {
		return errors.New(rules.Unknown("value", s, c.valid))
	}
	return nil
}

func (c *choice) add(cmd *cobra.Command, name, value, usage string, valid ...string) {
	c.value, c.valid = value, valid
	cmd.Flags().Var(c, name, usage)
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(valid, cobra.ShellCompDirectiveNoFileComp))
}

// traceFlags say how traces are read and judged.
type traceFlags struct {
	actions, keys  string
	singleUE, join bool
	nullCipher     bool
	ue             string
	rat            choice
	release        int
	showIdentities bool
}

func (f *traceFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.actions, "actions", "", "CSV `FILE` of what the operator did (default: NAME.actions.csv beside NAME.pcap)")
	flags.StringVar(&f.keys, "keys", "", "CSV `FILE` of SIM keys, to read ciphered NAS and check MACs")
	flags.BoolVar(&f.nullCipher, "null-cipher", false, "ciphering is null, where the trace does not show the SECURITY MODE COMMAND")
	flags.BoolVar(&f.singleUE, "single-ue", false, "all signalling is one device's")
	flags.BoolVar(&f.join, "join", false, "judge all files as one trace, in time order: rotated pieces, or several base stations")
	flags.StringVar(&f.ue, "ue", "", "only the UE with this `ID`: report id, IMSI or GUTI")
	f.rat.add(cmd, "rat", "", "override the RAT that the trace shows", "lte", "nb-iot")
	flags.IntVar(&f.release, "release", 0, "override the UE's 3GPP release `N`")
	flags.BoolVar(&f.showIdentities, "show-identities", false, "do not mask IMSI, IMEI and SUCI")
}

func (f *traceFlags) check() error {
	const firstRelease, lastRelease = 8, 99
	if f.release != 0 && (f.release < firstRelease || f.release > lastRelease) {
		return fmt.Errorf("--release %d: LTE began with Release %d; give a number such as 13", f.release, firstRelease)
	}
	return nil
}

func (f *traceFlags) overriddenRAT() event.RAT {
	return map[string]event.RAT{"lte": event.LTE, "nb-iot": event.NBIoT}[f.rat.value]
}

func isTerminal(f *os.File) bool { return isatty.IsTerminal(f.Fd()) || isatty.IsCygwinTerminal(f.Fd()) }

func textStyle(verbose bool) report.Style {
	return report.Style{Verbose: verbose, Colour: isTerminal(os.Stdout) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"}
}

// usage adds to a mistake in the command line where to read more.
func usage(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w (see '%s --help')", err, cmd.CommandPath())
}

// arguments checks how many a command has.
func arguments(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return usage(cmd, errors.New("give "+what))
		}
		return nil
	}
}
