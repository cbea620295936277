package lang

import (
	"iter"
	"math/bits"
	"slices"
)

// groupSize is how many rules, and how many clauses, a word has bits for.
const groupSize = 64

// group is some rules of one trigger. They share most clauses of "with" and "if",
// so each clause is evaluated at most once, and rules out all that it can.
type group struct {
	rules   []groupRule
	clauses []groupClause
	// onDiscarded has the bits of the rules that a discarded message triggers too.
	onDiscarded uint64
}

type groupRule struct {
	*Rule
	clauses uint64
}

type groupClause struct {
	*clause
	// readers are the rules that it rules out if false, and strict those among them that it does if unknown.
	readers, strict uint64
}

// Candidates are the rules of one trigger, in their order.
type Candidates []group

func (list Candidates) clone() Candidates {
	c := slices.Clone(list)
	for i := range c {
		c[i].rules, c[i].clauses = slices.Clone(c[i].rules), slices.Clone(c[i].clauses)
	}
	return c
}

func (list Candidates) with(r *Rule) Candidates {
	with, only := r.with.parts(), r.If.parts()
	if n := len(list); n == 0 || len(list[n-1].rules) == groupSize || len(list[n-1].clauses)+len(with)+len(only) > groupSize {
		list = append(list, group{})
	}
	g := &list[len(list)-1]
	bit := uint64(1) << len(g.rules)
	if r.onDiscarded {
		g.onDiscarded |= bit
	}
	// A rule whose "if" is unknown is watched, but cannot fail.
	g.rules = append(g.rules, groupRule{r, g.add(with, bit, true) | g.add(only, bit, r.Immediate || r.onDiscarded)})
	return list
}

// add makes a rule a reader of clauses, and returns their bits.
func (g *group) add(clauses []*clause, rule uint64, strict bool) (all uint64) {
	for _, c := range clauses {
		place := slices.IndexFunc(g.clauses, func(have groupClause) bool { return have.clause == c })
		if place < 0 {
			place, g.clauses = len(g.clauses), append(g.clauses, groupClause{clause: c})
		}
		if g.clauses[place].readers |= rule; strict {
			g.clauses[place].strict |= rule
		}
		all |= 1 << place
	}
	return all
}

// cursor is how far one event has come through a group.
type cursor struct {
	// left are the rules still in question, asked the clauses evaluated, and unknown those of them that were.
	left, asked, unknown uint64
}

func (g *group) open(discarded bool) cursor {
	if discarded {
		return cursor{left: g.onDiscarded}
	}
	return cursor{left: 1<<len(g.rules) - 1}
}

// next returns the next rule that the event triggers, or nil, and whether its "if" is known to hold.
func (g *group) next(at *cursor, s *Scope) (r *Rule, sure bool) {
	for at.left != 0 {
		first := &g.rules[bits.TrailingZeros64(at.left)]
		open := first.clauses &^ at.asked
		if open == 0 {
			at.left &= at.left - 1
			return first.Rule, first.clauses&at.unknown == 0
		}
		c, bit := &g.clauses[bits.TrailingZeros64(open)], open&-open
		at.asked |= bit
		if v := c.eval(s); !v.known {
			at.left, at.unknown = at.left&^c.strict, at.unknown|bit
		} else if v.n == 0 {
			at.left &^= c.readers
		}
	}
	return nil, false
}

// Triggered yields the rules that the scope's event starts, and whether their "if" is known to hold.
// Of a message that the UE discards, these are only the rules about that.
func (list Candidates) Triggered(s *Scope, discarded bool) iter.Seq2[*Rule, bool] {
	return func(yield func(*Rule, bool) bool) {
		for i := range list {
			at := list[i].open(discarded)
			for r, sure := list[i].next(&at, s); r != nil; r, sure = list[i].next(&at, s) {
				if !yield(r, sure) {
					return
				}
			}
		}
	}
}
