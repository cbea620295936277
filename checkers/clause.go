package checkers

import (
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"

	"nascheck/checkers/ue"
)

// clause is one operand of a condition's outermost "and". Rules of one trigger share many.
type clause struct {
	text postfix
	eval getter
	// bit stands for it among those of one trigger. The 65th and later have none.
	bit uint64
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

// sight is what one trigger has shown of the clauses of its rules so far, a bit for each.
type sight struct {
	yes, no, unknown uint64
}

// next returns the place of the first rule from i on that no clause has ruled out yet.
func (seen *sight) next(rules []candidate, i int) int {
	notYes, no := seen.no|seen.unknown, seen.no
	for i < len(rules) && rules[i].withBits&notYes|rules[i].onlyBits&no != 0 {
		i++
	}
	return i
}

// holds is condition.holds for a rule that next has returned. A clause that holds is evaluated only once.
func (seen *sight) holds(clauses []clause, s *scope) ue.Truth {
	result := ue.Yes
	for i := range clauses {
		c := &clauses[i]
		if seen.yes&c.bit != 0 {
			continue
		}
		switch v := c.eval(s); {
		case !v.known:
			seen.unknown |= c.bit
			result = ue.Unknown
		case v.n == 0:
			seen.no |= c.bit
			return ue.No
		default:
			seen.yes |= c.bit
		}
	}
	return result
}
