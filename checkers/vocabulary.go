package checkers

import (
	"strings"
	"sync"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// signal is a message type or, above those, another event that a rule can name.
type signal uint16

const (
	signalPaging = signal(nas.TypeLimit) + iota
	signalRelease
	signalHandover
	signalRestart
	signalChecked // an uplink whose MAC was checked, whatever its type
	signalOther

	signalLimit
)

var eventWords = map[string]signal{
	"PAGING": signalPaging, "RELEASE": signalRelease, "HANDOVER": signalHandover, "RESTART": signalRestart, "CHECKED UPLINK": signalChecked,
}

func signalOf(e *event.Event) signal {
	switch e.Kind {
	case event.Message:
		return signal(e.Message.Type)
	case event.Paged:
		return signalPaging
	case event.Released:
		return signalRelease
	case event.Handover:
		return signalHandover
	default:
		return signalOther
	}
}

// signals is a short list; rules name a handful at most.
type signals []signal

func (list signals) has(s signal) bool {
	for _, member := range list {
		if member == s {
			return true
		}
	}
	return false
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
