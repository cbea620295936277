package main

import (
	"slices"
	"strings"

	"nascheck/cmd/nascheck/internal/gate"
	"nascheck/rules"
)

// findCase returns the test case that an id names, or nil.
func findCase(id string) *rules.Case {
	if strings.Count(strings.TrimSuffix(id, "/"), "/") != 1 {
		return nil
	}
	cases, _ := rules.Cases() // the same files gave the rules
	if i := slices.IndexFunc(cases, func(c rules.Case) bool { return gate.Selects(id, c.ID) }); i >= 0 {
		return &cases[i]
	}
	return nil
}
