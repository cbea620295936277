package lang

import (
	"fmt"
	"slices"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// fact is a name that conditions can use.
type fact struct {
	name string
	kind *kind
	help string
	get  getter
}

var (
	facts       = slices.Concat(messageFacts, ueFacts, cellFacts)
	factsByName = func() map[string]*fact {
		index := make(map[string]*fact, len(facts))
		for i := range facts {
			index[facts[i].name] = &facts[i]
		}
		return index
	}()
)

func factNames() []string {
	list := make([]string, len(facts))
	for i, f := range facts {
		list[i] = f.name
	}
	return list
}

// describe words a fact's value for a finding.
func (f *fact) describe(s *Scope, v value) string {
	switch f.name {
	case "msg.fresh":
		return "it has " + identitiesOf(s.Message)
	case "msg.last_tai_fits":
		return "it has " + lastTAIOf(s.Message)
	}
	return f.name + " is " + f.kind.show(v)
}

func identitiesOf(m *nas.Message) string {
	identity := m.Identity.Type.String()
	if m.Identity.Type == nas.IdentityGUTI {
		identity += " " + m.Identity.GUTI.String()
	}
	return fmt.Sprintf("%s, KSI %d and %s", identity, m.KSI, lastTAIOf(m))
}

func lastTAIOf(m *nas.Message) string {
	if m.Has(nas.FieldLastTAI) {
		return "last visited TAI " + m.LastTAI.String()
	}
	return "no last visited TAI"
}

// settledBy names what would make an unknown fact known.
func (f *fact) settledBy() string {
	switch group, _, _ := strings.Cut(f.name, "."); {
	case f.name == "msg.protected":
		return ue.SettleHeaders
	case group == "cell":
		return ue.SettleCell
	case group == "air":
		return ue.SettleActions
	case group == "ue":
		return "a trace that starts earlier and has no gap"
	}
	return "a trace with the whole message, readable"
}

var (
	variantKind       = enumeration("type", nas.VariantLimit, nas.Variant.String)
	identityKind      = enumeration("identity type", nas.IdentitySUCI+1, nas.IdentityType.String)
	establishmentKind = enumeration("establishment cause", event.ForExceptionData+1, func(e event.Establishment) string {
		return [...]string{"unknown", "emergency", "high-priority", "terminating", "signalling", "data", "delay-tolerant", "voice", "exception-data"}[e]
	})
	ratKind       = enumeration("RAT", event.NR+1, event.RAT.String)
	procedureKind = enumeration("procedure", ue.Detach+1, ue.Procedure.String)
	failureKind   = enumeration("failure", ue.EPSOnly+1, ue.Failure.String)
	statusKind    = enumeration("update status", ue.RoamingNotAllowed+1, ue.Status.String)
	stateKind     = enumeration("state", 2*ue.StateLimit, func(s ue.State) string { return (s % ue.StateLimit).Name(nas.System(s / ue.StateLimit)) })
)

// nameKind has each message name once, though systems and directions share some. names gives each type's place in it.
var nameKind, names = func() (*kind, [nas.TypeLimit]uint8) {
	var places [nas.TypeLimit]uint8
	var words []string
	for _, t := range slices.Concat([]nas.Type{nas.NoType, nas.Ciphered, nas.Undecodable}, nas.Types(nas.EPS), nas.Types(nas.FiveGS)) {
		if !slices.Contains(words, t.String()) {
			words = append(words, t.String())
		}
		places[t] = uint8(slices.Index(words, t.String()))
	}
	return enumeration("message", len(words), func(i int) string { return words[i] }), places
}()

func nameValue(t nas.Type) value { return number(names[t]) }
