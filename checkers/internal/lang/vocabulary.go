package lang

import (
	"slices"
	"strings"
	"sync"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Signal is a message type or, above those, another event that a rule can name.
type Signal uint16

// The events that are no messages.
const (
	SignalPaging = Signal(nas.TypeLimit) + iota
	SignalRelease
	SignalHandover
	SignalRestart
	SignalChecked // an uplink whose MAC was checked, whatever its type
	SignalFailure // an attach or update has ended abnormally
	SignalSelection
	SignalBarring    // a cell bars all signalling
	SignalConnection // the UE opens one
	SignalReplayed   // the REGISTRATION REQUEST in a SECURITY MODE COMPLETE
	signalOther

	signalLimit
)

var signalRegistration = Signal(vocabulary(nas.FiveGS)["REGISTRATION REQUEST"][0])

var eventWords = map[string]Signal{
	"PAGING": SignalPaging, "RELEASE": SignalRelease, "HANDOVER": SignalHandover, "RESTART": SignalRestart, "CHECKED UPLINK": SignalChecked,
	"FAILED ATTEMPT": SignalFailure, "MANUAL SELECTION": SignalSelection, "BARRING": SignalBarring, "CONNECTION": SignalConnection,
}

// SignalOf returns the signal of an event.
func SignalOf(e *event.Event) Signal {
	switch e.Kind {
	case event.Message:
		return Signal(e.Message.Type)
	case event.Paged:
		return SignalPaging
	case event.Released:
		return SignalRelease
	case event.Handover:
		return SignalHandover
	case event.CellSeen:
		if e.Barring == event.BarsAll {
			return SignalBarring
		}
		return signalOther
	default:
		return signalOther
	}
}

// IsSession reports whether it is a session message.
func (s Signal) IsSession() bool { return s < SignalPaging && nas.Type(s).IsSession() }

// Shown is what one event is: itself, the session message in it, and a new connection. Those that it is not are zero.
type Shown [3]Signal

// ShownBy returns that for an event that the UE's model has not applied yet.
func ShownBy(u *ue.UE, e *event.Event) Shown {
	shown := Shown{SignalOf(e)}
	if m := e.Message; e.Kind == event.Message {
		if m.CarriesSession() {
			shown[1] = Signal(m.Session)
		}
		if u.Connected != ue.Yes && ue.ProcedureOf(m) != ue.NoProcedure {
			shown[2] = SignalConnection
		}
	} else if e.Kind == event.Resumed {
		shown[2] = SignalConnection
	}
	return shown
}

// Match returns the first of an event's signals that the list names, or zero.
func (list Signals) Match(shown *Shown) Signal {
	for _, s := range list {
		if s == shown[0] || s == shown[1] || s == shown[2] {
			return s
		}
	}
	return 0
}

// Signals is a short list; rules name a handful at most.
type Signals []Signal

// Has reports whether the list names a signal.
func (list Signals) Has(s Signal) bool { return slices.Contains(list, s) }

// String names what a check waits for.
func (list Signals) String() string {
	first := nas.Type(list[0]).Role()
	if first.IsRequest() && slices.ContainsFunc(list, func(s Signal) bool { return nas.Type(s).Role() != first }) {
		return "request"
	}
	return list[0].String()
}

func (s Signal) String() string {
	if s == SignalReplayed {
		s = signalRegistration
	}
	for word, named := range eventWords {
		if named == s {
			return word
		}
	}
	return nas.Type(s).String()
}

var vocabularies = sync.OnceValue(func() [2]map[string][]nas.Type {
	var all [2]map[string][]nas.Type
	for system := range all {
		words := map[string][]nas.Type{}
		add := func(word string, t nas.Type) { words[word] = append(words[word], t) }
		for _, t := range nas.Types(nas.System(system)) {
			add(t.String(), t)
			if rest, long := strings.CutPrefix(t.String(), "TRACKING AREA UPDATE"); long {
				add("TAU"+rest, t)
			}
			if t.Role().IsRequest() {
				add("ANY REQUEST", t)
			}
			if t.Role() == nas.RoleService {
				add("ANY SERVICE REQUEST", t)
			}
		}
		all[system] = words
	}
	return all
})

// vocabulary maps the message names of a system, their short forms and their groups to types.
func vocabulary(s nas.System) map[string][]nas.Type { return vocabularies()[s] }
