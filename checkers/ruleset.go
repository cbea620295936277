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
	bySender [nas.Downlink + 1]drawer
	// clauses are those that have a bit, in the order of their bits.
	clauses []postfix
}

// drawer holds the rules for each cause that one of them names, and those for any other event.
type drawer struct {
	byCause map[nas.Cause][]candidate
	other   []candidate
}

func (d *drawer) add(c candidate, causes []nas.Cause) {
	for _, cause := range causes {
		if d.byCause == nil {
			d.byCause = map[nas.Cause][]candidate{}
		}
		if d.byCause[cause] == nil {
			d.byCause[cause] = slices.Clone(d.other)
		}
		if list := d.byCause[cause]; len(list) == 0 || list[len(list)-1] != c {
			d.byCause[cause] = append(list, c)
		}
	}
	if causes == nil {
		d.other = append(d.other, c)
		for cause, list := range d.byCause {
			d.byCause[cause] = append(list, c)
		}
	}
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
	if isMessage := s < signalPaging || s == signalChecked; !isMessage {
		sh.bySender[nas.EitherWay].add(c, nil)
		return
	}
	for from := range nas.Downlink + 1 {
		if r.from == nas.EitherWay || r.from == from {
			sh.bySender[from].add(c, r.causes)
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
	shelves := set.bySignal[s]
	if shelves == nil {
		return nil
	} else if e.Kind != event.Message {
		return shelves[system].bySender[nas.EitherWay].other
	}
	d := &shelves[system].bySender[e.Message.Direction]
	if e.Message.Has(nas.FieldCause) && d.byCause[e.Message.Cause] != nil {
		return d.byCause[e.Message.Cause]
	}
	return d.other
}
