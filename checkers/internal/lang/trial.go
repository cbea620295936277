package lang

import (
	"slices"
	"strconv"
	"strings"

	"github.com/expr-lang/expr/parser"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// trial evaluates a condition for all the values that its facts can have.
type trial struct {
	variables []*variable
	// terms are the sides of its comparisons. Only values next to their constants make a difference.
	terms     []term
	condition Condition
}

type variable struct {
	name string
	kind *kind
	now  value
}

// newTrial joins conditions that have compiled before.
func newTrial(sources ...string) *trial {
	t := &trial{}
	t.condition.trial = t
	for _, source := range sources {
		if tree, err := parser.Parse(source); err == nil {
			_ = t.condition.split(tree.Node, clauses{}) // the compiler has reported any mistake
		}
	}
	return t
}

func (t *trial) suppose(name string, k *kind) getter {
	i := slices.IndexFunc(t.variables, func(v *variable) bool { return v.name == name })
	if i < 0 {
		i, t.variables = len(t.variables), append(t.variables, &variable{name: name, kind: k})
	}
	v := t.variables[i]
	return func(*Scope) value { return v.now }
}

// values returns enough of those that a variable can have to tell all cases apart.
func (t *trial) values(v *variable) []value {
	list := []value{{}, number(0), number(1)}
	if v.kind == boolKind {
		return list
	}
	// Facts that are compared with each other need room beside each constant for all of them.
	reach := int64(len(slices.DeleteFunc(slices.Clone(t.variables), func(other *variable) bool { return other.kind != v.kind })))
	if v.kind == durationKind && requestedRows[v.name] != nil {
		list = append(list, absent)
	}
	for _, side := range append(slices.Clip(t.terms), constant(v.kind, number(1))) {
		for step := -reach; side.kind == v.kind && side.fixed.known && step <= reach; step++ {
			near := side.fixed
			if near.n += step; !slices.Contains(list, near) && (step == 0 || near.n >= 0 && side.fixed != absent) {
				list = append(list, near)
			}
		}
	}
	return list
}

// can reports whether the condition may have a truth value on an occasion. With too many cases to try, it may.
func (t *trial) can(be ue.Truth, on *occasion) bool {
	const mostCases = 20000
	domains, cases := make([][]value, len(t.variables)), 1
	for i, v := range t.variables {
		domains[i] = on.narrow(v.name, t.values(v))
		if cases *= len(domains[i]); cases > mostCases {
			return true
		}
	}
	for n := range cases {
		for i, v := range t.variables {
			v.now, n = domains[i][n%len(domains[i])], n/len(domains[i])
		}
		if t.condition.Holds(nil) == be {
			return true
		}
	}
	return false
}

// occasion is what a rule's text tells of an event on which a condition is evaluated.
type occasion struct {
	system nas.System
	// signal is zero if it can be any.
	signal Signal
	from   nas.Direction
	causes []nas.Cause
	// ordinary says that an emergency request would not be judged.
	ordinary bool
}

// blank returns an empty message of the occasion's type, or nil if it has none.
func (on *occasion) blank() *nas.Message {
	if on.signal == 0 || on.signal >= SignalPaging {
		return nil
	}
	m := &nas.Message{}
	m.Reset(nas.Type(on.signal), on.from)
	return m
}

// mayHave reports whether the event can be a message with one of some fields.
func (on *occasion) mayHave(f nas.Field) bool {
	m := on.blank()
	switch {
	case m == nil:
		return !on.isBare()
	case on.signal.IsSession() && f&nas.FieldSession != 0:
		return true
	case m.Direction == nas.EitherWay:
		up, down := *on, *on
		up.from, down.from = nas.Uplink, nas.Downlink
		return up.mayHave(f) || down.mayHave(f)
	}
	return m.Possible()&f != 0
}

// isBare reports whether the event is surely no message.
func (on *occasion) isBare() bool {
	return slices.Contains([]Signal{SignalPaging, SignalRelease, SignalHandover, SignalBarring, SignalSelection}, on.signal)
}

// factFields are the fields without which a fact has one value only. A session message also shows those of its carrier.
var factFields = map[string]nas.Field{
	"msg.type": nas.FieldVariant, "msg.switch_off": nas.FieldVariant, "msg.identity": nas.FieldIdentity, "msg.guti": nas.FieldIdentity, "msg.ksi": nas.FieldKSI,
	"msg.low_priority": nas.FieldPriority, "msg.t3346": nas.FieldCongestion, "msg.assigns_guti": nas.FieldGUTI, "msg.has_auts": nas.FieldAUTS,
	"msg.has_equivalents": nas.FieldEquivalentPLMNs, "msg.asks": nas.FieldAsked | nas.FieldIMEISVRequest, "msg.has_tmsi_status": nas.FieldTMSIStatus,
	"msg.session": nas.FieldSession, "msg.session_cause": nas.FieldSessionCause, "msg.backoff": nas.FieldBackoff, "msg.cause": nas.FieldCause,
	"msg.apn": nas.FieldSession, "msg.apn_granted": nas.FieldSession, "msg.slice": nas.FieldSession, "msg.pdn_type": nas.FieldSession,
	"msg.request_type": nas.FieldSession, "msg.session_id": nas.FieldSession, "msg.pti": nas.FieldSession, "msg.with_attach": nas.FieldSession,
	"session.exists": nas.FieldSession, "session.default": nas.FieldSession, "session.emergency": nas.FieldSession,
}

// fixed returns the one value that a fact has on the occasion, if it has only one.
func (on *occasion) fixed(name string) (v value, ok bool) {
	m, session := on.blank(), on.signal.IsSession()
	group, _, _ := strings.Cut(name, ".")
	switch {
	case on.isBare() && (group == "msg" || group == "session" || group == "supports") && name != "msg.discarded" && name != "msg.establishment":
		return value{}, true
	case m == nil:
		return v, false
	case group == "paging", name == "release.load_balancing", name == "release.wait", name == "msg.emergency" && on.ordinary:
		return number(0), true
	case name == "msg.name":
		return nameValue(m.Type), true
	case name == "msg.cause" && session:
		return number(0), !on.mayHave(nas.FieldSessionCause)
	case name == "msg.slice" && on.system == nas.EPS && session:
		return number(0), true
	case requestedRows[name] != nil:
		row := requestedRows[name]
		return row.lacking, row.in[on.system] == "" || !session && !slices.ContainsFunc(row.names(m), m.MayHold)
	case session || m.Direction == nas.EitherWay:
		return v, false
	case factFields[name] != 0 && !on.mayHave(factFields[name]):
		return factsByName[name].get(&Scope{UE: &ue.UE{}, Event: &event.Event{Kind: event.Message, Message: m}, Message: m}), true
	}
	ie := elementOf(name)
	return number(0), ie != "" && !m.MayHold(ie)
}

// elementOf returns the IE in has("IE") and its like, or nothing.
func elementOf(name string) string {
	function, arguments, _ := strings.Cut(name, "(")
	quoted, _ := strconv.QuotedPrefix(arguments)
	ie, _ := strconv.Unquote(quoted)
	place := slices.IndexFunc(nas.IENames(), func(n string) bool { return strings.EqualFold(n, ie) })
	if _, reads := elementArity[function]; !reads || place < 0 {
		return ""
	}
	return nas.IENames()[place]
}

// narrow keeps, of a fact's values, those that it can have on the occasion.
func (on *occasion) narrow(name string, values []value) []value {
	if v, ok := on.fixed(name); ok {
		return []value{v}
	}
	switch {
	case name == "msg.cause" && on.causes != nil && on.blank() != nil:
		values = nil
		for _, cause := range on.causes {
			values = append(values, number(cause))
		}
	case name == "ue.state":
		values = []value{{}}
		for state := range ue.StateLimit {
			values = append(values, number(ue.State(on.system)*ue.StateLimit+state))
		}
	case name == "ue.rat" && on.system == nas.FiveGS:
		return []value{number(event.NR)}
	case name == "ue.rat":
		return []value{number(event.LTE), number(event.NBIoT)}
	case on.system == nas.FiveGS && (name == "ue.nb_iot" || strings.HasPrefix(name, "ue.lte")):
		return []value{boolean(false)}
	}
	return values
}
