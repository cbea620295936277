package gate

import (
	"slices"
	"strings"

	"nascheck/rules"
)

// Selects reports whether an id names a rule, by whole segments.
func Selects(id, rule string) bool {
	id = strings.TrimSuffix(strings.TrimSpace(id), "/")
	return len(rule) >= len(id) && strings.EqualFold(rule[:len(id)], id) && (len(rule) == len(id) || rule[len(id)] == '/')
}

// AnySelects reports whether one of some ids names a rule.
func AnySelects(ids []string, rule string) bool {
	return slices.ContainsFunc(ids, func(id string) bool { return Selects(id, rule) })
}

// IDs knows by which other ids a rule goes.
type IDs struct {
	rules map[string]*rules.Rule
	// successors are the rules that report what a released id did.
	successors map[string][]string
}

// NewIDs indexes rules.
func NewIDs(list []rules.Rule) IDs {
	ids := IDs{make(map[string]*rules.Rule, len(list)), map[string][]string{}}
	for i := range list {
		r := &list[i]
		ids.rules[r.ID.Value] = r
		for _, released := range r.Standing.Formerly {
			ids.successors[released] = append(ids.successors[released], r.ID.Value)
		}
	}
	return ids
}

// others returns a rule's released ids, or for an id in a stored report the current ones.
func (ids IDs) others(rule string) []string {
	if r := ids.rules[rule]; r != nil {
		return r.Standing.Formerly
	}
	return ids.successors[rule]
}

// Chooses reports whether one of some ids names a rule, as it is called now or as it was released.
func (ids IDs) Chooses(given []string, rule string) bool {
	return AnySelects(given, rule) || slices.ContainsFunc(ids.others(rule), func(other string) bool { return AnySelects(given, other) })
}

// Excuses is Chooses for --skip and waivers: what is accepted in a test case is accepted in its variants.
func (ids IDs) Excuses(given []string, rule string) bool {
	r := ids.rules[rule]
	return ids.Chooses(given, rule) || r != nil && r.Standing.Twin != "" && AnySelects(given, r.Standing.Twin)
}

// Required returns what --require asks of an id: the rules under it, or if it has none the released ids under it.
func (ids IDs) Required(id string, running []string) (required []string) {
	for _, rule := range running {
		if Selects(id, rule) && (!ids.rules[rule].Standing.Optional || Selects(rule, id)) {
			required = append(required, rule)
		}
	}
	if required != nil {
		return required
	}
	for _, rule := range running {
		for _, released := range ids.others(rule) {
			if Selects(id, released) && !slices.Contains(required, released) {
				required = append(required, released)
			}
		}
	}
	return required
}

// standsFor reports whether a finding of one rule counts for another that is required.
func (ids IDs) standsFor(rule, required string) bool {
	r := ids.rules[rule]
	return slices.Contains(ids.others(rule), required) || r != nil && r.Standing.Requirement == required
}
