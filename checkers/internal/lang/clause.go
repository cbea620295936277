package lang

import (
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"
)

// clause is one operand of a condition's outermost "and". Equal ones are the same.
type clause struct {
	eval getter
}

// clauses are those of one rule set.
type clauses map[postfix]*clause

func (known clauses) intern(node ast.Node, eval getter) *clause {
	text := postfixOf(node)
	if known[text] == nil {
		known[text] = &clause{eval}
	}
	return known[text]
}

// parts returns a condition's clauses, as one if there are too many for two conditions to fit a group.
func (c *Condition) parts() []*clause {
	switch {
	case c == nil:
		return nil
	case len(c.clauses) > groupSize/2:
		return []*clause{{func(s *Scope) value { return truthValue(c.Holds(s)) }}}
	}
	return c.clauses
}

// postfix is an expression with each operator after its operands, so that no two differ only in brackets.
type postfix string

func postfixOf(node ast.Node) postfix {
	w := &postfixWriter{}
	ast.Walk(&node, w)
	return postfix(w.String())
}

type postfixWriter struct{ strings.Builder }

// Visit implements ast.Visitor.
func (w *postfixWriter) Visit(node *ast.Node) {
	switch n := (*node).(type) {
	case *ast.UnaryNode:
		w.WriteString("unary " + n.Operator)
	case *ast.BinaryNode:
		w.WriteString(n.Operator)
	case *ast.MemberNode:
		w.WriteString(".")
	case *ast.StringNode:
		w.WriteString(strconv.Quote(n.Value))
	case *ast.ArrayNode:
		w.WriteString("[]" + strconv.Itoa(len(n.Nodes)))
	default:
		w.WriteString(n.String())
	}
	w.WriteByte('\n')
}
