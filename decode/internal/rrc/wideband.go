package rrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/nas"
)

var widebandCauses = [8]event.Establishment{
	event.ForEmergency, event.ForHighPriority, event.ForTerminating, event.ForSignalling,
	event.ForData, event.ForDelayTolerant, event.ForVoice,
}

// wideband reads the message classes of 6.2.1.
func (m *Message) wideband(c Channel, r *per.Reader) {
	if r.Bool() {
		m.classExtension(c, r)
		return
	}
	switch c {
	case Broadcast:
		m.broadcast(r)
	case Paging:
		m.readPaging(r, true)
	case UplinkCommon:
		if !r.Bool() {
			m.Kind = Resume
		} else if !r.Bool() {
			m.readRequest(r, &widebandCauses)
		}
	case DownlinkCommon:
		m.downlinkCommon(r)
	case DownlinkDedicated:
		m.downlinkDedicated(r)
	case UplinkDedicated:
		m.uplinkDedicated(r)
	default:
	}
}

// classExtension reads the messages that later releases added to a class.
func (m *Message) classExtension(c Channel, r *per.Reader) {
	const earlyData, resumeComplete = 0, 6
	switch future := r.Bool(); {
	case c == UplinkCommon && !future:
		m.resumeRequest(r)
	case c == UplinkCommon && r.Int(1+2) == earlyData:
		m.earlyData(r)
	case c == DownlinkCommon && !future && r.Int(2) == earlyData:
		m.earlyDataComplete(r, 4)
	case c == UplinkDedicated && !future && r.Int(4) == resumeComplete:
		m.resumeComplete(r, 8)
	}
}

func (m *Message) broadcast(r *per.Reader) {
	if !r.Bool() {
		m.Kind = SystemInformation
		m.systemInformation(*r)
		return
	}
	hasPower, _, extended, named := r.Bool(), r.Bool(), r.Bool(), r.Bool()
	m.readAccess(r, 0)
	m.cellBarred(*r, extended)
	r.Skip(2)
	closed := r.Bool()
	rest := *r
	if named {
		rest.Skip(27)
	}
	if m.BarSome(schedulesSIB14(rest, hasPower)); closed && named {
		m.Cell.Access, m.Cell.CSG = event.Closed, event.CSG(r.Bits(27))
	}
}

func (m *Message) downlinkCommon(r *per.Reader) {
	const reestablishmentReject, reject, setup = 1, 2, 3
	switch r.Int(2) {
	case reestablishmentReject:
		m.Kind, m.Release = Release, event.ReleaseRadioLost
	case setup:
		m.Kind = Setup
	case reject:
		m.Kind = Reject
		if r.Int(3) != 0 {
			return
		}
		more := r.Bool()
		if m.RetryAfter = event.Seconds(r.Int(4) + 1); more && nextExtension(r) && r.Bool() {
			r.Skip(1)
			m.Wait = readWait(r)
		}
	}
}

// nextExtension passes an extension that holds only lateNonCriticalExtension.
func nextExtension(r *per.Reader) bool {
	late, more := r.Bool(), r.Bool()
	if late {
		_ = r.String()
	}
	return more
}

func (m *Message) downlinkDedicated(r *per.Reader) {
	const transfer, mobilityFromEUTRA, reconfiguration, release, security = 1, 3, 4, 5, 6
	kind := r.Int(4)
	r.Skip(2)
	switch kind {
	case transfer:
		m.transfer(r)
	case mobilityFromEUTRA:
		m.Kind = LeaveRAT
	case reconfiguration:
		m.reconfiguration(r)
	case release:
		m.release(r)
	case security:
		m.readSecurity(r)
	}
}

// transfer reads DLInformationTransfer or ULInformationTransfer, in their first or later form.
func (m *Message) transfer(r *per.Reader) {
	const first, later = 0, 1
	carries := false
	switch r.Int(3) {
	case first:
		carries = r.Skip(1)
	case later:
		carries = r.Bool()
		r.Skip(2)
	}
	if carries && r.Int(2) == 0 {
		m.takeNAS(r)
	}
}

func (m *Message) reconfiguration(r *per.Reader) {
	if r.Int(4) != 0 {
		return
	}
	measures, moves, carries := r.Bool(), r.Bool(), r.Bool()
	r.Skip(3)
	// A handover never carries NAS (the condition nonHO).
	if moves {
		m.Kind = Handover
	} else if carries {
		if measures {
			measConfig.Skip(r)
		}
		for range r.Int(4) + 1 {
			m.takeNAS(r)
		}
	}
}

func (m *Message) release(r *per.Reader) {
	const loadBalancing, suspend = 0, 3
	if m.Kind = Release; r.Int(3) != 0 {
		return
	}
	redirected, prioritised, more := r.Bool(), r.Bool(), r.Bool()
	switch r.Int(2) {
	case loadBalancing:
		m.Release = event.ReleaseLoadBalancing
	case suspend:
		m.Release = event.ReleaseSuspended
	}
	if redirected {
		if target := *r; target.Int(4) != 0 {
			m.Release = event.ReleaseToOtherRAT
			return
		}
		redirectedCarrierInfo.Skip(r)
	}
	if prioritised && more {
		idleModeMobilityControlInfo.Skip(r)
	}
	// The v920 extension holds cells of another RAT only after a redirection there.
	if more && nextExtension(r) && r.Int(2) == 1 && r.Bool() {
		r.Skip(1)
		m.Wait = readWait(r)
	}
}

func (m *Message) uplinkDedicated(r *per.Reader) {
	const setupComplete, securityComplete, capability, transfer = 4, 5, 7, 9
	switch r.Int(4) {
	case setupComplete:
		if r.Skip(2); r.Int(3) != 0 {
			return
		}
		registered, more := r.Bool(), r.Bool()
		m.Kind, m.Selected = SetupComplete, r.Int(3)
		m.registeredMME(r, registered)
		if m.takeNAS(r); more {
			// The NAS message is whole even if the rest is cut.
			rest := *r
			m.setupExtensions(&rest)
		}
	case securityComplete:
		m.Kind = Secured
	case capability:
		// Logs cut these long messages short, and that loses no NAS.
		rest := *r
		m.RadioRelease = readRelease(&rest)
	case transfer:
		m.transfer(r)
	}
}

// setupExtensions reads an RRCConnectionSetupComplete from its v8a0 extension to that of v1320.
func (m *Message) setupExtensions(r *per.Reader) {
	if !nextExtension(r) {
		return
	}
	if v1020 := *r; m.MME.Given() && v1020.Bool() && v1020.Skip(4) {
		if kind := event.MMENative + event.MMEKind(v1020.Int(1)); v1020.OK() {
			m.MME.Kind = kind
		}
	}
	if !passExtension(r, 1, 0, 0, 1) || !passExtension(r, 0) || !passExtension(r, 2, 0, 0) {
		return
	}
	modeB, named := r.Bool(), r.Bool()
	if m.CEModeB = r.Skip(4) && modeB; named {
		m.STMSI = nas.STMSI(r.Bits(40))
	}
}

// passExtension passes an extension whose optional fields have these widths, and reports whether another follows.
func passExtension(r *per.Reader, widths ...int) bool {
	size := 0
	for _, width := range widths {
		size += width * r.Int(1)
	}
	more := r.Bool()
	return r.Skip(size) && more
}

// readRelease returns the accessStratumRelease in a UECapabilityInformation, or zero.
func readRelease(r *per.Reader) uint8 {
	const eutra, firstRelease = 0, 8
	if r.Skip(2); r.Int(4) != 0 {
		return 0
	}
	r.Skip(1)
	for range r.Int(4) {
		rat, container := r.Enum(3, 8), per.Unaligned(r.String())
		container.Skip(2)
		if release := container.Enum(3, 8); rat == eutra && container.OK() {
			return uint8(firstRelease + release)
		}
	}
	return 0
}

// ForwardedRelease is the release in a UERadioAccessCapabilityInformation (10.2.2), or zero.
func ForwardedRelease(information []byte) uint8 {
	r := per.Unaligned(information)
	if r.Int(4) != 0 {
		return 0
	}
	r.Skip(1)
	inner := per.Unaligned(r.String())
	return readRelease(&inner)
}
