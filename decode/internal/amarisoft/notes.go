package amarisoft

import (
	"strconv"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
)

// note takes a record that is no message.
func (r *Reader) note(rec *record) {
	id, hasID := rec.ue()
	c := r.connections[ueKey{r.Tap, id}]
	_, state, isState := strings.Cut(rec.rest, "New state")
	_, oldID, isRenaming := strings.Cut(rec.rest, "Changing UE_ID to 0x")
	switch {
	case isRenaming && hasID && c != nil:
		r.rename(id, oldID)
	case hasID && c != nil && rec.titled("freeing ue"):
		r.linkLost(c)
	case isState && r.device && hasID && c != nil:
		r.power(c, strings.Contains(state, "MM-NULL"))
	case r.device && strings.Contains(rec.rest, "SIM-Event: power_o"):
		r.simEvent(c, hasID, rec.titled("power_off"))
	default:
		r.Skip("other record")
	}
}

// rename takes the base station's word that a connection under a new id is an old one, re-established or resumed.
func (r *Reader) rename(id ueID, oldID string) {
	old, err := strconv.ParseUint(strings.TrimSpace(oldID), 16, 32)
	if err != nil || ueID(old) == id {
		return
	}
	from, to := ueKey{r.Tap, id}, ueKey{r.Tap, ueID(old)}
	fresh, c := r.connections[from], r.connections[to]
	if delete(r.connections, from); c == nil || fresh.conn != nil || fresh.leg != nil {
		r.connections[to] = fresh
	} else if c.suspended {
		r.move(c, fresh.cell)
		c.open, c.suspended, c.template.Establishment = true, false, fresh.template.Establishment
		r.send(c, r.event(c, event.Resumed))
	} else {
		r.linkLost(c)
	}
}

// unsent takes a message that the simulator names and no RRC message carries. It may still count as an attempt.
func (r *Reader) unsent(rec *record) {
	r.Skip("NAS message that RRC does not show")
	if id, ok := rec.ue(); ok && r.connections[ueKey{r.Tap, id}] != nil {
		gap := r.stamp(event.Event{Reason: "the log names a NAS message that RRC does not show"}, event.Gap)
		r.send(r.connections[ueKey{r.Tap, id}], &track.Item{Event: gap})
	}
}

// simEvent takes the simulator's switching of a UE, which it may not name.
func (r *Reader) simEvent(c *connection, named, off bool) {
	if !named && len(r.connections) == 1 {
		for _, only := range r.connections {
			c = only
		}
	}
	// A UE detaches after the order to switch off, and is surely off only when the next one comes.
	if c != nil && !off {
		r.power(c, true)
		r.power(c, false)
	}
}

func (r *Reader) power(c *connection, off bool) {
	if c.off == off {
		return
	}
	kind := event.RadioOn
	if c.off = off; off {
		kind = event.RadioOff
	}
	r.send(c, &track.Item{Event: r.stamp(event.Event{}, kind)})
}
