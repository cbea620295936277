package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// CapabilityID is how a UE stands to the radio capability ID that a network assigned (5.3.20, TS 24.501 4.16).
type CapabilityID uint8

// The standings.
const (
	CapabilityIDUnknown CapabilityID = iota
	CapabilityIDHeld
	CapabilityIDDeleted
	CapabilityIDOfOtherPLMN
	CapabilityIDOfOtherUSIM
)

func (c CapabilityID) String() string {
	return [...]string{"unknown", "held", "deleted", "other-plmn", "other-usim"}[c]
}

const (
	capabilityIDName = "UE radio capability ID"
	// maxCapabilityIDs is the least that a UE stores.
	maxCapabilityIDs = 16
)

// assignedID is the last ID that a PLMN assigned.
type assignedID struct {
	plmn    nas.PLMN
	imsi    nas.IMSI
	id      string
	deleted bool
}

// capabilityIDs is what a UE with RACS stores.
type capabilityIDs struct {
	// list has the latest last. offered joins it when the UE acknowledges it.
	list    []assignedID
	offered assignedID
	// latest outlasts a hole, such as a change of USIM makes, until the next accept.
	latest assignedID
	// supported and available are what the last request said.
	supported, available bool
}

func (c *capabilityIDs) forget() { *c = capabilityIDs{latest: c.latest} }

// learnRACS takes the RACS bit of a request (9.9.3.34, TS 24.501 9.11.3.1).
func (p *features) learnRACS(m *nas.Message) {
	var supported bool
	switch {
	case m.Role.IsRequest() && m.Type.System() == nas.EPS && m.Has(nas.FieldCapability):
		supported = capabilityBit(m, 10, 0x01)
	case m.Has(nas.FieldModes) || m.Role == nas.RoleSecured && m.Whole:
		capability := m.Value(nas.FieldModes)
		if m.Role == nas.RoleSecured {
			capability = valueOf(m, "5GMM capability")
		}
		supported = len(capability) > 1 && capability[1]&0x80 != 0
	default:
		return
	}
	if supported {
		p.state().racs.supported = true
	} else if p.held != nil {
		p.held.racs.forget()
	}
}

func (c *capabilityIDs) sent(u *UE, m *nas.Message) {
	switch {
	case !c.supported:
	case m.Role == nas.RoleComplete || m.Role == nas.RoleReallocated:
		if c.offered.plmn != 0 {
			c.list = append(c.list[max(len(c.list)+1-maxCapabilityIDs, 0):], c.offered)
			c.latest, c.offered = c.offered, assignedID{}
		}
	case m.Role == nas.RoleAttach || m.Role == nas.RoleUpdate || m.Role == nas.RoleSecured && m.Whole:
		available := valueOf(m, "UE radio capability ID availability")
		c.available, c.offered = len(available) > 0 && available[0]&7 == 1, assignedID{}
		if u.mayHaveReconfigured(m) {
			c.list = nil
		}
	}
}

// mayHaveReconfigured reports whether a request may come with another radio configuration, which has IDs of its own.
func (u *UE) mayHaveReconfigured(m *nas.Message) bool {
	const capabilityUpdate = 2 // TS 24.501 9.11.3.9A
	changed := m.Role == nas.RoleAttach && !u.Bench
	m.EachIE(func(ie nas.IE) {
		changed = changed || ie.Name == "UE radio capability information update needed" && ie.Octet(1)&1 != 0 ||
			ie.Name == "5GS update type" && ie.Octet(3)&capabilityUpdate != 0
	})
	return changed
}

func (c *capabilityIDs) received(u *UE, e *event.Event) {
	m, plmn := e.Message, e.Cell.TAI.PLMN
	if m.Role == nas.RoleAccept && c.latest.imsi != u.IMSI {
		c.latest = assignedID{}
	}
	if !c.supported || m.Role != nas.RoleAccept && m.Role != nas.RoleReallocate {
		return
	}
	id, assigns, known := m.Find(capabilityIDName)
	deletion := valueOf(m, "UE radio capability ID deletion indication")
	i := c.indexOf(plmn)
	switch {
	case !known || plmn == 0 || e.Cell.Guessed || u.narrowband():
		c.list = nil
	case len(deletion) > 0 && deletion[0]&7 == 1 && i >= 0:
		c.offered = c.list[i]
		c.offered.deleted, c.list = true, slices.Delete(c.list, i, i+1)
	case assigns:
		c.offered = assignedID{plmn: plmn, imsi: u.IMSI, id: string(id.Value)}
		c.list = slices.DeleteFunc(c.list, func(a assignedID) bool { return a.plmn == plmn })
	}
}

func (c *capabilityIDs) indexOf(plmn nas.PLMN) int {
	return slices.IndexFunc(c.list, func(a assignedID) bool { return a.plmn == plmn })
}

// capabilityID returns the assigned ID that bears on an event, and how the UE stands to it.
func (u *UE) capabilityID(e *event.Event) (string, CapabilityID) {
	if u.features.held == nil {
		return "", CapabilityIDUnknown
	}
	c, m := &u.features.held.racs, e.Message
	if c.latest.imsi != "" && u.IMSI != "" && c.latest.imsi != u.IMSI {
		return c.latest.id, CapabilityIDOfOtherUSIM
	}
	if len(c.list) == 0 || !e.Cell.Known() || u.narrowband() || m != nil && m.Direction == nas.Uplink && u.mayHaveReconfigured(m) {
		return "", CapabilityIDUnknown
	}
	switch i := c.indexOf(e.Cell.TAI.PLMN); {
	case i < 0:
		return c.list[len(c.list)-1].id, CapabilityIDOfOtherPLMN
	case c.list[i].deleted:
		return c.list[i].id, CapabilityIDDeleted
	default:
		return c.list[i].id, CapabilityIDHeld
	}
}

// CapabilityID returns how the UE stands, in an event's cell, to the ID that was last assigned.
func (u *UE) CapabilityID(e *event.Event) CapabilityID {
	_, standing := u.capabilityID(e)
	return standing
}

// GivesCapabilityID reports whether an uplink has that ID.
func (u *UE) GivesCapabilityID(e *event.Event) Truth {
	id, standing := u.capabilityID(e)
	given, sent, known := e.Message.Find(capabilityIDName)
	if standing == CapabilityIDUnknown || !known {
		return Unknown
	}
	return Is(sent && string(given.Value) == id)
}

// OffersCapabilityID reports whether the UE's last attach or update request said that it has an ID.
func (u *UE) OffersCapabilityID() bool {
	return u.features.held != nil && u.features.held.racs.available
}
