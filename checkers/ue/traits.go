package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// traits is what the trace has shown of the device.
type traits struct {
	// home is the network that its SUCI names.
	home                     nas.PLMN
	rat                      event.RAT
	release13, releaseHidden bool
	radioRelease             uint8
	ceModeB, voiceCentric    bool
	redirectable             Truth
	// otherRATs says that it supports another RAT, and otherAccess that it uses non-3GPP access.
	otherRATs, otherAccess                         bool
	multiSIM, privileged, wantsSMSOnly, onboarding bool
	// soleRAT says that its capabilities were read, and name no other RAT.
	soleRAT bool
	// gaveLAI and gaveMME say that it has given an LAI, and named an MME to the radio.
	gaveLAI, gaveMME bool
	// narrowed says that visited holds only what the last request could name.
	narrowed bool
	// hasN1Mode says that its last EPS request announced that.
	hasN1Mode bool
	// called says that it was paged or notified for the CS domain since its last attach.
	called bool
	// acceptedIn is the system of the last accept, and lastService the type of the last service request since.
	acceptedIn   nas.System
	interworking interworking
	lastService  nas.Variant
}

// capabilityBit reports whether any of some bits is set in an octet of the UE network capability (9.9.3.34).
func capabilityBit(m *nas.Message, octet int, bits byte) bool {
	const first = 3
	c := m.Value(nas.FieldCapability)
	return m.Type.System() == nas.EPS && len(c) > octet-first && c[octet-first]&bits != 0
}

// learnTraits takes what an attach or update request says of the device.
func (u *UE) learnTraits(e *event.Event) {
	const s1Mode = 1 // TS 24.501 9.11.3.1
	m := e.Message
	if u.Bench && u.System == nas.EPS {
		u.narrowVisited(e)
	}
	if m.Role == nas.RoleAttach || m.Has(nas.FieldUsage) {
		u.voiceCentric = m.Has(nas.FieldUsage) && !m.DataCentric
	}
	u.releaseHidden = u.releaseHidden || !m.Knows(nas.FieldCapability)
	if c := m.Value(nas.FieldCapability); len(c) > 2 {
		u.release13 = u.release13 || m.ShowsRelease13()
		ciot, n1Mode := capabilityBit(m, 8, 0x0C), capabilityBit(m, 9, 0x20)
		u.redirectable, u.hasN1Mode = Is(ciot && n1Mode), n1Mode
		u.otherRATs = u.otherRATs || n1Mode && !u.narrowband()
		u.multiSIM = capabilityBit(m, 10, 0xE0) || capabilityBit(m, 11, 0x03)
	} else if c != nil {
		u.redirectable = No
	}
	u.otherRATs = u.otherRATs || m.Has(nas.FieldOtherRATs) || m.Has(nas.FieldModes) && m.Value(nas.FieldModes)[0]&s1Mode != 0
	u.soleRAT = (u.soleRAT || m.Role == nas.RoleAttach && (m.Whole || u.System == nas.EPS && m.Knows(nas.FieldOtherRATs|nas.FieldCapability))) && !u.otherRATs
	u.onboarding = m.Onboarding || u.onboarding && m.Role == nas.RoleUpdate
	u.wantsSMSOnly = m.SMSOnly || u.wantsSMSOnly && m.Variant == nas.Periodic
	// This may be the first that the trace shows of the UE's release.
	for _, b := range u.prohibitions {
		if b.unsoftened.Has == Yes {
			u.soften(b, b.unsoftened.Value)
		}
	}
}

// showsOtherAccess reports whether a 5GS message is, or tells of, signalling over non-3GPP access (TS 24.501 9.11.3.6).
func showsOtherAccess(m *nas.Message) bool {
	const nonThreeGPP = 2
	return m.Variant == nas.NonThreeGPP || m.Type == nas.Notification || m.Has(nas.FieldResult) && m.Value(nas.FieldResult)[0]&nonThreeGPP != 0
}

// Sees notes a cell that the UE has read or that has become its best, or with the zero cell that it has none.
func (u *UE) Sees(c event.Cell) {
	for _, b := range u.prohibitions {
		b.wandered = b.wandered || c.TAI != b.Cell.TAI && (!c.HasID || c.ID != b.Cell.ID)
	}
}

// learnWholeRequest takes what a 5GS UE says of itself only once it has a security context (TS 24.501 4.4.6).
func (u *UE) learnWholeRequest(m *nas.Message) {
	const s1Mode = 1
	if !u.Bench || u.System != nas.FiveGS || !m.Whole {
		return
	}
	capability, _, known := m.Find("5GMM capability")
	u.otherRATs = u.otherRATs || capability.Octet(3)&s1Mode != 0
	u.soleRAT = known && !u.otherRATs
	u.noteSettings(m)
}

// Called reports whether the network has offered the UE a CS call. A hole in the trace may hide that.
func (u *UE) Called(e *event.Event) Truth {
	if !u.called && (!e.Shows(event.ShowsPaging) || u.rare != nil && u.rare.latest != nil) {
		return Unknown
	}
	return Is(u.called)
}
