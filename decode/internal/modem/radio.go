package modem

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// radio is the state of a UE's radio connection in one system: on LTE or NB-IoT, or on NR.
type radio struct {
	modem  *Modem
	system nas.System
	// link is the template for events: connection, cell, establishment cause.
	link event.Event
	// suspended is the link that the UE may resume.
	suspended                 event.Event
	carrier                   Carrier
	moved, complete, resuming bool
	// plmn is the one that the UE last selected.
	plmn nas.PLMN
	surroundings
	message rrc.Message
	nr      nrState
	// gaps is the trace's count at the last record.
	gaps int
	// What the log has shown itself to hold. Twinned says that it has a downlink's protected twin.
	hasProtected, hasCarried, hasUnread, twinned bool
}

func (r *radio) showsRadio() bool { return r.hasCarried && !r.hasUnread }

// RRC takes an LTE or NB-IoT RRC record.
func (m *Modem) RRC(channel rrc.Channel, carrier Carrier, pdu []byte) {
	r := &m.lte
	if err := r.message.Decode(channel, pdu); err != nil {
		r.damaged(channel, err)
		return
	}
	m.Radio(channel, carrier, &r.message)
}

// Radio takes an LTE or NB-IoT RRC message that is decoded already.
func (m *Modem) Radio(channel rrc.Channel, carrier Carrier, msg *rrc.Message) {
	var cells []event.Cell
	for _, plmn := range msg.PLMNs {
		cell := msg.Cell
		cell.TAI.PLMN = plmn
		cells = append(cells, cell)
	}
	m.lte.take(channel, carrier, msg, cells)
}

// Unread notes an RRC record that cannot be read, so that the log no longer shows all of that radio.
func (m *Modem) Unread(s nas.System) {
	m.tracker.Skip("RRC of an unknown version")
	r := m.radioOf(s)
	r.hasUnread, r.unsure = true, true
}

func (r *radio) damaged(channel rrc.Channel, err error) {
	if channel.Signals() {
		r.modem.tracker.Damage(err)
		return
	}
	r.unsure = r.unsure || channel&^rrc.Narrowband == rrc.Broadcast
	r.modem.tracker.Skip("damaged")
}

// take follows one message. Cells are those of a SIB1, one for each PLMN.
func (r *radio) take(channel rrc.Channel, carrier Carrier, msg *rrc.Message, cells []event.Cell) {
	t := r.modem.tracker
	if msg.Kind != rrc.Other {
		t.Signalling()
	}
	r.unsure, r.gaps = r.unsure || r.gaps != t.Gaps(), t.Gaps()
	r.link.Cell.RAT = msg.Cell.RAT
	r.link.RadioRelease = max(r.link.RadioRelease, msg.RadioRelease)
	if channel.Signals() {
		r.follow(carrier)
	}
	switch msg.Kind {
	case rrc.SIB1:
		r.see(carrier, cells, msg.Block, msg.Barring)
	case rrc.LeaveRAT, rrc.Release, rrc.Reject:
		r.carry(msg)
		r.end(msg)
	default:
		r.step(msg, carrier)
		r.carry(msg)
	}
	r.modem.drain(false)
}

func (r *radio) carry(msg *rrc.Message) {
	m := r.modem
	for _, pdu := range msg.NAS {
		r.resumed()
		r.hasCarried = true
		m.pushCopy(carried, msg.Direction, pdu).MME = msg.MME
		// A UE signals on one RAT at a time, and may leave the other without a release.
		if other := m.radioOf(nas.FiveGS - r.system); m.active == r && other.link.Connection != 0 {
			other.disconnect()
		}
	}
}

func (r *radio) step(msg *rrc.Message, carrier Carrier) {
	switch msg.Kind {
	case rrc.SystemInformation:
		if b := r.find(carrier); b != nil {
			r.camped, r.showsCamping = b.id(), true
			r.bar(b, carrier, msg)
		}
	case rrc.Page:
		for _, page := range msg.Records {
			rec := r.push(event.Paged)
			rec.paged, rec.Paging.ForCS = page, page.ForCS
		}
	case rrc.Request:
		if r.connect(carrier); len(msg.NAS) > 0 {
			r.relocate(carrier, r.plmn) // early data selects no PLMN
		}
		r.link.Establishment, r.link.STMSI = msg.Establishment, msg.STMSI
		r.push(event.Message).form = request
	case rrc.SetupComplete:
		r.setUp(msg, carrier)
	case rrc.Secured:
		r.push(event.Bearers)
	case rrc.Handover:
		r.moved, r.link.Cell = true, event.Cell{RAT: r.link.Cell.RAT}
		r.push(event.Handover)
	case rrc.Resume:
		r.resume(msg, carrier)
	case rrc.ResumeComplete:
		if !r.resuming && (r.suspended.Connection != 0 || r.link.Connection == 0) {
			r.takeUp(carrier) // the log lacks the request
		}
		if msg.Selected != rrc.Unchanged {
			r.selectPLMN(msg.Selected)
		}
		r.resumed()
	default:
		if len(msg.NAS) == 0 {
			r.modem.tracker.Skip("other RRC")
		}
	}
}

func (r *radio) connect(carrier Carrier) {
	r.link = event.Event{Connection: r.modem.tracker.NewConnection(), Cell: r.link.Cell, RadioRelease: r.link.RadioRelease}
	r.suspended, r.moved, r.complete, r.resuming = event.Event{}, false, false, false
	r.relocate(carrier, r.link.Cell.TAI.PLMN)
}

// setUp completes a connection. A resumption that falls back to this starts a new one (TS 24.301 5.3.1.3).
func (r *radio) setUp(msg *rrc.Message, carrier Carrier) {
	if cause, fallback := r.link.Establishment, r.resuming; r.link.Connection == 0 || r.complete || fallback {
		if r.connect(carrier); fallback {
			r.link.Establishment = cause
		}
	}
	if r.complete, r.link.CEModeB = true, msg.CEModeB; msg.STMSI != 0 {
		r.link.STMSI = msg.STMSI
	}
	r.selectPLMN(msg.Selected)
}

func (r *radio) selectPLMN(index int) {
	r.link.Cell = r.locate(r.carrier, index)
	r.plmn = r.link.Cell.TAI.PLMN
}

// resume takes a request to resume or to re-establish.
func (r *radio) resume(msg *rrc.Message, carrier Carrier) {
	if msg.Establishment == event.EstablishmentUnknown && r.suspended.Connection == 0 {
		r.relocate(carrier, r.link.Cell.TAI.PLMN)
		r.push(event.Handover)
		return
	}
	r.takeUp(carrier)
	r.link.Establishment = msg.Establishment
	r.push(event.Message).form = request
}

// takeUp starts to resume the suspended connection in a carrier's cell.
func (r *radio) takeUp(carrier Carrier) {
	before := r.suspended
	switch {
	case before.Connection != 0:
		r.link = before
	case r.link.Connection == 0:
		r.connect(carrier) // it was suspended before the log began
	}
	r.complete, r.resuming, r.link.Establishment = true, true, event.EstablishmentUnknown
	if r.relocate(carrier, r.plmn); r.system == nas.FiveGS && before.Cell != r.link.Cell {
		r.push(event.Handover)
	}
}

// resumed notes that the network has granted a request to resume, if there is one.
func (r *radio) resumed() {
	if !r.resuming {
		return
	}
	if r.suspended, r.resuming = (event.Event{}), false; r.system == nas.EPS {
		r.push(event.Resumed)
	}
}

func (r *radio) end(msg *rrc.Message) {
	cause := msg.Release
	switch msg.Kind {
	case rrc.LeaveRAT:
		cause = event.ReleaseToOtherRAT
	case rrc.Reject:
		cause = event.ReleaseRefused
	default:
		r.resumed() // early data in the user plane ends without an RRCConnectionResumeComplete
	}
	suspended := r.suspended
	if cause == event.ReleaseSuspended {
		suspended = r.link
	}
	// In RRC_INACTIVE, NAS stays connected while the UE moves (TS 24.501 5.3.1.4).
	if r.system == nas.FiveGS && (cause == event.ReleaseSuspended || r.resuming) {
		r.suspended, r.resuming, r.link.Cell.Guessed = suspended, false, true
		return
	}
	rec := r.push(event.Released)
	rec.Release, rec.Wait, rec.RetryAfter, rec.DataWait = cause, msg.Wait, msg.RetryAfter, msg.DataWait
	if r.disconnect(); cause == event.ReleaseSuspended || cause == event.ReleaseRefused {
		r.suspended = suspended
	}
}

func (r *radio) disconnect() {
	r.link = event.Event{Cell: event.Cell{RAT: r.link.Cell.RAT}, RadioRelease: r.link.RadioRelease}
	r.suspended, r.moved, r.resuming = event.Event{}, false, false
}
