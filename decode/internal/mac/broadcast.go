package mac

import (
	"maps"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// A cell repeats its SIB1 far more often than this, and no UE goes to another cell and back so fast.
const sib1Period = time.Second

// sib1 is what a cell broadcasts.
type sib1 struct {
	// cells has one for each network that a UE can select.
	cells []event.Cell
	at    event.Time
}

// broadcast is what one place of capture has shown of its cell.
type broadcast struct {
	latest, other sib1
	// gaps is the trace's count at latest. Any gap since may have held another cell's.
	gaps int
	// unsure says that a SIB1 was unreadable since, and shared that the SIB1s of several cells take turns.
	unsure, shared bool
}

func (c *Cell) common(channel rrc.Channel, pdu []byte) {
	m, b := &c.message, c.broadcasts[c.tracker.Tap]
	switch err := c.decode(channel, pdu); {
	case err == nil && m.Kind == rrc.SIB1:
		cells := c.networks()
		c.retag(b.latest.cells, cells)
		b.read(sib1{cells, c.tracker.At.Time}, c.tracker.Gaps())
	case err != nil && channel&^rrc.Narrowband == rrc.Broadcast:
		b.unsure = true
		c.tracker.Skip("damaged")
	case err == nil && m.Kind == rrc.Page:
		for _, record := range m.Records {
			item := track.Item{Event: event.Event{Position: c.tracker.At, Paging: event.Paging{ForCS: record.ForCS}}}
			c.tracker.Page(&item, record.STMSI, record.IMSI)
		}
	default:
		c.tracker.Skip("other RRC")
	}
	c.broadcasts[c.tracker.Tap] = b
}

// retag moves the connections of a cell to the tracking area that it now broadcasts.
func (c *Cell) retag(before, now []event.Cell) {
	for i, cell := range now[:min(len(before), len(now))] {
		old := before[i]
		if !cell.Known() || old.ID != cell.ID || old.TAI.PLMN != cell.TAI.PLMN || old.TAI == cell.TAI {
			continue
		}
		for _, k := range slices.Sorted(maps.Keys(c.connections)) {
			n := c.connections[k]
			if own := &n.template.Cell; uint16(k>>32) == c.tracker.Tap && !n.released && own.ID == old.ID && own.TAI == old.TAI {
				own.TAI = cell.TAI
				c.send(n, event.Handover, func(*track.Item) {})
			}
		}
	}
}

// networks returns the cells of the SIB1 that was just decoded.
func (c *Cell) networks() []event.Cell {
	if c.radio == &nr {
		return slices.Clone(c.message.Cells)
	}
	cells := slices.Repeat([]event.Cell{c.message.Cell}, len(c.message.PLMNs))
	for i := range cells {
		cells[i].TAI.PLMN = c.message.PLMNs[i]
	}
	return cells
}

func (b *broadcast) read(s sib1, gaps int) {
	age, known := s.at.Since(b.other.at)
	recent := known && age < sib1Period
	if slices.Equal(s.cells, b.latest.cells) {
		b.shared = b.shared && recent
	} else {
		b.shared, b.other = recent && (b.shared || slices.Equal(s.cells, b.other.cells)), b.latest
	}
	b.latest, b.gaps, b.unsure = s, gaps, false
}

// locate sets the cell of a connection that selects a network by its place in SIB1.
func (c *Cell) locate(n *connection, selected int) {
	b := c.broadcasts[c.tracker.Tap]
	if selected < 0 || selected >= len(b.latest.cells) {
		n.template.Cell = event.Cell{RAT: n.template.Cell.RAT}
		return
	}
	n.template.Cell = b.latest.cells[selected]
	n.template.Cell.Guessed = b.unsure || b.shared || b.gaps != c.tracker.Gaps()
}

// locateIn sets the cell of a connection that selects no network, and so is in the only one, or in that of before.
func (c *Cell) locateIn(n *connection, before nas.PLMN) {
	cells := c.broadcasts[c.tracker.Tap].latest.cells
	if len(cells) == 1 {
		c.locate(n, 0)
		return
	}
	c.locate(n, slices.IndexFunc(cells, func(cell event.Cell) bool { return cell.TAI.PLMN == before }))
}
