package report

import (
	"bytes"
	"cmp"
	"math"
	"slices"
)

// The most lines of a trace's text without --verbose.
const linesForOneUE, linesForManyUEs = 50, 100

// section is the entries of one kind. They are written on demand, as a large trace shows few of them.
type section struct {
	colour tint
	label  string
	size   int
	// entry writes one with its details, or briefly.
	entry func(p printer, i int, detailed bool)
	// detailed is how many of the first may have details, and rank says how late they get room.
	detailed, rank int
}

// passage is written lines.
type passage []byte

func (p printer) passage(write func(printer)) passage {
	var b bytes.Buffer
	inner := newPrinter(&b, p.Style)
	write(inner)
	_ = inner.Flush() // a buffer takes all
	return b.Bytes()
}

func (text passage) lines() int { return bytes.Count(text, []byte{'\n'}) }

func (p printer) put(text passage) { _, _ = p.Write(text) }

// fit writes sections in a number of lines. What gets no room is counted.
func (p printer) fit(sections []section, room int) {
	sections = slices.DeleteFunc(sections, func(s section) bool { return s.size == 0 })
	if p.Verbose {
		for _, s := range sections {
			for i := range s.size {
				p.line()
				s.entry(p, i, true)
			}
		}
		return
	}
	shown := p.choose(sections, room)
	for n, s := range sections {
		p.line()
		for i, e := range shown[n] {
			if i > 0 && shown[n][i-1].detailed {
				p.line()
			}
			p.put(e.passage)
		}
		if rest := s.size - len(shown[n]); rest > 0 && len(shown[n]) > 0 {
			p.labelled(s.colour, s.label, labelWidth, grouped(rest)+" more; -v lists them")
		} else if rest > 0 {
			p.labelled(s.colour, s.label, labelWidth, count(rest, "item")+", which -v lists")
		}
	}
}

type shownEntry struct {
	passage
	detailed bool
}

// claim is an entry's turn to ask for room.
type claim struct {
	turn, section, entry int
	detailed             bool
}

// turn is when an entry gets room: the lower, the sooner.
func turn(rank, entry int, detailed bool) int {
	const few, many = 4, 15
	for turn, fits := range []bool{
		!detailed && entry == 0,
		detailed && entry == 0 && rank == 0,
		!detailed && entry < few,
		!detailed && entry < many && rank == 0,
		detailed && entry < few && rank == 0,
		!detailed && entry < many && rank == 1,
		detailed && rank == 1,
		!detailed && rank <= 1,
		detailed && entry < few,
		!detailed,
	} {
		if fits {
			return turn
		}
	}
	return math.MaxInt
}

func claims(sections []section, room int) (all []claim) {
	for n, s := range sections {
		for i := range min(s.size, max(room, 0)) {
			if all = append(all, claim{turn(s.rank, i, false), n, i, false}); i < s.detailed {
				all = append(all, claim{turn(s.rank, i, true), n, i, true})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b claim) int { return cmp.Or(cmp.Compare(a.turn, b.turn), a.entry-b.entry) })
	return all
}

func (p printer) choose(sections []section, room int) [][]shownEntry {
	// Each section has an empty line before it, and until all its entries are shown, one that counts the rest.
	room -= 2 * len(sections)
	shown := make([][]shownEntry, len(sections))
	for _, c := range claims(sections, room) {
		s, entries := sections[c.section], shown[c.section]
		if c.detailed && (c.entry >= len(entries) || c.entry > 0 && !entries[c.entry-1].detailed) || c.entry > len(entries) {
			continue
		}
		e := shownEntry{p.passage(func(p printer) { s.entry(p, c.entry, c.detailed) }), c.detailed}
		cost, last := e.lines(), c.entry == s.size-1
		switch {
		case c.detailed && last:
			cost -= entries[c.entry].lines()
		case c.detailed:
			cost += 1 - entries[c.entry].lines()
		case last:
			cost--
		}
		if cost > room {
			continue
		}
		if room -= cost; c.detailed {
			entries[c.entry] = e
		} else {
			shown[c.section] = append(entries, e)
		}
	}
	return shown
}
