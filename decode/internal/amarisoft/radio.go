package amarisoft

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// ueKey and cellKey add the place of capture to an id.
type (
	ueKey struct {
		tap uint16
		id  ueID
	}
	cellKey struct {
		tap uint16
		id  cellID
	}
)

// connection is the radio connection under one UE id. In the UE simulator it is that UE's latest.
type connection struct {
	// conn is nil until it has an event of its own.
	conn     *track.Conn
	template event.Event
	cell     cellID
	// leg is set once S1AP or NGAP has shown its NAS too, and tells the story instead.
	leg *leg
	// unanswered is the last downlink, until the UE speaks.
	unanswered event.Position
	// open says that it is not released, and complete that it is set up.
	open, complete bool
	suspended, off bool
}

// broadcast is what SIB1 says of a cell, for each PLMN.
type broadcast struct {
	cells []event.Cell
	// ambiguous says that the log does not name its cells, and has several.
	ambiguous bool
}

// radio follows the connections that RRC shows.
type radio struct {
	connections map[ueKey]*connection
	cells       map[cellKey]broadcast
	// shown is what the log has proved to hold beyond dedicated RRC.
	shown event.View
}

func newRadio() radio {
	return radio{connections: map[ueKey]*connection{}, cells: map[cellKey]broadcast{}}
}

func (r *Reader) rrc(rec *record) {
	switch m := rec.radio; {
	case m.Kind == rrc.SIB1:
		r.see(m)
	case m.Kind == rrc.Page:
		r.page(m)
	case m.Kind == rrc.Other && len(m.NAS) == 0 && m.RadioRelease == 0, m.Kind == rrc.SystemInformation:
		r.Skip("other RRC")
	default:
		r.Signalling()
		r.dedicated(r.connection(m), rec)
	}
}

func (r *Reader) see(m *radioMessage) {
	key := cellKey{r.Tap, m.cell}
	old := r.cells[key]
	r.cells[key] = broadcast{m.cells, m.cell == "" && (old.ambiguous || old.cells != nil && !slices.Equal(old.cells, m.cells))}
}

func (r *Reader) page(m *radioMessage) {
	if len(r.networks) > 0 {
		r.Skip("other RRC")
		return
	}
	r.shown |= event.ShowsPaging
	for _, page := range m.Records {
		item := track.Item{Event: r.stamp(event.Event{Paging: event.Paging{ForCS: page.ForCS}}, event.Paged)}
		r.Page(&item, page.STMSI, page.IMSI)
	}
}

// connection returns the one that a message is of. A base station uses an id again once its connection has ended.
func (r *Reader) connection(m *radioMessage) *connection {
	key := ueKey{r.Tap, m.ue}
	c := r.connections[key]
	begins := m.Kind == rrc.Request || m.Kind == rrc.SetupComplete && (c == nil || c.complete || !c.open)
	switch {
	case c == nil:
		c = &connection{}
	case r.device && begins:
		c = &connection{conn: c.conn, off: c.off, template: event.Event{RadioRelease: c.template.RadioRelease}}
	case begins, !r.device && !c.open && !c.suspended && (m.Kind == rrc.Resume || m.Direction == nas.Uplink && len(m.NAS) > 0):
		r.settle(c)
		c = &connection{}
	default:
		return c
	}
	c.open, c.cell, c.template.Cell.RAT = true, m.cell, m.Cell.RAT
	r.connections[key] = c
	return c
}

func (r *Reader) settle(c *connection) {
	if c.conn != nil {
		r.Settle(c.conn)
	}
}

func (r *Reader) dedicated(c *connection, rec *record) {
	m, t := rec.radio, &c.template
	if m.Kind == rrc.Resume {
		r.linkLost(c)
	} else if m.Direction == nas.Uplink {
		c.unanswered = event.Position{}
	}
	t.RadioRelease = max(t.RadioRelease, m.RadioRelease)
	if m.cell != c.cell || !t.Cell.Known() && c.complete && m.cell != "" && len(r.cells[cellKey{r.Tap, m.cell}].cells) == 1 {
		r.move(c, m.cell)
	}
	switch m.Kind {
	case rrc.Request:
		t.Establishment, t.STMSI = m.Establishment, m.STMSI
		r.locate(c, 0)
	case rrc.SetupComplete:
		c.complete, t.CEModeB, t.STMSI = true, m.CEModeB, max(t.STMSI, m.STMSI)
		r.locate(c, m.Selected)
	case rrc.Resume:
		if m.Establishment != event.EstablishmentUnknown {
			t.Establishment = m.Establishment
		}
	case rrc.ResumeComplete:
		if c.open, c.suspended = true, false; len(m.NAS) == 0 && t.Cell.RAT != event.NR {
			r.send(c, r.event(c, event.Resumed))
		}
	case rrc.Secured:
		r.send(c, r.event(c, event.Bearers))
	case rrc.Handover:
		t.Cell = event.Cell{RAT: t.Cell.RAT}
		r.send(c, r.event(c, event.Handover))
	default:
	}
	for i, pdu := range m.NAS {
		r.carry(c, rec.twins[i], m.Direction, pdu)
	}
	if m.Kind == rrc.Release || m.Kind == rrc.Reject || m.Kind == rrc.LeaveRAT {
		r.release(c, m)
	}
}

// move follows a connection into the cell that a record names.
func (r *Reader) move(c *connection, cell cellID) {
	before := c.template.Cell
	c.cell = cell
	cells := r.cells[cellKey{r.Tap, c.cell}].cells
	place := slices.IndexFunc(cells, func(cell event.Cell) bool { return len(cells) == 1 || cell.TAI.PLMN == before.TAI.PLMN })
	if r.locate(c, place); c.open && c.template.Cell != before {
		r.send(c, r.event(c, event.Handover))
	}
}

// locate puts a connection in the PLMN at some place in its cell's list.
func (r *Reader) locate(c *connection, place int) {
	b, cell := r.cells[cellKey{r.Tap, c.cell}], &c.template.Cell
	if *cell = (event.Cell{RAT: cell.RAT}); place >= 0 && place < len(b.cells) {
		*cell = b.cells[place]
		cell.Guessed = b.ambiguous
	}
}

// carry passes a NAS message on, unless S1AP or NGAP does.
func (r *Reader) carry(c *connection, t *twin, d nas.Direction, pdu []byte) {
	switch {
	case t.hasCore && c.conn == nil:
		// Downlinks to different UEs are often alike, so an uplink is the surer guide.
		if c.leg == nil || d == nas.Uplink {
			c.leg = &t.leg
		}
		r.Skip("copy of a NAS message")
	case c.leg != nil:
		r.onLeg(c.leg, d, pdu)
	default:
		if c.conn == nil {
			r.connect(c)
		}
		item := r.event(c, event.Message)
		if item.Direction, item.Wire = d, pdu; d == nas.Downlink {
			c.unanswered = item.Position
		}
		r.send(c, item)
	}
}

func (r *Reader) connect(c *connection) {
	if r.device {
		c.conn = r.Subscription()
		return
	}
	c.conn = &track.Conn{}
	r.Connect(c.conn)
	c.template.Connection = c.conn.ID
}

// linkLost doubts a downlink that a base station sent just before it lost the UE.
func (r *Reader) linkLost(c *connection) {
	const timeToNotice = 10 * time.Second
	if age, _ := r.At.Time.Since(c.unanswered.Time); !r.device && c.open && c.unanswered.Order != 0 && age < timeToNotice {
		item := r.event(c, event.Undelivered)
		item.Lost, item.Reason = c.unanswered.Order, "the radio link was lost after a downlink"
		r.send(c, item)
	}
	c.unanswered = event.Position{}
}

func (r *Reader) release(c *connection, m *radioMessage) {
	item := r.event(c, event.Released)
	item.RetryAfter, item.DataWait = m.RetryAfter, m.DataWait
	if item.Release, item.Wait = m.Release, m.Wait; m.Kind == rrc.Reject {
		item.Release = event.ReleaseRefused
	} else if m.Kind == rrc.LeaveRAT {
		item.Release = event.ReleaseToOtherRAT
	}
	// In RRC_INACTIVE, NAS stays connected (TS 24.501 5.3.1.4).
	if item.Release != event.ReleaseSuspended || item.Cell.RAT != event.NR {
		r.send(c, item)
	}
	r.settle(c)
	c.open, c.suspended = false, item.Release == event.ReleaseSuspended
}

func (r *Reader) event(c *connection, kind event.Kind) *track.Item {
	if c.conn != nil && c.template.Connection == 0 {
		c.template.Connection = r.NewConnection()
	}
	item := &track.Item{Event: r.stamp(c.template, kind)}
	if item.Cell.Known() {
		item.Lacks &^= event.ShowsCell
	}
	return item
}

// stamp places an event at the current record, which may hold several.
func (r *Reader) stamp(e event.Event, kind event.Kind) event.Event {
	e.Kind, e.Position, e.Lacks = kind, r.At, ^(event.ShowsConnections | event.ShowsHeaders | event.ShowsSending | r.shown)
	if r.At.Order++; r.device {
		e.Vantage, e.Lacks = event.AtDevice, e.Lacks&^event.ShowsArrival
	}
	return e
}

func (r *Reader) send(c *connection, item *track.Item) {
	if c.conn != nil {
		r.Send(c.conn, item)
	}
}
