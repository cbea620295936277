package lang

import (
	"cmp"
	"slices"
	"strings"

	"nascheck/checkers/ue"
)

// Explain says in plain words what the facts that a condition reads are: the known ones, or else which are unknown.
func (c *Condition) Explain(s *Scope, known bool) ue.Doubt {
	if known {
		return ue.Doubt{Why: c.describe(s)}
	}
	var parts []string
	var settle string
	for _, f := range c.facts {
		if !f.get(s).known {
			if what, by := f.unknown(s); !slices.Contains(parts, what) {
				parts, settle = append(parts, what), cmp.Or(settle, by)
			}
		}
	}
	return ue.Doubt{Why: "the trace does not show " + strings.Join(parts, " or "), Settle: settle}
}

// describe puts what the message holds before what it is held against.
func (c *Condition) describe(s *Scope) string {
	var message, others, limits []string
	for _, f := range c.facts {
		list := &others
		if slices.Contains(background, f.name) {
			list = &limits
		} else if strings.HasPrefix(f.name, "msg.") {
			list = &message
		}
		if v := f.get(s); v.known {
			if words := f.describe(s, v); !slices.Contains(*list, words) {
				*list = append(*list, words)
			}
		}
	}
	return cmp.Or(strings.Join(append(message, others...), "; "), strings.Join(limits, "; "), "the rule allows none")
}
