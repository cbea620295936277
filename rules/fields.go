package rules

import "go.yaml.in/yaml/v3"

// The keys of each part of a rule, in the order of the members that they fill.
var (
	ruleKeys    = []string{"id", "title", "clause", "limits", "system", "with", "when", "then", "per", "examples"}
	triggerKeys = []string{"message", "cause", "from", "if"}
	checkKeys   = []string{
		"never", "next", "follow", "message", "instead", "until", "after", "having",
		"not_before", "while", "where", "if", "due", "within", "at_most", "exact",
	}
)

const maxChecks = 8

func (p *parser) rule(n *yaml.Node) {
	r := Rule{File: p.file}
	texts := [...]*Text{&r.ID, &r.Title, &r.Clause, &r.Limits, &r.System, &r.With}
	p.mapping(n, ruleKeys, func(key int, value *yaml.Node) {
		switch {
		case key < len(texts):
			*texts[key] = p.text(value)
		case ruleKeys[key] == "when":
			r.When = p.trigger(value)
		case ruleKeys[key] == "per":
			r.Per = p.texts(value)
		case ruleKeys[key] == "examples":
			r.Examples = p.examples(value)
		case len(p.items(value)) > maxChecks:
			p.fail(value.Line, "a rule has more than the limit of %d checks", maxChecks)
		default:
			for _, item := range p.items(value) {
				r.Then = append(r.Then, p.check(item))
			}
		}
	})
	switch {
	case r.ID.Value == "":
		p.fail(n.Line, `the rule has no "id"`)
	case r.Title.Value == "":
		p.fail(n.Line, `the rule has no "title"`)
	case len(r.When.Messages) == 0:
		p.fail(n.Line, `the rule has no "when" with a "message"`)
	case len(r.Then) == 0:
		p.fail(n.Line, `the rule has no "then"`)
	case len(p.rules) == maxRules:
		p.fail(n.Line, "the file makes more than the limit of %d rules", maxRules)
	}
	p.rules = append(p.rules, r)
}

func (p *parser) trigger(n *yaml.Node) Trigger {
	t := Trigger{Line: n.Line}
	if n.Kind != yaml.MappingNode {
		t.Messages = p.texts(n)
		return t
	}
	p.fill(n, triggerKeys, []*[]Text{&t.Messages, &t.Causes}, []*Text{&t.From, &t.If})
	return t
}

func (p *parser) check(n *yaml.Node) Check {
	c := Check{Line: n.Line}
	p.fill(n, checkKeys,
		[]*[]Text{&c.Never, &c.Next, &c.Follow, &c.Messages, &c.Instead, &c.Until, &c.After, &c.Having},
		[]*Text{&c.NotBefore, &c.While, &c.Where, &c.If, &c.Due, &c.Within, &c.AtMost, &c.Exact})
	return c
}

// fill reads a mapping whose first keys take lists, and the others single values.
func (p *parser) fill(n *yaml.Node, keys []string, lists []*[]Text, texts []*Text) {
	p.mapping(n, keys, func(key int, value *yaml.Node) {
		if key < len(lists) {
			*lists[key] = p.texts(value)
		} else {
			*texts[key-len(lists)] = p.text(value)
		}
	})
}
