package lawful

import (
	"fmt"
	"time"
)

type access uint8

const (
	lte access = iota
	nbIoT
	nr
)

// release is the 3GPP release that a UE was built to.
type release uint8

const (
	rel9  release = 9  // knows neither T3346 nor #35 and #42
	rel12 release = 12 // trusts plain rejects
	rel17 release = 17
)

// profile is what stays the same throughout a story.
type profile struct {
	access  access
	release release
	// bench says that the story has a complete actions file.
	bench                      bool
	combined, multiRAT         bool
	lowPriority, highPriority  bool
	exceptionData, savesPower  bool
	concealed, keyed, ciphered bool
	reports, forgetsT3402      bool
	// tolerance is the most plain rejects that the UE doubts (5.3.7b), or zero if it keeps no counter.
	tolerance int
	// hostility is how often in a hundred the network does not accept.
	hostility int
	// habit is the network's favourite way not to, so that counters run up.
	habit answer
	// appetite is how often in a hundred a connection carries one more session procedure.
	appetite       int
	sliced, onWLAN bool
	attachAPNs     []apn
	ptiCycle       pti
	// sessionRetry is SM_RetryWaitTime (TS 24.368).
	sessionRetry time.Duration
}

func (g *game) drawProfile() {
	p := &g.profile
	p.access, p.release = pick(g, lte, lte, lte, lte, nbIoT, nr, nr), rel17
	if p.access == lte {
		p.release = pick(g, rel9, rel12, rel12, rel17, rel17, rel17)
		p.combined = g.chance(40)
		p.multiRAT = p.combined || g.chance(40)
		p.highPriority = p.release == rel17 && g.chance(8)
		p.lowPriority = p.release > rel9 && !p.highPriority && g.chance(15)
	}
	p.bench, p.reports, p.forgetsT3402 = g.chance(35), p.access != nr && g.chance(30), g.chance(50)
	p.exceptionData, p.savesPower = p.access == nbIoT && g.chance(25), p.release > rel9 && g.chance(25)
	p.concealed, p.ciphered = p.access == nr && g.chance(50), g.chance(12)
	p.keyed = p.ciphered && g.chance(50)
	if p.access == nr || g.chance(70) {
		p.tolerance = pick(g, 1, 2, 5, 10)
	}
	p.hostility, p.habit = pick(g, 15, 40, 40, 60, 85), pick(g, rejecting, rejecting, rejecting, silent, releasing, stalling)
	g.drawSessionProfile()

	g.say([]string{lte: "lte", nbIoT: "nb-iot", nr: "nr"}[p.access] + when(p.bench, "; bench") + when(p.concealed, "; concealed") +
		when(p.keyed, "; keys") + when(g.chance(50), "; single-ue"))
	if p.release == rel9 || g.chance(30) {
		g.giveRelease()
	}
}

func (g *game) drawSessionProfile() {
	p := &g.profile
	p.appetite, p.ptiCycle = pick(g, 0, 30, 60, 80), pick(g, 1, 3, reservedPTI-1, reservedPTI-1)
	p.sliced, p.onWLAN = p.access == nr && g.chance(65), g.chance(20)
	p.attachAPNs = [][]apn{{""}, {""}, {"internet"}, {"internet", "mms"}, {"ims", "", "internet"}}[g.random.IntN(5)]
	p.sessionRetry = pick(g, defaultSessionRetry, defaultSessionRetry, defaultSessionRetry, time.Minute, time.Hour)
}

func (g *game) giveRelease() { g.say("ue-release", fmt.Sprint(g.release)) }

// window is W, with a margin.
func (g *game) window() time.Duration {
	if g.access == nbIoT {
		return 92 * time.Second
	}
	return 32 * time.Second
}
