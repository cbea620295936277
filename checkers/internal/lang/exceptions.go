package lang

import (
	"slices"

	"nascheck/checkers/ue"
)

// Exceptions lists the lawful explanations that a failure of the rule must rule out, from the model's own tables.
func (r *Rule) Exceptions() (list []ue.Exception) {
	add := func(wanted bool, rows []ue.Exception) {
		for _, row := range rows {
			if wanted && !slices.Contains(list, row) {
				list = append(list, row)
			}
		}
	}
	for i := range r.Checks {
		k := &r.Checks[i]
		reads := func(facts ...string) bool {
			return slices.ContainsFunc(append(slices.Clip(k.Having), r.If), func(c *Condition) bool { return slices.ContainsFunc(facts, c.reads) })
		}
		add(true, k.Bar.Exceptions(r.system))
		add(reads("msg.identity_fits", "msg.key_fits"), ue.Identity.Exceptions(r.system))
		add(reads("msg.authentic", "msg.mac_valid"), ue.Keys.Exceptions(r.system))
		add(k.If.reads("msg.has_reason") || reads("msg.has_reason"), ue.UpdateReason.Exceptions(r.system))
		add(reads("msg.plmn_fits"), ue.Selection.Exceptions(r.system))
		add(k.Instead != nil, ue.Replacement.Exceptions(r.system))
		add(k.Shape == Follow, ue.Silence.Exceptions(r.system))
	}
	return list
}

// CommonExceptions lists those that hold for every rule of its system: of a single message, and of what the model remembers.
func (r *Rule) CommonExceptions() []ue.Exception {
	return slices.Concat(ue.AnyMessage.Exceptions(r.system), ue.Memory.Exceptions(r.system))
}
