package rules_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"nascheck/checkers"
	"nascheck/rules"
)

func FuzzRules(f *testing.F) {
	names, _ := filepath.Glob("*/*.yaml")
	for _, name := range names {
		if text, err := os.ReadFile(name); err == nil && len(text) < 3000 {
			f.Add(text)
		}
	}
	const head = "version: 1\nrules: {id: own, title: Own, "
	for _, rule := range []string{
		`per: [apn, slice], when: {message: PDN CONNECTIVITY REJECT, cause: [8, 27]}, then: {at_most: 3, within: 1h, message: CONNECTION, until: RELEASE, if: 'not ago("1m", "2m")'}}`,
		`when: {message: ATTACH REQUEST, from: ue, if: msg.apn startsWith "iot"}, then: {having: ['msg.t3324 != "none"', supports.epco, 'bit("UE status", 3, 1)']}}`,
		`system: 5gs, when: REGISTRATION REJECT, then: {not_before: 60s, exact: true, message: ANY REQUEST}, ` +
			`examples: [{name: twice, expect: fail, hex: [0 dl 7e004403, {repeat: 2, every: 1.5, lines: 1 dl 7e004403}]}]}`,
	} {
		f.Add([]byte(head + rule))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		list, err := rules.Parse("own.yaml", text)
		if err == nil {
			_, err = checkers.Compile(list)
			checkers.Vet(list)
			for i := range list {
				for _, x := range list[i].Examples {
					x.Trace()
				}
			}
		}
		if mistake, ok := errors.AsType[*rules.Error](err); err != nil && (!ok || mistake.File != "own.yaml") {
			t.Fatalf("the error names no place: %v", err)
		}
	})
}
