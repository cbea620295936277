package lang

import (
	"fmt"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

func omitsEnded(ie string) getter {
	return ofMessage(func(u *ue.UE, m *nas.Message) ue.Truth { return u.OmitsEnded(m, ie) })
}

var pduFacts = []factRow{
	{"session.inactive", boolKind, "5GS: the PDU session is inactive, and no message about it can have crossed this one",
		withMessage(func(s *Scope) value { return truthValue(s.UE.SessionInactive(s.Event)) })},
	{"msg.stray_pti", boolKind, "5GS: the downlink, or its answer, has an assigned PTI that matches none in use", ofMessage((*ue.UE).StrayPTI)},
	{"msg.collides", boolKind, "5GS: the UE must ignore the command, for a request of its own about that session", ofMessage((*ue.UE).Collides)},
	{"msg.may_be_ignored", boolKind, "5GS: the command may lawfully go without any answer", withMessage(func(s *Scope) value { return boolean(s.UE.MayIgnore(s.Message)) })},
	{"msg.ignored_throughout", boolKind, "It is the fifth transmission of a command that arrived, and had no answer", ofEvent((*ue.UE).IgnoredThroughout)},
	{"msg.names_commanded", boolKind, "5GS: the answer is for a session that had such a command; unknown if none is open", ofMessage((*ue.UE).AnswersCommand)},
	{"msg.echoes_pti", boolKind, "5GS: the answer has its command's PTI, one of the UE's own, or none", ofMessage((*ue.UE).EchoesPTI)},
	{"msg.echoes_eap", boolKind, "5GS: its EAP packet has the identifier of the session's EAP request", ofMessage((*ue.UE).EchoesEAP)},
	{"msg.transport_fits", boolKind, "5GS: the transport message gives the PDU session ID of the message in it; unknown without one",
		withMessage(func(s *Scope) value { return truthValue(ue.TransportNamesSession(s.Message)) })},
	{"msg.session_status_fits", boolKind, "5GS: its PDU session status has no session that was seen to end", omitsEnded("PDU session status")},
	{"msg.data_status_fits", boolKind, "5GS: nor has its uplink data status", omitsEnded("Uplink data status")},
	{"msg.repeats_target", boolKind, "5GS: the request has the DNN and S-NSSAI of the pending one for its session", ofMessage((*ue.UE).RepeatsTarget)},
	{"msg.reactivates", boolKind, "5GS: the request has the DNN and S-NSSAI of a session released with #39", ofMessage((*ue.UE).Reactivates)},
}

var pduWords = map[string]wording{
	"session.inactive": func(s *Scope, v value) string {
		return fmt.Sprintf("PDU session %d is %s", s.UE.About(s.Message).ID, [...]string{"active", "not active"}[v.n])
	},
	"msg.names_commanded": func(s *Scope, _ value) string {
		return fmt.Sprintf("it names PDU session %d, and the command was for another", s.UE.About(s.Message).ID)
	},
	"msg.echoes_pti": func(s *Scope, _ value) string {
		return fmt.Sprintf("its PTI %d is neither the command's nor one that the UE has used", s.Message.Transaction)
	},
	"msg.pti":         func(_ *Scope, v value) string { return fmt.Sprintf("its PTI is %d", v.n) },
	"msg.session_id":  func(_ *Scope, v value) string { return fmt.Sprintf("the identity in its header is %d", v.n) },
	"msg.sent_before": func(_ *Scope, v value) string { return fmt.Sprintf("it is transmission %d of that request", v.n+1) },
	"msg.stray_pti": func(s *Scope, _ value) string {
		return fmt.Sprintf("no request of the UE has the PTI %d", s.Message.Transaction)
	},
	"msg.ignored_throughout":  fixedWords("the UE has answered none of the four transmissions before it"),
	"msg.echoes_eap":          fixedWords("its EAP packet has another identifier than the request"),
	"msg.transport_fits":      fixedWords("its transport message gives another PDU session ID, or none"),
	"msg.session_status_fits": fixedWords("its PDU session status has a session as active that has ended"),
	"msg.data_status_fits":    fixedWords("its uplink data status names a session that has ended"),
	"msg.repeats_target":      fixedWords("its DNN or its S-NSSAI is not that of the first transmission"),
	"msg.reactivates":         fixedWords("its DNN or its S-NSSAI is not that of the released session"),
}
