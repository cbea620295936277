package checkers

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// RuleSet is rules ready to run. It is safe for concurrent use.
type RuleSet struct {
	// bySignal is then by system and by sender.
	bySignal [signalLimit]*[2][nas.Downlink + 1]shelf
	rules    int
}

// shelf holds the rules for each cause that one of them names, and those for any other event.
type shelf struct {
	byCause map[nas.Cause]book
	other   book
}

func (sh *shelf) add(r *rule, causes []nas.Cause) {
	for i, cause := range causes {
		if sh.byCause == nil {
			sh.byCause = map[nas.Cause]book{}
		}
		if sh.byCause[cause] == nil {
			sh.byCause[cause] = sh.other.clone()
		}
		if !slices.Contains(causes[:i], cause) {
			sh.byCause[cause] = sh.byCause[cause].with(r)
		}
	}
	if causes == nil {
		sh.other = sh.other.with(r)
		for cause, b := range sh.byCause {
			sh.byCause[cause] = b.with(r)
		}
	}
}

func (set *RuleSet) add(s signal, r *rule) {
	if set.bySignal[s] == nil {
		set.bySignal[s] = new([2][nas.Downlink + 1]shelf)
	}
	shelves := &set.bySignal[s][r.system]
	if isMessage := s < signalPaging || s == signalChecked; !isMessage {
		shelves[nas.EitherWay].add(r, nil)
		return
	}
	for from := range nas.Downlink + 1 {
		if r.from == nas.EitherWay || r.from == from {
			shelves[from].add(r, r.causes)
		}
	}
}

// triggered returns the rules that an event of a signal may start.
func (set *RuleSet) triggered(s signal, system nas.System, e *event.Event) book {
	shelves := set.bySignal[s]
	if shelves == nil {
		return nil
	} else if e.Kind != event.Message {
		return shelves[system][nas.EitherWay].other
	}
	sh := &shelves[system][e.Message.Direction]
	if e.Message.Has(nas.FieldCause) && sh.byCause[e.Message.Cause] != nil {
		return sh.byCause[e.Message.Cause]
	}
	return sh.other
}
