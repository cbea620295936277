package lang

import (
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// limitFacts serve operators' limits.
var limitFacts = []factRow{
	{"cell.tac", numberKind, "The cell's tracking area code", func(s *Scope) value { return when(s.Cell.Known(), number(s.Cell.TAI.TAC)) }},
	{"trigger.apn_connected", boolKind, "In a rule with `per: apn`: the UE is known to have a session for that APN", func(s *Scope) value {
		return boolean(slices.ContainsFunc(s.UE.Sessions(), func(x ue.Session) bool {
			return x.APN.Has != ue.Unknown && perAPN.subject(&ue.About{Target: x.Target}, 0) == s.Trigger.Subject
		}))
	}},
}

var limitWords = map[string]wording{
	"cell.tac":              func(_ *Scope, v value) string { return "the tracking area code is " + numberKind.show(v) },
	"trigger.apn_connected": eitherWords("the UE has no session for that APN", "the UE has a session for that APN"),
}

// apnTexts spell out the facts that can be matched in part.
var apnTexts = map[string]func(*Scope) string{
	"msg.apn":         func(s *Scope) string { return s.UE.About(s.Message).APN.Value },
	"msg.apn_granted": func(s *Scope) string { return ue.NetworkName(s.Message.APN()) },
}

var textTests = map[string]func(text, part string) bool{"startsWith": strings.HasPrefix, "endsWith": strings.HasSuffix, "contains": strings.Contains}

// matchText compiles msg.apn startsWith "iot." and the like.
func (c *Condition) matchText(n *ast.BinaryNode) (term, error) {
	text, test := apnTexts[n.Left.String()], textTests[n.Operator]
	part, quoted := n.Right.(*ast.StringNode)
	if text == nil || !quoted {
		return term{}, fmt.Errorf(`%q takes an APN and a text in quotes, as in msg.apn %s "iot"`, n.Operator, n.Operator)
	}
	whole, err := c.term(n.Left)
	wanted := strings.ToLower(part.Value)
	return c.varying(n.String(), boolKind, func(s *Scope) value {
		if !whole.eval(s).known {
			return value{}
		}
		return boolean(test(text(s), wanted))
	}), err
}

// ago compiles ago("55m", "65m"): one of the rule's triggers lies that far back.
func (c *Condition) ago(call *ast.CallNode) (term, error) {
	var bounds []value
	for _, argument := range call.Arguments {
		if text, quoted := argument.(*ast.StringNode); quoted {
			d, ok := parseDuration(text.Value)
			bounds = append(bounds, when(ok, number(d)))
		}
	}
	if len(call.Arguments) != 2 || len(bounds) != 2 || !bounds[0].known || !bounds[1].known || bounds[0].n > bounds[1].n {
		return term{}, fmt.Errorf(`%s is not of the form ago("55m", "65m")`, call)
	}
	span := durationKind.show(bounds[0]) + " to " + durationKind.show(bounds[1]) + " after the trigger"
	f := &fact{name: "trigger." + call.String(), kind: boolKind, words: eitherWords("it does not come "+span, "it comes "+span), get: func(s *Scope) value {
		fits := func(at event.Time) bool {
			age, _ := s.Event.Time.Since(at)
			return int64(age) >= bounds[0].n && int64(age) <= bounds[1].n
		}
		_, timed := s.Event.Time.Since(s.Trigger.Mark.Time)
		return when(timed, boolean(fits(s.Trigger.Mark.Time) || s.Trigger.Earlier != nil && slices.ContainsFunc(*s.Trigger.Earlier, fits)))
	}}
	return c.read(f), nil
}

// awaitWhole lets the REGISTRATION REQUEST in a SECURITY MODE COMPLETE stand for one that showed only in part, in a rule that needs the rest.
func (r *Rule) awaitWhole(triggers *Signals) {
	needs := func(c *Condition) bool {
		return c != nil && slices.ContainsFunc(c.facts, func(f *fact) bool {
			return requestedRows[f.name] != nil && requestedRows[f.name].in[nas.FiveGS] != fiveGAlgorithms
		})
	}
	r.UsesWhole = triggers.Has(signalRegistration) && (needs(r.with) || needs(r.If) || slices.ContainsFunc(r.Checks, func(k Check) bool {
		return k.Watched == nil && (needs(k.If) || slices.ContainsFunc(k.Having, needs))
	}))
	if r.UsesWhole {
		*triggers = append(*triggers, SignalReplayed)
	}
}

// AwaitsWhole reports whether a rule must wait for the rest of its trigger.
func (r *Rule) AwaitsWhole(s Signal, e *event.Event) bool {
	return r.UsesWhole && s == signalRegistration && !IsWhole(e.Message)
}
