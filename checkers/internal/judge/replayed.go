package judge

import (
	"nascheck/checkers/internal/lang"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// fireReplayed runs the rules that have waited for the request in a 5GS SECURITY MODE COMPLETE (TS 24.501 4.4.6).
func (j *Judge) fireReplayed(w *UE, e *event.Event) {
	if len(j.rules.compiled.Candidates(lang.SignalReplayed, w.System, e)) == 0 {
		return
	}
	replayed := *e
	replayed.Message = &nas.Message{}
	if m := replayed.Message; m.Decode(e.Message.Value(nas.FieldReplay), nas.Uplink) == nil && (m.Role == nas.RoleAttach || m.Role == nas.RoleUpdate) {
		m.Whole, m.Protection = true, e.Message.Protection
		j.fire(w, lang.SignalReplayed, &replayed)
	}
}
