package lang

import (
	"slices"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// registrationFacts serve the 5GS registration procedures.
var registrationFacts = []factRow{
	{"msg.has_other_reason", boolKind, "The update has another reason than the periodic timer or its tracking area", ofRequest((*ue.UE).HasReasonBesidesArea)},
	{"msg.names_challenged_keys", boolKind, "The request, or the command that it answers, names the key set of the last challenge", ofMessage((*ue.UE).NamesChallengedKeys)},
	{"msg.left_trigger_ta", boolKind, "Its last visited TAI is that of the event in `when`; unknown unless the actions file took the UE out of its TAI list from there",
		withMessage(func(s *Scope) value {
			given, area := ue.LastTAIOf(s.Message), s.Trigger.Cell.TAI
			return when(given.Has == ue.Yes && s.UE.LeftListFrom(area), boolean(given.Value == area))
		})},
	{"ue.partial_context", boolKind, "It has answered a challenge whose keys no command has taken into use", func(s *Scope) value { return boolean(s.UE.HasPartialContext()) }},
	{"ue.surely_connected", boolKind, "It has a signalling connection, in a trace that would show its release or loss", func(s *Scope) value { return boolean(s.UE.SurelyConnected()) }},
	{"ue.deleted_by", numberKind, "The cause that deleted its identities, until it has a GUTI again; else 0", func(s *Scope) value { return number(s.UE.Since.Cause) }},
	{"ue.release_15", boolKind, "5GS: it is of Release 15, as `--release` says", func(s *Scope) value { return truthValue(s.UE.IsRelease15()) }},
	{"ue.t3402", durationKind, "The shortest value that its T3402 or T3502 can have", func(s *Scope) value { return number(s.UE.LeastLongRetry()) }},
	{"ue.lost_coverage", boolKind, "The actions file took every cell away while it was connected, and has just given one back",
		func(s *Scope) value { return boolean(s.UE.LostCoverage(s.Event.Time)) }},
	{"cell.retagged", boolKind, "It is the cell of the event in `when`, with another tracking area code", likeTrigger(func(a, b event.Cell) value {
		return when(a.HasID && b.HasID, boolean(a.ID == b.ID && a.TAI.PLMN == b.TAI.PLMN && a.TAI != b.TAI))
	})},
	{"cell.request_cell", boolKind, "It is the cell of the request that awaits an answer", func(s *Scope) value {
		asked := s.UE.Pending.Cell
		return when(asked.HasID && s.Cell.HasID, boolean(asked.ID == s.Cell.ID))
	}},
	{"release.link_lost", boolKind, "The device or the base station found that the radio link had failed",
		func(s *Scope) value { return boolean(s.Event.Release == event.ReleaseRadioLost) }},
	{"air.left_equivalents", boolKind, "Neither the cell nor any in the actions file is of a PLMN that may be equivalent to that of the event in `when`", func(s *Scope) value {
		shares := func(c event.Cell) bool { return s.UE.SharesCongestion(s.Trigger.Cell, c) }
		return boolean(!shares(*s.Cell) && !slices.ContainsFunc(s.Air, shares))
	}},
	{"air.age", durationKind, "For how long the actions file has had its present cells", func(s *Scope) value {
		age, known := s.UE.CellsAge(s.Event.Time)
		return when(known, number(age))
	}},
}

var registrationWords = map[string]wording{
	"msg.names_challenged_keys": fixedWords("it names the partial security context, which the UE had to delete"),
	"msg.left_trigger_ta": func(s *Scope, _ value) string {
		return "its last visited TAI is " + s.Message.LastTAI.String() + ", and the UE was last in " + s.Trigger.Cell.TAI.String()
	},
	"ue.release_15": eitherWords("the UE is of Release 16 or later", "the UE is of Release 15"),
	"air.age": func(s *Scope, _ value) string {
		age, _ := s.UE.CellsAge(s.Event.Time)
		return "the cells changed " + evidence.Span(age) + " before"
	},
}
