package lang

import (
	"maps"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// Words returns all that the compiler knows, in either system.
func Words() *rules.Words {
	w := &rules.Words{Systems: systemWords, Senders: senderWords, Per: PerWords, MostCounted: highestLimit, Messages: slices.Collect(maps.Keys(eventWords))}
	for _, system := range []nas.System{nas.EPS, nas.FiveGS} {
		w.Messages = slices.AppendSeq(w.Messages, maps.Keys(vocabulary(system)))
		for k := range ue.BarKinds() {
			if k.IsTimer() {
				w.Timers = append(w.Timers, k.Name(system))
			} else {
				w.Bars = append(w.Bars, k.Name(system))
			}
		}
	}
	for _, list := range []*[]string{&w.Messages, &w.Timers, &w.Bars} {
		slices.Sort(*list)
		*list = slices.Compact(*list)
	}
	return w
}
