package main

import (
	"log"
	"regexp"
	"slices"
	"strings"

	"nascheck/internal/released"
)

const (
	trace = "samples/9.2.3.1.19-conforming.pcap"
	rule  = "36.523-1/9.2.3.1.19"
)

var (
	helpFlag     = regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)(?: (\S+))?  `)
	helpCommands = regexp.MustCompile(`(?s)Available Commands:\n(.*?)\n\n`)

	// operands are what each command works on, and examples a value for each flag whose help lists none.
	operands = map[string]string{"": trace, "timeline": trace, "merge": "green.json"}
	examples = map[string]string{
		"--output": "out.json|out.xml|out.html|out.htm", "--actions": "no-actions.csv", "--keys": "keys/opc.csv",
		"--ue": "ue1", "--release": "8|13|99", "--rules": "own.yml|folder", "--waivers": "waivers.csv",
		"--only": rule, "--skip": rule, "--require": rule,
	}
)

// flagRuns returns a command line for each form and value of each flag in the help of a command and those below it.
func flagRuns(p released.Program, command ...string) []string {
	help := string(p.Run(append(slices.Clip(command), "--help")...).Stdout)
	var runs []string
	for _, m := range helpFlag.FindAllStringSubmatch(help, -1) {
		short, long, values := m[1], m[2], m[3]
		// A placeholder is in capitals.
		if values != strings.ToLower(values) {
			if values = examples[long]; values == "" {
				log.Fatalf("%s needs a value in examples", long)
			}
		}
		for _, flag := range strings.Fields(long + " " + short) {
			for value := range strings.SplitSeq(values, "|") {
				args := slices.Concat(command, strings.Fields(flag+" "+value+" "+operands[strings.Join(command, " ")]))
				if o := p.Run(args...); o.Status != 0 && o.Status != 1 {
					log.Fatalf("%v: %s", args, o.Stderr)
				}
				runs = append(runs, strings.Join(args, " "))
			}
		}
	}
	if m := helpCommands.FindStringSubmatch(help); m != nil {
		for line := range strings.Lines(m[1]) {
			runs = append(runs, flagRuns(p, append(slices.Clip(command), strings.Fields(line)[0])...)...)
		}
	}
	return runs
}
