package lang

import (
	"cmp"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// Name is an id that a rule's findings can bear. A requirement runs once, however many test cases test it.
type Name struct {
	*rules.Rule
	// Number is its place in its rule set.
	Number int
	// Watch is how long its test case watches for a forbidden message, or zero.
	Watch time.Duration
}

// Names is a set of a rule's names, with a bit for each.
type Names uint64

const maxNames = 64

// Situation numbers the ways in which a test case begins.
type Situation uint16

// scope is where some of a rule's names apply.
type scope struct {
	condition *Condition
	situation Situation
	// names are borne there, and displaced are not.
	names, displaced Names
}

// naming is how a rule comes by its names.
type naming struct {
	Names []Name
	// always are borne unless a scope displaces them.
	always          Names
	plain, situated []scope
}

// NamesIn returns the names that apply to a trigger, given the situations that the UE is in.
func (n *naming) NamesIn(s *Scope, isIn func(Situation) bool) Names {
	names := n.always
	for i := range n.plain {
		if sc := &n.plain[i]; sc.condition.Holds(s) == ue.Yes {
			names = names&^sc.displaced | sc.names
		}
	}
	for i := 0; isIn != nil && i < len(n.situated); i++ {
		if sc := &n.situated[i]; isIn(sc.situation) && sc.condition.Holds(s) == ue.Yes {
			names |= sc.names
		}
	}
	return names
}

func (n *naming) plainScope(c *Condition) *scope {
	for i := range n.plain {
		if n.plain[i].condition == c {
			return &n.plain[i]
		}
	}
	n.plain = append(n.plain, scope{condition: c})
	return &n.plain[len(n.plain)-1]
}

// name adds an id to a compiled rule.
func (c *compiler) name(r *Rule, source *rules.Rule, number int) {
	standing, bit := &source.Standing, Names(1)<<len(r.Names)
	name := Name{Rule: source, Number: number}
	if standing.Watch.Value != "" {
		name.Watch = c.duration(standing.Watch)
	}
	switch r.Names = append(r.Names, name); {
	case standing.Requirement == "":
		r.always |= bit
		for _, t := range standing.Unless {
			r.plainScope(c.condition(t)).displaced |= bit
		}
	case standing.Since.Messages == nil:
		r.plainScope(c.condition(standing.Scope)).names |= bit
	default:
		r.situated = append(r.situated, scope{condition: c.condition(standing.Scope), situation: c.situation(source), names: bit})
	}
}

// beginning is a situation's trigger as text.
type beginning struct {
	system nas.System
	text   string
}

// situation indexes the trigger with which a rule's test case begins, once for all that share it.
func (c *compiler) situation(source *rules.Rule) Situation {
	since := &source.Standing.Since
	c.system = nas.System(c.word(source.System, "system", "eps", "5gs"))
	key := beginning{c.system, since.From.Value + "|" + since.If.Value}
	for _, list := range [][]rules.Text{since.Messages, since.Causes} {
		for _, t := range list {
			key.text += "|" + t.Value
		}
	}
	number, known := c.situations[key]
	if !known {
		number = Situation(len(c.situations))
		c.situations[key] = number
		// As with a check on the trigger itself, its condition must be known to hold.
		r := &Rule{Number: int(number), Immediate: true}
		for _, s := range c.trigger(r, since) {
			c.set.Situations.add(s, r)
		}
	}
	return number
}

// requirementOf returns the id that the forms of one requirement share.
func requirementOf(r *rules.Rule) string { return cmp.Or(r.Standing.Requirement, r.ID.Value) }
