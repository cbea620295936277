package judge

import (
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

var doubtNoTime = ue.Doubt{Why: "the trace has no times", Settle: "a trace with times"}

// qualify weighs an outcome against all that is uncertain about it.
func (in *instance) qualify(k *lang.Check, s *lang.Scope, o *outcome, only, where ue.Truth) {
	var doubt ue.Doubt
	switch {
	case where == ue.Unknown:
		doubt = k.Where.Explain(s, false)
	case only == ue.Unknown:
		doubt = k.If.Explain(s, false)
	case o.grade == passed:
		return
	case in.doubt.Why != "":
		doubt = in.doubt
	case o.grade == failed:
		doubt = doubtOfMessage(in.rule, s)
	}
	if doubt.Why != "" && (o.grade != unresolved || in.doubt == doubt) {
		o.summary = o.headline()
		o.doubt(doubt)
	}
}

// doubtOfMessage is why the message that breaks a rule may not be what it seems, if it may.
func doubtOfMessage(r *lang.Rule, s *lang.Scope) ue.Doubt {
	switch {
	case hidesItsType(s.Message):
		return ue.Doubt{Why: "the request is damaged, and may be for an emergency", Settle: "a trace with the whole message"}
	case r.UsesCell && (s.Cell.Guessed || s.Trigger.Cell.Guessed):
		return ue.Doubt{Why: "the UE may have used another cell than the last whose system information the trace shows", Settle: ue.SettleCell}
	}
	return ue.Doubt{}
}

// hidesItsType reports whether a request is damaged before its attach, update or service type.
func hidesItsType(m *nas.Message) bool {
	return m != nil && m.Role.IsRequest() && m.Bytes != nil && !m.Knows(nas.FieldVariant) && m.Possible()&nas.FieldVariant != 0
}
