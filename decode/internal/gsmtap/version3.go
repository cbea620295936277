package gsmtap

import (
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
)

// The types of version 3.
const (
	typeRRC3    = 0x0403
	typeNAS3    = 0x0404
	typeNRRRC3  = 0x0503
	typeFiveGS3 = 0x0504
)

var channels3 = map[uint16]rrc.Channel{
	0x0003: rrc.Broadcast, 0x0004: rrc.Broadcast, 0x0007: rrc.Paging, 0x0008: rrc.DownlinkCommon,
	0x0009: rrc.DownlinkDedicated, 0x000A: rrc.UplinkCommon, 0x000B: rrc.UplinkDedicated,
	0x0203: nb | rrc.Broadcast, 0x0204: nb | rrc.Paging, 0x0205: nb | rrc.DownlinkCommon,
	0x0206: nb | rrc.DownlinkDedicated, 0x0207: nb | rrc.UplinkCommon, 0x0209: nb | rrc.UplinkDedicated,
}

var nrChannels3 = map[uint16]rrc.Channel{
	2: rrc.Broadcast, 3: rrc.DownlinkCommon, 4: rrc.DownlinkDedicated, 6: rrc.Paging,
	7: rrc.UplinkCommon, 8: nrrrc.UplinkCommon1, 9: rrc.UplinkDedicated,
}

// decode3 reads version 3 from its third octet, in the current form or the bare one.
func (p *packet) decode3(r *octets.Reader) error {
	const tagFrequency, tagCell, tagEnd, itemHeader = 0x0002, 0x0005, 0xFFFE, 4
	size, kind, subtype := 4*int(r.U16()), r.U16(), r.U16()
	// The length is rounded up, so the closing tag says where the message starts.
	for r.OK() && r.Offset()+2 <= size {
		tag := r.U16()
		if tag == tagEnd {
			size = r.Offset()
			break
		}
		if r.Offset()-2+itemHeader > size {
			break
		}
		switch value := octets.NewReader(r.Bytes(int(r.U16()))); tag {
		case tagFrequency:
			p.carrier.Frequency = value.U32()
		case tagCell:
			p.carrier.Physical, p.carrier.HasPhysical = value.U16(), true
		}
	}
	r.Skip(size - r.Offset())
	switch kind {
	case typeNAS3, typeFiveGS3:
		p.kind, p.flagless = typeNAS, true
	case typeNRRRC3:
		p.kind, p.channel, p.nr = typeRRC, nrChannels3[subtype], true
	case typeRRC3:
		p.kind, p.channel = typeRRC, channels3[subtype]
	}
	p.payload = r.Rest()
	return r.Err("GSMTAP header")
}
