package lang

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"nascheck/checkers/ue"
	"nascheck/rules"
)

// Condition is an expr expression compiled to closures. expr's own evaluator has
// two truth values, and a trace needs a third.
type Condition struct {
	// clauses must all hold.
	clauses []*clause
	facts   []*fact
	reason  func() *reason
	// trial is set where the facts are not read from a trace but supposed.
	trial *trial
}

// Holds evaluates the condition. One that a rule leaves out holds.
func (c *Condition) Holds(s *Scope) ue.Truth {
	result := ue.Yes
	if c == nil {
		return result
	}
	for _, part := range c.clauses {
		switch part.eval(s).truth() {
		case ue.No:
			return ue.No
		case ue.Unknown:
			result = ue.Unknown
		case ue.Yes:
		}
	}
	return result
}

// term is a compiled part of a condition. A quoted literal has no type until it is compared.
type term struct {
	kind    *kind
	eval    getter
	literal string
	// fixed is its value, if it is a constant.
	fixed value
}

const maxCondition = 2000

func compileCondition(source string, known clauses) (*Condition, error) {
	if len(source) > maxCondition {
		return nil, fmt.Errorf("a condition is longer than the limit of %d characters", maxCondition)
	}
	tree, err := parser.Parse(source)
	if syntax := (*file.Error)(nil); errors.As(err, &syntax) {
		return nil, fmt.Errorf("%s in the condition %q", syntax.Message, source)
	} else if err != nil {
		return nil, err
	}
	c := &Condition{reason: sync.OnceValue(func() *reason { return reasonOf(source) })}
	return c, c.split(tree.Node, known)
}

func (c *Condition) split(node ast.Node, known clauses) error {
	if n, ok := node.(*ast.BinaryNode); ok && (n.Operator == "&&" || n.Operator == "and") {
		return cmp.Or(c.split(n.Left, known), c.split(n.Right, known))
	}
	eval, err := c.boolean(node)
	c.clauses = append(c.clauses, known.intern(node, eval))
	return err
}

func (c *Condition) boolean(n ast.Node) (getter, error) {
	t, err := c.term(n)
	if err == nil && t.kind != boolKind {
		err = fmt.Errorf("%s is not true or false", n)
	}
	return t.eval, err
}

func constant(k *kind, v value) term {
	return term{kind: k, fixed: v, eval: func(*Scope) value { return v }}
}

func (c *Condition) term(node ast.Node) (term, error) {
	switch n := node.(type) {
	case *ast.BoolNode:
		return constant(boolKind, boolean(n.Value)), nil
	case *ast.IntegerNode:
		return constant(numberKind, number(n.Value)), nil
	case *ast.StringNode:
		return term{literal: n.Value}, nil
	case *ast.IdentifierNode, *ast.MemberNode:
		f := factsByName[n.String()]
		if f == nil {
			return term{}, errors.New(rules.Unknown("fact", n.String(), factNames()))
		}
		return c.read(f), nil
	case *ast.UnaryNode:
		if n.Operator == "!" || n.Operator == "not" {
			operand, err := c.boolean(n.Node)
			return term{kind: boolKind, eval: func(s *Scope) value { return operand(s).not() }}, err
		}
	case *ast.CallNode:
		if _, reads := elementArity[n.Callee.String()]; reads {
			t, err := c.element(n)
			return c.varying(n.String(), t.kind, t.eval), err
		}
		if n.Callee.String() == "ago" {
			return c.ago(n)
		}
		if n.Callee.String() == "known" && len(n.Arguments) == 1 {
			if operand, err := c.term(n.Arguments[0]); err != nil || operand.kind != nil {
				return term{kind: boolKind, eval: func(s *Scope) value { return boolean(operand.eval(s).known) }}, err
			}
		}
	case *ast.ConditionalNode:
		return c.conditional(n)
	case *ast.BinaryNode:
		return c.binary(n)
	}
	return term{}, fmt.Errorf("%s is not something that a condition can hold", node)
}

func (c *Condition) read(f *fact) term {
	if !slices.Contains(c.facts, f) {
		c.facts = append(c.facts, f)
	}
	return c.varying(f.name, f.kind, f.get)
}

// varying is a term whose value comes from the trace.
func (c *Condition) varying(name string, k *kind, get getter) term {
	if c.trial != nil {
		get = c.trial.suppose(name, k)
	}
	return term{kind: k, eval: get}
}

func (c *Condition) conditional(n *ast.ConditionalNode) (term, error) {
	test, err1 := c.boolean(n.Cond)
	then, err2 := c.boolean(n.Exp1)
	otherwise, err3 := c.boolean(n.Exp2)
	return term{kind: boolKind, eval: func(s *Scope) value {
		switch test(s).truth() {
		case ue.Yes:
			return then(s)
		case ue.No:
			return otherwise(s)
		default:
			return value{}
		}
	}}, cmp.Or(err1, err2, err3)
}

func (c *Condition) binary(n *ast.BinaryNode) (term, error) {
	switch n.Operator {
	case "&&", "and", "||", "or":
		left, err1 := c.boolean(n.Left)
		right, err2 := c.boolean(n.Right)
		return term{kind: boolKind, eval: connect(left, right, n.Operator == "||" || n.Operator == "or")}, cmp.Or(err1, err2)
	case "in":
		return c.among(n)
	case "startsWith", "endsWith", "contains":
		return c.matchText(n)
	}
	left, right, err := c.operands(n.Left, n.Right)
	if err != nil {
		return term{}, err
	}
	if n.Operator == "??" {
		return term{kind: left.kind, eval: func(s *Scope) value {
			if v := left.eval(s); v.known {
				return v
			}
			return right.eval(s)
		}}, nil
	}
	return compare(n.Operator, left, right)
}

// connect is "or" if decisive is true and "and" if not: that value of either side decides, known or not the other.
func connect(left, right getter, decisive bool) getter {
	decides := boolean(decisive)
	return func(s *Scope) value {
		a := left(s)
		if a == decides {
			return a
		}
		if b := right(s); b == decides || a.known {
			return b
		}
		return value{}
	}
}

func (c *Condition) among(n *ast.BinaryNode) (term, error) {
	list, ok := n.Right.(*ast.ArrayNode)
	if !ok {
		return term{}, fmt.Errorf(`"in" needs a list in brackets, not %s`, n.Right)
	}
	found := constant(boolKind, boolean(false)).eval
	for i, member := range list.Nodes {
		equal, err := c.binary(&ast.BinaryNode{Operator: "==", Left: n.Left, Right: member})
		if err != nil {
			return term{}, err
		}
		if i == 0 {
			found = equal.eval
		} else {
			found = connect(found, equal.eval, true)
		}
	}
	return term{kind: boolKind, eval: found}, nil
}

// operands compiles two sides of one type.
func (c *Condition) operands(a, b ast.Node) (left, right term, err error) {
	left, err1 := c.term(a)
	right, err2 := c.term(b)
	if err = cmp.Or(err1, err2); err != nil {
		return left, right, err
	}
	if left.kind == nil && right.kind != nil {
		left, err = right.kind.literal(left.literal)
	} else if right.kind == nil && left.kind != nil {
		right, err = left.kind.literal(right.literal)
	}
	if err == nil && (left.kind == nil || left.kind != right.kind) {
		err = fmt.Errorf("%s and %s are not of one type", a, b)
	}
	if c.trial != nil {
		c.trial.terms = append(c.trial.terms, left, right)
	}
	return left, right, err
}

func compare(operator string, left, right term) (term, error) {
	less, greater := strings.HasPrefix(operator, "<"), strings.HasPrefix(operator, ">")
	equal := strings.HasSuffix(operator, "=") && operator != "!="
	switch {
	case operator == "!=":
		less, greater = true, true
	case (less || greater) && !left.kind.ordered:
		return term{}, fmt.Errorf("a %s has no order for %q", left.kind.name, operator)
	case !less && !greater && operator != "==":
		return term{}, fmt.Errorf("conditions have no operator %q", operator)
	}
	get, fixed, other := left.eval, right.fixed, right.eval
	return term{kind: boolKind, eval: func(s *Scope) value {
		a, b := get(s), fixed
		if !b.known {
			b = other(s)
		}
		switch {
		case !a.known || !b.known:
			return value{}
		case a == b:
			return boolean(equal)
		case a == absent || b == absent:
			return boolean(less && greater)
		case a.n < b.n:
			return boolean(less)
		}
		return boolean(greater)
	}}, nil
}

func (c *Condition) reads(prefix string) bool {
	return c != nil && slices.ContainsFunc(c.facts, func(f *fact) bool { return strings.HasPrefix(f.name, prefix) })
}
