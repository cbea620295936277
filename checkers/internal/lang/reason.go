package lang

import (
	"slices"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"
)

// reason is a part of a condition, in a tree that tells which facts decide it.
type reason struct {
	operator string
	eval     getter
	parts    []*reason
	// facts are those of a part that has no others.
	facts []*fact
}

// reasonOf takes apart a condition that has compiled before. Few are ever explained, so none is until then.
func reasonOf(source string) *reason {
	tree, err := parser.Parse(source)
	if err != nil {
		return &reason{eval: func(*Scope) value { return value{} }}
	}
	return newReason(tree.Node)
}

var connectives = map[string]string{"&&": "and", "and": "and", "||": "or", "or": "or", "??": "??"}

func newReason(node ast.Node) *reason {
	alone := &Condition{}
	eval, err := alone.boolean(node)
	if err != nil {
		eval = constant(boolKind, boolean(true)).eval // a quoted operand of "??", which is always known
	}
	r := &reason{eval: eval}
	switch n := node.(type) {
	case *ast.UnaryNode:
		r.operator, r.parts = "not", []*reason{newReason(n.Node)}
	case *ast.ConditionalNode:
		r.operator, r.parts = "?:", []*reason{newReason(n.Cond), newReason(n.Exp1), newReason(n.Exp2)}
	case *ast.BinaryNode:
		if r.operator = connectives[n.Operator]; r.operator != "" {
			r.parts = []*reason{newReason(n.Left), newReason(n.Right)}
		}
	}
	if r.parts == nil {
		r.facts = alone.facts
	}
	return r
}

// deciding adds the facts that give a part its value, be that true, false or unknown.
func (r *reason) deciding(s *Scope, facts []*fact) []*fact {
	parts := r.parts
	switch r.operator {
	case "and", "or":
		whole := r.eval(s)
		parts = slices.DeleteFunc(slices.Clone(parts), func(p *reason) bool { return p.eval(s) != whole })
	case "??":
		if parts[0].eval(s).known {
			parts = parts[:1]
		}
	case "?:":
		switch test := parts[0].eval(s); {
		case !test.known:
			parts = parts[:1]
		case test.n != 0:
			parts = parts[:2]
		default:
			parts = []*reason{parts[0], parts[2]}
		}
	}
	for _, p := range parts {
		facts = p.deciding(s, facts)
	}
	return append(facts, r.facts...)
}
