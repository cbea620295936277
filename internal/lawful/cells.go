package lawful

import (
	"slices"
	"strings"
)

// cell is one of the scenario language's cells. A PLMN and a TA go by their first cell.
type (
	cell string
	area cell
	plmn cell
)

const (
	noCell  cell = ""
	csgCell cell = "H"
	home    plmn = "A"
)

var openCells = []cell{"A", "A2", "B", "B2", "C", "G", "G2", "V", "V2"}

func (c cell) area() area {
	if c == "A2" || c == "B2" {
		return area(c[:1])
	}
	return area(c)
}

func (c cell) plmn() plmn {
	if strings.ContainsAny(string(c), "GV") {
		return plmn(c[:1])
	}
	return plmn(when(c != noCell, string(home)))
}

func (g *game) drawCell() cell {
	if g.access == lte && g.chance(15) {
		return csgCell
	}
	return pick(g, openCells...)
}

func (g *game) drawAir() []cell {
	var air []cell
	for range pick(g, 1, 1, 2, 2, 3, 4) {
		if c := g.drawCell(); !slices.Contains(air, c) {
			air = append(air, c)
		}
	}
	return air
}

func (g *game) setAir(air []cell) {
	g.air = air
	words := []string{when(!g.bench, "#"), "cells"}
	for _, c := range air {
		words = append(words, string(c))
	}
	g.say(words...)
}

func (g *game) chosen(c cell) bool { return g.chosenPLMN && c.plmn() == g.manual }

// suitable follows TS 36.304 4.3. A TA that is forbidden by #12 is suitable, but gives no service.
func (g *game) suitable(c cell) bool {
	if c == noCell || c == csgCell && g.csgRemoved && !g.chosenCSG {
		return false
	}
	_, plmnForbidden := g.forbiddenPLMNs[c.plmn()]
	b, areaForbidden := g.forbiddenAreas[c.area()]
	return g.chosen(c) || (g.manual == "" || g.equivalent(g.manual, c.plmn())) &&
		!plmnForbidden && g.shunnedUntil[c.plmn()] <= g.now && (!areaForbidden || b.cause == areaNotAllowed)
}

func (g *game) serves(c cell) bool {
	_, forbidden := g.forbiddenAreas[c.area()]
	return !g.invalid && !g.disabled && g.suitable(c) && (!forbidden || g.chosen(c))
}

func (g *game) served() bool { return g.serves(g.camped) }

// best prefers the user's PLMN, the selected one and its equivalents, and home (TS 23.122 4.4.3).
func (g *game) best() cell {
	selected := g.tried.plmn()
	if selected == "" {
		selected = g.registeredPLMN
	}
	for _, fits := range []func(cell) bool{
		g.chosen,
		func(c cell) bool { return g.equivalent(c.plmn(), selected) },
		func(c cell) bool { return c.plmn() == home },
		func(cell) bool { return true },
	} {
		if i := slices.IndexFunc(g.air, func(c cell) bool { return fits(c) && g.suitable(c) }); i >= 0 {
			return g.air[i]
		}
	}
	if len(g.air) == 0 {
		return noCell
	}
	return g.air[0]
}

func (g *game) selectCell() {
	if g.asleep {
		return
	}
	c := g.best()
	if c != g.camped && c != noCell {
		g.act("on", string(c))
	}
	g.enter(c)
}

// enter does what a change of TA or PLMN calls for (5.2.2.3.3, 5.2.3.2.2, 5.5.1.1, 5.5.3.1).
func (g *game) enter(c cell) {
	if g.camped == noCell && g.registered && g.owesStatus { // 6.5.2.5 a, 6.5.4.5 a
		g.pending = otherUpdate
	}
	g.camped, g.chosenCSG = c, g.chosenCSG && c == csgCell
	if !g.served() {
		return
	}
	if c.area() != g.tried.area() && !g.current() {
		if g.retrying() && (!g.registered || g.status != updated || g.csRetry) {
			*g.attempts(g.registration()) = 0
		}
		g.stop(t3411, t3402)
	}
	if c.plmn() != g.tried.plmn() {
		g.attaches, g.updates = 0, 0
		if !g.equivalent(c.plmn(), g.tried.plmn()) {
			g.t3402 = defaultT3402 // 5.3.6
		}
	}
	g.tried = c
	switch {
	case !g.registered:
	case g.listed(c):
		g.lastVisited = cell(c.area())
	case g.backingOff():
		g.status = notUpdated // 5.5.3.2.6 l
	}
}
