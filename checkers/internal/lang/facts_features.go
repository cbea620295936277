package lang

import (
	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

var (
	capabilityIDKind = enumeration("capability ID", ue.CapabilityIDOfOtherUSIM+1, ue.CapabilityID.String)
	smsKind          = enumeration("SMS message", ue.SMSError+1, ue.SMS.String)
)

var featureFacts = []factRow{
	{"msg.service_attempt", numberKind, "The service request attempt counter, at least, should this request time out; 0 if it may not count",
		withMessage(func(s *Scope) value { return number(s.UE.ServiceAttempt(s.Event)) })},
	{"msg.service_waited", boolKind, "The service request repeats an unanswered one, and T3417 or T3517 has ended; unknown if it repeats none, or may lawfully be early",
		withMessage(func(s *Scope) value {
			waited, _ := s.UE.WaitedForService(s.Event)
			return truthValue(waited)
		})},
	{"msg.service_barred", boolKind, "T3325 or T3525 surely forbids the service request",
		withMessage(func(s *Scope) value { return boolean(s.UE.SurelyBarred(ue.ServiceRetry, s.Event)) })},
	{"msg.location_barred", boolKind, "The lower bound timer of a #78 surely forbids the request",
		withMessage(func(s *Scope) value { return boolean(s.UE.SurelyBarred(ue.LocationWait, s.Event)) })},
	{"msg.for_data", boolKind, "5GS: the service type is \"data\"", withMessage(func(s *Scope) value {
		ie, sent, known := s.Message.Find("Service type")
		return when(known, boolean(sent && ie.Octet(1)&7 == 1))
	})},
	{"msg.has_pending_data", boolKind, "5GS: the service request has an uplink data status that names a PDU session", withMessage(hasPendingData)},
	{"msg.t3448", durationKind, "The T3448 value; 0s if it is absent or deactivated",
		field(nas.FieldDataBackoff, func(m *nas.Message) value { return number(ue.DataBackoffOf(m)) })},
	{"msg.within_rate", boolKind, "The user data keeps to the APN rate control; unknown without one",
		withMessage(func(s *Scope) value { return truthValue(s.UE.WithinRate(s.Event)) })},
	{"msg.gives_capability_id", boolKind, "It has the radio capability ID that ue.capability_id is about",
		withMessage(func(s *Scope) value { return truthValue(s.UE.GivesCapabilityID(s.Event)) })},
	{"msg.sms", smsKind, "5GS: the SMS control message in it. A transfer is a CP-DATA that begins a transaction, and a report one that answers",
		withMessage(func(s *Scope) value { return when(s.Message.Bytes != nil, number(ue.SMSOf(s.Message))) })},
	{"msg.sms_fits", boolKind, "That message has the transaction identifier, and the RP message and reference, that its place calls for",
		withMessage(func(s *Scope) value { return truthValue(s.UE.FitsSMS(s.Message)) })},
	{"ue.capability_id", capabilityIDKind, "How the UE stands, in this PLMN, to the radio capability ID that a network last assigned", func(s *Scope) value {
		if s.Event == nil {
			return value{}
		}
		standing := s.UE.CapabilityID(s.Event)
		return when(standing != ue.CapabilityIDUnknown, number(standing))
	}},
	{"ue.offers_capability_id", boolKind, "EPS: its last attach or update request said that it has a radio capability ID",
		func(s *Scope) value { return boolean(s.UE.OffersCapabilityID()) }},
	{"cell.shuns_refusing_plmn", boolKind, "It is of another PLMN than one that has just sent a #78 of unknown effect, and that the actions file still has on the air", func(s *Scope) value {
		refusing := s.UE.RefusedAtLocation()
		if refusing == 0 || !s.Cell.Known() || s.Cell.TAI.PLMN == refusing {
			return boolean(false)
		}
		return s.Air.offers(func(c event.Cell) bool { return c.TAI.PLMN == refusing })
	}},
	{"ue.data_backoff", boolKind, "It has announced that it supports T3448", func(s *Scope) value { return truthValue(s.UE.SupportsDataBackoff()) }},
}

func hasPendingData(s *Scope) value {
	m := s.Message
	ie, _, known := m.Find("Uplink data status")
	// A request without a container has no IEs but those in sight (TS 24.501 4.4.6).
	known = known || m.Bytes != nil && m.Knows(nas.FieldReplay) && !m.Has(nas.FieldReplay)
	return when(known, boolean(ie.Octet(3)&^1|ie.Octet(4) != 0))
}

func eitherWords(no, yes string) wording {
	return func(_ *Scope, v value) string { return [...]string{no, yes}[v.n] }
}

var featureWords = map[string]wording{
	"msg.service_waited": func(s *Scope, _ value) string {
		_, waited := s.UE.WaitedForService(s.Event)
		return "it comes " + evidence.Span(waited) + " after one that still awaits its answer"
	},
	"msg.has_pending_data": eitherWords("it names no PDU session with uplink data", "it names a PDU session with uplink data"),
	"msg.within_rate":      eitherWords("it is more user data than the APN rate control allows", "it keeps to the APN rate control"),
	"msg.gives_capability_id": func(s *Scope, v value) string {
		if v.n == 0 {
			return "it lacks the radio capability ID that the network assigned"
		}
		return "it has the radio capability ID that " + [...]string{
			ue.CapabilityIDHeld: "the network assigned", ue.CapabilityIDDeleted: "the UE had to delete",
			ue.CapabilityIDOfOtherPLMN: "another PLMN assigned", ue.CapabilityIDOfOtherUSIM: "was assigned for another USIM",
		}[s.UE.CapabilityID(s.Event)]
	},
	"msg.sms": func(_ *Scope, v value) string {
		return "it has " + [...]string{"no SMS", "a CP-DATA that begins a transaction", "a CP-DATA", "a CP-ACK", "a CP-ERROR"}[v.n]
	},
	"msg.sms_fits": eitherWords("its SMS has the wrong transaction identifier, RP message or reference", "its SMS fits the transaction"),
}
