package lang

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"nascheck/decode/nas"
	"nascheck/rules"
)

// elementArity has the functions that read any IE by its name, with the numbers that follow the name.
var elementArity = map[string]int{"has": 0, "octet": 1, "bit": 2}

// element compiles has("IE"), octet("IE", number) and bit("IE", octet, number) to a fact of their own.
func (c *Condition) element(call *ast.CallNode) (term, error) {
	function := call.Callee.String()
	name, numbers, err := elementArguments(call)
	if err != nil {
		return term{}, err
	}
	f := &fact{name: "msg." + call.String(), kind: boolKind}
	read := func(_ nas.IE, sent bool) value { return boolean(sent) }
	f.words = func(_ *Scope, v value) string { return [...]string{"it lacks the IE ", "it has the IE "}[v.n] + name }
	switch function {
	case "octet":
		f.kind, read = numberKind, func(e nas.IE, _ bool) value { return number(e.Octet(numbers[0])) }
		f.words = func(_ *Scope, v value) string {
			return fmt.Sprintf("octet %d of its %s is 0x%02x", numbers[0], name, v.n)
		}
	case "bit":
		read = func(e nas.IE, _ bool) value { return boolean(e.Octet(numbers[0])>>(numbers[1]-1)&1 != 0) }
		f.words = func(_ *Scope, v value) string {
			return fmt.Sprintf("bit %d of octet %d of its %s is %d", numbers[1], numbers[0], name, v.n)
		}
	}
	f.get = withMessage(func(s *Scope) value {
		e, sent, known := s.Message.Find(name)
		return when(known, read(e, sent))
	})
	c.facts = append(c.facts, f)
	return term{kind: f.kind, eval: f.get}, nil
}

func elementArguments(call *ast.CallNode) (name string, numbers []int, err error) {
	const bits = 8
	usage := fmt.Errorf(`%s is not of the form has("IE"), octet("IE", 3) or bit("IE", 3, 8)`, call)
	if len(call.Arguments) != 1+elementArity[call.Callee.String()] {
		return "", nil, usage
	}
	text, quoted := call.Arguments[0].(*ast.StringNode)
	for i, argument := range call.Arguments[1:] {
		n, ok := argument.(*ast.IntegerNode)
		if !ok || n.Value < 1 || i == 1 && n.Value > bits {
			return "", nil, usage
		}
		numbers = append(numbers, n.Value)
	}
	if !quoted {
		return "", nil, usage
	}
	place := slices.IndexFunc(nas.IENames(), func(n string) bool { return strings.EqualFold(n, text.Value) })
	if place < 0 {
		return "", nil, errors.New(rules.Unknown("IE", text.Value, nas.IENames()))
	}
	return nas.IENames()[place], numbers, nil
}
