package checkers

import (
	"math/bits"
	"slices"
)

// pageSize is how many rules, and how many clauses, a word has bits for.
const pageSize = 64

// page is some rules of one trigger. They share most clauses of "with" and "if",
// so each clause is evaluated at most once, and rules out all that it can.
type page struct {
	rules   []pageRule
	clauses []pageClause
	// onDiscarded has the bits of the rules that a discarded message triggers too.
	onDiscarded uint64
}

type pageRule struct {
	*rule
	clauses uint64
}

type pageClause struct {
	*clause
	// readers are the rules that it rules out if false, and strict those among them that it does if unknown.
	readers, strict uint64
}

// book is the rules of one trigger, in their order.
type book []page

func (b book) clone() book {
	c := slices.Clone(b)
	for i := range c {
		c[i].rules, c[i].clauses = slices.Clone(c[i].rules), slices.Clone(c[i].clauses)
	}
	return c
}

func (b book) with(r *rule) book {
	with, only := r.with.parts(), r.only.parts()
	if n := len(b); n == 0 || len(b[n-1].rules) == pageSize || len(b[n-1].clauses)+len(with)+len(only) > pageSize {
		b = append(b, page{})
	}
	p := &b[len(b)-1]
	bit := uint64(1) << len(p.rules)
	if r.onDiscarded {
		p.onDiscarded |= bit
	}
	// A duty whose trigger may not be the rule's is watched, but cannot fail.
	p.rules = append(p.rules, pageRule{r, p.add(with, bit, true) | p.add(only, bit, r.immediate || r.onDiscarded)})
	return b
}

// add makes a rule a reader of clauses, and returns their bits.
func (p *page) add(clauses []*clause, rule uint64, strict bool) (all uint64) {
	for _, c := range clauses {
		place := slices.IndexFunc(p.clauses, func(have pageClause) bool { return have.clause == c })
		if place < 0 {
			place, p.clauses = len(p.clauses), append(p.clauses, pageClause{clause: c})
		}
		if p.clauses[place].readers |= rule; strict {
			p.clauses[place].strict |= rule
		}
		all |= 1 << place
	}
	return all
}

// reading is how far one event has come through a page.
type reading struct {
	// left are the rules still in question, asked the clauses evaluated, and unknown those of them that were.
	left, asked, unknown uint64
}

func (p *page) open(discarded bool) reading {
	if discarded {
		return reading{left: p.onDiscarded}
	}
	return reading{left: 1<<len(p.rules) - 1}
}

// next returns the next rule that the event triggers, or nil, and whether its "if" is known to hold.
func (p *page) next(at *reading, s *scope) (r *rule, sure bool) {
	for at.left != 0 {
		first := &p.rules[bits.TrailingZeros64(at.left)]
		open := first.clauses &^ at.asked
		if open == 0 {
			at.left &= at.left - 1
			return first.rule, first.clauses&at.unknown == 0
		}
		c, bit := &p.clauses[bits.TrailingZeros64(open)], open&-open
		at.asked |= bit
		if v := c.eval(s); !v.known {
			at.left, at.unknown = at.left&^c.strict, at.unknown|bit
		} else if v.n == 0 {
			at.left &^= c.readers
		}
	}
	return nil, false
}
