package judge

import (
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

const (
	settleSingleUE = "--single-ue, if the trace is of one device"
	settleCells    = "an actions file (--actions) that lists the cells on the air"
)

var (
	doubtNoTime  = ue.Doubt{Why: "the trace has no times", Settle: "a trace with times"}
	doubtRestart = ue.Doubt{Why: "an unseen restart or manual selection would explain it", Settle: ue.SettleActions}
	doubtGuessed = ue.Doubt{Why: "the UE may have used another cell than the last whose system information the trace shows", Settle: ue.SettleCell}
)

// qualify weighs an outcome against all that is uncertain about its instance.
func (in *instance) qualify(w *UE, k *lang.Check, s *lang.Scope, o *outcome, only, where ue.Truth) {
	var doubt ue.Doubt
	switch {
	case where == ue.Unknown:
		doubt = k.Where.Explain(s, false)
	case only == ue.Unknown:
		doubt = k.If.Explain(s, false)
	case o.grade == passed && (k.Shape != lang.NotBefore || !in.missed):
	case in.doubt.Why != "":
		doubt = in.doubt
	case o.grade == failed:
		accuse(w, in.rule, k, s, o)
	}
	if doubt.Why != "" && (o.grade != unresolved || in.doubt == doubt) {
		o.summary = o.headline()
		o.doubt(doubt)
	}
}

// accuse is the last step before a message fails a rule: it may not be what it seems, and later ones may yet explain it.
func accuse(w *UE, r *lang.Rule, k *lang.Check, s *lang.Scope, o *outcome) {
	if s.Message == nil {
		return
	}
	doubt := w.Doubts(s.Event)
	if doubt.Why == "" && r.UsesCell && (s.Cell.Guessed || s.Trigger.Cell.Guessed || s.Event.Vantage == event.AtDevice && w.Air.LacksCSG(*s.Cell)) {
		doubt = doubtGuessed
	}
	if doubt.Why != "" {
		o.doubt(doubt)
		return
	}
	o.claim = new(w.ClaimOn(s.Event, k.Bar))
	if r.Remembers || !r.Immediate {
		o.assumed |= w.Assumes(s.Event)
	}
}
