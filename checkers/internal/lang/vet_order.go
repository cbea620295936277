package lang

import (
	"slices"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// barCauses are the only causes with which a message raises some bars.
var barCauses = map[ue.BarKind][]nas.Cause{
	ue.USIMInvalid: {3, 6, 7, 8}, ue.RemovedCSG: {25, 76}, ue.Congestion: {22}, ue.FallbackWait: {39}, ue.LocationWait: {78},
}

// finalCauses end a procedure for good, so that no retry timer follows them (5.5.1.2.5).
var finalCauses = []nas.Cause{3, 6, 11, 12, 13, 15}

// barSystems has the timers that only one system has.
var barSystems = map[ue.BarKind]nas.System{
	ue.FallbackWait: nas.EPS, ue.AllocationRetry: nas.EPS, ue.SliceBackoff: nas.FiveGS, ue.SliceAndDNNBackoff: nas.FiveGS, ue.SliceSessionBackoff: nas.FiveGS,
}

// mayRaise reports whether an event may raise a bar. It errs towards yes.
func (on *occasion) mayRaise(kind ue.BarKind) bool {
	m := on.blank()
	if m == nil {
		return on.signal != SignalPaging && (!on.isBare() || !kind.OfSessions())
	}
	byCause := func(test func(nas.Cause) bool) bool {
		return on.causes == nil || on.signal.IsSession() || slices.ContainsFunc(on.causes, test)
	}
	switch {
	case slices.Contains([]ue.BarKind{ue.SessionRequestRetry, ue.SessionReleaseRetry, ue.AllocationRetry, ue.ModificationRetry}, kind):
		return m.Direction != nas.Downlink && on.mayHave(nas.FieldSession)
	case kind == ue.DetachRetry:
		return m.Direction != nas.Downlink && m.Role == nas.RoleDetach
	case kind == ue.ShortRetry || kind == ue.LongRetry:
		return byCause(func(c nas.Cause) bool { return !slices.Contains(finalCauses, c) })
	case kind == ue.PeriodicUpdate || kind == ue.ServiceRetry:
		return true
	case m.Direction == nas.Uplink:
		return false
	case kind.OfSessions():
		return on.mayHave(nas.FieldSession)
	case kind == ue.Congestion && !on.mayHave(nas.FieldCongestion):
		return false
	case barCauses[kind] != nil:
		return (m.Role == nas.RoleChallengeReject || on.mayHave(nas.FieldCause|nas.FieldEAP)) &&
			byCause(func(c nas.Cause) bool { return slices.Contains(barCauses[kind], c) })
	}
	return true
}

// vetBars finds a timer or a bar that the trigger does not start.
func (v *vetter) vetBars(k *Check, source *rules.Check) {
	kind, at := max(k.Bar, k.AfterTimer), rules.Text{Line: source.Line}
	switch system, own := barSystems[kind]; {
	case kind == ue.NoBar:
	case own && system != v.system:
		v.warn(at, neverJudges, "%s has no %s", systemNames[v.system], kind.Name(system))
	case !v.compiled.Immediate && !v.anyTrigger(func(on *occasion) bool { return on.mayRaise(kind) }):
		trigger := v.source.When.Messages[0].Value
		if v.compiled.causes != nil {
			trigger += " with such a cause"
		}
		v.warn(at, neverJudges, "%s never starts %s", trigger, kind.Name(v.system))
	}
}

// prompts reports whether a message is one that an uplink answers, and so must come before it.
func prompts(prompt, answer Signal) bool {
	for _, ending := range []string{" COMPLETE", " RESPONSE", " ACCEPT"} {
		stem, answers := strings.CutSuffix(answer.String(), ending)
		rest, related := strings.CutPrefix(prompt.String(), stem)
		if answers && related && prompt != answer && slices.Contains([]string{" REQUEST", " COMMAND", " ACCEPT"}, rest) {
			return true
		}
	}
	return false
}

// vetEnd finds a check that "until" ends before it can fail.
func (v *vetter) vetEnd(k *Check, source *rules.Check) {
	if k.Until == nil {
		return
	}
	at := source.Until[0]
	if k.Shape == AtMost && k.Most > 0 {
		goesOn := func(s Signal) bool { return !k.Until.Has(s) }
		if k.Watched != nil && !slices.ContainsFunc(k.Watched, goesOn) || k.Watched == nil && !v.anyTrigger(func(on *occasion) bool { return goesOn(on.signal) }) {
			v.warn(at, neverJudges, `"until" names the message that is counted, so each one ends the count`)
		}
	}
	if k.Instead != nil || k.Watched == nil {
		return
	}
	var first Signal
	for _, answer := range k.Watched {
		// The trigger must lie before the prompt: it is the end of another procedure, or the request that the prompt accepts.
		i := slices.IndexFunc(k.Until, func(end Signal) bool {
			return prompts(end, answer) && !v.anyTrigger(func(on *occasion) bool {
				role := nas.Type(on.signal).Role()
				return on.signal == end || on.signal != SignalRelease && role != nas.RoleReject && !role.IsRequest()
			})
		})
		if i < 0 {
			return
		}
		first = k.Until[i]
	}
	v.warn(at, neverJudges, "%v ends it before %v can come", first, k.Watched[len(k.Watched)-1])
}
