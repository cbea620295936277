package lang

import (
	"hash/maphash"
	"strconv"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// textValue stands for a text in comparisons. The empty one is zero.
func textValue(text string) value {
	if text == "" {
		return number(0)
	}
	return number(int64(maphash.String(seed, text)))
}

var (
	apnKind   = &kind{name: "APN", parse: func(s string) (value, bool) { return textValue(ue.NetworkName(s)), true }}
	sliceKind = &kind{name: "slice", parse: func(s string) (value, bool) {
		slice, ok := nssai.Parse(s)
		return sliceValue(slice), ok || s == ""
	}}
	sessionTypeKind = enumeration("session type", nas.SessionTypeLimit, nas.SessionType.String)
	requestTypeKind = enumeration("request type", nas.RequestTypeLimit, nas.RequestType.String)
)

func sliceValue(s nssai.SNSSAI) value {
	if s.IsZero() {
		return number(0)
	}
	return textValue(s.String())
}

// about reads from the session that the message's session message concerns.
func about(get func(*ue.About) value) getter {
	return withMessage(func(s *Scope) value {
		if s.Message.Session == nas.NoType {
			return value{}
		}
		a := s.UE.About(s.Message)
		return get(&a)
	})
}

var apnFact = about(func(a *ue.About) value { return when(a.APN.Has != ue.Unknown, textValue(a.APN.Value)) })

var sessionFacts = []factRow{
	{"msg.apn", apnKind, "The APN or DNN that the UE gave for the session that the message is about; \"\" if it gave none", apnFact},
	{"msg.apn_granted", apnKind, "The APN or DNN in the network's accept", field(nas.FieldAPN, func(m *nas.Message) value {
		return when(m.Session.Role() == nas.RoleSessionAccept, textValue(ue.NetworkName(m.APN())))
	})},
	{"msg.slice", sliceKind, "The S-NSSAI that the UE gave for that session, as \"1\" or \"1-00000a\"; \"\" if it gave none",
		about(func(a *ue.About) value { return when(a.Slice.Has != ue.Unknown, sliceValue(a.Slice.Value)) })},
	{"msg.pdn_type", sessionTypeKind, "The PDN or PDU session type that it asks for or grants; else the one that the UE asked for", about(func(a *ue.About) value {
		if a.Type != nas.NoSessionType {
			return number(a.Type)
		}
		return when(a.Target.Type != nas.NoSessionType, number(a.Target.Type))
	})},
	{"msg.request_type", requestTypeKind, "The request type of a session request", about(func(a *ue.About) value { return when(a.Known, number(a.Request)) })},
	{"msg.session_id", numberKind, "The EPS bearer identity or PDU session identity in the session message's header",
		about(func(a *ue.About) value { return when(a.Known, number(a.ID)) })},
	{"msg.pti", numberKind, "Its procedure transaction identity", field(nas.FieldSession, func(m *nas.Message) value {
		return when(m.SessionBytes() != nil, number(m.Transaction))
	})},
	{"msg.backoff", durationKind, "Its back-off timer value; 0s if it is absent or deactivated",
		field(nas.FieldBackoff, func(m *nas.Message) value { return number(max(m.Backoff, 0)) })},
	{"msg.sent_before", numberKind, "How often that very request was sent before: 1 in its first retransmission", withMessage(func(s *Scope) value {
		n, known := s.UE.EarlierSends(s.Event)
		return when(known, number(n))
	})},
	{"msg.counts_all_sends", boolKind, "The trace cannot lack an earlier transmission of it", ofEvent((*ue.UE).CountsAllSends)},
	{"msg.after_silence", boolKind, "The UE's last request for that APN had no answer", withMessage(func(s *Scope) value { return truthValue(s.UE.WentUnanswered(s.Event)) })},
	{"msg.with_attach", boolKind, "The session message is part of an attach", about(func(a *ue.About) value { return boolean(a.WithAttach) })},
	{"msg.answers", nameKind, "The UE's pending request whose PTI the downlink has", about(func(a *ue.About) value { return nameValue(a.Answers) })},
	{"msg.unsolicited", boolKind, "The downlink has the PTI of a request that was refused or given up", about(func(a *ue.About) value { return truthValue(a.Unsolicited) })},
	{"session.exists", boolKind, "The UE has the bearer or session in the header", about(func(a *ue.About) value { return truthValue(a.Exists) })},
	{"session.linked_exists", boolKind, "It has the bearer that an ESM message names besides", about(func(a *ue.About) value { return truthValue(a.LinkedExists) })},
	{"session.default", boolKind, "That is a default bearer or a PDU session", about(func(a *ue.About) value { return truthValue(a.IsDefault) })},
	{"session.emergency", boolKind, "It is for emergency service", about(func(a *ue.About) value { return when(a.APN.Has != ue.Unknown, boolean(a.Emergency)) })},
	{"session.pending", nameKind, "The UE's pending request about it", about(func(a *ue.About) value { return nameValue(a.Pending) })},
}

func saidOf(no, yes string) wording {
	return func(_ *Scope, v value) string { return [...]string{no, yes}[v.n] }
}

func apnWords(s *Scope, apn string) string {
	word := [...]string{nas.EPS: "APN", nas.FiveGS: "DNN"}[s.UE.System]
	if apn == "" {
		return "it names no " + word
	}
	return "its " + word + " is " + strconv.Quote(apn)
}

var sessionWords = map[string]wording{
	"msg.apn":         func(s *Scope, _ value) string { return apnWords(s, s.UE.About(s.Message).APN.Value) },
	"msg.apn_granted": func(s *Scope, _ value) string { return apnWords(s, s.Message.APN()) },
	"msg.slice": func(s *Scope, v value) string {
		if v.n == 0 {
			return "it names no slice"
		}
		return "its slice is " + s.UE.About(s.Message).Slice.Value.String()
	},
}
