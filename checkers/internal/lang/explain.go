package lang

import (
	"cmp"
	"slices"
	"strings"

	"nascheck/checkers/ue"
)

// Explain says in plain words what the facts that decide a condition are: the known ones, or else which are unknown.
func (c *Condition) Explain(s *Scope, known bool) ue.Doubt {
	facts := c.reason().deciding(s, nil)
	if known && len(facts) > 0 && !slices.ContainsFunc(facts, func(f *fact) bool { return f.name != "msg.name" }) {
		return ue.Doubt{Why: "another message was due"}
	}
	if known {
		return ue.Doubt{Why: cmp.Or(describe(s, facts), describe(s, c.facts), "the rule allows none")}
	}
	var parts []string
	var settle string
	for _, f := range facts {
		if !f.get(s).known {
			if what, by := f.unknown(s); !slices.Contains(parts, what) {
				parts, settle = append(parts, what), cmp.Or(settle, by)
			}
		}
	}
	return ue.Doubt{Why: "the trace does not show " + strings.Join(parts, " or "), Settle: settle}
}

// describe puts what the message holds before what it is held against, and says nothing twice.
func describe(s *Scope, facts []*fact) string {
	var message, others, limits []string
	for _, f := range facts {
		list := &others
		if slices.Contains(background, f.name) {
			list = &limits
		} else if strings.HasPrefix(f.name, "msg.") {
			list = &message
		}
		if v := f.get(s); v.known {
			*list = append(*list, f.describe(s, v))
		}
	}
	return cmp.Or(joinOnce(append(message, others...)), joinOnce(limits[:min(len(limits), 1)]))
}

// joinOnce leaves out a statement that an earlier one ends with.
func joinOnce(statements []string) string {
	var kept []string
	for _, text := range statements {
		if !slices.ContainsFunc(kept, func(earlier string) bool { return strings.HasSuffix(earlier, text) }) {
			kept = append(kept, text)
		}
	}
	return strings.Join(kept, "; ")
}
