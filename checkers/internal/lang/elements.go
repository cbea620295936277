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

type bitPlace struct {
	element    string
	octet, bit int
}

// bitWords say what a bit means when it is 0, and when it is 1. Other bits are told by their place.
var bitWords = map[bitPlace][2]string{
	{"Additional update type", 1, 1}:              {"it does not ask for SMS only", "it asks for SMS only"},
	{"MICO indication", 1, 1}:                     {"its MICO indication lacks the registration area bit", "its MICO indication has the registration area bit set"},
	{"MS network feature support", 1, 1}:          {"it does not announce the extended periodic timer", "it announces the extended periodic timer"},
	{"NAS key set identifier", 1, 4}:              {"its key set is native", "its key set is mapped"},
	{"Old GUTI type", 1, 1}:                       {"it does not call its GUTI mapped", "it calls its GUTI mapped"},
	{"UE network capability", 9, 4}:               {"it does not announce control plane data back-off", "it announces control plane data back-off"},
	{"UE network capability", 9, 6}:               {"it does not announce N1 mode", "it announces N1 mode"},
	{"UE radio capability ID availability", 3, 1}: {"it offers no radio capability ID", "it offers a radio capability ID"},
	{"UE status", 3, 1}:                           {"it does not say that the UE is registered in EPS", "it says that the UE is registered in EPS"},
	{"UE status", 3, 2}:                           {"it does not say that the UE is registered in 5GS", "it says that the UE is registered in 5GS"},
	{"5GMM capability", 4, 8}:                     {"it does not announce RACS", "it announces RACS"},
	{"5GS update type", 3, 1}:                     {"it does not ask for SMS over NAS", "it asks for SMS over NAS"},
}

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
			if pair, named := bitWords[bitPlace{name, numbers[0], numbers[1]}]; named {
				return pair[v.n]
			}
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
