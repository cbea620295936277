package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const causeNotAtLocation nas.Cause = 78

// locationReject is an ATTACH REJECT #78 from a cell that may or may not be a satellite's, until the UE's next uplink.
type locationReject struct {
	plmn nas.PLMN
	// fresh says that the model has yet to lose track for the reject itself, which is no hole.
	fresh bool
}

func (p *features) noteLocation(u *UE, e *event.Event) {
	m := e.Message
	if m.Cause == causeNotAtLocation && m.Role == nas.RoleReject && u.Pending.Procedure == Attach && !u.Pending.Emergency && u.Applies(e) == Unknown {
		p.state().location = locationReject{e.Cell.TAI.PLMN, true}
	}
}

func (l locationReject) afterHole() locationReject {
	if l.fresh {
		return locationReject{plmn: l.plmn}
	}
	return locationReject{}
}

// RefusedAtLocation returns the PLMN that has just rejected an attach with a #78 of unknown effect, or zero.
func (u *UE) RefusedAtLocation() nas.PLMN {
	if u.features.held == nil {
		return 0
	}
	return u.features.held.location.plmn
}
