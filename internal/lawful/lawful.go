// Package lawful plays a lawful UE against a random network, and writes what
// happens as a scenario. It is written from the specifications alone, and shares
// nothing with the model that judges it. Clauses are those of TS 24.301 unless
// another is named.
package lawful

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"
)

// Seed names one story.
type Seed uint64

// game is one story being played.
type game struct {
	random *rand.Rand
	script
	profile
	world
	ue
	link
	restraint
	course
}

// Script returns the scenario of a seed.
func Script(seed Seed) string {
	g := &game{random: rand.New(rand.NewPCG(uint64(seed), 0))}
	g.say(fmt.Sprintf("scenario lawful %d", seed))
	g.drawProfile()
	g.begin()
	for range 3 + g.random.IntN(pick(g, 6, 20, 50)) {
		g.turn()
	}
	g.end()
	return strings.Join(g.lines, "\n  ") + "\n"
}

func (g *game) begin() {
	g.usim, g.ue = 1, newUE()
	if !g.bench && g.chance(25) {
		g.hide()
	}
	g.setAir(g.drawAir())
	g.powerOn()
	if !g.bench {
		g.start(purge, g.between(0, 24*time.Hour))
	}
}

// turn lets the UE do what it must, or else lets time pass until a timer or the world moves.
func (g *game) turn() {
	g.expireTimers()
	g.selectCell()
	if g.proceed() || g.retrySession() {
		return
	}
	for range 8 {
		pause := g.drawPause()
		if left, running := g.nextExpiry(); running && (left <= pause || left < 2*time.Hour && g.chance(25)) {
			g.wait(left)
			return
		}
		if g.wait(pause); g.happen() {
			return
		}
	}
}

func (g *game) drawPause() time.Duration {
	return g.between(time.Second/2, pick(g, 3*time.Second, 10*time.Second, g.window(), 3*g.window(), 3*g.window(), 20*time.Minute))
}

// end lets the trace run on for as long as the UE has nothing to do.
func (g *game) end() {
	if g.hidden {
		g.say("seen")
	}
	g.expireTimers()
	if g.selectCell(); g.due() != noProcedure {
		return
	}
	tail := g.window() + 5*time.Second
	if left, running := g.nextExpiry(); running {
		tail = min(tail, left)
	}
	g.wait(tail)
}

// chance is true so many times in a hundred.
func (g *game) chance(percent int) bool { return g.random.IntN(100) < percent }

func (g *game) between(least, most time.Duration) time.Duration {
	return (least + time.Duration(g.random.Int64N(int64(most-least)+1))).Truncate(time.Millisecond)
}

// choice is what can be drawn from a list.
type choice interface {
	~int | ~int64 | ~uint8 | ~string
}

func pick[T choice](g *game, from ...T) T { return from[g.random.IntN(len(from))] }
