package lang

import (
	"fmt"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

func holdsFor(ask func(*ue.UE, *nas.Message) bool) getter {
	return withMessage(func(s *Scope) value { return boolean(ask(s.UE, s.Message)) })
}

var bearerFacts = []factRow{
	{"msg.refusal_due", numberKind, "EPS: the cause with which the UE must reject the command; 0 if it need not",
		withMessage(func(s *Scope) value { return number(s.UE.RefusalDue(s.Message)) })},
	{"msg.refusal_fits", boolKind, "EPS: the answer rejects with that cause, and with none that is untrue", withMessage(func(s *Scope) value {
		fits, _ := s.UE.FitsRefusal(s.Message)
		return truthValue(fits)
	})},
	{"msg.crosses_disconnect", boolKind, "EPS: the command is for a PDN connection that the UE has asked to disconnect", holdsFor((*ue.UE).IgnoresCommand)},
	{"msg.needs_answer", boolKind, "EPS: no detach or disconnect lets the UE ignore the command",
		holdsFor(func(u *ue.UE, m *nas.Message) bool { return !u.MayIgnoreCommand(m) })},
	{"msg.names_bearer", boolKind, "EPS: the answer is for a bearer that had such a command; unknown if none is open", ofMessage((*ue.UE).AnswersBearer)},
	{"msg.has_command_pti", boolKind, "EPS: the answer has its command's PTI, or no command is open", holdsFor((*ue.UE).EchoesCommand)},
	{"msg.names_live_bearer", boolKind, "EPS: the request names a bearer that has not ended, and a default one where it must", ofRequest((*ue.UE).NamesLiveBearer)},
	{"msg.status_fits", boolKind, "EPS: its bearer status has none as active that was seen to end", ofRequest((*ue.UE).ReportsBearers)},
}

var bearerWords = map[string]wording{
	"msg.refusal_due": func(_ *Scope, v value) string {
		if v.n == 0 {
			return "the UE need not reject it"
		}
		return "the UE must reject it with " + nas.SessionCause(v.n).Describe(nas.EPS)
	},
	"msg.refusal_fits": func(s *Scope, v value) string {
		switch _, due := s.UE.FitsRefusal(s.Message); {
		case v.n != 0:
			return "it is a fitting answer"
		case due != 0:
			return "the UE had to reject the request with " + due.Describe(nas.EPS)
		}
		return "the request did not have that fault"
	},
	"msg.crosses_disconnect": saidOf("it crosses no disconnect", "the UE has asked to disconnect from that PDN"),
	"msg.needs_answer":       saidOf("it needs no answer", "it needs an answer"),
	"msg.names_bearer": func(s *Scope, v value) string {
		return fmt.Sprintf("it names bearer %d, and the request was for %s", s.UE.About(s.Message).ID, [...]string{"another", "that one"}[v.n])
	},
	"msg.has_command_pti": saidOf("the request had another", "so had the request"),
	"msg.names_live_bearer": func(s *Scope, v value) string {
		a := s.UE.About(s.Message)
		if v.n == 0 && a.LinkedExists != ue.No {
			return fmt.Sprintf("it names bearer %d, which is no default bearer", a.Linked)
		}
		return fmt.Sprintf("it names bearer %d, which is %s", a.Linked, [...]string{"not active", "active"}[v.n])
	},
	"msg.status_fits": saidOf("its bearer status has one as active that has ended", "its bearer status is right"),
}
