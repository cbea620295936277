package lang

import (
	"fmt"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func ofRequest(get func(*ue.UE, *event.Event) ue.Truth) getter {
	return withMessage(func(s *Scope) value { return truthValue(get(s.UE, s.Event)) })
}

// opens reads something of the radio connection, if the message is the first on it and the trace shows its set-up.
func opens(get func(*event.Event) value) getter {
	return withMessage(func(s *Scope) value { return when(opening(s), get(s.Event)) })
}

func opening(s *Scope) bool {
	return s.Event.Establishment != event.EstablishmentUnknown && s.UE.Connected != ue.Yes
}

// expectedFacts hold a request against the one that the model expects.
var expectedFacts = []factRow{
	{"msg.lai_fits", boolKind, "If it is combined, it has the LAI held or none, and the TMSI status IE only without a TMSI", ofRequest((*ue.UE).FitsLAI)},
	{"msg.keeps_key", boolKind, "The attach names the key set that the UE stored when it was deregistered", ofRequest((*ue.UE).KeepsKeySet)},
	{"msg.has_reason", boolKind, "The update has another reason than the periodic timer", ofRequest((*ue.UE).HasReason)},
	{"msg.plmn_fits", boolKind, "No PLMN on the air comes before its own in the UE's order", ofRequest((*ue.UE).Prefers)},
	{"msg.opened_for", establishmentKind, "The establishment cause, if it is the first message of its connection",
		opens(func(e *event.Event) value { return number(e.Establishment) })},
	{"msg.has_stmsi", boolKind, "It is that, and the UE gave the radio its S-TMSI", opens(func(e *event.Event) value { return boolean(e.STMSI != 0) })},
	{"msg.has_mme", boolKind, "It is that, and the UE named its registered MME",
		opens(func(e *event.Event) value { return when(e.MME.Kind != event.MMEUnknown, boolean(e.MME.Given())) })},
	{"msg.mme_fits", boolKind, "That MME is the one of the message's GUTI, and of its type",
		withMessage(func(s *Scope) value { return when(opening(s), truthValue(s.UE.FitsMME(s.Event))) })},
	{"cell.selected", boolKind, "The user has chosen its PLMN or its CSG", func(s *Scope) value { return boolean(s.UE.Selected(*s.Cell)) }},
	{"cell.barred", boolKind, "Its system information bars all signalling", func(s *Scope) value { return boolean(s.UE.Barred(*s.Cell)) }},
	{"ue.held_off", boolKind, "T302 runs on that cell", func(s *Scope) value { return boolean(s.UE.HeldOff(*s.Cell, s.Event.Time)) }},
	{"ue.rebalancing", boolKind, "Its last connection was released for load balancing", func(s *Scope) value { return boolean(s.UE.Rebalancing) }},
	{"release.retry_after", durationKind, "The wait time with which the radio refused a connection", func(s *Scope) value { return number(s.Event.RetryAfter.Duration()) }},
	{"cell.owed", procedureKind, "The procedure that the UE must start there, once no timer holds it back",
		func(s *Scope) value { return number(s.UE.Owes(*s.Cell).Procedure) }},
	{"cell.home", boolKind, "It is of the subscriber's home PLMN", func(s *Scope) value { return truthValue(s.UE.IsHome(s.Cell.TAI.PLMN)) }},
	{"trigger.at_home", boolKind, "The event in `when` was in that PLMN", func(s *Scope) value { return truthValue(s.UE.IsHome(s.Trigger.Cell.TAI.PLMN)) }},
	{"ue.asleep", boolKind, "Power saving mode was granted, and its active time is over", func(s *Scope) value { return truthValue(s.UE.Asleep(s.Event.Time)) }},
	{"ue.lacks_native_guti", boolKind, "On a bench, a request showed that it holds no native GUTI, and it has been given none since",
		func(s *Scope) value { return boolean(s.UE.LacksNativeGUTI()) }},
	{"ue.paged", boolKind, "It was paged for the PS domain since its last request", func(s *Scope) value { return boolean(s.UE.Paged) }},
	{"release.refused", boolKind, "The radio refused the connection", func(s *Scope) value { return boolean(s.Event.Release == event.ReleaseRefused) }},
	{"release.radio_lost", boolKind, "The device found that its radio link had failed",
		func(s *Scope) value {
			return boolean(s.Event.Release == event.ReleaseRadioLost && s.Event.Vantage == event.AtDevice)
		}},
}

var expectedWords = map[string]wording{
	"msg.lai_fits": func(s *Scope, _ value) string {
		given, status, held := "no LAI", "says that it has a TMSI", "has deleted both"
		if ue.HasLAI(s.Message) == ue.Yes {
			given = "an LAI"
		}
		if s.Message.Has(nas.FieldTMSIStatus) {
			status = "says that it has no TMSI"
		}
		if s.UE.HoldsLAI() == ue.Yes {
			held = "holds the LAI and the TMSI of its last accept"
		}
		return fmt.Sprintf("it gives %s and %s, and the UE %s", given, status, held)
	},
	"msg.keeps_key": requestWords["msg.key_fits"],
	"msg.has_reason": func(*Scope, value) string {
		return "its tracking area is in the TAI list, and nothing else calls for an update"
	},
	"msg.plmn_fits": func(s *Scope, _ value) string {
		better, _ := s.UE.Preferred(s.Air, s.Cell.TAI.PLMN)
		return fmt.Sprintf("it is in PLMN %v, while the actions file has a cell of %v, which comes first", s.Cell.TAI.PLMN, better.TAI.PLMN)
	},
	"ue.lacks_native_guti": func(_ *Scope, v value) string {
		return [...]string{"nothing shows that the UE has no native GUTI", "the UE has no native GUTI"}[v.n]
	},
	"ue.held_off": func(*Scope, value) string { return "the wait time has not ended" },
	"msg.has_mme": func(_ *Scope, v value) string {
		return [...]string{"the UE named no MME to the radio", "the UE named its MME to the radio"}[v.n]
	},
	"msg.mme_fits": func(s *Scope, _ value) string {
		if !s.Event.MME.Given() {
			return "the UE named no MME to the radio"
		}
		return "the MME that the UE named to the radio is not that of its GUTI, or not of its type"
	},
	"msg.opened_for": func(_ *Scope, v value) string { return "its establishment cause is " + establishmentKind.show(v) },
	"msg.has_stmsi": func(_ *Scope, v value) string {
		return [...]string{"the UE gave the radio no S-TMSI", "the UE gave the radio its S-TMSI"}[v.n]
	},
}
