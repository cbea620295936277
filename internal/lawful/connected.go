package lawful

import "time"

// stayConnected is what follows an accept, up to the end of the connection.
func (g *game) stayConnected(hasBearers bool) {
	if g.manageSessions(hasBearers); !g.connected {
		return
	}
	// With a retry or a detach owed, a long connection would make the UE late.
	for g.settled() && g.chance(35) {
		g.linger(g.between(0, pick(g, time.Second, 5*time.Second, 2*time.Minute)))
		if g.whileConnected(hasBearers); !g.connected {
			return
		}
	}
	switch n := g.random.IntN(100); {
	case !g.settled() || n >= 14:
		g.disconnect("release")
	case n < 5 && g.access == lte: // 5.5.3.2.2 e
		g.disconnect("release load-balancing")
		g.pending, g.rebalancing = otherUpdate, true
	case n < 8 && g.access == lte && g.release > rel9: // with no procedure to abort, it is ignored
		g.disconnect("release", timerIE("wait", g.drawExtendedWait()))
	default:
		g.disconnect("release radio-lost")
		g.recoverConnection()
	}
}

// linger lets time pass on a connection, where a strictly periodic timer starts again (TS 24.501 5.3.7).
func (g *game) linger(d time.Duration) {
	g.wait(d)
	for g.connected && g.strictlyPeriodic && g.running(t3412) && g.expiry[t3412] <= g.now {
		g.expiry[t3412] += g.t3412
	}
}

// recoverConnection follows 5.5.3.2.2 i and TS 24.501 5.5.1.3.2 f.
func (g *game) recoverConnection() {
	g.note("the radio link has failed")
	g.pending = otherUpdate
}

func (g *game) whileConnected(hasBearers bool) {
	switch g.random.IntN(9) {
	case 0, 1:
		g.reallocate()
	case 2:
		g.detachByNetwork()
	case 3:
		if g.csAttached {
			g.detachCS()
		} else {
			g.identify()
		}
	case 4:
		g.secure()
	case 5:
		g.loseDownlink("detach-request type=no-re-attach cause=3")
		g.recoverConnection()
	case 6:
		g.unwanted, g.leaving = true, true
		g.detach()
	default:
		if hasBearers && g.access != nbIoT {
			g.handOver()
		}
	}
}

// reallocate follows 5.4.1.3 and TS 24.501 5.4.4.3.
func (g *game) reallocate() {
	switch n := g.random.IntN(10); {
	case n == 0:
		g.issued++
		g.loseDownlink("guti-reallocation-command guti=local")
		g.recoverConnection()
	case n == 1:
		g.issued++
		g.down("guti-reallocation-command guti=local plain ignored")
	case g.access == nr:
		renews, registers := g.chance(60), g.chance(30)
		g.down("configuration-update-command", when(renews, "guti=local"), when(registers, "registration-requested"))
		if g.stop(t3346); renews {
			g.takeGUTI()
		}
		if g.up("configuration-update-complete"); registers {
			g.pending = otherUpdate
		}
	default:
		g.down("guti-reallocation-command guti=local")
		g.takeGUTI()
		if n > 2 {
			g.up("guti-reallocation-complete")
			return
		}
		g.up("guti-reallocation-complete lost")
		g.disconnect("release radio-lost")
		g.recoverConnection()
	}
}

func (g *game) handOver() {
	c, found := g.otherArea()
	if !found {
		return
	}
	g.setAir([]cell{c})
	g.act("handover", string(c))
	if g.enter(c); !g.listed(c) { // 5.5.3.2.2 a
		g.register(signalling)
	}
}
