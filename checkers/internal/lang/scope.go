package lang

import (
	"math"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Scope is what a condition can see.
type Scope struct {
	UE      *ue.UE
	Event   *event.Event
	Message *nas.Message
	Cell    *event.Cell
	Trigger *Trigger
	Air     Air
	// Signal is what the rule takes the event for.
	Signal Signal
	// OnTriggerCell says that Cell is the trigger's, even if it has no name; Best that it is the UE's first choice.
	OnTriggerCell, Best bool
}

// Mark returns the place of the event, under the name that the rule knows it by.
func (s *Scope) Mark() (m ue.Mark) {
	if m.Set(s.Event); s.Signal.IsSession() {
		m.NameSession(s.Message)
	}
	return m
}

// Trigger is what is remembered of the event in a rule's "when".
type Trigger struct {
	// Unverified says that it is a downlink that needs protection, whose header the trace does not show.
	Unverified                                         bool
	Mark                                               ue.Mark
	Cell                                               event.Cell
	Connection                                         event.Connection
	Subject                                            Subject
	Assumed                                            ue.Assumptions
	Asks                                               nas.IdentityType
	AsksAny, SawOtherPLMN, RejectsCombined, Interrupts bool
	// Earlier are the times of the triggers through which a count has gone on.
	Earlier *[]event.Time
}

// Air is the cells that the actions file has on the air, best first. It is nil until that lists them.
type Air []event.Cell

// AnotherCell stands for the second cell of a tracking area in an actions file, which names no cells.
const AnotherCell event.CellID = math.MaxUint64

func (a Air) offers(wanted func(event.Cell) bool) value {
	return when(a != nil, boolean(slices.ContainsFunc(a, wanted)))
}

// LacksCSG reports whether a CSG cell is off the air, so that a log which has the UE on it lacks some system information.
func (a Air) LacksCSG(c event.Cell) bool {
	return len(a) > 0 && c.Access == event.Closed && !slices.ContainsFunc(a, func(other event.Cell) bool { return other.TAI == c.TAI && other.Access == event.Closed })
}

// Leaves reports whether the best cell may be a certain one, since the actions file gives only its tracking area.
func (a Air) Leaves(c event.Cell) bool { return len(a) > 0 && a[0].TAI == c.TAI && !a[0].HasID }
