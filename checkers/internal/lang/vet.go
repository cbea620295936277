package lang

import (
	"fmt"
	"slices"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// Vet returns what keeps rules, or parts of them, from ever firing. It passes over a rule that does not compile.
func Vet(list []rules.Rule) (warnings []rules.Error) {
	for i := range list {
		source := &list[i]
		v := vetter{compiler: compiler{set: &RuleSet{}, conditions: map[string]*Condition{}, clauses: clauses{}}, source: source}
		if v.compiled = v.rule(source); v.err == nil {
			v.vet()
			warnings = append(warnings, v.warnings...)
		}
	}
	return warnings
}

// vetter looks at one rule. It warns only of what is certain.
type vetter struct {
	compiler
	source   *rules.Rule
	compiled *Rule
	triggers []occasion
	warnings []rules.Error
}

const (
	neverFires  = "can never fire"
	neverJudges = "has a check that can never fail"
	neverPasses = "has a check that no UE can pass"
	ignores     = "ignores a key"
)

func (v *vetter) warn(at rules.Text, effect, format string, args ...any) {
	w := rules.Error{File: v.source.File, Line: at.Line, Problem: v.source.ID.Value + " " + effect + ": " + fmt.Sprintf(format, args...)}
	if !slices.Contains(v.warnings, w) {
		v.warnings = append(v.warnings, w)
	}
}

func (v *vetter) vet() {
	when := &v.source.When
	for i := range when.Messages {
		v.vetTrigger(when.Messages[i : i+1])
	}
	if v.warnings != nil {
		return
	}
	v.vetCauses()
	if v.mayHold(v.source.With, neverFires, v.triggers) && v.mayHold(when.If, neverFires, v.triggers) && when.If.Value != "" &&
		!possible(newTrial(v.source.With.Value, when.If.Value), ue.Yes, v.triggers) {
		v.warn(when.If, neverFires, `"with" and "if" are never both true`)
	}
	if v.compiled.Per != 0 && !v.anyTrigger(func(on *occasion) bool { return on.mayHave(nas.FieldSession) }) {
		v.warn(v.source.Per[0], neverFires, `"per" needs a trigger that is about a session, and %s is not`, when.Messages[0].Value)
	}
	for i := range v.compiled.Checks {
		v.vetCheck(&v.compiled.Checks[i], &v.source.Then[i])
	}
}

func (v *vetter) anyTrigger(test func(*occasion) bool) bool {
	return slices.ContainsFunc(v.triggers, func(on occasion) bool { return test(&on) })
}

// vetTrigger holds one name in "when" against the sender and the causes.
func (v *vetter) vetTrigger(name []rules.Text) {
	when, r, effect := &v.source.When, v.compiled, neverFires
	if len(when.Messages) > 1 {
		effect += " on " + name[0].Value
	}
	var sent []occasion
	for _, s := range v.signals(name) {
		on, sender := occasion{system: v.system, signal: s, from: r.from, causes: r.causes}, nas.Type(s).Direction()
		if s == SignalChecked || s == SignalConnection {
			sender = nas.Uplink
		} else if s >= SignalPaging && r.causes != nil {
			v.warn(when.Causes[0], ignores, `%v is no message, so it fires whatever "cause" says`, s)
		}
		if r.from == nas.EitherWay || sender == nas.EitherWay || sender == r.from {
			sent = append(sent, on)
		}
	}
	hasCause := func(on occasion) bool {
		if on.signal.IsSession() {
			return on.mayHave(nas.FieldSessionCause)
		}
		return on.signal >= SignalPaging && on.signal != SignalConnection || on.signal != SignalConnection && on.mayHave(nas.FieldCause)
	}
	switch v.triggers = append(v.triggers, sent...); {
	case sent == nil:
		v.warn(when.From, effect, "the %s does not send %s", [...]string{nas.Uplink: "UE", nas.Downlink: "network"}[r.from], name[0].Value)
	case r.causes != nil && !slices.ContainsFunc(sent, hasCause):
		v.warn(when.Causes[0], effect, "%s has no cause", name[0].Value)
	}
}

// vetCauses finds a cause of the other layer.
func (v *vetter) vetCauses() {
	layers := [2][2]string{{"EMM", "ESM"}, {"5GMM", "5GSM"}}[v.system]
	onSession := v.anyTrigger(func(on *occasion) bool { return on.signal.IsSession() })
	onMobility := v.anyTrigger(func(on *occasion) bool { return !on.signal.IsSession() })
	for i, cause := range v.compiled.causes {
		at, session := v.source.When.Causes[i], nas.SessionCause(cause).Describe(v.system)
		// TS 24.501 has given these a 5GMM meaning since Release 17.
		ofMobility := cause.IsAssigned(v.system) || v.system == nas.FiveGS && slices.Contains([]nas.Cause{36, 81, 82}, cause)
		// Some networks pass on #25 of TS 24.008 10.5.6.6 as an ESM cause.
		ofSession := !strings.HasSuffix(session, "(unassigned)") || v.system == nas.EPS && cause == 25
		effect := fmt.Sprintf("%s on #%d", neverFires, cause)
		if !onSession && !ofMobility && ofSession {
			v.warn(at, effect, "that is no %s cause; for %s cause %s, name the session message", layers[0], layers[1], session)
		} else if !onMobility && !ofSession && ofMobility {
			v.warn(at, effect, "that is no %s cause; for %s cause %s, name the message that carries it", layers[1], layers[0], cause.Describe(v.system))
		}
	}
}

func possible(t *trial, be ue.Truth, occasions []occasion) bool {
	return slices.ContainsFunc(occasions, func(on occasion) bool { return t.can(be, &on) })
}

// mayHold warns of a condition that is true on none of the occasions.
func (v *vetter) mayHold(condition rules.Text, effect string, occasions []occasion) bool {
	t := newTrial(condition.Value)
	if possible(t, ue.Yes, occasions) {
		return true
	}
	v.warn(condition, effect, "%s is never true%s", condition.Value, v.reason(t, occasions))
	return false
}

// reason names a fact that the occasions leave no choice in.
func (v *vetter) reason(t *trial, occasions []occasion) string {
	for _, x := range t.variables {
		only, _ := occasions[0].fixed(x.name)
		switch differs := func(on occasion) bool {
			other, ok := on.fixed(x.name)
			return !ok || other != only
		}; {
		case slices.ContainsFunc(occasions, differs):
		case !only.known:
			return fmt.Sprintf(", since %s is never known for %v", x.name, occasions[0].signal)
		case x.name == "msg.emergency":
			return ", since this kind of check excepts emergency requests"
		case x.kind.show == nil:
			return fmt.Sprintf(", since %v has no %s", occasions[0].signal, x.kind.name)
		default:
			return fmt.Sprintf(", since %s is always %s for %v", x.name, x.kind.show(only), occasions[0].signal)
		}
	}
	return " in " + systemNames[v.system]
}

func (v *vetter) vetCheck(k *Check, source *rules.Check) {
	judged, anywhere := v.triggers, []occasion{{system: v.system}}
	if k.Watched != nil {
		judged = nil
		for _, s := range slices.Concat(k.Watched, k.Instead) {
			judged = append(judged, occasion{system: v.system, signal: s, from: nas.Uplink, ordinary: k.Shape != Next})
		}
	}
	v.mayHold(source.If, neverJudges, judged)
	v.mayHold(source.Where, neverJudges, anywhere)
	v.mayHold(source.Due, neverJudges, anywhere)
	for _, condition := range source.Having {
		switch t := newTrial(condition.Value); {
		case possible(t, ue.No, judged):
			v.mayHold(condition, neverPasses, judged)
		default:
			v.warn(condition, neverJudges, "%s is never false%s", condition.Value, v.reason(t, judged))
		}
	}
	v.vetBars(k, source)
	v.vetEnd(k, source)
}
