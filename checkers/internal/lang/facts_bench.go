package lang

import "nascheck/decode/event"

// benchFacts are what only an actions file can vouch for.
var benchFacts = []factRow{
	{"ue.same_usim", boolKind, "There is an actions file, and it has not had the USIM out since the last request",
		func(s *Scope) value { return boolean(s.UE.KeptUSIM()) }},
	{"air.same_ta", boolKind, "The actions file has a cell in the tracking area of the event in `when`", func(s *Scope) value {
		return s.Air.offers(func(c event.Cell) bool { return c.TAI == s.Trigger.Cell.TAI })
	}},
}
