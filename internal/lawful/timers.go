package lawful

import (
	"maps"
	"time"
)

// timer goes by its EPS name. Those of 5GS are 100 higher.
type timer uint8

const (
	t3411 timer = iota
	t3402
	t3412
	t3346
	t3247
	t3324
	t3325
	t3442
	t3519
	// t302 is the wait time of an RRC reject (TS 36.331 5.3.3.8).
	t302
	// purge empties the forbidden TA lists (5.3.2).
	purge
	timerCount
)

const (
	defaultT3411 = 10 * time.Second
	defaultT3402 = 12 * time.Minute
	defaultT3412 = 54 * time.Minute
	t3440        = 10 * time.Second
)

// start runs a timer on a clock that is up to 1 % off.
func (g *game) start(t timer, d time.Duration) {
	g.expiry[t] = g.now + max(time.Millisecond, g.between(d-d/100, d+d/100))
}

func (u *ue) stop(timers ...timer) {
	for _, t := range timers {
		u.expiry[t] = 0
	}
}

func (u *ue) running(t timer) bool { return u.expiry[t] != 0 }

func (u *ue) retrying() bool { return u.running(t3411) || u.running(t3402) }

func (g *game) nextExpiry() (left time.Duration, running bool) {
	for _, at := range g.expiry {
		if at != 0 && (!running || at-g.now < left) {
			left, running = at-g.now, true
		}
	}
	for _, h := range g.holds {
		if h.until > g.now && h.until != forever && (!running || h.until-g.now < left) {
			left, running = h.until-g.now, true
		}
	}
	return left, running
}

func (g *game) expireTimers() {
	for t := range timerCount {
		if g.running(t) && g.expiry[t] <= g.now {
			g.stop(t)
			g.expire(t)
		}
	}
}

func (g *game) expire(t timer) {
	switch t {
	case t3402: // 5.5.1.1, 5.5.3.1
		*g.attempts(g.registration()) = 0
	case t3412:
		g.periodicTimeUp()
	case t3324: // 5.3.11
		g.asleep = g.settled()
	case t3247:
		g.note("T3247 ends")
		g.forgivePlainRejects()
	case purge:
		if !g.quiet() {
			// Like an unseen restart, this is taken not to fall within W.
			g.start(purge, 2*g.window())
			return
		}
		g.note("the forbidden TA lists are purged")
		clear(g.forbiddenAreas)
		g.startPurge()
	default:
	}
}

func (g *game) startPurge() { g.start(purge, g.between(13*time.Hour, 23*time.Hour)) }

// periodicTimeUp follows 5.3.5.
func (g *game) periodicTimeUp() {
	if g.asleep = false; !g.registered {
		return
	}
	g.selectCell()
	if g.csAttached && (!g.served() || g.status != updated) {
		g.csAttached, g.pending = false, otherUpdate
	}
	g.pending = max(g.pending, periodicUpdate)
}

// forgivePlainRejects follows 5.3.7b.
func (g *game) forgivePlainRejects() {
	maps.DeleteFunc(g.forbiddenAreas, func(_ area, b ban) bool { return b.plain })
	maps.DeleteFunc(g.forbiddenPLMNs, func(p plmn, b ban) bool { return b.plain && g.plmnRejects[p] < g.tolerance })
	if g.invalidByPlain && (g.tolerance == 0 || g.usimRejects < g.tolerance) {
		g.invalid = false
	}
}

// guard is T3410, T3430, T3417 or T3421 (table 10.2.1; TS 24.501 table 10.2.1).
func (g *game) guard(p procedure) time.Duration {
	d := 15 * time.Second
	if p == service && g.access != nr {
		d = 5 * time.Second
	}
	if g.access == nbIoT {
		d += 240 * time.Second // 4.7
	}
	return d
}
