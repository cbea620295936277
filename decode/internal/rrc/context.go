package rrc

import "nascheck/decode/internal/per"

// Context names the connection that a UE wants to go on with. What a message does not give is zero.
type Context struct {
	// FullID and ShortID are the resume identities of a suspension. A request to resume has one of them.
	FullID, ShortID uint64
	// RNTI is the C-RNTI in a request for re-establishment, or the new one of a handover.
	RNTI uint16
}

// ReadContext reads a Resume, a Handover or a suspending Release once more. Only a trace of many UEs needs this of them.
func ReadContext(c Channel, pdu []byte) (named Context) {
	r := per.Unaligned(pdu)
	switch c {
	case UplinkCommon:
		named = widebandContext(&r)
	case UplinkCommon | Narrowband:
		named = narrowbandContext(&r)
	case DownlinkDedicated:
		const reconfiguration = 4
		if kind := r; kind.Int(1+4) == reconfiguration {
			named.RNTI = newIdentity(&r)
		} else {
			named = suspension(widebandResumeID(&r))
		}
	case DownlinkDedicated | Narrowband:
		r.Skip(1 + 3 + 2 + 2)
		if resumable := r.Bool(); resumable && r.Skip(4+2) {
			named = suspension(r.Bits(40))
		}
	default:
	}
	if !r.OK() {
		return Context{}
	}
	return named
}

// suspension adds the truncated identity: bits 9 to 20 and 29 to 40 from the left (5.3.3.3a).
func suspension(id uint64) Context {
	return Context{FullID: id, ShortID: id>>20&0xFFF<<12 | id&0xFFF}
}

func widebandContext(r *per.Reader) Context {
	const reestablishment, resume = 0b000, 0b100
	switch kind := r.Int(3); {
	case kind == reestablishment:
		return Context{RNTI: uint16(r.Bits(16))}
	case kind != resume:
		return Context{}
	case r.Bool():
		return Context{ShortID: r.Bits(24)}
	}
	return Context{FullID: r.Bits(40)}
}

func narrowbandContext(r *per.Reader) Context {
	const reestablishment, resume = 0b0000, 0b0100
	switch r.Int(4) {
	case reestablishment:
		return Context{RNTI: uint16(r.Bits(16))}
	case resume:
		return Context{FullID: r.Bits(40)}
	}
	return Context{}
}

// widebandResumeID walks an RRCConnectionRelease to its v1320 extension.
func widebandResumeID(r *per.Reader) uint64 {
	r.Skip(1 + 4 + 2 + 3)
	redirected, prioritised, more := r.Bool(), r.Bool(), r.Bool()
	if r.Skip(2); redirected {
		redirectedCarrierInfo.Skip(r)
	}
	if prioritised {
		idleModeMobilityControlInfo.Skip(r)
	}
	if !more || !nextExtension(r) || r.Int(2) != 1 || !passExtension(r, 11) || r.Int(2)>>1 == 0 {
		return 0
	}
	return r.Bits(40)
}

// newIdentity walks an RRCConnectionReconfiguration to the newUE-Identity in its mobilityControlInfo.
func newIdentity(r *per.Reader) uint16 {
	r.Skip(1 + 4 + 2 + 4)
	measures, moves := r.Bool(), r.Bool()
	if r.Skip(4); !moves {
		return 0
	}
	if measures {
		measConfig.Skip(r)
	}
	r.Skip(1)
	frequency, bandwidth, emission := r.Bool(), r.Bool(), r.Bool()
	if r.Skip(1 + 9); frequency {
		r.Skip(16 + 16*r.Int(1))
	}
	if bandwidth {
		r.Skip(4 + 4*r.Int(1))
	}
	if emission {
		r.Skip(5)
	}
	r.Skip(3)
	return uint16(r.Bits(16))
}
