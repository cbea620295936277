package judge

import (
	"math/bits"
	"slices"
	"time"

	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// situationLasts is how long a UE is taken to be in a test case after the message that begins it.
const situationLasts = time.Hour

// situation is the beginning of a test case that a UE has been through.
type situation struct {
	number lang.Situation
	since  event.Time
}

// enter notes the situations that an event begins.
func (j *Judge) enter(w *UE, by lang.Signal, e *event.Event) {
	candidates := j.rules.compiled.Situations.Candidates(by, w.System, e)
	if len(candidates) == 0 {
		return
	}
	acts, _ := w.Heeds(e)
	for r := range candidates.Triggered(j.atTrigger(w, by, e), acts == ue.No) {
		number := lang.Situation(r.Number)
		w.situations = append(slices.DeleteFunc(w.situations, func(s situation) bool { return s.number == number }), situation{number, e.Time})
	}
}

// namesOf returns the ids that a rule's findings bear for the trigger in a scope.
func (w *UE) namesOf(r *lang.Rule, s *lang.Scope) lang.Names {
	if len(w.situations) == 0 {
		return r.NamesIn(s, nil)
	}
	return r.NamesIn(s, func(number lang.Situation) bool {
		return slices.ContainsFunc(w.situations, func(in situation) bool {
			age, _ := s.Event.Time.Since(in.since)
			return in.number == number && age <= situationLasts
		})
	})
}

// subject is a rule, with the ids that its findings bear.
type subject struct {
	rule  *lang.Rule
	names lang.Names
}

// next takes one of the names.
func (s *subject) next() *lang.Name {
	name := &s.rule.Names[bits.TrailingZeros64(uint64(s.names))]
	s.names &= s.names - 1
	return name
}

// watch returns how long silence must last to pass: a window, or as long as a test case watches.
func (s subject) watch(window time.Duration) time.Duration {
	for s.names != 0 {
		if name := s.next(); name.Watch != 0 {
			window = min(window, name.Watch)
		}
	}
	return window
}
