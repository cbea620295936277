package lang

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// value is the value of a fact. The zero value is unknown.
type value struct {
	n     int64
	plmn  nas.PLMN
	known bool
}

// absent is the value of a timer that a message lacks. It is neither shorter nor longer than any other.
var absent = number(int64(math.MinInt64))

type getter func(*Scope) value

type integer interface {
	~int | ~int64 | ~uint8 | ~uint16 | ~uint32
}

func number[T integer](n T) value { return value{n: int64(n), known: true} }

func boolean(b bool) value {
	if b {
		return number(1)
	}
	return number(0)
}

func truthValue(t ue.Truth) value {
	if t == ue.Unknown {
		return value{}
	}
	return boolean(t == ue.Yes)
}

// when returns v if it is known.
func when(known bool, v value) value {
	if known {
		return v
	}
	return value{}
}

func gutiValue(g nas.GUTI) value { return value{int64(g.Node)<<32 | int64(g.TMSI), g.PLMN, true} }
func taiValue(t nas.TAI) value   { return value{int64(t.TAC), t.PLMN, true} }

func (v value) truth() ue.Truth {
	if !v.known {
		return ue.Unknown
	}
	return ue.Is(v.n != 0)
}

func (v value) not() value { return when(v.known, boolean(v.n == 0)) }

// kind is the type of a fact.
type kind struct {
	name    string
	ordered bool
	// words are the values of an enumeration. Other kinds have parse and show.
	words []string
	parse func(string) (value, bool)
	show  func(value) string
}

func enumeration[T integer](name string, limit T, word func(T) string) *kind {
	k := &kind{name: name}
	for i := T(0); i < limit; i++ {
		k.words = append(k.words, word(i))
	}
	k.show = func(v value) string { return k.words[v.n] }
	return k
}

func (k *kind) literal(text string) (term, error) {
	if k.words != nil {
		text = strings.Replace(text, "TAU ", "TRACKING AREA UPDATE ", 1)
		i := slices.IndexFunc(k.words, func(w string) bool { return strings.EqualFold(w, text) })
		if i < 0 {
			return term{}, errors.New(rules.Unknown(k.name, text, k.words))
		}
		return constant(k, number(i)), nil
	}
	if k.parse != nil {
		if v, ok := k.parse(text); ok {
			return constant(k, v), nil
		}
	}
	return term{}, fmt.Errorf("%q is not a %s", text, k.name)
}

var (
	boolKind   = &kind{name: "truth value", show: func(v value) string { return strconv.FormatBool(v.n != 0) }}
	numberKind = &kind{name: "number", ordered: true, show: func(v value) string { return strconv.FormatInt(v.n, 10) }}

	durationKind = &kind{
		name: "duration", ordered: true,
		parse: func(s string) (value, bool) {
			if v, ok := timerWords[strings.ToLower(s)]; ok {
				return v, true
			}
			d, ok := parseDuration(s)
			return number(d), ok
		},
		show: func(v value) string {
			for word, named := range timerWords {
				if v == named {
					return word
				}
			}
			return evidence.Span(time.Duration(v.n))
		},
	}
	plmnKind = &kind{
		name: "PLMN",
		parse: func(s string) (value, bool) {
			p, ok := nas.ParsePLMN(s)
			return value{plmn: p, known: true}, ok
		},
		show: func(v value) string { return v.plmn.String() },
	}
	taiKind = &kind{
		name: "TAI",
		parse: func(s string) (value, bool) {
			t, ok := nas.ParseTAI(s)
			return taiValue(t), ok
		},
		show: orNone(func(v value) string { return nas.TAI{PLMN: v.plmn, TAC: nas.TAC(v.n)}.String() }),
	}
	gutiKind = &kind{
		name: "GUTI",
		show: orNone(func(v value) string {
			return nas.GUTI{PLMN: v.plmn, Node: uint32(v.n >> 32), TMSI: uint32(v.n)}.String()
		}),
	}
)

var timerWords = map[string]value{"none": absent, "deactivated": number(ue.Forever)}

func orNone(show func(value) string) func(value) string {
	return func(v value) string {
		if v == number(0) {
			return "none"
		}
		return show(v)
	}
}

// parseDuration reads "60s", "60 s", "1,5 min" and the like.
func parseDuration(s string) (time.Duration, bool) {
	if whole, fraction, comma := strings.Cut(s, ","); comma && len(fraction)-len(strings.TrimLeft(fraction, "0123456789")) != 3 {
		s = whole + "." + fraction // three digits after a comma could be thousands
	}
	s = strings.ToLower(strings.ReplaceAll(s, " ", ""))
	d, err := time.ParseDuration(strings.Replace(s, "min", "m", 1))
	return d, err == nil && d >= 0 && d < ue.Forever
}
