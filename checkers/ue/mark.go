package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Name names a message or, from nas.TypeLimit on, another kind of event.
type Name uint16

// Nothing is the name in a Mark that is not set.
const Nothing Name = 0

var eventNames = [256]string{
	event.CellSeen: "SYSTEM INFORMATION", event.Handover: "HANDOVER", event.Bearers: "BEARER SETUP",
	event.Released: "CONNECTION RELEASE", event.Paged: "PAGING", event.End: "END OF TRACE", event.Resumed: "CONNECTION RESUME",
	event.ContextFailed: "CONTEXT SETUP FAILURE", event.BearerFailed: "BEARER SETUP FAILURE",
}

func nameOf(k event.Kind) Name { return Name(nas.TypeLimit) + Name(k) }

func (n Name) String() string {
	switch t := nas.Type(n); {
	case n == Nothing:
		return ""
	case t < nas.TypeLimit:
		return t.String()
	default:
		return eventNames[uint8(t-nas.TypeLimit)]
	}
}

// System returns the system of a message, and EPS for any other event.
func (n Name) System() nas.System {
	if t := nas.Type(n); t < nas.TypeLimit {
		return t.System()
	}
	return nas.EPS
}

// Mark is a place in a trace and what happened there. A UE holds many, so it spells out event.Position to use its padding.
type Mark struct {
	Time         event.Time
	Frame, Order uint32
	Piece        uint16
	What         Name
	Cause        nas.Cause
	HasCause     bool
}

// MarkOf returns the place of an event.
func MarkOf(e *event.Event) (m Mark) {
	m.Set(e)
	return m
}

// SessionMarkOf is MarkOf for the session message that an event's message holds.
func SessionMarkOf(e *event.Event) (m Mark) {
	m.Set(e)
	m.NameSession(e.Message)
	return m
}

// NameSession makes it the mark of the session message that a message is or holds, with that one's cause.
func (m *Mark) NameSession(of *nas.Message) {
	if of.Type.IsSession() || of.CarriesSession() {
		m.What, m.Cause, m.HasCause = Name(of.Session), nas.Cause(of.SessionCause), of.Has(nas.FieldSessionCause)
	}
}

// Set is MarkOf in place.
func (m *Mark) Set(e *event.Event) {
	m.Time, m.Frame, m.Order, m.Piece = e.Time, e.Frame, e.Order, e.Piece
	m.What, m.Cause, m.HasCause = Nothing, 0, false
	if e.Kind == event.Message {
		m.What, m.Cause, m.HasCause = Name(e.Message.Type), e.Message.Cause, e.Message.Has(nas.FieldCause)
	} else if eventNames[e.Kind] != "" {
		m.What = nameOf(e.Kind)
	}
}

func (m Mark) String() string {
	if m.HasCause && nas.Type(m.What).IsSession() {
		return m.What.String() + " " + nas.SessionCause(m.Cause).Describe(m.What.System())
	} else if m.HasCause {
		return m.What.String() + " " + m.Cause.Describe(m.What.System())
	}
	return m.What.String()
}

// Role returns that of a message, and none for any other event.
func (n Name) Role() nas.Role { return nas.Type(n).Role() }
