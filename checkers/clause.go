package checkers

import (
	"strconv"

	"github.com/expr-lang/expr/ast"

	"nascheck/checkers/ue"
)

// clause is one operand of a condition's outermost "and". Rules share many, which then have one number.
type clause struct {
	number int
	eval   getter
}

// clauseNumbers gives equal clauses equal numbers, from 0.
type clauseNumbers map[postfix]int

func (numbers clauseNumbers) of(node ast.Node) int {
	var key postfix
	ast.Walk(&node, &key)
	if _, seen := numbers[key]; !seen {
		numbers[key] = len(numbers)
	}
	return numbers[key]
}

// postfix is an expression with each operator after its operands, so that no two differ only in brackets.
type postfix string

// Visit implements ast.Visitor.
func (p *postfix) Visit(node *ast.Node) {
	var word string
	switch n := (*node).(type) {
	case *ast.UnaryNode:
		word = n.Operator
	case *ast.BinaryNode:
		word = n.Operator
	case *ast.ArrayNode:
		word = "[]" + strconv.Itoa(len(n.Nodes))
	default:
		word = n.String()
	}
	*p += postfix(word + "\n")
}

// memo remembers the clauses that were evaluated for one trigger.
type memo struct {
	// round counts the triggers. A result is of the round that it names.
	round   uint64
	results []recalled
}

type recalled struct {
	round uint64
	truth ue.Truth
}

// holds is condition.holds, with each clause evaluated once in a round.
func (m *memo) holds(c *condition, s *scope) ue.Truth {
	result := ue.Yes
	if c == nil {
		return result
	}
	for i := range c.clauses {
		known := &m.results[c.clauses[i].number]
		if known.round != m.round {
			known.round, known.truth = m.round, c.clauses[i].eval(s).truth()
		}
		switch known.truth {
		case ue.No:
			return ue.No
		case ue.Unknown:
			result = ue.Unknown
		case ue.Yes:
		}
	}
	return result
}
