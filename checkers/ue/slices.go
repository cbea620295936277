package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// slicing is the network slices that the UE may and may not ask for. Clause numbers in the slices files are those of TS 24.501.
type slicing struct{ *sliceState }

type sliceState struct {
	storedNSSAI
	// capability is the start of the last 5GMM capability, if announced says that the trace showed it.
	capability [5]byte
	announced  bool
	// unacknowledged counts the configuration updates that await their answer.
	unacknowledged uint8
	// challenged are the slices whose authentication the network has begun.
	challenged nssai.List
}

// storedNSSAI is what the UE holds for one PLMN (4.6.2.2). A nil list is unknown.
type storedNSSAI struct {
	plmn                         nas.PLMN
	allowed, configured, pending nssai.List
	// granted are all that were allowed since the initial registration, and so may have a PDU session.
	granted nssai.List
	groups  nssai.Groups
	// rejected are those that the UE surely holds as such, and refused all that it may, since it was switched on.
	rejected, refused []rejectedSlice
	hadPending        bool
}

// maxSlices bounds the lists that grow.
const maxSlices = 64

// SliceFeature is a bit of the 5GMM capability: its octet, and its mask (9.11.3.1).
type SliceFeature uint16

// The features.
const (
	SliceAuthentication   SliceFeature = 4<<8 | 0x40
	ExtendedRejectedNSSAI SliceFeature = 5<<8 | 0x10
	SliceGroups           SliceFeature = 7<<8 | 0x01
)

// Announces reports whether the UE's last 5GMM capability had a feature.
func (u *UE) Announces(f SliceFeature) Truth {
	const first = 3
	if s := u.slicing.sliceState; s != nil && s.announced {
		return Is(s.capability[f>>8-first]&byte(f) != 0)
	}
	return Unknown
}

// supports takes a bench's word for it, which uses only the features that the device is declared to have.
func (u *UE) supports(f SliceFeature) bool { return u.Bench || u.Announces(f) == Yes }

// knowsCause62 reports whether the UE is of Release 16 or later. Those brought all of the 5GMM capability but three bits.
func (u *UE) knowsCause62() bool {
	const release15 = 0x07
	s := u.slicing.sliceState
	return u.Release >= 16 || s != nil && s.capability != [5]byte{s.capability[0] & release15}
}

func (p *slicing) state() *sliceState {
	if p.sliceState == nil {
		p.sliceState = &sliceState{}
	}
	return p.sliceState
}

// sent takes an uplink, before the rest of the model does.
func (p *slicing) sent(u *UE, e *event.Event) {
	if u.System != nas.FiveGS {
		return
	}
	switch m := e.Message; m.Role {
	case nas.RoleAttach, nas.RoleUpdate:
		if u.redirectable = Unknown; p.sliceState != nil {
			p.register(u, e)
		}
		p.takeRequest(u, m)
	case nas.RoleSecured:
		p.takeRequest(u, m)
	case nas.RoleReallocated:
		if p.sliceState != nil && p.unacknowledged > 0 {
			p.unacknowledged--
		}
	case nas.RoleDetach:
		if p.sliceState != nil {
			p.deregister()
		}
	default:
	}
}

// register drops what a REGISTRATION REQUEST shows to have ended, or to be in doubt.
func (s *sliceState) register(u *UE, e *event.Event) {
	if u.storedAt(e) == nil {
		s.storedNSSAI = storedNSSAI{}
	}
	s.rejected = slices.DeleteFunc(s.rejected, func(r rejectedSlice) bool { return !r.holds(u, e) })
	if s.unacknowledged, s.challenged = 0, nil; e.Message.Role == nas.RoleAttach {
		s.pending, s.granted = nil, nil
	}
}

// takeRequest reads the IEs that only the whole REGISTRATION REQUEST has.
func (p *slicing) takeRequest(u *UE, m *nas.Message) {
	if !m.Whole || m.Role == nas.RoleSecured && !u.awaitsRegistration() {
		return
	}
	r, whole := readSliceRequest(m)
	if !whole {
		return
	}
	if r.fromDefault && p.sliceState != nil {
		p.allowed, p.configured, p.groups = nil, nil, nil
	}
	if r.capability != nil {
		u.redirectable = r.redirectable()
	} else if initial := m.Role == nas.RoleAttach || u.Pending.Procedure == Attach; !initial || !u.Bench {
		return
	}
	s := p.state()
	s.capability, s.announced = [5]byte{}, true
	copy(s.capability[:], r.capability)
}

// received takes a downlink that the UE acts on, before the rest of the model does.
func (p *slicing) received(u *UE, e *event.Event) {
	if u.System != nas.FiveGS {
		return
	}
	switch m := e.Message; {
	case m.Type == nas.SliceAuthenticationCommand:
		if s := p.state(); len(s.challenged) < maxSlices {
			slice, _ := namedSlice(m)
			s.challenged = append(s.challenged, slice)
		}
	case m.Role == nas.RoleAccept, m.Role == nas.RoleReallocate:
		p.configure(u, e)
	case m.Role == nas.RoleReject, m.Role == nas.RoleDetach, m.Role == nas.RoleChallengeReject:
		p.refuse(u, e)
	}
}

// configure takes a REGISTRATION ACCEPT or a CONFIGURATION UPDATE COMMAND (4.6.2.2).
func (p *slicing) configure(u *UE, e *event.Event) {
	m := e.Message
	g := readSliceGrant(m)
	if p.sliceState == nil && g.allowed == nil && g.configured == nil && g.rejected == nil && !m.Acknowledge {
		return
	}
	s := p.state()
	if m.Acknowledge && s.unacknowledged < maxSlices {
		s.unacknowledged++
	}
	if !s.enter(e, g.understood) {
		return
	}
	if g.configured != nil || g.subscriptionChanged || g.registration && g.bare {
		s.rejected = nil
	}
	if g.configured != nil {
		s.configured, s.groups = g.configured, nil
		s.pending = slices.DeleteFunc(s.pending, func(x nssai.Entry) bool { return !g.configured.Has(x.Slice) })
	}
	if g.groups != nil && u.supports(SliceGroups) {
		s.groups = g.groups
	}
	if m.Role == nas.RoleAccept {
		s.pending, s.hadPending = g.pending, s.hadPending || g.pending != nil
		s.dropRejected(func(r rejectedSlice) bool { return r.Cause == nssai.NotInArea })
		if u.Pending.Procedure == Attach {
			s.granted = nssai.List{}
		}
	}
	s.allow(g.allowed)
	s.reject(u, e, &g)
	u.stopSliceBackoffs()
}

// enter makes the lists those of a message's PLMN, and reports whether the message can be taken into them.
func (s *sliceState) enter(e *event.Event, understood bool) bool {
	if understood = understood && e.Cell.Known() && !e.Cell.Guessed; !understood {
		s.storedNSSAI = storedNSSAI{}
	} else if s.plmn != e.Cell.TAI.PLMN {
		s.storedNSSAI = storedNSSAI{plmn: e.Cell.TAI.PLMN}
	}
	return understood
}

func (s *sliceState) allow(list nssai.List) {
	for _, a := range list {
		same := func(x nssai.Entry) bool { return x.Slice == a.Slice || x.Slice == a.Home }
		s.allowed, s.pending = list, slices.DeleteFunc(s.pending, same)
		s.dropRejected(func(r rejectedSlice) bool { return same(r.Entry) })
		if len(s.granted) >= maxSlices {
			s.granted = nil
		} else if s.granted != nil && !slices.Contains(s.granted, a) {
			s.granted = append(s.granted, a)
		}
	}
}

// deregister drops what ends with a registration. Releases differ on the slices that are rejected for the PLMN.
func (s *sliceState) deregister() {
	s.pending, s.granted = nil, nil
	s.dropRejected(func(r rejectedSlice) bool { return r.Cause != nssai.Full })
}

// restart is a power cycle, and forget a hole in the trace.
func (p *slicing) restart(*UE) {
	if p.sliceState != nil {
		p.pending, p.granted, p.rejected, p.refused, p.hadPending = nil, nil, nil, nil, false
	}
}

func (p *slicing) forget() { p.sliceState = nil }

// Its rows of silenceExceptions and receptionExceptions.
var slicingSilence, slicingReception []*exception
