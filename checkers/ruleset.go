package checkers

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// RuleSet is rules ready to run. It is safe for concurrent use.
type RuleSet struct {
	bySignal [signalLimit]*shelf
	// rules and clauses count them.
	rules, clauses int
}

// shelf holds the rules of one signal by system, by sender, and by whether the message has a cause.
type shelf [2][3][2][]*rule

func (set *RuleSet) add(s signal, r *rule) {
	if set.bySignal[s] == nil {
		set.bySignal[s] = &shelf{}
	}
	isMessage := s < signalPaging || s == signalChecked
	for from := range nas.Downlink + 1 {
		if isMessage && r.from != nas.EitherWay && r.from != from {
			continue
		}
		lists := &set.bySignal[s][r.system][from]
		if lists[1] = append(lists[1], r); r.causes == nil || !isMessage {
			lists[0] = append(lists[0], r)
		}
	}
}

// triggered returns the rules that an event of a signal may start.
func (set *RuleSet) triggered(s signal, system nas.System, e *event.Event) []*rule {
	switch rules := set.bySignal[s]; {
	case rules == nil:
		return nil
	case e.Kind != event.Message:
		return rules[system][nas.EitherWay][0]
	case e.Message.Has(nas.FieldCause):
		return rules[system][e.Message.Direction][1]
	default:
		return rules[system][e.Message.Direction][0]
	}
}
