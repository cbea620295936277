package lang

import (
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// crossingFacts are about the first request after another RAT.
var crossingFacts = []factRow{
	{"ue.crosses_registered", boolKind, "It comes straight from normal service in the other system, with a single registration",
		func(s *Scope) value { return boolean(s.UE.CrossesRegistered()) }},
	{"ue.crosses_unknown", boolKind, "It comes from there after #9", func(s *Scope) value { return boolean(s.UE.CrossesUnknown()) }},
	{"ue.crosses_deleted", boolKind, "It comes from there after another cause that deletes the identities of both", func(s *Scope) value { return boolean(s.UE.CrossesDeleted()) }},
	{"ue.crosses", boolKind, "It comes straight from the other system, which accepted it last and whose GUTI it holds", func(s *Scope) value { return boolean(s.UE.Crosses()) }},
	{"ue.crosses_with_session", boolKind, "It comes from normal service there, with an IP session", func(s *Scope) value { return boolean(s.UE.CrossesWithSession()) }},
	{"ue.left_after", variantKind, "The type of its last service request there; normal if it made none", func(s *Scope) value {
		variant, known := s.UE.LeftAfter()
		return when(known, number(variant))
	}},
	{"ue.n26", boolKind, "The last accept offers no interworking without N26", func(s *Scope) value { return truthValue(s.UE.HasN26()) }},
	{"ue.has_emergency_session", boolKind, "It is known to have an emergency session; unknown if it may have dropped that",
		func(s *Scope) value { return truthValue(s.UE.HasEmergencySession()) }},
	{"ue.called", boolKind, "It was paged or notified for the CS domain since its attach", ofRequest((*ue.UE).Called)},
	{"msg.against_usim", boolKind, "The first request in a system comes although the other has made the USIM invalid", against(ue.USIMInvalid)},
	{"msg.against_plmn", boolKind, "It is in a PLMN that the other has made forbidden", against(ue.ForbiddenPLMN)},
	{"msg.against_t3346", boolKind, "It comes while the T3346 from the other runs", against(ue.Congestion)},
	{"msg.gives_carried_key", boolKind, "It has the number of the key set that the UE left with", ofRequest((*ue.UE).GivesCarriedKey)},
	{"msg.gives_native", boolKind, "It has the GUTI from the UE's last stay in this system; as its additional GUTI, if it has one", ofRequest((*ue.UE).GivesNative)},
	{"msg.offers_session_id", boolKind, "EPS: its protocol configuration options have a PDU session identity", withMessage(func(s *Scope) value {
		id, known := ue.OfferedSession(s.Message)
		return when(id != 0 || known && !ue.DefersAPN(s.Message), boolean(id != 0))
	})},
	{"ue.restarted", boolKind, "It has made no request since a restart", func(s *Scope) value { return boolean(s.UE.Restarted()) }},
	{"msg.gives_carried", boolKind, "The first request after another RAT has the identities that the UE left with", ofRequest((*ue.UE).GivesCarried)},
	{"msg.has_ue_status", boolKind, "5GS: the request has the UE status IE", has(nas.FieldUEStatus)},
	{"msg.has_eps_container", boolKind, "5GS: it has an EPS NAS message container",
		withMessage(func(s *Scope) value { return truthValue(ue.HasCleartext(s.Message, "EPS NAS message container")) })},
}

func against(kind ue.BarKind) getter {
	return withMessage(func(s *Scope) value {
		_, forbids := s.UE.CarriedBar(kind, s.Event)
		return truthValue(forbids)
	})
}

func againstWords(kind ue.BarKind, what string) wording {
	return func(s *Scope, _ value) string {
		b, _ := s.UE.CarriedBar(kind, s.Event)
		if b == nil {
			return "the other system has not forbidden it"
		}
		return b.Since.String() + " in the other system " + what
	}
}

var crossingWords = map[string]wording{
	"ue.called":                eitherWords("the network has offered no CS call", "the network has offered a CS call"),
	"msg.against_usim":         againstWords(ue.USIMInvalid, "made the USIM invalid"),
	"msg.against_plmn":         againstWords(ue.ForbiddenPLMN, "made this PLMN forbidden"),
	"msg.against_t3346":        againstWords(ue.Congestion, "started T3346, which still runs"),
	"msg.gives_carried_key":    eitherWords("its key set is not the one that the UE held in the other system", "it names the key set that the UE held in the other system"),
	"msg.gives_native":         eitherWords("it lacks the GUTI that this system gave the UE before", "it has the GUTI that this system gave the UE before"),
	"msg.offers_session_id":    eitherWords("its configuration options have no PDU session identity", "its configuration options have a PDU session identity"),
	"ue.has_emergency_session": eitherWords("the UE has no emergency session", "the UE has an emergency session already"),
	"msg.has_ue_status":        eitherWords("it has no UE status", "it has a UE status"),
	"msg.has_eps_container":    eitherWords("it has no EPS NAS message container", "it has an EPS NAS message container"),
	"msg.gives_carried":        eitherWords("its GUTI, key set or last visited TAI is not what the UE held before it changed RAT", "it has what the UE held before it changed RAT"),
}
