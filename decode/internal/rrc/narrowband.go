package rrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/nas"
)

var narrowbandCauses = [8]event.Establishment{
	event.ForTerminating, event.ForSignalling, event.ForData, event.ForExceptionData, event.ForDelayTolerant, event.ForTerminating,
}

// narrowband reads the message classes of 6.7.1.
func (m *Message) narrowband(c Channel, r *per.Reader) {
	if r.Bool() {
		return
	}
	switch c {
	case Broadcast:
		if m.Kind = SystemInformation; r.Bool() {
			extended := r.Int(10)&1 == 1
			r.Skip(8) // hyperSFN-MSB
			m.readAccess(r, 1)
			m.cellBarred(*r, extended)
		} else {
			m.narrowbandSystemInformation(*r)
		}
	case Paging:
		m.readPaging(r, false)
	case UplinkCommon:
		m.narrowbandRequest(r)
	case DownlinkCommon:
		m.narrowbandCommon(r)
	case DownlinkDedicated:
		m.narrowbandDownlink(r)
	case UplinkDedicated:
		m.narrowbandUplink(r)
	default:
	}
}

func (m *Message) narrowbandRequest(r *per.Reader) {
	const reestablishment, request, resume, earlyData = 0, 1, 2, 3
	switch kind, later := r.Int(2), r.Bool(); {
	case kind == reestablishment:
		// Without radio security, the UE names itself by its S-TMSI (5.3.7.4).
		if m.Kind = Resume; later && !r.Bool() {
			m.STMSI = nas.STMSI(r.Bits(40))
		}
	case kind == resume:
		if m.Kind = Resume; !later {
			r.Skip(40 + 16)
			m.Establishment = narrowbandCauses[r.Int(3)]
		}
	case kind == request && !later:
		r.Skip(2)
		m.readRequest(r, &narrowbandCauses)
	case kind == earlyData && !later:
		m.narrowbandEarlyData(r)
	}
}

func (m *Message) narrowbandCommon(r *per.Reader) {
	const reestablishmentReject, reject, setup, earlyData = 1, 2, 3, 4
	switch r.Int(3) {
	case earlyData:
		m.earlyDataComplete(r, 3)
	case reestablishmentReject:
		m.Kind, m.Release = Release, event.ReleaseRadioLost
	case setup:
		m.Kind = Setup
	case reject:
		if m.Kind = Reject; r.Int(2) == 0 {
			r.Skip(3)
			m.Wait = readWait(r)
		}
	}
}

func (m *Message) narrowbandDownlink(r *per.Reader) {
	const transfer, reconfiguration, release, security = 0, 1, 2, 3
	kind := r.Int(3)
	if r.Skip(2); kind == security {
		m.readSecurity(r)
	}
	if kind > release || r.Int(2) != 0 {
		return
	}
	switch kind {
	case transfer:
		r.Skip(2)
		m.takeNAS(r)
	case reconfiguration:
		carries := r.Bool()
		if r.Skip(4); carries {
			for range r.Int(1) + 1 {
				m.takeNAS(r)
			}
		}
	case release:
		const loadBalancing, suspend = 0, 2
		resumable, waits, redirected, late, more := r.Bool(), r.Bool(), r.Bool(), r.Bool(), r.Bool()
		switch m.Kind = Release; r.Int(2) {
		case loadBalancing:
			m.Release = event.ReleaseLoadBalancing
		case suspend:
			m.Release = event.ReleaseSuspended
		}
		if resumable {
			r.Skip(40)
		}
		if waits {
			m.Wait = readWait(r)
		}
		if more {
			m.DataWait = readDataWait(*r, redirected, late)
		}
	}
}

// readDataWait reads an RRCConnectionRelease-NB from redirectedCarrierInfo to extendedWaitTime-CPdata.
func readDataWait(r per.Reader, redirected, late bool) event.Seconds {
	if redirected {
		r.Skip(18 + 5*r.Int(1))
	}
	if late {
		_ = r.String()
	}
	offset, waits, _ := r.Bool(), r.Bool(), r.Bool()
	if offset {
		r.Skip(4 + 3)
	}
	if wait := event.Seconds(r.Int(11) + 1); waits && r.OK() {
		return wait
	}
	return 0
}

// saysMapped reads an RRCConnectionSetupComplete-NB from after its NAS message to gummei-Type.
func saysMapped(r per.Reader, late bool) bool {
	if late {
		_ = r.String()
	}
	return r.Bool() && r.OK()
}

func (m *Message) narrowbandUplink(r *per.Reader) {
	const setupComplete, securityComplete, transfer, resumeComplete = 2, 3, 6, 7
	switch r.Int(4) {
	case resumeComplete:
		m.resumeComplete(r, 2)
	case setupComplete:
		if r.Skip(2); r.Bool() {
			return
		}
		named, registered := r.Bool(), r.Bool()
		r.Skip(2)
		late, more := r.Bool(), r.Bool()
		if m.Kind, m.Selected = SetupComplete, r.Int(3); named {
			m.STMSI = nas.STMSI(r.Bits(40))
		}
		m.registeredMME(r, registered)
		if m.takeNAS(r); registered && more && saysMapped(*r, late) {
			m.MME.Kind = event.MMEMapped
		}
	case securityComplete:
		m.Kind = Secured
	case transfer:
		if !r.Bool() {
			r.Skip(2)
			m.takeNAS(r)
		}
	}
}
