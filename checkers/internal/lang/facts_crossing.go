package lang

import (
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// crossingFacts are about the first request after another RAT. They need an actions file.
var crossingFacts = []factRow{
	{"ue.crosses_registered", boolKind, "It comes straight from normal service in the other system, whose network has N26",
		func(s *Scope) value { return boolean(s.UE.CrossesRegistered()) }},
	{"ue.crosses_unknown", boolKind, "It comes from there after #9", func(s *Scope) value { return boolean(s.UE.CrossesUnknown()) }},
	{"ue.restarted", boolKind, "It has made no request since a restart", func(s *Scope) value { return boolean(s.UE.Restarted()) }},
	{"msg.gives_carried", boolKind, "The first request after another RAT has the identities that the UE left with", ofRequest((*ue.UE).GivesCarried)},
	{"msg.has_ue_status", boolKind, "5GS: the request has the UE status IE", has(nas.FieldUEStatus)},
	{"msg.has_eps_container", boolKind, "5GS: it has an EPS NAS message container",
		withMessage(func(s *Scope) value { return truthValue(ue.HasCleartext(s.Message, "EPS NAS message container")) })},
}

var crossingWords = map[string]wording{
	"msg.has_ue_status":     eitherWords("it has no UE status", "it has a UE status"),
	"msg.has_eps_container": eitherWords("it has no EPS NAS message container", "it has an EPS NAS message container"),
	"msg.gives_carried":     eitherWords("its GUTI, key set or last visited TAI is not what the UE held before it changed RAT", "it has what the UE held before it changed RAT"),
}
