package lang

import (
	"fmt"
	"slices"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// factRow is a name that conditions can use.
type factRow struct {
	name string
	kind *kind
	help string
	get  getter
}

// wording puts a fact's value into words for a finding.
type wording func(*Scope, value) string

type fact struct {
	name  string
	kind  *kind
	get   getter
	words wording
}

var (
	facts       = slices.Concat(messageFacts, expectedFacts, securityFacts, sliceFacts, featureFacts, crossingFacts, registrationFacts, sessionFacts, backoffFacts, requestedFacts, limitFacts, bearerFacts, pduFacts, ueFacts, cellFacts, benchFacts)
	factsByName = func() map[string]*fact {
		index := make(map[string]*fact, len(facts))
		for _, row := range facts {
			index[row.name] = &fact{name: row.name, kind: row.kind, get: row.get}
		}
		for _, words := range []map[string]wording{detailedWords, requestWords, requestedWords, limitWords, expectedWords, securityWords, sliceWords, featureWords, crossingWords, registrationWords, sessionWords, backoffWords, bearerWords, pduWords} {
			for name, w := range words {
				index[name].words = w
			}
		}
		return index
	}()
)

var requestWords = map[string]wording{
	"msg.fresh":         func(s *Scope, _ value) string { return "it has " + identitiesOf(s.Message) },
	"msg.identity_fits": func(s *Scope, _ value) string { return identityMismatch(s) },
	"msg.last_tai_fits": func(s *Scope, _ value) string { return "it has " + lastTAIOf(s.Message) },
	"msg.key_fits": func(s *Scope, _ value) string {
		return fmt.Sprintf("it has KSI %d, and the UE holds KSI %d", s.Message.KSI, s.UE.KSI.Value)
	},
}

func factNames() []string {
	list := make([]string, len(facts))
	for i, f := range facts {
		list[i] = f.name
	}
	return list
}

func identitiesOf(m *nas.Message) string {
	return fmt.Sprintf("%s, KSI %d and %s", identityOf(m), m.KSI, lastTAIOf(m))
}

func identityOf(m *nas.Message) string {
	if !m.Knows(nas.FieldIdentity) {
		return "an unreadable identity"
	}
	if m.Identity.Type == nas.IdentityGUTI {
		return "GUTI " + m.Identity.GUTI.String()
	}
	if m.Identity.Type == nas.NoIdentity {
		return "no identity"
	}
	return "the " + m.Identity.Type.String()
}

func identityMismatch(s *Scope) string {
	given, held := identityOf(s.Message), "no GUTI"
	if s.Message.Role == nas.RoleService {
		given = "another S-TMSI"
	}
	if s.UE.GUTI.Has == ue.Yes {
		held = "GUTI " + s.UE.GUTI.Value.String()
	}
	if given == held {
		return "it has " + given + ", where an NB-IoT UE in a new PLMN must give its IMSI"
	}
	return "it has " + given + ", and the UE holds " + held
}

func lastTAIOf(m *nas.Message) string {
	if m.Has(nas.FieldLastTAI) {
		return "last visited TAI " + m.LastTAI.String()
	}
	if !m.Knows(nas.FieldLastTAI) {
		return "perhaps a last visited TAI"
	}
	return "no last visited TAI"
}

// unknown says what the trace does not show where a fact is unknown, and what would make it known.
func (f *fact) unknown(s *Scope) (what, settle string) {
	const earlier = "a trace that starts earlier and has no gap"
	cellKnown := s.Cell.Known() && (s.Trigger.Cell.Known() || !strings.HasPrefix(f.name, "cell.same"))
	switch group, _, _ := strings.Cut(f.name, "."); {
	case f.name == "msg.protected":
		return "the security header", ue.SettleHeaders
	case f.name == "msg.mac_valid" || f.name == "msg.authentic":
		return "whether the keys verify it", "the SIM's keys (--keys), and a trace with the authentication"
	case f.name == "msg.mme_fits":
		return "an MME that the UE named to the radio, here or earlier", "a log that has the registered MME of RRCConnectionSetupComplete"
	case f.name == "msg.cause_applies":
		return "whether the cause has its effect on this cell and this UE", "a trace that shows the kind of cell, and how the UE registered"
	case f.name == "msg.identity_fits" && s.UE.GUTI.Has == ue.Yes && !cellKnown, group == "cell" && !cellKnown:
		return "the cell", ue.SettleCell
	case f.name == "cell.same" || strings.HasSuffix(f.name, "csg"):
		return "which cell of the tracking area it was", "a trace with the cell's identity: S1AP, or a device log with RRC"
	case group == "air" && s.UE.MayLeave():
		return "whether the UE has disabled this RAT there", "a run in which nothing makes the UE leave"
	case group == "air":
		return "which cells were on the air", "an actions file (--actions) that lists the cells on the air"
	case group == "ue" || group == "cell" || strings.HasSuffix(f.name, "_fits") || f.name == "msg.own_tmsi":
		return "what the UE held then", earlier
	case s.Message != nil && s.Message.WasCiphered:
		return "all of the message", ue.SettleReadable
	}
	return "all of the message", "a trace with the whole message, as bytes"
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
	for _, t := range slices.Concat([]nas.Type{nas.NoType, nas.Ciphered, nas.Undecodable, nas.TestControl, nas.FiveGTestControl}, nas.Types(nas.EPS), nas.Types(nas.FiveGS)) {
		if !slices.Contains(words, t.String()) {
			words = append(words, t.String())
		}
		places[t] = uint8(slices.Index(words, t.String()))
	}
	return enumeration("message", len(words), func(i int) string { return words[i] }), places
}()

func nameValue(t nas.Type) value { return number(names[t]) }
