package lang

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// RuleSet is rules ready to run. It is safe for concurrent use.
type RuleSet struct {
	Index
	Rules []*Rule
	// Situations are the beginnings of test cases, as rules without checks.
	Situations Index
	// Names counts those of all rules.
	Names int
}

// Index finds rules by their trigger.
type Index struct {
	// bySignal is then by system and by sender.
	bySignal [signalLimit]*[2][nas.Downlink + 1]causeIndex
}

// causeIndex holds the rules for each cause that one of them names, and those for any other event.
type causeIndex struct {
	byCause map[nas.Cause]Candidates
	other   Candidates
}

func (index *causeIndex) add(r *Rule, causes []nas.Cause) {
	for i, cause := range causes {
		if index.byCause == nil {
			index.byCause = map[nas.Cause]Candidates{}
		}
		if index.byCause[cause] == nil {
			index.byCause[cause] = index.other.clone()
		}
		if !slices.Contains(causes[:i], cause) {
			index.byCause[cause] = index.byCause[cause].with(r)
		}
	}
	if causes == nil {
		index.other = index.other.with(r)
		for cause, b := range index.byCause {
			index.byCause[cause] = b.with(r)
		}
	}
}

func (set *Index) add(s Signal, r *Rule) {
	if set.bySignal[s] == nil {
		set.bySignal[s] = new([2][nas.Downlink + 1]causeIndex)
	}
	indexes := &set.bySignal[s][r.system]
	if isMessage := s < SignalPaging || s == SignalChecked || s == SignalConnection || s == SignalReplayed; !isMessage {
		indexes[nas.EitherWay].add(r, nil)
		return
	}
	for from := range nas.Downlink + 1 {
		if r.from == nas.EitherWay || r.from == from {
			indexes[from].add(r, r.causes)
		}
	}
}

// Candidates returns the rules that an event of a signal may start.
func (set *Index) Candidates(s Signal, system nas.System, e *event.Event) Candidates {
	indexes := set.bySignal[s]
	if indexes == nil {
		return nil
	} else if e.Kind != event.Message {
		return indexes[system][nas.EitherWay].other
	}
	index := &indexes[system][e.Message.Direction]
	cause, field := e.Message.Cause, nas.FieldCause
	if s.IsSession() {
		cause, field = nas.Cause(e.Message.SessionCause), nas.FieldSessionCause
	}
	if e.Message.Has(field) && index.byCause[cause] != nil {
		return index.byCause[cause]
	}
	return index.other
}
