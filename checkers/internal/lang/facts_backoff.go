package lang

import (
	"fmt"
	"slices"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

var (
	backoffTimers = []ue.BarKind{ue.NoBar, ue.SessionBackoff, ue.SessionRetry, ue.SliceAndDNNBackoff, ue.SliceSessionBackoff}
	backoffKind   = enumeration("session timer", uint8(len(backoffTimers)), func(i uint8) string { return backoffTimers[i].Name(nas.FiveGS) })
)

var backoffFacts = []factRow{
	{"msg.starts_timer", backoffKind, "The timer that the downlink starts or deactivates for an APN or a slice that the trace shows",
		withMessage(func(s *Scope) value { return number(slices.Index(backoffTimers, s.UE.StartsBackoff(s.Event))) })},
	{"msg.backed_off", boolKind, "The session timer that the trigger started forbids the request, with every exception ruled out",
		withMessage(func(s *Scope) value { return boolean(s.UE.BackedOff(s.Trigger.Mark, s.Event)) })},
	{"msg.waits_across_systems", boolKind, "The session request comes after the timers that the other system started for its APN", withMessage(func(s *Scope) value {
		waits, _ := s.UE.CarriedBackoff(s.Event)
		return truthValue(waits)
	})},
	{"msg.pdn_type_allowed", boolKind, "It asks for the one type that a reject allowed for its APN", withMessage(func(s *Scope) value {
		allowed, _ := s.UE.AsksAllowedType(s.Event)
		return truthValue(allowed)
	})},
	{"msg.needs_other_apn", boolKind, "The ATTACH REQUEST comes so soon after #19 that it must be for another APN",
		withMessage(func(s *Scope) value { return boolean(s.UE.EarlyForItsAPN(s.Event)) })},
	{"msg.apn_refused", boolKind, "Its APN is the one for which the last attach was refused",
		withMessage(func(s *Scope) value { return truthValue(s.UE.NamesRefusedAPN(s.Message)) })},
}

func sinceWords(s *Scope, b *ue.Bar) string {
	age, _ := s.Event.Time.Since(b.Since.Time)
	return fmt.Sprintf("%s after %v in frame %d", evidence.Span(age), b.Since, b.Since.Frame)
}

var backoffWords = map[string]wording{
	"msg.waits_across_systems": func(s *Scope, _ value) string {
		if _, b := s.UE.CarriedBackoff(s.Event); b != nil {
			return "it comes " + sinceWords(s, b) + ", whose timer still holds"
		}
		return "no timer of the other system holds it back"
	},
	"msg.pdn_type_allowed": func(s *Scope, _ value) string {
		if _, b := s.UE.AsksAllowedType(s.Event); b != nil {
			return fmt.Sprintf("it asks for %v, %s", s.UE.About(s.Message).Target.Type, sinceWords(s, b))
		}
		return "no reject forbids its type"
	},
	"msg.apn_refused": saidOf("it is for another APN", "it is for the APN that #19 refused, and the attach did not wait for T3411 or T3402"),
}
