package checkers

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// RuleSet is rules ready to run. It is safe for concurrent use.
type RuleSet struct {
	bySignal [signalLimit]*[2]shelf
	rules    int
}

// shelf holds the rules that one signal triggers in one system.
type shelf struct {
	// lists are by sender, and by whether the message has a cause.
	lists [nas.Downlink + 1][2][]candidate
	// clauses are those that have a bit, in the order of their bits.
	clauses []postfix
}

// candidate is a rule, with the clauses of its "with" and of its trigger's "if".
type candidate struct {
	withBits, onlyBits uint64
	*trial
}

type trial struct {
	rule       *rule
	with, only []clause
}

func (set *RuleSet) add(s signal, r *rule) {
	if set.bySignal[s] == nil {
		set.bySignal[s] = &[2]shelf{}
	}
	sh := &set.bySignal[s][r.system]
	c := candidate{trial: &trial{rule: r}}
	c.with, c.withBits = sh.number(r.with)
	c.only, c.onlyBits = sh.number(r.only)
	isMessage := s < signalPaging || s == signalChecked
	for from := range nas.Downlink + 1 {
		if isMessage && r.from != nas.EitherWay && r.from != from {
			continue
		}
		lists := &sh.lists[from]
		if lists[1] = append(lists[1], c); r.causes == nil || !isMessage {
			lists[0] = append(lists[0], c)
		}
	}
}

// number returns a condition's clauses with their bits, and all those bits.
func (sh *shelf) number(c *condition) (clauses []clause, all uint64) {
	const bits = 64
	if c == nil {
		return nil, 0
	}
	clauses = slices.Clone(c.clauses)
	for i := range clauses {
		place := slices.Index(sh.clauses, clauses[i].text)
		if place < 0 && len(sh.clauses) < bits {
			place, sh.clauses = len(sh.clauses), append(sh.clauses, clauses[i].text)
		}
		if place >= 0 {
			clauses[i].bit = 1 << place
			all |= 1 << place
		}
	}
	return clauses, all
}

// triggered returns the rules that an event of a signal may start.
func (set *RuleSet) triggered(s signal, system nas.System, e *event.Event) []candidate {
	switch shelves := set.bySignal[s]; {
	case shelves == nil:
		return nil
	case e.Kind != event.Message:
		return shelves[system].lists[nas.EitherWay][0]
	case e.Message.Has(nas.FieldCause):
		return shelves[system].lists[e.Message.Direction][1]
	default:
		return shelves[system].lists[e.Message.Direction][0]
	}
}
