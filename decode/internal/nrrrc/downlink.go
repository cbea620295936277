package nrrrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/rrc"
)

func (m *Message) downlinkCommon(r *per.Reader) {
	const reject, setup = 0, 1
	switch r.Int(2) {
	case reject:
		if m.Kind = rrc.Reject; !r.Bool() && r.Int(3)>>2 == 1 {
			m.RetryAfter = readWait(r)
		}
	case setup:
		m.Kind = rrc.Setup
	}
}

func (m *Message) downlinkDedicated(r *per.Reader) {
	const reconfiguration, release, security, transfer, mobilityFromNR, segment = 0, 2, 4, 5, 8, 9
	switch r.Int(4) {
	case reconfiguration:
		if opens(r) {
			m.reconfiguration(r)
		}
	case release:
		if m.Kind = rrc.Release; opens(r) {
			m.release(r)
		}
	case security:
		if opens(r) {
			r.Skip(2 + 1 + 2)
			m.Kind, m.Ciphered = rrc.Secure, r.Enum(3, 8) != 0
		}
	case transfer:
		r.Skip(2)
		m.transfer(r)
	case mobilityFromNR:
		m.Kind = rrc.LeaveRAT
	case segment:
		if !r.Bool() {
			r.Skip(2)
			m.Segment = Segment{Number: r.Index(5), Data: r.String(), Last: r.Bool()}
		}
	}
}

func (m *Message) reconfiguration(r *per.Reader) {
	bearers, secondary, measures, late, more := r.Bool(), r.Bool(), r.Bool(), r.Bool(), r.Bool()
	if !more {
		return
	}
	shape().radioBearerConfig.SkipIf(bearers, r)
	skipString(secondary, r)
	shape().measConfig.SkipIf(measures, r)
	skipString(late, r)
	master, _, carries := r.Bool(), r.Bool(), r.Bool()
	if r.Skip(5); master {
		m.cellGroup(r.String())
	}
	if carries {
		for range r.Count(1, 29) {
			m.takeNAS(r)
		}
	}
}

// cellGroup looks in a CellGroupConfig for reconfigurationWithSync, which each handover has (5.3.5.5.2).
func (m *Message) cellGroup(config []byte) {
	r := per.Unaligned(config)
	r.Skip(1)
	added, released, mac, physical, special := r.Bool(), r.Bool(), r.Bool(), r.Bool(), r.Bool()
	if r.Skip(2 + 2); !special {
		return
	}
	shape().rlcBearers.SkipIf(added, &r)
	shape().logicalChannels.SkipIf(released, &r)
	shape().macCellGroup.SkipIf(mac, &r)
	shape().physicalCellGroup.SkipIf(physical, &r)
	r.Skip(1)
	indexed, withSync := r.Bool(), r.Bool()
	if !withSync {
		return
	}
	m.Kind = rrc.Handover
	if r.Skip(3); indexed {
		r.Skip(5)
	}
	r.Skip(1)
	common := r.Bool()
	r.Skip(1)
	shape().servingCellConfigCommon.SkipIf(common, &r)
	if rnti := uint16(r.Bits(16)); r.OK() {
		m.Context.RNTI = rnti
	}
}

func (m *Message) release(r *per.Reader) {
	redirected, prioritised, suspended, deprioritised, late, more := r.Bool(), r.Bool(), r.Bool(), r.Bool(), r.Bool(), r.Bool()
	if suspended {
		m.Release = event.ReleaseSuspended
	}
	if redirected {
		m.redirection(r)
	}
	if shape().reselectionPriorities.SkipIf(prioritised, r); suspended {
		m.suspendConfig(r)
	}
	if deprioritised {
		r.Skip(1 + 2)
	}
	if skipString(late, r); more && r.Int(2)>>1 == 1 {
		m.RetryAfter = readWait(r)
	}
}

func (m *Message) redirection(r *per.Reader) {
	switch later := r.Bool(); {
	case later:
		r.SkipAlternative()
	case r.Bool():
		m.Release = event.ReleaseToOtherRAT
		shape().carrierInfoEUTRA.Skip(r)
	default:
		shape().carrierInfoNR.Skip(r)
	}
}

func (m *Message) suspendConfig(r *per.Reader) {
	extended, hasArea, periodic := r.Bool(), r.Bool(), r.Bool()
	m.Context.FullID, m.Context.ShortID = r.Bits(40), r.Bits(24)
	r.Skip(2)
	if shape().suspendAreaInfo.SkipIf(hasArea, r); periodic {
		r.Skip(3)
	}
	if r.Skip(3); extended {
		r.SkipAdditions()
	}
}
